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
import org.problife.Neighbourhood;
import org.problife.ProbLife;
import org.problife.Ruleset;
import org.problife.Stepper;
import org.problife.sampling.Sampler;

/**
 * Each kind of rule beside the paper's. All stay busy. A score is millions of cell updates a
 * second.
 */
@BenchmarkMode(Mode.Throughput)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(
    value = 1,
    jvmArgsPrepend = {"-Xms1500m", "-Xmx1500m", "-Xmn1g", "-XX:+AlwaysPreTouch"})
@State(Scope.Benchmark)
public class RulesBenchmark {
  private static final int SIDE = 512;
  private static final int GENERATIONS = 50;

  @Param({"paper", "hensel", "weighted", "soft-zone", "256-zones", "sir"})
  String model = "paper";

  private Stepper stepper = model(model);
  private final Grid soft = Rates.start(SIDE);
  private final Grid soup = Grid.soup(SIDE, SIDE, 0.375, 1);

  @Setup
  public void build() {
    stepper = model(model);
  }

  static Stepper model(String name) {
    Stepper paper = onTorus("B3@0.95/S23@0.97");
    var random = new SplittableRandom(2);
    return switch (name) {
      case "hensel" -> onTorus("B2-a@0.8,3-jr@0.95/S12k@0.9,3-q4i@0.97");
      case "weighted" ->
          paper.withRuleset(
              ProbLife.rules()
                  .neighbourhood(
                      Neighbourhood.weighted(new int[][] {{1, 2, 1}, {3, 0, 3}, {1, 2, 1}}))
                  .birthBetween(5, 6, 0.95)
                  .surviveBetween(3, 6, 0.97)
                  .build());
      case "soft-zone" ->
          paper.withZone(
              Grid.of(SIDE, SIDE, (x, y) -> random.nextDouble()),
              Ruleset.parse("B3@0.99/S23@0.94"));
      case "256-zones" -> {
        Grid levels = Grid.of(SIDE, SIDE, (x, y) -> random.nextInt(256) / 256.0);
        Stepper zoned = paper;
        for (int i = 0; i < 256; i++) {
          double level = i / 256.0;
          zoned =
              zoned.withZone(
                  levels.map(own -> own == level ? 1 : 0),
                  ProbLife.rules()
                      .birth(3, 0.9 + level / 10)
                      .surviveBetween(2, 3, 0.99 - level / 25)
                      .build());
        }
        yield zoned;
      }
      case "sir" -> onTorus("states S,I,R; alive I; S->I 0.3 each; I->R 0.1; R->S 0.05");
      default -> paper;
    };
  }

  @Benchmark
  @OperationsPerInvocation(GENERATIONS * SIDE * SIDE)
  public Grid formula() {
    return stepper.evolve(soft, GENERATIONS);
  }

  @Benchmark
  @OperationsPerInvocation(GENERATIONS * SIDE * SIDE)
  public Grid sampling() {
    return Sampler.of(stepper, 1).evolve(soup, GENERATIONS);
  }
}
