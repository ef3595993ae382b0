package org.problife.kernel.formula.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.problife.Grid;
import org.problife.Ruleset;
import org.problife.testing.Draw;
import org.problife.testing.Jvm;
import org.problife.testing.Plain;

class KernelTest {
  private static final int MARGIN = 2;

  /** Prints whether it fuses, its lanes, and whether a run that gets hot is right. */
  public static void main(String[] arguments) {
    Grid start = new Draw(new Random(1)).soft(70, 9);
    var stepper = Ruleset.parse("B0123@0.4/S23@0.9").stepper();
    double error = stepper.evolve(start, 400).distance(Plain.formula(stepper, start, 400));
    System.out.println(Processor.FUSES + " " + (Processor.lanes() > 1) + " " + (error < 1e-12));
  }

  @Property(seed = "1", tries = 60)
  void everyTierGivesTheBitsOfPlainArithmetic(@ForAll Random random) throws Exception {
    var draw = new Draw(random);
    int width = draw.awkwardWidth() + draw.oneOf(0, 0, 512);
    int length = width + 2 * MARGIN + Kernel.OVERRUN;
    double[][] data = new double[6][length];
    var graph = new Graph<Integer>();
    var nodes = new ArrayList<Integer>();
    var values = new ArrayList<double[]>();
    for (int row = 0; row < 3; row++) {
      Arrays.setAll(data[row], x -> 0.5 + random.nextDouble());
      int offset = draw.between(-MARGIN, MARGIN);
      double[] number = new double[width];
      Arrays.fill(number, 0.5 + random.nextDouble());
      nodes.addAll(List.of(graph.load(row, offset), graph.number(number[0])));
      values.addAll(
          List.of(Arrays.copyOfRange(data[row], MARGIN + offset, MARGIN + offset + width), number));
    }
    for (int size = draw.oneOf(3, 30, 500); size > 0; size--) {
      int[] at = {nodes.size() - 1, random.nextInt(nodes.size() - 1), random.nextInt(nodes.size())};
      int a = nodes.get(at[0]);
      int b = nodes.get(at[1]);
      int op = draw.between(0, 7);
      nodes.add(
          switch (op) {
            case 0 -> graph.add(a, b);
            case 1 -> graph.sub(a, b);
            case 2 -> graph.mul(a, b);
            case 3 -> graph.div(a, nodes.get(0));
            case 4 -> graph.min(a, b);
            case 5 -> graph.max(a, b);
            case 6 -> graph.sqrt(graph.mul(a, a));
            default -> graph.fma(a, b, nodes.get(at[2]));
          });
      double[] result = new double[width];
      Arrays.setAll(
          result,
          x -> {
            double p = values.get(at[0])[x];
            double q = values.get(at[1])[x];
            double r = values.get(at[2])[x];
            double fused = Processor.FUSES ? Math.fma(p, q, r) : p * q + r;
            return new double[] {
                  p + q,
                  p - q,
                  p * q,
                  p / values.get(0)[x],
                  Math.min(p, q),
                  Math.max(p, q),
                  Math.sqrt(p * p),
                  fused
                }
                [op];
          });
      values.add(result);
    }
    int[] stored = {nodes.size() - 1, random.nextInt(nodes.size()), random.nextInt(6)};
    for (int i = 0; i < 3; i++) {
      graph.store(nodes.get(stored[i]), 3 + i);
    }
    Kernel kernel = graph.compile();
    for (int lanes : new int[] {-1, 0, 1, draw.oneOf(2, 4, 8)}) {
      Arrays.setAll(data, row -> row < 3 ? data[row] : new double[length]);
      kernel.run(
          lanes < 1 ? null : LoopWriter.compile(kernel.program(), lanes),
          lanes == 0 ? new Fission(kernel.program()).loops() : null,
          data,
          MARGIN,
          MARGIN + width);
      for (int i = 0; i < 3; i++) {
        assertThat(Arrays.copyOfRange(data[3 + i], MARGIN, MARGIN + width))
            .isEqualTo(values.get(stored[i]));
      }
    }
  }

  private static Program scaling(int offset, double chance) {
    var graph = new Graph<String>();
    graph.store(graph.mul(graph.load("in", offset), graph.number(chance)), "out");
    return graph.compile().program();
  }

  @Test
  void programsThatDifferOnlyInTheirNumbersShareTheirLoops() {
    assertThat(scaling(1, 0.25)).isSameAs(scaling(1, 0)).isNotSameAs(scaling(2, 0.25));
  }

  @Test
  void theClassOfAProgramThatIsNoLongerUsedIsUnloaded() {
    Tiers tiers = Tiers.of(scaling(-1, 1));
    for (int calls = 0; calls < 1000; calls++) {
      tiers.note(1);
    }
    var type = new WeakReference<Class<?>>(tiers.whole(1).loops()[0].getClass());
    tiers = null;
    for (int offset = 0; offset < 1000; offset++) {
      scaling(offset, 1);
    }
    for (int tries = 0; tries < 5 && type.get() != null; tries++) {
      System.gc();
    }
    assertThat(type.get()).isNull();
  }

  @Test
  @Tag("slow")
  void aJvmWithNoFusedMultiplicationNoOptimiserOrFewModulesStillRuns() {
    assertThat(Jvm.run(KernelTest.class, "-XX:-UseFMA")).isEqualTo("false false true");
    assertThat(
            Jvm.run(KernelTest.class, "-XX:TieredStopAtLevel=1 --add-modules=jdk.incubator.vector"))
        .endsWith("false true");
    assertThat(Jvm.run(KernelTest.class, "--limit-modules=java.base")).endsWith("false true");
  }
}
