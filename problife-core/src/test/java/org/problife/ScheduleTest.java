package org.problife;

import static org.assertj.core.api.Assertions.assertThat;
import static org.problife.testing.Refusals.assertRefused;
import static org.problife.testing.Statistics.assertPlausible;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.problife.Outcome.Fate;
import org.problife.inference.Inference;
import org.problife.inference.Observation;
import org.problife.sampling.Estimate;
import org.problife.sampling.Sampler;
import org.problife.sampling.Sweep;

class ScheduleTest {
  private static final Stepper LIFE = stepper("B3/S23");
  private static final Stepper PAPER = stepper("problife");
  private static final Stepper DEATH = stepper("B/S");
  private static final Grid BLOCK = Grid.parse("OO\nOO").pad(2);
  private static final List<Boundary> EDGES =
      List.of(
          Boundary.torus(),
          Boundary.dead(),
          Boundary.constant(1),
          Boundary.mirror(),
          Boundary.klein(),
          Boundary.dead());

  private static Stepper stepper(String rule) {
    return Ruleset.parse(rule).stepper();
  }

  private static Stepper partAt(Schedule schedule, int generation) {
    for (int i = 0, rest = generation; ; i = (i + 1) % schedule.steppers().size()) {
      rest -= schedule.lengths().get(i);
      if (rest < 0 || (!schedule.isRepeated() && i == schedule.steppers().size() - 1)) {
        return schedule.steppers().get(i);
      }
    }
  }

  private static void assertFollowsItsParts(Schedule schedule, Grid start) {
    List<Grid> stream = schedule.generations(start).limit(15).toList();
    Grid formula = start;
    Grid world = start;
    for (int t = 1; t < 15; t++) {
      Stepper part = partAt(schedule, t - 1);
      formula = part.step(formula);
      world = Sampler.of(part, 5).fromGeneration(t - 1).evolve(world, 1);
      assertThat(schedule.evolve(start, t).distance(formula))
          .as("formula at %d", t)
          .isLessThan(1e-12);
      assertThat(stream.get(t).distance(formula)).isLessThan(1e-12);
      assertThat(Sampler.of(schedule, 5).evolve(start, t)).as("world at %d", t).isEqualTo(world);
    }
    assertThat(
            schedule.fromGeneration(4).withThreads(1).evolve(stream.get(4), 10).distance(formula))
        .isLessThan(1e-12);
    Grid fourth = Sampler.of(schedule, 5).evolve(start, 4);
    assertThat(Sampler.of(schedule.fromGeneration(4), 5).evolve(fourth, 10)).isEqualTo(world);
    assertThat(Sampler.of(schedule.fromGeneration(1), 5).fromGeneration(4).evolve(fourth, 10))
        .isEqualTo(world);
  }

  @Test
  void aScheduleIsItsPartsInTurn() {
    Ruleset wide =
        ProbLife.rules()
            .neighbourhood(Neighbourhood.vonNeumann(2))
            .birth(3, 0.7)
            .survive(4, 0.9)
            .birth(4, 0.5)
            .build();
    Schedule schedule =
        Schedule.of(PAPER.withBoundary(Boundary.torus()), 2)
            .then(wide.stepper().withBoundary(Boundary.constant(0.3)), 1)
            .then(LIFE.withZone(Grid.of(70, 9, (x, y) -> x / 70.0), wide), 2)
            .then(PAPER.withTemperature(0.2).withBoundary(Boundary.mirror()), 1);
    assertFollowsItsParts(schedule, Grid.soup(70, 9, 0.4, 1));
    assertFollowsItsParts(schedule.repeated(), Grid.soup(70, 9, 0.4, 1));
  }

  @Test
  void theOpenPlaneTakesASchedule() {
    Schedule schedule = Schedule.of(LIFE, 2).then(stepper("B2@0.5,3/S23"), 1).repeated();
    assertFollowsItsParts(schedule.withBoundary(Boundary.open()), Grid.soup(8, 8, 0.4, 1));
  }

  @Test
  void theBoundaryChangesInBothLayoutsOfAnEnsemble() {
    Schedule schedule = Schedule.of(LIFE.withBoundary(Boundary.cylinder()), 1);
    for (Boundary edge : EDGES) {
      schedule = schedule.then(LIFE.withBoundary(edge), 1 + schedule.lengths().size() % 2);
    }
    for (Grid start :
        List.of(Grid.soup(9, 8, 0.4, 1), Grid.soup(128, 40, 0.4, 1), Grid.soup(70, 70, 0.4, 1))) {
      Grid expected = start;
      for (int t = 0; t < 14; t++) {
        expected = partAt(schedule.repeated(), t).step(expected);
        assertThat(Sampler.of(schedule.repeated(), 1).estimate(start, t + 1, 130).mean())
            .isEqualTo(expected);
      }
    }
  }

