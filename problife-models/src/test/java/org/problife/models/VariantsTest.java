package org.problife.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.problife.Boundary;
import org.problife.Grid;
import org.problife.Neighbourhood;
import org.problife.Ruleset;
import org.problife.Stepper;
import org.problife.Tiling;
import org.problife.inference.Inference;
import org.problife.sampling.Estimate;
import org.problife.sampling.Sampler;

/** Densities are those of a plain simulation on a 256 x 256 torus, or else the papers' own. */
class VariantsTest {
  private static final Ruleset LIFE = Ruleset.parse("life");
  private static final Grid GLIDER = Grid.parse(".O.\n..O\nOOO");

  private static double settledDensity(Ruleset rules, int generations) {
    Grid soup = Grid.of(256, 256, (x, y) -> 0.375);
    return Sampler.of(rules.stepper().withBoundary(Boundary.torus()), 1)
        .estimate(soup, generations, 4)
        .mean()
        .density();
  }

  @ParameterizedTest
  @CsvSource({"0.5, 0.385, 0.003", "0.8, 0.208, 0.008", "0.95, 0.026, 0.002"})
  void asynchronousLifeIsActiveOnlyBelowItsTransition(double s, double density, double error) {
    assertThat(settledDensity(Variants.asynchronous(LIFE, s), 3000))
        .isCloseTo(density, within(error));
  }

  @ParameterizedTest
  @CsvSource({"0.46, 0, 0", "0.48, 0.207, 0.008", "0.50, 0.241, 0.005"})
  void theStochasticGameOfLifeJumps(double pb, double density, double error) {
    assertThat(settledDensity(Variants.stochasticLife(0.1, pb), 2000))
        .isCloseTo(density, within(error));
  }

  @Test
  void lifeSettlesToItsKnownDensity() {
    assertThat(settledDensity(LIFE, 6000)).isCloseTo(0.0287, within(0.0015));
    assertThat(
            LIFE.stepper()
                .withBoundary(Boundary.open())
                .evolve(Grid.parse(".OO\nOO.\n.O."), 1103)
                .population())
        .isEqualTo(116);
  }

  @Test
  void dayAndNightIsTheSameWithLiveAndDeadExchanged() {
    Stepper stepper = Ruleset.parse("day-and-night").stepper().withBoundary(Boundary.torus());
    Grid soup = Grid.soup(40, 30, 0.5, 1);
    assertThat(stepper.evolve(soup.map(p -> 1 - p), 9))
        .isEqualTo(stepper.evolve(soup, 9).map(p -> 1 - p));
  }

