package org.problife.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.problife.testing.Statistics.assertPlausible;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.problife.Boundary;
import org.problife.Grid;
import org.problife.ProbLife;
import org.problife.Ruleset;
import org.problife.Stepper;
import org.problife.inference.Evidence;
import org.problife.inference.Inference;
import org.problife.inference.Observation;
import org.problife.testing.BruteForce;
import org.problife.testing.Draw;
import org.problife.testing.Plain;
import org.problife.testing.Tests;

class WeightedTest {
  private static final Stepper PAPER = Ruleset.parse("problife").stepper();
  private static final Grid HAZE = Grid.of(4, 3, (x, y) -> 0.4);

  @Property(seed = "1", tries = 80)
  void weightedWorldsAgreeWithBruteForce(@ForAll Random random) {
    Draw draw = random.nextBoolean() ? new Draw(random) : new Draw(random).withStates(4);
    Grid start = draw.tinyGrid();
    Stepper stepper = draw.tinyStepper(start);
    var brute = new BruteForce(stepper, start);
    Tests tests = Tests.draw(draw, start, 3);
    int t = draw.between(0, 3);
    double chance = brute.total(3, tests.likelihood(brute), Double::sum);
    Ensemble ensemble = Sampler.of(stepper, 1).ensemble(start, t).given(tests.evidence());
    if (chance == 0) {
      assertThatThrownBy(() -> ensemble.run(1000)).hasMessageContaining("None of 1000 runs fits");
    }
    if (chance > 0.02) {
      Estimate estimate = ensemble.run(20_000);
      assertThat(estimate.logChanceOfEvidence().value())
          .isCloseTo(
              Math.log(chance), within(1e-3 + 5 * estimate.logChanceOfEvidence().standardError()));
      assertThat(estimate.mean().distance(brute.marginals(t, 3, tests.likelihood(brute))))
          .isLessThan(3 / Math.sqrt(estimate.effectiveRuns()));
      assertThat(
              ensemble.split(20_000, 5).stream().map(Ensemble.Piece::run).reduce(Estimate::merge))
          .contains(estimate);
    }
  }

  /** The last two cases leave about 200 effective runs. */
  @ParameterizedTest
  @CsvSource({"0, 4, 3000", "0.05, 4, 2000", "0.2, 12, 3000", "0.05, 12, 30000"})
  @Tag("slow")
  void intervalsCover(double error, int cells, int runs) {
    Grid frame = Sampler.of(PAPER, 5).evolve(HAZE, 1);
    Evidence seen =
        Evidence.frame(Grid.of(4, 3, (x, y) -> 4 * y + x < cells ? 1 : 0), frame, 1)
            .withErrors(error, error);
    Grid truth = Inference.of(PAPER, HAZE).given(seen).marginals(2);
    int[] covered = new int[3];

    for (int seed = 0; seed < 200; seed++) {
      Estimate estimate =
          Sampler.of(PAPER, seed)
              .ensemble(HAZE, 2)
              .withStatistic("last", run -> run.get(2).population())
              .given(seen)
              .run(runs);
      Draw.forEachCell(
          truth,
          (x, y, z) ->
              covered[0] += estimate.cell(x, y).interval().contains(truth.get(x, y)) ? 1 : 0);
      covered[1] += estimate.populationInterval(2).contains(truth.population()) ? 1 : 0;
      covered[2] += estimate.statistic("last").interval().contains(truth.population()) ? 1 : 0;
    }

    assertThat(covered[0] / 2400.0).isBetween(0.93, 0.999);
    assertThat(Math.min(covered[1], covered[2]) / 200.0).isGreaterThan(0.89);
  }

  @Test
  void historiesFitAndComeByTheirChances() {
    Evidence seen =
        Evidence.of(Observation.alive(1, 1, 2))
            .and(Evidence.of(Observation.alive(0, 0, 1)).withErrors(0.1, 0.1));
    List<List<Grid>> histories =
        Sampler.of(PAPER, 1).ensemble(HAZE, 2).given(seen).histories(1000, 100_000);
    Grid truth = Inference.of(PAPER, HAZE).given(seen).marginals(1);
    Draw.forEachCell(
        truth,
        (x, y, z) ->
            assertPlausible(
                histories.stream().filter(run -> run.get(1).get(x, y) == 1).count(),
                1000,
                truth.get(x, y),
                x + "," + y));
    assertThat(histories)
        .allSatisfy(
            run -> {
              assertThat(run.get(2).get(1, 1)).isEqualTo(1);
              assertThat(run.get(2).distance(Plain.formula(PAPER, run.get(1), 1))).isLessThan(1);
            });
  }

  @Test
  void largeGridsAndTheOpenPlaneAreWeighedToo() {
    Grid row = Grid.parse("0.5 1 1");
    Evidence above = Evidence.of(Observation.alive(1, -1, 1));
    Ensemble open =
        Sampler.of(PAPER.withBoundary(Boundary.open()), 1).ensemble(row, 0).given(above);
    assertThat(open.run(1000).mean().view(0, 0, 3, 1)).isEqualTo(Grid.parse("OOO"));
    Estimate large =
        Sampler.of(PAPER, 1)
            .ensemble(row.pad(40), 0)
            .given(Evidence.of(Observation.alive(41, 39, 1)))
            .runToPrecision(0.1);
    assertThat(large.mean().get(40, 40)).isEqualTo(1);
    assertThat(Math.exp(large.logChanceOfEvidence().value())).isCloseTo(0.4, within(0.06));
  }

  @Test
  void aCollapseIsRefusedWithAPointerToTheFormula() {
    Grid start = Grid.of(30, 30, (x, y) -> 0.3);
    Ensemble frame =
        Sampler.of(PAPER, 1)
            .ensemble(start, 1)
            .given(Evidence.frame(Sampler.of(PAPER, 9).evolve(start, 1), 1).withErrors(0.05, 0.05));
    assertThatThrownBy(() -> frame.run(2000))
        .hasMessageContaining("2000 runs worth only")
        .hasMessageContaining("the formula");
    assertThatThrownBy(() -> frame.histories(1, 2000)).hasMessageContaining("the formula");
    assertThatThrownBy(() -> frame.split(2000, 1).get(0).run().mean())
        .hasMessageContaining("the formula");
  }

  @Test
  void unevenWeightsAreWorthFewerTrialsThanRuns() {
    Evidence test = Evidence.of(Observation.alive(2, 2, 3)).withErrors(0.01, 0.01);
    Estimate weighted =
        Sampler.of(Ruleset.parse("problife").stepper(), 1)
            .ensemble(ProbLife.start("figure-2"), 3)
            .given(test)
            .run(2000);
    assertThat(weighted.cell(2, 3).trials()).isBetween(100L, 1000L);
  }
}
