package org.problife.bench;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.problife.Grid;
import org.problife.ProbLife;
import org.problife.Ruleset;
import org.problife.Stepper;
import org.problife.inference.GridBounds;
import org.problife.inference.Inference;

/** How far exact inference reaches. A score is the milliseconds of one query in a new JVM. */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@Fork(value = 3, jvmArgsPrepend = "-Xmx3g")
@State(Scope.Benchmark)
public class InferenceBenchmark {
  private final Stepper paper = Ruleset.parse("problife").stepper();
  private final Inference figure = Inference.of(paper, ProbLife.start("figure-2"));

  @Benchmark
  @BenchmarkMode(Mode.AverageTime)
  @Warmup(iterations = 2, time = 1)
  @Measurement(iterations = 2, time = 1)
  @Fork(1)
  public Grid warmFigure2At4() {
    return figure.marginals(4);
  }

  @Benchmark
  public Grid figure2At9() {
    return figure.marginals(9);
  }

  @Benchmark
  public GridBounds figure2At30WithinAThousandth() {
    return figure.marginalBounds(30, 0.001);
  }

  @Benchmark
  public Grid fataMorganaAt6() {
    return Inference.of(paper, ProbLife.start("fata-morgana")).marginals(6);
  }

  @Benchmark
  public Grid soup64At3() {
    return Inference.of(paper, Grid.soup(64, 64, 0.375, 0)).marginals(3);
  }

  @Benchmark
  public Grid allCounts4By4At100() {
    Stepper all = Ruleset.parse("B012@0.05,3@0.8,45678@0.1/S0145678@0.2,23@0.9").stepper();
    return Inference.of(all, Grid.soup(4, 4, 0.375, 0)).marginals(100);
  }
}
