package org.problife;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.problife.sampling.Sampler;
import org.problife.sampling.Sweep;
import org.problife.testing.Jvm;

/** The library as a guest in someone's JVM. The timeout only ends a run that ignores a signal. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class HostTest {
  private static final Stepper PAPER = Ruleset.parse("problife").stepper();

  public static void main(String[] arguments) {
    try {
      System.out.println(run(arguments[0]));
    } catch (IllegalArgumentException e) {
      System.out.println("Refused: " + e.getMessage());
    }
  }

  private static Object run(String name) {
    return switch (name) {
      case "tiled" -> {
        var tile = new ArrayList<List<Neighbourhood>>();
        for (int y = 0; y < 64; y++) {
          var row = new ArrayList<Neighbourhood>();
          for (int x = 0; x < 64; x++) {
            row.add(Neighbourhood.of(Neighbour.at(400 + x, 400 + y)));
          }
          tile.add(row);
        }
        Ruleset rules =
            ProbLife.rules().neighbourhood(Neighbourhood.tiled(tile)).birth(1, 0.5).build();
        yield Sampler.of(rules.stepper(), 1).estimate(Grid.soup(64, 64, 0.5, 1), 1, 64).runs();
      }
      case "ensemble" ->
          Sampler.of(PAPER, 1).estimate(Grid.soup(1000, 1000, 0.4, 1), 1, 400).population(1);
      case "sweep" ->
          Sweep.of(at -> PAPER, ProbLife.start("figure-2")).vary("p", 1).run(2, 64, 1).size()
              + " "
              + PAPER.withThreads(PAPER.threads()).threads();
      default -> PAPER.evolve(Grid.of(512, 512, (x, y) -> 0.3), 100).width();
    };
  }

  @Test
  void aTileTooIntricateForTheHeapIsRefusedBeforeItFillsIt() {
    assertThat(Jvm.run(HostTest.class, "-Xmx1g", "tiled")).startsWith("Refused").contains("-Xmx");
  }

  @Test
  @Tag("slow")
  void anEnsembleUsesNoMoreThreadsThanTheHeapHolds() {
    assertThat(Jvm.run(HostTest.class, "-Xmx256m -XX:ActiveProcessorCount=96", "ensemble"))
        .isEqualTo(run("ensemble").toString());
  }

  @Test
  void theDefaultThreadsAreWithinTheLimitOnAnyMachine() {
    assertThat(Jvm.run(HostTest.class, "-XX:ActiveProcessorCount=2000 -XX:+UseSerialGC", "sweep"))
        .isEqualTo("1 1024");
  }

  @Test
  void aProgramWithNoLoggerHearsNothing() {
    assertThat(Jvm.run(HostTest.class, "-Xmx256m", "long")).isEqualTo("512");
  }

  @Test
  @Tag("slow")
  void anInterruptEndsAGenerationOfAVastNeighbourhood() throws Exception {
    Ruleset rules =
        ProbLife.rules()
            .neighbourhood(Neighbourhood.disc(150))
            .birthBetween(1, 60_000, 0.5)
            .build();
    var outcome = new CompletableFuture<Object>();
    var thread =
        new Thread(
            () -> {
              try {
                outcome.complete(rules.evolve(Grid.of(512, 512, (x, y) -> 0.3), 1));
              } catch (RuntimeException e) {
                outcome.complete(e);
              }
            });
    thread.setDaemon(true);
    thread.start();
    thread.join(500);
    thread.interrupt();
    assertThat(outcome.get()).isInstanceOf(CancellationException.class);
  }
}
