package org.problife;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.problife.inference.Inference;
import org.problife.inference.Observation;
import org.problife.sampling.Sampler;

class ProgressTest {
  private static final Grid FIGURE = ProbLife.start("figure-2");

  private final List<Double> shares = new ArrayList<>();
  private final Stepper paper =
      Ruleset.parse("problife")
          .stepper()
          .withThreads(1)
          .withProgress((done, total) -> shares.add((double) done / total));

  @ParameterizedTest
  @CsvSource({"dead, 0", "open, 0", "torus, 0.5"})
  void theListenerHearsEachGeneration(String boundary, double temperature) {
    paper.withBoundary(Boundary.parse(boundary)).withTemperature(temperature).evolve(FIGURE, 4);
    assertThat(shares).containsExactly(0.25, 0.5, 0.75, 1.0);
  }

  @Test
  void aRunCountsTowardsItsLastGeneration() {
    paper.run(FIGURE, Until.extinct(0), 4);
    assertThat(shares).containsExactly(0.25, 0.5, 0.75, 1.0);
  }

  @Test
  void aWorldOnTheOpenPlaneCountsOnWhenItsWindowGrows() {
    Stepper life = paper.withRuleset(Ruleset.parse("life")).withBoundary(Boundary.open());
    Sampler.of(life, 1).evolve(Grid.parse(".O.\n..O\nOOO"), 500);
    assertThat(shares).isSorted().doesNotHaveDuplicates().endsWith(1.0);
  }

  @Test
  void anEnsembleRisesToItsTotal() {
    Sampler.of(paper, 1).estimate(FIGURE, 3, 100_000);
    assertThat(shares).isSorted().anyMatch(share -> share > 0.4 && share < 0.6).endsWith(1.0);
  }

  @Test
  void aLaterRoundOfAnEnsembleGoesOnFromTheEarlierOnes() {
    var runs = new ArrayList<Long>();
    Stepper heard = paper.withProgress((done, total) -> runs.add(done / 1000));
    long total = Sampler.of(heard, 1).ensemble(FIGURE, 2).runToPrecision(0.005).runs();
    assertThat(runs).isSorted().endsWith(total);
  }

  @Test
  void marginalsRiseToNearlyAll() {
    Inference.of(paper, FIGURE).marginals(4);
    assertThat(shares).isSorted().last().matches(share -> share > 0.9 && share <= 1);
  }

  @Test
  void independentSightingsShareTheProgressOfTheirChance() {
    Grid two = Grid.empty(30, 6).place(FIGURE, 0, 0).place(FIGURE, 25, 0);
    Inference.of(paper, two).chanceOf(Observation.alive(2, 2, 3), Observation.alive(27, 2, 3));
    assertThat(shares).isSorted().last().matches(share -> share >= 0.5 && share <= 1);
  }

  @Test
  void aPatternThatDiesOnTheOpenPlaneEndsTheCount() {
    paper.withBoundary(Boundary.open()).evolve(Grid.parse("O"), 100);
    assertThat(shares).isSorted().endsWith(1.0);
  }
}
