package org.problife.bench;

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
import org.problife.Boundary;
import org.problife.Grid;
import org.problife.Neighbourhood;
import org.problife.ProbLife;
import org.problife.Stepper;
import org.problife.models.SmoothLife;
import org.problife.models.Variants;
import org.problife.sampling.Sampler;

/** Related automata on a 512 x 512 torus, on one thread. A score is generations a second. */
@BenchmarkMode(Mode.Throughput)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 2, time = 1)
@Fork(1)
@State(Scope.Benchmark)
public class ModelsBenchmark {
  private final Grid soup = Grid.soup(512, 512, 0.5, 0);
  private final Stepper bosco = FormulaBenchmark.onTorus("life").withRuleset(Variants.bosco());
  private final SmoothLife glider = SmoothLife.glider(Boundary.torus());
  private final SmoothLife smoothTime = SmoothLife.smoothTime(Boundary.torus());
  private final Grid blobs = smoothTime.evolve(SmoothLife.blobs(512, 512, 1), 20);

  /** A rule on a square, under which every cell needs a coin. */
  @State(Scope.Benchmark)
  public static class Square {
    @Param({"2", "7", "20", "100"})
    int radius;

    Stepper stepper = FormulaBenchmark.onTorus("life");

    @Setup
    public void build() {
      Neighbourhood square = Neighbourhood.moore(radius);
      stepper =
          stepper.withRuleset(
              ProbLife.rules()
                  .neighbourhood(square)
                  .surviveBetween(0, square.size(), 0.5)
                  .birthBetween(0, square.size() / 2, 0.45)
                  .build());
    }
  }

  @Benchmark
  @OperationsPerInvocation(50)
  public Grid square(Square square) {
    return Sampler.of(square.stepper, 1).evolve(soup, 50);
  }

  @Benchmark
  @OperationsPerInvocation(100)
  public Grid bosco() {
    return bosco.evolve(soup, 100);
  }

  @Benchmark
  public Grid smoothLifeGlider() {
    return glider.step(blobs, 0);
  }

  @Benchmark
  public Grid smoothLifeSmoothTime() {
    return smoothTime.step(blobs, 0);
  }
}
