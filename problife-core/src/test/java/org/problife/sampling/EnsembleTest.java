package org.problife.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.problife.testing.Refusals.assertRefused;
import static org.problife.testing.Statistics.assertPlausible;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.problife.Grid;
import org.problife.ProbLife;
import org.problife.Ruleset;
import org.problife.Stepper;
import org.problife.testing.BruteForce;
import org.problife.testing.Draw;
import org.problife.testing.Expected;
import org.problife.testing.Plain;

class EnsembleTest {
  private static final Stepper PAPER = Ruleset.parse("problife").stepper();
  private static final Grid FIGURE = ProbLife.start("figure-2");

  static Stream<Expected> paper() {
    return Expected.cases("paper.json").stream();
  }

  static Stream<Expected> problog() {
    return Expected.cases("problog.json").stream();
  }

  @ParameterizedTest
  @MethodSource("paper")
  void agreesWithThePapersExactValues(Expected expected) {
    for (int t : expected.generations("exact")) {
      Estimate estimate = Sampler.of(expected.stepper(), t).estimate(expected.start(), t, 300_000);
      Grid exact = Expected.grid(expected.at("exact", t));
      assertAgrees(estimate, exact);
      Mean population = estimate.population(t);
      assertThat(population.value())
          .isCloseTo(exact.population(), within(5 * population.standardError() + 1e-9));
      if (expected.generations("extinct").contains(t)) {
        double extinct = expected.at("extinct", t).getAsDouble();
        assertPlausible(estimate.extinction(t).count(), 300_000, extinct, "extinct");
      }
    }
  }

  @ParameterizedTest
  @MethodSource("problog")
  @Tag("slow")
  void agreesWithProbLog(Expected expected) {
    int t = expected.json().get("generation").getAsInt();
    Grid exact = Expected.grid(expected.json().get("exact"));
    Sampler sampler = Sampler.of(expected.stepper(), 1);
    if (expected.given().isEmpty()) {
      assertAgrees(sampler.estimate(expected.start(), t, 300_000), exact);
      return;
    }
    int last =
        Math.max(t, expected.given().stream().mapToInt(Expected.Seen::generation).max().orElse(0));
    Estimate estimate =
        sampler
            .ensemble(expected.start(), last)
            .withHistoryEvent(
                "given", run -> expected.given().stream().allMatch(seen -> seen.holds(run)))
            .run(50_000);
    double chance = expected.json().get("chanceOfGiven").getAsDouble();
    assertPlausible(estimate.event("given").count(), 50_000, chance, "the evidence");
  }

  private static void assertAgrees(Estimate estimate, Grid exact) {
    Draw.forEachCell(
        exact,
        (x, y, z) ->
            assertPlausible(
                estimate.cell(x, y, z).count(), estimate.runs(), exact.get(x, y, z), x + "," + y));
  }

  @Property(seed = "1", tries = 80)
  void agreesWithBruteForceOnAnyModel(@ForAll Random random) {
    var draw = new Draw(random);
    Grid start = draw.tinyGrid();
    Stepper stepper = draw.tinyStepper(start);
    int t = draw.between(0, 3);

    assertAgrees(
        Sampler.of(stepper, 1).estimate(start, t, 40_000),
        new BruteForce(stepper, start).marginals(t));
  }

  @Property(seed = "2", tries = 100)
  void withoutCoinsEveryRunIsThePlainFormula(@ForAll Random random) {
    var draw = new Draw(random);
    Grid start = draw.grid(draw.oneOf(1, 5, 33, 130, 700), draw.oneOf(1, 4, 40), true);
    Stepper stepper = draw.stepper(start, true);
    Estimate estimate = Sampler.of(stepper, 1).estimate(start, 2, draw.oneOf(2, 65, 300));

    assertThat(estimate.mean()).isEqualTo(Plain.formula(stepper, start, 2));
    assertThat(estimate.population(2)).isEqualTo(new Mean(estimate.mean().population(), 0));
  }

  @Test
  void intervalsCoverAbout95Percent() {
    Expected figure = Expected.cases("paper.json").get(0);
    Grid exact = Expected.grid(figure.at("exact", 5));
    int[] cells = new int[2];
    int populations = 0;
    for (int seed = 0; seed < 1000; seed++) {
      Estimate estimate = Sampler.of(figure.stepper(), seed).estimate(figure.start(), 5, 2000);
      Grid lower = estimate.lower();
      Grid upper = estimate.upper();
      Draw.forEachCell(
          exact,
          (x, y, z) -> {
            if (exact.get(x, y) > 0) {
              cells[0]++;
              cells[1] +=
                  new Interval(lower.get(x, y), upper.get(x, y)).contains(exact.get(x, y)) ? 1 : 0;
            }
          });
      Mean mean = estimate.population(5);
      populations +=
          Math.abs(mean.value() - exact.population()) < 1.96 * mean.standardError() ? 1 : 0;
    }
    assertThat((double) cells[1] / cells[0]).isBetween(0.94, 0.97);
    assertThat(populations).isBetween(925, 975);
  }

