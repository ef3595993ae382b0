package org.problife.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.problife.Boundary;
import org.problife.Grid;
import org.problife.ProbLife;
import org.problife.Ruleset;
import org.problife.Schedule;
import org.problife.Stepper;
import org.problife.Zone;
import org.problife.testing.Draw;
import org.problife.testing.Plain;

class SensitivityTest {
  private static final Stepper PAPER =
      Ruleset.parse("problife").stepper().withBoundary(Boundary.torus());

  private static double sum(Grid grid, Grid weights) {
    double[] sum = {0};
    Draw.forEachCell(weights, (x, y, z) -> sum[0] += weights.get(x, y, z) * grid.get(x, y, z));
    return sum[0];
  }

  /** Holds a slope to differences on the side of a chance that has more room. */
  private static void assertSlope(double slope, double at, DoubleUnaryOperator value) {
    double step = at < 0.5 ? 1e-5 : -1e-5;
    double expected =
        (4 * value.applyAsDouble(at + step)
                - 3 * value.applyAsDouble(at)
                - value.applyAsDouble(at + 2 * step))
            / (2 * step);
    assertThat(slope).isCloseTo(expected, within(1e-6 + 1e-4 * Math.abs(expected)));
  }

  private static Grid with(Grid grid, int x, int y, int z, double value) {
    Grid.Builder changed = Grid.builder(grid.width(), grid.height(), grid.depth());
    Draw.forEachCell(grid, (i, j, k) -> changed.set(i, j, k, grid.get(i, j, k)));
    return changed.set(x, y, z, value).build();
  }

  private static Stepper withZone(Stepper stepper, int index, Zone other) {
    Stepper changed =
        stepper
            .ruleset()
            .stepper()
            .withBoundary(stepper.boundary())
            .withTemperature(stepper.temperature());
    for (int i = 0; i < stepper.zones().size(); i++) {
      Zone zone = i == index ? other : stepper.zones().get(i);
      changed = changed.withZone(zone.mask(), zone.ruleset());
    }
    return changed;
  }

  @Property(seed = "1", tries = 80)
  void everySlopeIsThePlainFormulasDifference(@ForAll Random random) {
    var draw = new Draw(random);
    Grid start = draw.grid(draw.between(1, 9), draw.between(1, 5), false);
    Grid weights = start.map(any -> random.nextDouble());
    Stepper own = draw.part(start, false).withTemperature(draw.oneOf(0.0, 0.0, 0.4));
    Stepper other = draw.part(start, false);
    boolean scheduled = random.nextInt(3) == 0;
    UnaryOperator<Stepper> whole =
        part -> scheduled ? Schedule.of(other, 1).then(part, 2).repeated() : part;
    int n = draw.between(0, 4);
    Sensitivity all = Sensitivity.of(whole.apply(own), start, n, weights);
    Sensitivity slope = all.part(scheduled ? 1 : 0);
    ToDoubleFunction<Stepper> value =
        part -> sum(Plain.formula(whole.apply(part), start, n), weights);
    int x = draw.between(0, start.width() - 1);
    int y = draw.between(0, start.height() - 1);
    int z = draw.between(0, start.depth() - 1);

    assertThat(slope.value()).isCloseTo(value.applyAsDouble(own), within(1e-11));
    assertSlope(
        slope.toStart(x, y, z),
        start.get(x, y, z),
        p -> sum(Plain.formula(whole.apply(own), with(start, x, y, z, p), n), weights));
    Ruleset rules = own.ruleset();
    int count =
        draw.between(
            Math.max(-2, rules.neighbourhood().minCount()),
            Math.min(5, rules.neighbourhood().maxCount()));
    if (rules.isCounting()) {
      assertSlope(
          slope.toSurvival(count),
          rules.survivalChance(count),
          p -> value.applyAsDouble(own.withRuleset(rules.toBuilder().survive(count, p).build())));
    }
    if (!own.zones().isEmpty()) {
      int index = random.nextInt(own.zones().size());
      Zone zone = own.zones().get(index);
      assertSlope(
          slope.zone(index).toMask(x, y, z),
          zone.mask().get(x, y, z),
          m ->
              value.applyAsDouble(
                  withZone(own, index, new Zone(with(zone.mask(), x, y, z, m), zone.ruleset()))));
      if (zone.ruleset().isCounting()) {
        int most = zone.ruleset().neighbourhood().maxCount() / 2;
        assertSlope(
            slope.zone(index).toBirth(most),
            zone.ruleset().birthChance(most),
            p ->
                value.applyAsDouble(
                    withZone(
                        own,
                        index,
                        new Zone(zone.mask(), zone.ruleset().toBuilder().birth(most, p).build()))));
      }
    }
  }

