package org.problife.bench;

import static org.problife.bench.FormulaBenchmark.onTorus;

import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.problife.Grid;
import org.problife.Stepper;
import org.problife.sampling.Estimate;
import org.problife.sampling.Sampler;

/** Sampling beside one random double per cell. A score is millions of cell updates a second. */
@BenchmarkMode(Mode.Throughput)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
@State(Scope.Benchmark)
public class SamplingBenchmark {
  private static final int SIDE = 2048;
  private static final int CELLS = SIDE * SIDE;

  // Life with 60% of the cells updating. It stays busy, and every word needs coins.
  private static final Stepper BUSY = onTorus("B3@0.6/S0145678@0.4,23");
  private static final Stepper PAPER_COUNTS = onTorus("B3@0.99/S23@0.999");
  private static final Stepper LIFE = onTorus("life");

  private static final Stepper STAR_WARS = onTorus("345/2/4");

  private final Grid soup = Grid.soup(SIDE, SIDE, 0.375, 1);
  private final Grid small = Grid.soup(8, 8, 0.375, 1);

  /** The threads of a run. */
  @State(Scope.Benchmark)
  public static class Workers {
    @Param({"1", "2"})
    int threads;
  }

  /** The baseline's grid, a byte for each cell. */
  @State(Scope.Benchmark)
  public static class Bytes {
    final byte[][] cells = new byte[SIDE + 2][SIDE + 2];
    final byte[][] next = new byte[SIDE + 2][SIDE + 2];
    final double[][] chances = new double[2][9];
    final SplittableRandom random = new SplittableRandom(1);

    @Setup
    public void fill() {
      for (int n = 0; n <= 8; n++) {
        chances[0][n] = BUSY.ruleset().birthChance(n);
        chances[1][n] = BUSY.ruleset().survivalChance(n);
      }
      for (int i = 0; i < CELLS; i++) {
        cells[1 + i / SIDE][1 + i % SIDE] = (byte) (random.nextDouble() < 0.375 ? 1 : 0);
      }
    }
  }

  @Benchmark
  @OperationsPerInvocation(CELLS)
  public byte[][] doublePerCell(Bytes grid) {
    for (int y = 1; y <= SIDE; y++) {
      byte[] above = grid.cells[y - 1];
      byte[] row = grid.cells[y];
      byte[] below = grid.cells[y + 1];
      for (int x = 1; x <= SIDE; x++) {
        int count = above[x - 1] + above[x] + above[x + 1] + row[x - 1] + row[x + 1];
        count += below[x - 1] + below[x] + below[x + 1];
        grid.next[y][x] = (byte) (grid.random.nextDouble() < grid.chances[row[x]][count] ? 1 : 0);
      }
    }
    return grid.next;
  }

  @Benchmark
  @OperationsPerInvocation(100 * CELLS)
  public Grid oneWorld(Workers workers) {
    return Sampler.of(BUSY.withThreads(workers.threads), 1).evolve(soup, 100);
  }

  @Benchmark
  @OperationsPerInvocation(100 * CELLS)
  public Grid paperCounts(Workers workers) {
    return Sampler.of(PAPER_COUNTS.withThreads(workers.threads), 1).evolve(soup, 100);
  }

  @Benchmark
  @OperationsPerInvocation(100 * CELLS)
  public Grid crisp(Workers workers) {
    return LIFE.withThreads(workers.threads).evolve(soup, 100);
  }

  @Benchmark
  @OperationsPerInvocation(100 * CELLS)
  public Grid generations(Workers workers) {
    return STAR_WARS.withThreads(workers.threads).evolve(soup, 100);
  }

  @Benchmark
  @OperationsPerInvocation(64 * 10 * 1_000_000)
  public Estimate ensemble(Workers workers) {
    return Sampler.of(BUSY.withThreads(workers.threads), 1).estimate(small, 10, 1_000_000);
  }
}
