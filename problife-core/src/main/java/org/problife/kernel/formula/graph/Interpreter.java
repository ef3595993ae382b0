package org.problife.kernel.formula.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.problife.kernel.formula.graph.Fission.Stage;
import org.problife.kernel.formula.graph.Program.Node;
import org.problife.kernel.runtime.Memory;

/**
 * Runs a program over a stretch of columns, with an array for each value in use. It goes a stage of
 * {@link Fission} at a time, or with no generated class an operation at a time.
 */
final class Interpreter {
  /** A loop on some registers; or else a node to work out, or if {@code row} isn't -1 to store. */
  private record Step(@Nullable Loop loop, int[] registers, Node node, int row) {}

  private static final int LONGEST_STRETCH = 256;

  /** The registers of a stretch should stay in the second cache. */
  private static final int CACHED_VALUES = 1 << 16;

  private static final double[] NO_SCRATCH = {};

  private final Program program;
  private final @Nullable List<Stage> stages;
  private final List<Step> steps = new ArrayList<>();

  /** Each step's registers. */
  private final double[][][] arrays;

  private final int stretch;
  private final int longest;

  // While the steps are planned: each node's register or -1, and the registers in use.
  private final int[] places;
  private final BitSet taken = new BitSet();
  private int registers;

  /** Makes room for calls of so many columns. */
  Interpreter(Program program, @Nullable List<Stage> stages, int columns) {
    this.program = program;
    this.stages = stages;
    places = new int[program.nodes().size()];
    Arrays.fill(places, -1);
    int[] lastUses = program.lastUses();
    int[][] targets = program.targets();
    for (Program.Store store : program.stores()) {
      if (program.nodes().get(store.node()).op().operands == 0) {
        steps.add(
            new Step(
                null,
                new int[] {place(store.node())},
                program.nodes().get(store.node()),
                store.row()));
      }
    }
    for (Stage stage : stages == null ? new Fission(program).operations() : stages) {
      plan(stage, lastUses, targets);
    }
    longest = Math.max(64, Math.min(LONGEST_STRETCH, CACHED_VALUES / registers / 64 * 64));
    stretch = Math.min(longest, (columns + 7) / 8 * 8);
    Memory.require(8L * registers * (stretch + 8), () -> "The algebra of a rule this large");
    // With its header each array fills whole cache lines, so that all are aligned alike.
    double[][] all = new double[registers][stretch + 6];
    arrays = new double[steps.size()][][];
    for (int i = 0; i < arrays.length; i++) {
      arrays[i] = new double[steps.get(i).registers.length][];
      for (int k = 0; k < arrays[i].length; k++) {
        arrays[i][k] = all[steps.get(i).registers[k]];
      }
    }
  }

  private void plan(Stage stage, int[] lastUses, int[][] targets) {
    int[] own = new int[stage.reads().size()];
    for (int i = 0; i < own.length; i++) {
      own[i] = stage.reads().get(i) < 0 ? take() : place(stage.reads().get(i));
    }
    steps.add(new Step(stage.loop(), own, program.nodes().get(stage.end() - 1), -1));
    for (int i = 0; i < own.length; i++) {
      int written = stage.writes().get(i);
      if (written >= 0) {
        places[written] = own[i];
        for (int row : targets[written]) {
          steps.add(new Step(null, new int[] {own[i]}, program.nodes().get(written), row));
        }
      }
      taken.set(own[i], lastUses[written >= 0 ? written : stage.reads().get(i)] >= stage.end());
    }
  }

  /** A node's register, after a step that fetches it if it is a leaf that has none. */
  private int place(int node) {
    if (places[node] < 0) {
      places[node] = take();
      steps.add(new Step(null, new int[] {places[node]}, program.nodes().get(node), -1));
    }
    return places[node];
  }

  private int take() {
    int free = taken.nextClearBit(0);
    taken.set(free);
    registers = Math.max(registers, free + 1);
    return free;
  }

  @SuppressWarnings("ReferenceEquality")
  boolean suits(@Nullable List<Stage> wanted, int columns) {
    return stages == wanted && stretch >= Math.min(longest, columns);
  }

  void run(double[][] rows, double[] numbers, int from, int to) {
    for (; from < to; from += stretch) {
      int n = Math.min(stretch, to - from);
      for (int i = 0; i < arrays.length; i++) {
        Step step = steps.get(i);
        Node node = step.node;
        double[][] own = arrays[i];
        if (step.loop != null) {
          step.loop.run(own, numbers, NO_SCRATCH, 0, n);
        } else if (step.row >= 0) {
          System.arraycopy(own[0], 0, rows[step.row], from, n);
        } else if (node.op() == Op.LOAD) {
          System.arraycopy(rows[node.a()], from + node.b(), own[0], 0, n);
        } else if (node.op() == Op.NUMBER) {
          Arrays.fill(own[0], 0, n, numbers[Kernel.OVERRUN * node.a()]);
        } else {
          apply(node.op(), own, n);
        }
      }
    }
  }

  /** Takes the operands, and then the result. */
  private static void apply(Op op, double[][] arrays, int n) {
    double[] a = arrays[0];
    double[] b = arrays[1];
    double[] c = arrays[op.operands - 1];
    double[] out = arrays[op.operands];
    for (int i = 0; op == Op.FMA && i < n; i++) {
      out[i] = Math.fma(a[i], b[i], c[i]);
    }
    for (int i = 0; op == Op.SQRT && i < n; i++) {
      out[i] = Math.sqrt(a[i]);
    }
    for (int i = 0; op == Op.MUL && i < n; i++) {
      out[i] = a[i] * b[i];
    }
    for (int i = 0; op == Op.ADD && i < n; i++) {
      out[i] = a[i] + b[i];
    }
    for (int i = 0; op == Op.SUB && i < n; i++) {
      out[i] = a[i] - b[i];
    }
    for (int i = 0; op == Op.DIV && i < n; i++) {
      out[i] = a[i] / b[i];
    }
    for (int i = 0; op == Op.MIN && i < n; i++) {
      out[i] = Math.min(a[i], b[i]);
    }
    for (int i = 0; op == Op.MAX && i < n; i++) {
      out[i] = Math.max(a[i], b[i]);
    }
  }
}