  @Test
  void withoutTheirNoiseTheyAreTheRuleItself() {
    Ruleset rules = Ruleset.parse("B2@0.3/S34H");
    assertThat(Variants.asynchronous(rules, 1)).isEqualTo(rules);
    assertThat(Variants.misread(rules, neighbour -> 0)).isEqualTo(rules);
    assertThat(Variants.temperature(rules, 0)).isEqualTo(rules.stepper());
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 1, 7})
  void theFixedPointsAreTheSameAtEveryTemperature(double t) {
    Stepper warm = Variants.temperature(LIFE, t).withBoundary(Boundary.torus());
    assertThat(warm.evolve(Grid.of(4, 4, (x, y) -> 0.3), 400).density())
        .isCloseTo(0.370174, within(1e-6));
    assertThat(warm.step(Grid.of(4, 4, (x, y) -> 0.192469)).density())
        .isCloseTo(0.192469, within(1e-6));
  }

  @Test
  void eachSampledWorldIsWarmedByItsOwnDensity() {
    Stepper warm = Variants.temperature(LIFE, 1);
    Grid start = GLIDER.pad(1);
    Grid byHand = LIFE.evolve(start, 1).map(alive -> (alive + 0.2) / 2);
    assertThat(warm.step(start).distance(byHand)).isLessThan(1e-15);
    assertThat(Sampler.of(warm, 1).estimate(start, 1, 40_000).mean().distance(byHand))
        .isLessThan(0.01);

    // A lone cell lives on by half its own state, so it can't return once dead.
    Estimate lone =
        Sampler.of(warm, 1)
            .ensemble(Grid.parse("O"), 2)
            .withHistoryEvent("returns", run -> run.get(2).population() > run.get(1).population())
            .run(4000);
    assertThat(lone.event("returns").count()).isZero();
    assertThat(lone.mean().get(0, 0)).isCloseTo(0.25, within(0.03));
    assertThatThrownBy(() -> Inference.of(warm, start))
        .hasMessageContainingAll("temperature", "evolve", "sample");
  }

  @Test
  void oneMisreadStepCanBeWorkedOutByHand() {
    Stepper stepper =
        Variants.misread(
                LIFE, n -> n.dy() == -1 && n.dx() == 0 ? 0.1 : n.dy() == 1 && n.dx() == 0 ? 0.2 : 0)
            .stepper();
    Grid blinker = Grid.parse(".O.\n.O.\n.O.");
    for (Grid next : List.of(stepper.step(blinker), Inference.of(stepper, blinker).marginals(1))) {
      // The middle needs both its ends seen. The side needs no ghost above or below it.
      assertThat(next.get(1, 1)).isCloseTo(0.9 * 0.8, within(1e-15));
      assertThat(next.get(0, 0)).isCloseTo(0.1 * 0.8 + 0.9 * 0.2, within(1e-15));
    }
  }

  @Test
  void largerThanLifeCountsTheCellItself() {
    assertThat(Variants.bosco()).isEqualTo(Ruleset.parse("R5,C0,M1,S34..58,B34..45,NM"));
    assertThat(
            Variants.withChances(
                Variants.largerThanLife(Neighbourhood.moore(), 3, 4, 3, 3), 0.9, 0.8))
        .isEqualTo(Ruleset.parse("problife"));
  }

  @Test
  void bayssGlidersGlide() {
    Grid first = Grid.parse(".OO.\nO..O\nO..O\n\n....\n.OO.\n.OO.");
    assertGlides(Variants.life3d(4, 5, 5, 5), first, List.of(0L, -1L, 1L));
    assertGlides(
        Variants.life3d(5, 7, 6, 6), Grid.stack(List.of(GLIDER, GLIDER)), List.of(1L, 1L, 0L));
  }

  private static void assertGlides(Ruleset rules, Grid glider, List<Long> move) {
    Grid later = rules.stepper().withBoundary(Boundary.open()).evolve(glider, 4);
    assertThat(later).isEqualTo(glider);
    assertThat(List.of(later.originX(), later.originY(), later.originZ())).isEqualTo(move);
  }

  @Test
  void eachTilingHasItsOwnLife() {
    assertThat(Variants.life(Tiling.HEXAGONS)).isEqualTo(Ruleset.parse("B2/S35H"));
    assertThat(Variants.life(Tiling.TRIANGLES).stepper())
        .hasToString("rule R2,C2,S4-6,B4,6 on triangles, boundary dead");
    assertThat(Variants.life(Tiling.PENTAGONS).stepper())
        .hasToString("rule B346/S23 on pentagons, boundary dead");
  }

  @Test
  void oneSickCellGivesThePapersChancesAroundIt() {
    Grid start = Grid.parse("O").pad(1);
    Stepper stepper = Infection.standard().stepper(Grid.parse("O..\n..O\n..."));
    Grid expected = Grid.parse("0.05 0.8 0.8\n0.8 1 0.05\n0.8 0.8 0.8");

    assertThat(stepper.step(start).distance(expected)).isLessThan(1e-15);
    assertThat(Inference.of(stepper, start).marginals(1)).isEqualTo(expected);
    assertThat(Sampler.of(stepper, 1).estimate(start, 1, 100_000).mean().distance(expected))
        .isLessThan(0.006);
  }

  @Test
  void contactsMayEachInfectAndTheSickMayRecover() {
    Grid start = Grid.parse("O.O");
    assertThat(Infection.standard().stepper().step(start)).isEqualTo(Grid.parse("1 0.8 1"));
    assertThat(
            Infection.standard()
                .withChancePerContact(true)
                .withRecovery(0.25)
                .stepper()
                .step(start)
                .distance(Grid.parse("0.75 0.96 0.75")))
        .isLessThan(1e-15);
    assertThatThrownBy(() -> Infection.standard().withRecovery(5))
        .hasMessageContaining("recovery is 5");
  }
}
