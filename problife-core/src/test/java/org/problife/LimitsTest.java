package org.problife;

import static org.assertj.core.api.Assertions.assertThat;
import static org.problife.testing.Refusals.assertRefused;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.problife.inference.Beliefs;
import org.problife.inference.Evidence;
import org.problife.inference.Observation;
import org.problife.kernel.sampling.random.ChanceCircuit;
import org.problife.sampling.Ensemble;
import org.problife.sampling.Sampler;

/** Work past the tests' heap of 2 GB is refused by name, and what fits is done. */
class LimitsTest {
  private static final Stepper PAPER = Ruleset.parse("problife").stepper();
  private static final Grid FIGURE = ProbLife.start("figure-2");

  @Test
  void historiesAreRefusedForTheirRunsOrTheirNumber() {
    Ensemble worlds = Sampler.of(PAPER, 1).ensemble(FIGURE, 1000);
    assertRefused(() -> worlds.histories(1, 1_000_000_000), "Weighing", "-Xmx");
    assertRefused(() -> worlds.histories(100_000, 64), "Keeping 100000 histories", "-Xmx");
  }

  @Test
  void aTileOfManyRulesIsRefusedOnALargeGrid() {
    var tile =
        Collections.nCopies(
            64,
            IntStream.rangeClosed(1, 64)
                .mapToObj(dx -> Neighbourhood.of(Neighbour.at(dx, 0)))
                .toList());
    Ruleset rules = ProbLife.rules().neighbourhood(Neighbourhood.tiled(tile)).birth(1, 0.5).build();
    assertRefused(() -> rules.evolve(Grid.empty(20_000, 20_000), 1), "A model of", "20000 x 20000");
  }

  @Test
  void theFormulaCountsTheRowsThatLifeCanReach() {
    Stepper torus = PAPER.withBoundary(Boundary.torus()).withThreads(1);
    Grid start =
        Grid.builder(20_000, 20_000).set(9, 9000, 1).set(10, 9000, 1).set(11, 9000, 1).build();
    assertThat(torus.evolve(start, 1).get(10, 9000)).isEqualTo(0.9);
    assertRefused(() -> torus.evolve(start, 3000), "The formula on a grid of 20000 x 20000");
  }

  @Test
  void beliefsAreRefusedForTheirGenerations() {
    assertRefused(
        () -> Beliefs.of(PAPER, Grid.empty(512, 512), Evidence.of(Observation.alive(0, 0, 100))),
        "Belief propagation through 100 generations of 512 x 512");
  }

  @Test
  void aCircuitOfTooManyInputsIsRefused() {
    assertRefused(() -> new ChanceCircuit(30, index -> 0.5), "Sampling a rule this intricate");
  }

  @Test
  void aTileOfTooManyArrangementsIsRefused() {
    var row =
        IntStream.range(0, 80)
            .mapToObj(
                i ->
                    Neighbourhood.of(
                        IntStream.rangeClosed(1, 16)
                            .mapToObj(dx -> Neighbour.at(dx, i))
                            .toArray(Neighbour[]::new)))
            .toList();
    assertRefused(
        () ->
            Ruleset.of(
                Neighbourhood.tiled(List.of(row.subList(0, 40), row.subList(40, 80))),
                (alive, around) -> 0),
        "5242880 arrangements in all");
  }
}
