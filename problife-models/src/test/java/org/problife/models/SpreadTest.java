package org.problife.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.problife.Grid;
import org.problife.Neighbourhood;
import org.problife.Ruleset;
import org.problife.inference.Inference;
import org.problife.sampling.Sweep;

class SpreadTest {
  private static final Grid SPARK = Grid.parse("O").pad(1);

  @Test
  void theModelsAreTheirRuleText() {
    assertThat(Spread.sir(0.3, 0.1, 0))
        .hasToString("states S,I,R; alive I; S->I 0.3 each; I->R 0.1");
    assertThat(Spread.seir(0.3, 0.2, 0.1, 0.05))
        .isEqualTo(
            Ruleset.parse("states S,E,I,R; alive I; S->E 0.3 each; E->I 0.2; I->R 0.1; R->S 0.05"));
    assertThat(Spread.fire(0.6, 0.01, 0.001))
        .isEqualTo(
            Ruleset.parse(
                "states tree,fire,burnt,bare; alive fire; tree->fire 0.6 each and 0.001; fire->burnt 1; burnt->tree 0.01"));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-12, 1e-5, 0.123456789012345678, 1 / 3.0, 0.5, 0.999999, 1})
  void aChanceIsForEachNeighbourOnAnyNeighbourhood(double p) {
    for (Neighbourhood around : List.of(Neighbourhood.vonNeumann(), Neighbourhood.moore(3))) {
      Ruleset sir = Spread.sir(p, 0.1, 0).withNeighbourhood(around);
      Ruleset fire = Spread.fire(p, 0, p / 7).withNeighbourhood(around);
      for (int n = 0; n <= around.maxCount(); n++) {
        assertThat(sir.changeChance("S", "I", n)).isCloseTo(1 - Math.pow(1 - p, n), within(1e-13));
        assertThat(fire.changeChance("tree", "fire", n))
            .isCloseTo(1 - Math.pow(1 - p, n) * (1 - p / 7), within(1e-13));
      }
    }
  }

  @Test
  void aWindCarriesFireAwayFromItsBearing() {
    Grid west = Spread.inWind(Spread.fire(0.5, 0, 0), 270, 1).evolve(SPARK, 1);
    assertThat(west.get(2, 1)).isEqualTo(0.5);
    assertThat(west.get(1, 0)).isCloseTo(0.5 / Math.E, within(1e-4)).isEqualTo(west.get(1, 2));
    assertThat(west.get(0, 1)).isCloseTo(0.5 * Math.exp(-2), within(1e-4));
    assertThat(Spread.inWind(Spread.fire(0.5, 0, 0), 45, 1).evolve(SPARK, 1).get(0, 2))
        .isEqualTo(0.5);
    assertThat(Spread.inWind(Spread.fire(0.5, 0, 0), 45, 0)).isEqualTo(Spread.fire(0.5, 0, 0));
  }

  @Test
  void burntIsWhereAFireReachedAndBareGroundStopsIt() {
    Ruleset fire = Spread.fire(0.5, 0, 0);
    Grid row = fire.start(Grid.parse("O....")).withState(Grid.parse("...O."), "bare");
    assertThat(
            Inference.of(fire.stepper(), row)
                .marginals(6)
                .in("burnt")
                .distance(Grid.parse("1 0.5 0.25 0 0")))
        .isLessThan(1e-12);
  }

  @Test
  void keepingASweepsEstimatesChangesNoRow() {
    Sweep sweep =
        Sweep.of(at -> Spread.sir(at.get("beta"), 0.3, 0).stepper(), SPARK).vary("beta", 0.2);
    Sweep.Row brief = sweep.run(4, 500, 1).get(0);
    Sweep.Row whole = sweep.withEstimates().run(4, 500, 1).get(0);
    assertThat(whole.columns()).isEqualTo(brief.columns());
    assertThat(whole.in("R").columns()).isEqualTo(brief.in("R").columns());
    assertThat(whole.estimate().population(1).value()).isCloseTo(0.7 + 8 * 0.2, within(0.2));
    assertThat(whole.estimate().withoutStates().mean())
        .isEqualTo(whole.estimate().mean().withoutStates());
    assertThatIllegalStateException()
        .isThrownBy(brief::estimate)
        .withMessageContaining("withEstimates");
  }

  @Test
  void badValuesAndVariantsAreRefusedByName() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Spread.sir(2, 0, 0))
        .withMessageContaining("Beta");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Spread.inWind(Spread.fire(1, 0, 0), 0, -1))
        .withMessageContaining("strength");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Variants.asynchronous(Spread.sir(1, 0, 0), 0.5))
        .withMessageContaining("has states");
  }
}