  @ParameterizedTest
  @ValueSource(ints = {6, 70})
  void theTalliesAreThoseOfTheRunsThatEventsSee(int side) {
    var seen = new ConcurrentLinkedQueue<List<Grid>>();
    Grid start = Grid.of(side, side, (x, y) -> x < 5 && y < 5 ? 0.4 : 0);
    Ensemble ensemble = Sampler.of(PAPER, 3).ensemble(start, 4);
    Estimate estimate = ensemble.withHistoryEvent("all", seen::add).run(201);

    assertThat(seen).hasSize(201);
    for (int t = 0; t <= 4; t++) {
      int at = t;
      double[] sizes = seen.stream().mapToDouble(run -> run.get(at).population()).toArray();
      double mean = IntStream.range(0, 201).mapToDouble(i -> sizes[i]).sum() / 201;
      double squares = IntStream.range(0, 201).mapToDouble(i -> Math.pow(sizes[i] - mean, 2)).sum();
      assertThat(estimate.population(t).value()).isCloseTo(mean, within(1e-12));
      assertThat(estimate.population(t).standardError())
          .isCloseTo(Math.sqrt(squares / 200 / 201), within(1e-12));
      assertThat(estimate.extinction(t).count())
          .isEqualTo(IntStream.range(0, 201).filter(i -> sizes[i] == 0).count());
    }
    Estimate plain = ensemble.withEvent("cell", world -> world.get(2, 1) == 1).run(201);
    assertThat(plain.mean()).isEqualTo(estimate.mean());
    assertThat(plain.event("cell")).isEqualTo(estimate.cell(2, 1));
  }

  @ParameterizedTest
  @ValueSource(ints = {30, 80})
  void runsAreIndependent(int side) {
    var worlds = new ArrayList<Grid>();
    Stepper noise = Ruleset.parse("B0@0.5/S").stepper().withThreads(1);
    Sampler.of(noise, 1).ensemble(Grid.empty(side, side), 1).withEvent("any", worlds::add).run(300);

    for (int lag : new int[] {1, 2, 63, 64, 128}) {
      long same = 0;
      for (int run = 0; run < 150; run++) {
        Grid a = worlds.get(run);
        Grid b = worlds.get(run + lag);
        same +=
            (long) Grid.of(side, side, (x, y) -> a.get(x, y) == b.get(x, y) ? 1 : 0).population();
      }
      assertPlausible(same, 150L * side * side, 0.5, "lag " + lag);
    }
  }

  @Property(seed = "3", tries = 40)
  void piecesAndThreadsChangeNoCount(@ForAll Random random) {
    var draw = new Draw(random);
    Grid start = draw.grid(draw.oneOf(4, 9, 100), draw.oneOf(3, 50), random.nextBoolean());
    Stepper stepper = draw.stepper(start, false);
    long runs = draw.between(1, start.width() > 9 ? 200 : 9000);
    Ensemble ensemble = Sampler.of(stepper.withThreads(3), 1).ensemble(start, 3);
    var pieces = new ArrayList<>(ensemble.split(runs, draw.between(1, 9)));
    Collections.shuffle(pieces, random);

    assertThat(pieces.stream().map(Ensemble.Piece::run).reduce(Estimate::merge).orElseThrow())
        .isEqualTo(ensemble.run(runs))
        .isEqualTo(Sampler.of(stepper.withThreads(1), 1).estimate(start, 3, runs));
  }

  @Test
  void piecesAreEvenWholeWordsOfRunsAndNeverEmpty() {
    Ensemble ensemble = Sampler.of(PAPER, 1).ensemble(FIGURE, 2);
    assertThat(ensemble.split(128, 9)).hasToString("[runs 0 to 63, runs 64 to 127]");
    assertThat(ensemble.split(129, 9)).hasSize(3);
    assertThat(ensemble.split(500, 3))
        .extracting(piece -> piece.run().runs())
        .containsExactly(192L, 192L, 116L);
  }

  @Test
  void aFewLargeWorldsAreSharedAmongThreadsToTheSameEnd() {
    Grid start = Grid.soup(1100, 1000, 0.4, 1);
    assertThat(Sampler.of(PAPER.withThreads(2), 1).estimate(start, 5, 3))
        .isEqualTo(Sampler.of(PAPER.withThreads(1), 1).estimate(start, 5, 3));
  }

  @Test
  void aPieceAndItsEstimateSurviveSerialization() throws Exception {
    Ensemble ensemble = Sampler.of(PAPER, 1).ensemble(FIGURE.map(p -> p / 2), 3);
    assertThat(copy(copy(ensemble.split(100, 1).get(0)).run())).isEqualTo(ensemble.run(100));
  }

