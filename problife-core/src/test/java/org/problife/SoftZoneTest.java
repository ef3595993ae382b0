package org.problife;

import static org.assertj.core.api.Assertions.assertThat;
import static org.problife.testing.Statistics.assertPlausible;

import org.junit.jupiter.api.Test;
import org.problife.inference.Inference;
import org.problife.sampling.Estimate;
import org.problife.sampling.Sampler;
import org.problife.testing.Plain;

class SoftZoneTest {
  private static final Ruleset BASE = Ruleset.parse("B3@0.8/S23@0.9");
  private static final Ruleset ZONE = Ruleset.parse("B2@0.6/S12@0.5");
  private static final Ruleset CROSS =
      ProbLife.rules()
          .neighbourhood(Neighbourhood.vonNeumann(2))
          .birth(2, 0.7)
          .survive(3, 0.4)
          .birth(4, 1)
          .build();

  private static void assertSamples(
      Stepper stepper, Grid start, int generations, int runs, Grid chances) {
    Estimate estimate = Sampler.of(stepper, 7).estimate(start, generations, runs);
    for (int y = 0; y < start.height(); y++) {
      for (int x = 0; x < start.width(); x++) {
        assertPlausible(
            Math.round(runs * estimate.cell(x, y).value()), runs, chances.get(x, y), x + ", " + y);
      }
    }
  }

  @Test
  void aMapIsARuleMixedByHandForEachCell() {
    Grid map = Grid.parse("0 0.1 0.25\n0.5 1 0.6\n0.75 0.9 0.3");
    Stepper byHand = BASE.stepper();
    for (int i = 0; i < 9; i++) {
      double m = map.get(i % 3, i / 3);
      Ruleset.Builder mixed = ProbLife.rules();
      for (int n = 0; n <= 8; n++) {
        mixed
            .birth(n, m * ZONE.birthChance(n) + (1 - m) * BASE.birthChance(n))
            .survive(n, m * ZONE.survivalChance(n) + (1 - m) * BASE.survivalChance(n));
      }
      byHand = byHand.withZone(Grid.builder(3, 3).set(i % 3, i / 3, 1).build(), mixed.build());
    }
    Stepper soft = BASE.stepper().withZone(map, ZONE);
    Grid start = Grid.parse("0.9 0.5 .\nO 0.7 O\n. 0.2 O");
    Grid exact = Inference.of(byHand, start).marginals(3);
    assertThat(soft.evolve(start, 5).distance(byHand.evolve(start, 5))).isLessThan(1e-12);
    assertThat(Inference.of(soft, start).marginals(3).distance(exact)).isLessThan(1e-12);
    assertSamples(soft, start, 3, 50_000, exact);
  }

  @Test
  void overlappingMapsMixInOrderOnAnyNeighbourhood() {
    for (int side : new int[] {5, 70}) {
      Grid start =
          side == 5
              ? Grid.of(5, 5, (x, y) -> (x * 3 + y) % 5 / 4.0)
              : Grid.soup(side, side, 0.3, 1);
      Grid lower = Grid.of(side, side, (x, y) -> x / (side - 1.0));
      Grid upper = Grid.of(side, side, (x, y) -> y / (side - 1.0));
      Grid base = BASE.evolve(start, 1);
      Grid cross = CROSS.evolve(start, 1);
      Grid zone = ZONE.evolve(start, 1);
      Grid expected =
          Grid.of(
              side,
              side,
              (x, y) ->
                  upper.get(x, y) * zone.get(x, y)
                      + (1 - upper.get(x, y))
                          * (lower.get(x, y) * cross.get(x, y)
                              + (1 - lower.get(x, y)) * base.get(x, y)));
      Stepper soft = BASE.stepper().withZone(lower, CROSS).withZone(upper, ZONE);
      assertThat(soft.step(start).distance(expected)).isLessThan(1e-12);
      assertThat(Inference.of(soft, start).marginals(1).distance(expected)).isLessThan(1e-12);
      assertSamples(soft, start, 1, side == 5 ? 50_000 : 1000, expected);
    }
  }

  @Test
  void crispRulesUnderASoftMaskAreNotCrisp() {
    Stepper fading =
        Ruleset.parse("B/S0").stepper().withZone(Grid.parse("0.5"), Ruleset.parse("B/S"));
    Grid cell = Grid.parse("O");
    assertThat(fading.evolve(cell, 3)).isEqualTo(Grid.parse("0.125"));
    assertSamples(fading, cell, 3, 50_000, Grid.parse("0.125"));
  }

  @Test
  void manyCrispZonesOfALargeRuleKeepTheirOwnChances() {
    Grid start = Grid.of(8, 3, (x, y) -> 0.1 * x);
    Stepper zoned = Ruleset.parse("R5,C2,S0-120@0.5,B1-100@0.5").stepper();
    for (int i = 0; i < 8; i++) {
      int column = i;
      zoned =
          zoned.withZone(
              Grid.of(8, 3, (x, y) -> x == column ? 1 : 0),
              Ruleset.parse("R5,C2,S0-120@0.5,B1-100@0." + (i + 1)));
    }
    assertThat(zoned.evolve(start, 1).distance(Plain.formula(zoned, start, 1))).isLessThan(1e-12);
  }
}
