package org.problife.bench;

import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.problife.Boundary;
import org.problife.Grid;
import org.problife.ProbLife;
import org.problife.Ruleset;
import org.problife.Stepper;
import org.problife.design.Sensitivity;

/** The formula beside the textbook loop. A score is millions of cell updates a second. */
@BenchmarkMode(Mode.Throughput)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
// A heap that is touched beforehand keeps the system's page faults out of the scores.
@Fork(
    value = 1,
    jvmArgsPrepend = {"-Xms1500m", "-Xmx1500m", "-Xmn1g", "-XX:+AlwaysPreTouch"})
@State(Scope.Benchmark)
public class FormulaBenchmark {
  private static final int SMALL = 512 * 512;
  private static final int LARGE = 4096 * 4096;

  // The paper's counts, with chances high enough that the grid stays alive everywhere.
  private static final Stepper PAPER_COUNTS = onTorus("B3@0.95/S23@0.97");
  private static final Stepper ALL_COUNTS =
      onTorus("B012@0.05,3@0.8,45678@0.1/S0145678@0.2,23@0.9");
  private static final Stepper KNIGHT =
      onTorus("B3@0.95/S23@0.97/N=(1,2)(2,1)(2,-1)(1,-2)(-1,-2)(-2,-1)(-2,1)(-1,2)");

  // Every value keeps its size under this rule, so a tiny grid stays tiny.
  private static final Stepper KEEP = onTorus("B/S012345678@0.999");

  // Bosco's rule scaled to radius 10, with chances.
  private static final Stepper RADIUS_10 = onTorus("R10,C2,S123-211@0.9,B123-167@0.9");

  private final Grid medium = soft(120, 0.7);
  private final Grid least = soft(16, 0.7);
  private final Grid small = soft(512, 0.7);
  private final double[][] smallRows = small.toArray();
  private final Textbook textbook = new Textbook(PAPER_COUNTS.ruleset());
  private final Grid tiny = soft(512, 1e-30);
  private final Grid subnormal = soft(512, 1e-310);
  private final Grid glider = Grid.empty(4096, 4096).place(Grid.parse(".O.\n..O\nOOO"), 2000, 2000);
  private final Stepper nearlyLife = onTorus("B3@0.99999/S23@0.99999");
  private final Ruleset paper = Ruleset.parse("problife");
  private final Grid figure = ProbLife.start("figure-2");
  private final double[][] figureRows = figure.toArray();

  /** A grid that only the benchmarks that use it pay for. */
  @State(Scope.Benchmark)
  public static class Large {
    final Grid grid = soft(4096, 0.7);
  }

  static Stepper onTorus(String rule) {
    return Ruleset.parse(rule).stepper().withBoundary(Boundary.torus()).withThreads(1);
  }

  private static Grid soft(int size, double most) {
    var random = new SplittableRandom(1);
    return Grid.of(size, size, (x, y) -> most * random.nextDouble());
  }

  @Benchmark
  @OperationsPerInvocation(SMALL)
  public double[][] textbook512() {
    return textbook.step(smallRows);
  }

  @Benchmark
  @OperationsPerInvocation(100 * SMALL)
  public Grid paperCounts512() {
    return PAPER_COUNTS.evolve(small, 100);
  }

  @Benchmark
  @OperationsPerInvocation(100 * SMALL)
  public Sensitivity sensitivity512() {
    return Sensitivity.of(PAPER_COUNTS, small, 100, small);
  }

  @Benchmark
  @OperationsPerInvocation(16 * LARGE)
  public Grid paperCounts4096(Large large) {
    return PAPER_COUNTS.evolve(large.grid, 16);
  }

  @Benchmark
  @OperationsPerInvocation(16 * LARGE)
  public Grid paperCounts4096TwoThreads(Large large) {
    return PAPER_COUNTS.withThreads(2).evolve(large.grid, 16);
  }

  @Benchmark
  @OperationsPerInvocation(100 * LARGE)
  public Grid oneGlider4096() {
    return nearlyLife.evolve(glider, 100);
  }

  @Benchmark
  @OperationsPerInvocation(50 * SMALL)
  public Grid allCounts512() {
    return ALL_COUNTS.evolve(small, 50);
  }

  @Benchmark
  @OperationsPerInvocation(50 * SMALL)
  public Grid knight512() {
    return KNIGHT.evolve(small, 50);
  }

  @Benchmark
  @OperationsPerInvocation(50 * SMALL)
  public Grid keepOrdinaryValues() {
    return KEEP.evolve(small, 50);
  }

  @Benchmark
  @OperationsPerInvocation(50 * SMALL)
  public Grid keepTinyValues() {
    return KEEP.evolve(tiny, 50);
  }

  @Benchmark
  @OperationsPerInvocation(100 * SMALL)
  public Grid steps512() {
    return steps(small);
  }

  @Benchmark
  @OperationsPerInvocation(100 * 16 * 16)
  public Grid steps16() {
    return steps(least);
  }

  private static Grid steps(Grid grid) {
    for (int generation = 0; generation < 100; generation++) {
      grid = PAPER_COUNTS.step(grid);
    }
    return grid;
  }

  @Benchmark
  @OperationsPerInvocation(100 * 16 * 16)
  public Grid paperCounts16() {
    return PAPER_COUNTS.evolve(least, 100);
  }

  @Benchmark
  @OperationsPerInvocation(2 * 120 * 120)
  public Grid radius10() {
    return RADIUS_10.evolve(medium, 2);
  }

  @Benchmark
  @OperationsPerInvocation(SMALL)
  public Grid stepSubnormalValues() {
    return PAPER_COUNTS.step(subnormal);
  }

  @Benchmark
  @OperationsPerInvocation(10 * 30)
  public Grid figure2() {
    return paper.evolve(figure, 10);
  }

  @Benchmark
  @OperationsPerInvocation(10 * 30)
  public double[][] figure2Textbook() {
    double[][] rows = figureRows;
    for (int generation = 0; generation < 10; generation++) {
      rows = textbook.step(rows);
    }
    return rows;
  }
}