  @SuppressWarnings("unchecked")
  private static <T> T copy(T value) throws Exception {
    var bytes = new ByteArrayOutputStream();
    new ObjectOutputStream(bytes).writeObject(value);
    return (T) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
  }

  @Test
  void onlyDifferentPiecesOfOneEnsembleMerge() {
    Estimate one = Sampler.of(PAPER, 1).estimate(FIGURE, 2, 100);
    assertThatThrownBy(() -> one.merge(one)).hasMessageContaining("Both estimates counted run 0");
    for (Sampler other :
        List.of(Sampler.of(PAPER, 2), Sampler.of(Ruleset.parse("life").stepper(), 1))) {
      Estimate later = other.ensemble(FIGURE, 2).split(256, 2).get(1).run();
      assertThatThrownBy(() -> one.merge(later)).hasMessageContaining("can't merge");
    }
  }

  @Test
  void runsToAPrecisionAndLittleFurther() {
    Ensemble ensemble = Sampler.of(PAPER, 1).ensemble(FIGURE, 2);
    Estimate estimate = ensemble.runToPrecision(0.002);

    assertThat(estimate.upper().distance(estimate.lower()) / 2).isBetween(0.0019, 0.002);
    assertThat(estimate).isEqualTo(ensemble.run(estimate.runs()));
  }

  @Test
  void whatAnEventThrowsEndsTheRun() {
    assertThatThrownBy(
            () ->
                Sampler.of(PAPER, 1)
                    .ensemble(FIGURE, 2)
                    .withEvent("far", world -> world.get(9, 9) > 0)
                    .run(1L << 40))
        .isInstanceOf(IndexOutOfBoundsException.class);
  }

  @Test
  void anEstimateSaysWhatItHoldsAndRefusesWhatItDoesNot() {
    Sampler sampler = Sampler.of(Ruleset.parse("life").stepper(), 7);
    Ensemble ensemble = sampler.ensemble(Grid.parse("OO\nOO"), 2).withEvent("any", world -> true);
    Estimate estimate = ensemble.run(100);
    assertThat(sampler.fromGeneration(3))
        .hasToString("rule B3/S23, boundary dead, seed 7, from generation 3");
    assertThat(ensemble.split(100, 1)).hasToString("[runs 0 to 99]");
    assertThat(estimate)
        .hasSameHashCodeAs(ensemble.run(100))
        .hasToString("100 runs, population 4.00000 +/- 0.0, extinct 0.000 [0.000, 0.03699]");
    assertThatThrownBy(() -> estimate.population(3)).hasMessageContaining("0 to 2, not 3");
    assertThatThrownBy(() -> estimate.extinction(-1)).hasMessageContaining("0 to 2, not -1");
    assertRefused(() -> sampler.estimate(FIGURE, 2_000_000_000, 1), "not 2000000000.");
    assertRefused(() -> estimate.event("all"), "\"all\"", "[any]");
    assertRefused(() -> ensemble.withEvent("any", world -> false), "already");
  }

  @Test
  void aHistoryEventSeesEachGenerationOnce() {
    Ensemble ensemble =
        Sampler.of(PAPER, 1)
            .ensemble(FIGURE, 3)
            .withHistoryEvent("whole", run -> run.size() == 4 && run.get(0).equals(FIGURE));
    assertThat(ensemble.run(1000).event("whole").count()).isEqualTo(1000);
  }

  @Test
  void aPrecisionMayBeAnyInItsStatedRange() {
    Ensemble certain = Sampler.of(PAPER, 1).ensemble(Grid.empty(1, 1), 0);
    assertThat(certain.runToPrecision(1).runs()).isEqualTo(1024);
    assertThat(certain.runToPrecision(1e-6).upper().max()).isLessThanOrEqualTo(2e-6);
    assertRefused(() -> certain.runToPrecision(9e-7), "must be 1e-6 to 1");
    assertRefused(() -> certain.runToPrecision(1.5), "is 1.5");
  }

  @Test
  void piecesUnderDifferentMasksDoNotMerge() {
    Stepper life = Ruleset.parse("life").stepper();
    Grid start = Grid.parse("OOO");
    Ensemble left =
        Sampler.of(life.withZone(Grid.parse("O.."), Ruleset.parse("B/S")), 1).ensemble(start, 1);
    Ensemble right =
        Sampler.of(life.withZone(Grid.parse("..O"), Ruleset.parse("B/S")), 1).ensemble(start, 1);
    assertRefused(
        () -> left.split(2048, 2).get(0).run().merge(right.split(2048, 2).get(1).run()),
        "differ in model");
    assertThat(left.split(2048, 2).get(0).run().merge(left.split(2048, 2).get(1).run()).runs())
        .isEqualTo(2048);
  }
}
