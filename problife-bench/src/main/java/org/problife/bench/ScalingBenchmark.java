package org.problife.bench;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.problife.Grid;
import org.problife.Stepper;
import org.problife.sampling.Sampler;

/** Sixteen generations of a soup, and of one ten times as large. Add {@code -prof gc} for bytes. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 2)
@Measurement(iterations = 3, time = 2)
@Fork(
    value = 1,
    jvmArgsPrepend = {"-Xms1500m", "-Xmx1500m", "-Xmn1g", "-XX:+AlwaysPreTouch"})
@State(Scope.Benchmark)
public class ScalingBenchmark {
  private static final Stepper STEPPER = FormulaBenchmark.onTorus("B3@0.95/S23@0.97");

  @Param({"2048", "6476"})
  int side;

  private Grid soup = Grid.empty(1, 1);

  @Setup
  public void fill() {
    soup = Grid.soup(side, side, 0.375, 1);
  }

  @Benchmark
  public Grid formula() {
    return STEPPER.evolve(soup, 16);
  }

  @Benchmark
  public Grid oneWorld() {
    return Sampler.of(STEPPER, 1).evolve(soup, 16);
  }
}