  @Test
  void anEpidemicHasSlopesByItsChangesItsStartAndItsVaccine() {
    Grid map = Grid.of(6, 5, (x, y) -> 0.1 * x);
    Ruleset vaccine = Ruleset.parse("states S,I,R; alive I; S->I 0.05 each; I->R 0.2");
    BiFunction<Double, Double, Stepper> sir =
        (third, gamma) ->
            ProbLife.states("S", "I", "R")
                .alive("I")
                .change("S", "I", n -> n == 3 ? third : 0.1 * n)
                .change("I", "R", gamma)
                .build()
                .stepper();
    Grid start = vaccine.start(Grid.of(6, 5, (x, y) -> y == 2 ? 0.3 : 0));
    for (String state : List.of("S", "I", "R")) {
      Stepper stepper = sir.apply(0.3, 0.2).withZone(map, vaccine);
      Sensitivity slope = Sensitivity.of(stepper, start, 4, map, state);
      ToDoubleFunction<Stepper> value = own -> sum(Plain.formula(own, start, 4).in(state), map);
      assertThat(slope.value()).isCloseTo(value.applyAsDouble(stepper), within(1e-12));
      assertSlope(
          slope.toChange("S", "I", 3),
          0.3,
          p -> value.applyAsDouble(sir.apply(p, 0.2).withZone(map, vaccine)));
      assertSlope(
          slope.toChange("I", "R"),
          0.2,
          p -> value.applyAsDouble(sir.apply(0.3, p).withZone(map, vaccine)));
      assertSlope(
          slope.toMask(2, 1),
          0.2,
          m -> value.applyAsDouble(sir.apply(0.3, 0.2).withZone(with(map, 2, 1, 0, m), vaccine)));
      assertSlope(
          slope.toStart(2, 1, "R"),
          0,
          p ->
              sum(
                  Plain.formula(
                          stepper, start.withState(with(Grid.empty(6, 5), 2, 1, 0, p), "R"), 4)
                      .in(state),
                  map));
      assertThatThrownBy(() -> slope.toChange("R", "S"))
          .hasMessageContaining("no change from R to S");
    }
  }

  @Test
  void checkpointsAndThreadsChangeNothing() {
    Stepper busy = PAPER.withRuleset(Ruleset.parse("B3@0.95/S23@0.97"));
    Grid start = Grid.of(67, 300, (x, y) -> 0.3 + 0.001 * ((7 * x + 3 * y) % 50));
    Grid weights = Grid.of(67, 300, (x, y) -> y / 300.0);
    for (int n : new int[] {10, 11, 20, 23}) {
      Sensitivity slope = Sensitivity.of(busy.withThreads(1), start, n, weights);
      for (int y : new int[] {0, 74, 75, 110, 299}) {
        assertSlope(
            slope.toStart(66, y),
            start.get(66, y),
            p -> sum(busy.evolve(with(start, 66, y, 0, p), n), weights));
      }
      assertSlope(
          slope.toBirth(3),
          0.95,
          p ->
              sum(
                  busy.withRuleset(busy.ruleset().toBuilder().birth(3, p).build()).evolve(start, n),
                  weights));
      assertThat(Sensitivity.of(busy.withThreads(3), start, n, weights).toBirth(3))
          .isEqualTo(slope.toBirth(3));
    }
  }

  @Test
  void onTheOpenPlaneWeightsLieAtTheirOrigin() {
    Grid above = Grid.parse("O").withOrigin(1, -1, 0);
    Sensitivity slope =
        Sensitivity.of(PAPER.withBoundary(Boundary.open()), Grid.parse("0.5 1 0.25"), 1, above);
    assertThat(slope.value()).isCloseTo(0.1, within(1e-15));
    assertThat(slope.toStart(0, 0)).isCloseTo(0.2, within(1e-15));
  }

  @Test
  void badQuestionsAreRefused() {
    Grid start = Grid.empty(4, 4);
    assertThatThrownBy(() -> Sensitivity.of(PAPER, start, 1, Grid.empty(3, 4)))
        .hasMessageContaining("3 x 4 don't fit");
    assertThatThrownBy(
            () -> Sensitivity.of(PAPER, Grid.empty(8000, 8000), 10_000, Grid.empty(8000, 8000)))
        .hasMessageContaining("MB of memory");
    Sensitivity slope = Sensitivity.of(PAPER, start, 1, start);
    assertThatThrownBy(() -> slope.toSurvival(9)).hasMessageContaining("9 live neighbours");
    assertThatThrownBy(() -> slope.toMask(0, 0)).hasMessageContaining("no zone 0");
    assertThatThrownBy(() -> slope.toStart(4, 0)).isInstanceOf(IndexOutOfBoundsException.class);
  }

  @Test
  void slopesAreRightInEveryRowOfATallGrid() {
    Stepper torus = Ruleset.parse("problife").stepper().withBoundary(Boundary.torus());
    Grid start = Grid.of(4, 40, (x, y) -> (1 + (3 * x + y * y) % 7) / 10.0);
    Sensitivity slope = Sensitivity.of(torus, start, 1, start.map(any -> 1));
    for (int y = 0; y < 40; y++) {
      // One step is linear in each cell.
      double rise =
          torus.step(start.place(Grid.parse("O"), 1, y)).population()
              - torus.step(start.place(Grid.parse("."), 1, y)).population();
      assertThat(slope.toStart(1, y)).isCloseTo(rise, within(1e-12));
    }
  }
}