  @Test
  void exactChancesAgreeWithSamplesAndWithChainedParts() {
    Grid start = Grid.parse("0.9 0.5 .\nO 0.7 O\n. 0.2 O");
    Schedule schedule =
        Schedule.of(PAPER.withBoundary(Boundary.constant(0.2)), 1)
            .then(stepper("B2@0.6/S12@0.7").withBoundary(Boundary.cylinder()), 1)
            .repeated();
    for (int first = 0; first < 2; first++) {
      Schedule from = schedule.fromGeneration(first);
      Grid exact = Inference.of(from, start).marginals(3);
      Estimate estimate = Sampler.of(from, 3).estimate(start, 3, 50_000);
      for (int i = 0; i < 9; i++) {
        assertPlausible(
            Math.round(50_000 * estimate.cell(i % 3, i / 3).value()),
            50_000,
            exact.get(i % 3, i / 3),
            i);
      }
    }
    Grid crisp = Grid.soup(4, 4, 0.5, 3);
    Observation seen = Observation.alive(1, 1, 3);
    Stepper noisy = stepper("B123@0.6/S123@0.7");
    assertThat(
            Inference.of(Schedule.of(LIFE, 1).then(noisy, 1), crisp)
                .given(seen)
                .marginals(2)
                .distance(
                    Inference.of(noisy, LIFE.step(crisp))
                        .given(Observation.alive(1, 1, 2))
                        .marginals(1)))
        .isLessThan(1e-12);
  }

  @Test
  void aSweepBeginsWhereTheScheduleSays() {
    Schedule schedule = Schedule.of(LIFE, 5).then(DEATH, 1);
    List<Sweep.Row> rows =
        Sweep.of(at -> schedule.fromGeneration((long) at.get("t")), BLOCK)
            .vary("t", 0, 5)
            .run(1, 9, 1);
    assertThat(rows).extracting(row -> row.extinction().value()).containsExactly(0.0, 1.0);
  }

  private static void assertEnds(Stepper model, Grid start, Fate fate, int generation, int period) {
    assertThat(model.run(start, Until.periodic(4, 0), 50))
        .isEqualTo(new Outcome(fate, generation, period, model.evolve(start, generation)));
  }

  @Test
  void aFateMustOutlastThePartsToCome() {
    Grid blinker = Grid.parse("OOO").pad(2);
    Stepper still = stepper("B/S012345678");
    Stepper fill = stepper("B0/S012345678");
    assertEnds(Schedule.of(LIFE, 10).then(DEATH, 1), BLOCK, Fate.EXTINCT, 11, 1);
    assertEnds(Schedule.of(LIFE, 10).then(DEATH, 1).repeated(), blinker, Fate.EXTINCT, 11, 1);
    assertEnds(Schedule.of(LIFE, 10).then(DEATH, 1).fromGeneration(7), BLOCK, Fate.EXTINCT, 4, 1);
    assertEnds(Schedule.of(DEATH, 5).then(fill, 1), BLOCK, Fate.STEADY, 7, 1);
    assertEnds(Schedule.of(DEATH, 5).then(fill, 1).then(DEATH, 1), BLOCK, Fate.EXTINCT, 7, 1);
    assertEnds(Schedule.of(DEATH, 5).then(fill, 1).repeated(), BLOCK, Fate.UNSETTLED, 50, 0);
    assertEnds(Schedule.of(still, 5).then(LIFE, 1), blinker, Fate.PERIODIC, 7, 2);
    assertEnds(Schedule.of(still, 5).then(LIFE, 4).repeated(), BLOCK, Fate.STEADY, 9, 1);
    assertEnds(Schedule.of(LIFE, 2).then(LIFE, 1).repeated(), blinker, Fate.PERIODIC, 6, 2);
    assertEnds(Schedule.of(still, 1).then(LIFE, 1).repeated(), blinker, Fate.PERIODIC, 4, 4);
  }

  @Test
  void aScheduleIsAValue() {
    Schedule schedule = Schedule.of(LIFE, 1).then(PAPER, 32);
    assertThat(schedule)
        .isEqualTo(schedule.fromGeneration(3))
        .hasSameHashCodeAs(schedule.fromGeneration(3))
        .isNotEqualTo(schedule.repeated())
        .isNotEqualTo(LIFE);
    assertThat(LIFE).isNotEqualTo(schedule);
    assertThat(schedule.withTemperature(1).steppers())
        .containsExactly(LIFE.withTemperature(1), PAPER.withTemperature(1));
    Estimate one = Sampler.of(schedule, 1).ensemble(BLOCK, 3).split(128, 2).get(0).run();
    for (Schedule other :
        List.of(
            schedule.repeated(), schedule.fromGeneration(1), Schedule.of(LIFE, 2).then(PAPER, 1))) {
      assertRefused(
          () -> one.merge(Sampler.of(other, 1).ensemble(BLOCK, 3).split(128, 2).get(1).run()),
          "can't merge");
    }
  }

  @Test
  void whatHasNoMeaningIsRefused() {
    Schedule schedule = Schedule.of(LIFE.withZone(BLOCK, PAPER.ruleset()), 1);
    assertRefused(() -> Schedule.of(LIFE, 0), "is 0");
    assertRefused(() -> schedule.then(schedule, 1), "part of another");
    assertRefused(() -> schedule.repeated().then(LIFE, 1), "Part 2", "never");
    assertRefused(() -> schedule.then(LIFE.withBoundary(Boundary.open()), 1), "Part 2", "open");
    assertRefused(
        () -> schedule.then(LIFE.withZone(BLOCK.pad(1), PAPER.ruleset()), 1), "8 x 8", "6 x 6");
    assertRefused(() -> schedule.withRuleset(PAPER.ruleset()), "steppers()");
    assertRefused(() -> schedule.fromGeneration(-1), "-1");
    assertRefused(
        () -> Inference.of(schedule.then(LIFE.withTemperature(1), 1), BLOCK), "temperature");
  }
}
