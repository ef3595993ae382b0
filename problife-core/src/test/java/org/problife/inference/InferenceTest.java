package org.problife.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.problife.testing.Statistics.assertPlausible;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.problife.Boundary;
import org.problife.Grid;
import org.problife.ProbLife;
import org.problife.Ruleset;
import org.problife.Stepper;
import org.problife.sampling.Estimate;
import org.problife.sampling.Sampler;
import org.problife.testing.BruteForce;
import org.problife.testing.Draw;
import org.problife.testing.Expected;
import org.problife.testing.Plain;

class InferenceTest {
  private static final Stepper PAPER = Ruleset.parse("problife").stepper();
  private static final Grid FIGURE = ProbLife.start("figure-2");

  static Stream<Expected> paper() {
    return Expected.cases("paper.json").stream();
  }

  static Stream<Expected> problog() {
    return Expected.cases("problog.json").stream();
  }

  /** Each start's last generation is slow, and is checked only with -Dslow. */
  @ParameterizedTest
  @MethodSource("paper")
  void givesThePapersExactValues(Expected expected) {
    Inference inference =
        Inference.of(expected.stepper(), expected.start()).withTimeLimit(Duration.ofMinutes(10));
    List<Integer> all = expected.generations("exact");
    for (int t : all.subList(0, all.size() - (Boolean.getBoolean("slow") ? 0 : 1))) {
      assertThat(inference.marginals(t).distance(Expected.grid(expected.at("exact", t))))
          .isLessThan(1e-9);
      if (expected.generations("extinct").contains(t)) {
        assertThat(inference.extinction(t))
            .isCloseTo(expected.at("extinct", t).getAsDouble(), within(1e-9));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("problog")
  void givesProbLogsValues(Expected expected) {
    Inference inference = Inference.of(expected.stepper(), expected.start());
    Observation[] given =
        expected.given().stream()
            .map(s -> new Observation(s.x(), s.y(), 0, s.generation(), s.alive()))
            .toArray(Observation[]::new);
    Grid marginals = inference.given(given).marginals(expected.json().get("generation").getAsInt());

    assertThat(marginals.distance(Expected.grid(expected.json().get("exact")))).isLessThan(1e-10);
    if (given.length > 0) {
      assertThat(inference.chanceOf(given))
          .isCloseTo(expected.json().get("chanceOfGiven").getAsDouble(), within(1e-10));
    }
  }

  @Property(seed = "1", tries = 500)
  void equalsBruteForceAndBoundsContainIt(@ForAll Random random) {
    var draw = new Draw(random);
    Grid start = draw.tinyGrid();
    Stepper stepper = draw.tinyStepper(start);
    var brute = new BruteForce(stepper, start);
    List<Observation> evidence = observations(draw, start);
    BiPredicate<Integer, Integer> fits = fits(brute, evidence);
    Inference inference = Inference.of(stepper, start).given(evidence);
    int t = draw.between(0, 4);
    double tolerance = draw.oneOf(0.5, 0.05, 1e-4);
    double possible = brute.chance(4, fits);
    if (possible == 0) {
      assertThatThrownBy(() -> inference.marginals(t))
          .isInstanceOf(ImpossibleEvidenceException.class);
      assertThatThrownBy(() -> inference.extinctionBounds(t, tolerance))
          .isInstanceOf(ImpossibleEvidenceException.class);
      return;
    }
    if (possible < 1e-9) {
      // The reference's own rounding makes a certain cell a little uncertain.
      return;
    }

    Grid exact = inference.marginals(t);
    GridBounds bounds = inference.marginalBounds(t, tolerance);
    Draw.forEachCell(
        start,
        (x, y, z) -> {
          double truth =
              brute.chance(4, fits.and(fits(brute, List.of(Observation.alive(x, y, t).inLayer(z)))))
                  / possible;
          assertFinds(
              truth,
              exact.get(x, y, z),
              new ChanceBounds(bounds.lower().get(x, y, z), bounds.upper().get(x, y, z)),
              tolerance);
        });
    double extinct = brute.chance(4, fits.and((at, state) -> at != t || state == 0)) / possible;
    assertFinds(
        extinct, inference.extinction(t), inference.extinctionBounds(t, tolerance), tolerance);
    List<Observation> asked = observations(draw, start);
    assertFinds(
        brute.chance(4, fits.and(fits(brute, asked))) / possible,
        inference.chanceOf(asked.toArray(new Observation[0])),
        inference.chanceBounds(asked, tolerance),
        tolerance);
  }

  private static void assertFinds(
      double truth, double exact, ChanceBounds bounds, double tolerance) {
    assertThat(exact).isCloseTo(truth, within(1e-11));
    assertThat(Math.min(1, truth)).isBetween(bounds.lower(), bounds.upper());
    assertThat(bounds.gap()).isLessThanOrEqualTo(tolerance);
  }

  private static List<Observation> observations(Draw draw, Grid grid) {
    var seen = new ArrayList<Observation>();
    for (int i = draw.between(0, 2); i > 0; i--) {
      seen.add(
          new Observation(
              draw.between(0, grid.width() - 1),
              draw.between(0, grid.height() - 1),
              draw.between(0, grid.depth() - 1),
              draw.between(0, 4),
              draw.random().nextBoolean()));
    }
    return seen;
  }

  private static BiPredicate<Integer, Integer> fits(BruteForce brute, List<Observation> all) {
    return (t, state) ->
        all.stream()
            .allMatch(
                o ->
                    o.generation() != t
                        || brute.isAlive(state, o.x(), o.y(), o.z()) == o.isAlive());
  }

  @Test
  void aGridWhereEveryWorldIsPossibleEqualsBruteForce() {
    Stepper all = Ruleset.parse("B012@0.05,3@0.8,45678@0.1/S0145678@0.2,23@0.9").stepper();
    Grid start = Grid.soup(3, 3, 0.5, 1);
    assertThat(
            Inference.of(all, start)
                .marginals(12)
                .distance(new BruteForce(all, start).marginals(12)))
        .isLessThan(1e-12);
  }

  @Property(seed = "2", tries = 25)
  void boundsFromDroppedWorldsContainTheExactAnswer(@ForAll Random random) {
    var draw = new Draw(random);
    Inference inference =
        Inference.of(PAPER, FIGURE)
            .given(Observation.dead(draw.between(0, 4), draw.between(0, 5), draw.between(2, 5)));
    int t = draw.between(4, 6);
    double tolerance = draw.oneOf(0.3, 0.01);
    Grid exact = inference.marginals(t);
    GridBounds bounds = inference.marginalBounds(t, tolerance);

    assertThat(bounds.gap()).isLessThanOrEqualTo(tolerance);
    assertThat(t < 6 || bounds.gap() > 1e-6).as("worlds were dropped").isTrue();
    Draw.forEachCell(
        exact,
        (x, y, z) ->
            assertThat(exact.get(x, y))
                .isBetween(bounds.lower().get(x, y), bounds.upper().get(x, y)));
  }

  @Property(seed = "3", tries = 60)
  void agreesWithSamplingWhereBruteForceCannotGo(@ForAll Random random) {
    var draw = new Draw(random);
    Grid start = draw.crisp(draw.between(3, 4), 3);
    Stepper stepper = draw.stepper(start, false);
    Assume.that(BruteForce.coins(stepper, start).size() < 4);
    Inference inference = Inference.of(stepper, start);
    Grid exact = inference.marginals(4);
    Estimate estimate = Sampler.of(stepper, 1).estimate(start, 4, 50_000);

    Draw.forEachCell(
        start,
        (x, y, z) ->
            assertPlausible(estimate.cell(x, y).count(), 50_000, exact.get(x, y), stepper));
    assertPlausible(estimate.extinction(2).count(), 50_000, inference.extinction(2), stepper);
  }

  @Test
  void twoGenerationsOfACrispSoupAreTheFormulas() {
    Grid soup = Grid.soup(50, 40, 0.4, 1);
    assertThat(Inference.of(PAPER, soup).marginals(2).distance(Plain.formula(PAPER, soup, 2)))
        .isLessThan(1e-13);
  }

  @Test
  @Tag("slow")
  void lightConesWithEvidenceAgreeWithSampling() {
    Grid soup = Grid.soup(24, 24, 0.35, 1);
    Inference inference = Inference.of(PAPER, soup);
    Grid exact = inference.marginals(3);
    Estimate estimate = Sampler.of(PAPER, 1).estimate(soup, 3, 200_000);
    Draw.forEachCell(
        soup,
        (x, y, z) ->
            assertPlausible(estimate.cell(x, y).count(), 200_000, exact.get(x, y), x + "," + y));

    Grid second = PAPER.evolve(soup, 2);
    int column =
        IntStream.range(6, 18).filter(x -> second.get(x, 12) > 0.3).findFirst().orElseThrow();
    Observation seen = Observation.dead(column, 12, 2);
    Grid given = inference.given(seen).marginals(3);
    assertThat(given.distance(exact)).isGreaterThan(0.01);
    for (int x = 6; x < 18; x++) {
      double both = inference.chanceOf(seen, Observation.alive(x, 11, 3));
      assertThat(given.get(x, 11)).isCloseTo(both / inference.chanceOf(seen), within(1e-12));
    }
  }

  @Test
  void worldsOfMoreThan64UncertainCellsAreFollowed() {
    Stepper life = Ruleset.parse("life").stepper();
    Grid sure = Grid.parse(".OO\nOO.\n.O.").pad(12);
    Grid without = sure.place(Grid.empty(1, 1), 13, 14);
    Grid alive = life.evolve(sure, 30);
    Grid dead = life.evolve(without, 30);

    Grid marginals =
        Inference.of(life, sure.place(Grid.of(1, 1, (x, y) -> 0.8), 13, 14)).marginals(30);

    Grid mixed = Grid.of(27, 27, (x, y) -> 0.8 * alive.get(x, y) + 0.2 * dead.get(x, y));
    assertThat(marginals.distance(mixed)).isLessThan(1e-14);
  }

  @Test
  void longEvidenceDoesNotUnderflow() {
    Stepper flicker = Ruleset.parse("B0@0.1/S0@0.3").stepper();
    var seen = new ArrayList<Observation>();
    for (int t = 2; t < 4000; t += 2) {
      seen.add(Observation.alive(0, 0, t));
    }
    double between = Inference.of(flicker, Grid.parse("O")).given(seen).marginals(2001).get(0, 0);
    assertThat(between).isCloseTo(0.3 * 0.3 / (0.3 * 0.3 + 0.7 * 0.1), within(1e-14));
  }

  @Test
  void theThreadCountChangesNoBit() {
    assertThat(Inference.of(PAPER.withThreads(3), FIGURE).marginals(8))
        .isEqualTo(Inference.of(PAPER.withThreads(1), FIGURE).marginals(8));
  }

  @Test
  void impossibleEvidenceIsNamed() {
    Inference inference = Inference.of(PAPER, FIGURE);
    assertThatThrownBy(() -> inference.given(Observation.alive(0, 0, 1)).marginals(2))
        .hasMessageContaining("impossible")
        .hasMessageContaining("0,0,1=alive");
    assertThatThrownBy(() -> inference.given(Observation.alive(5, 0, 1)))
        .hasMessageContaining("outside a grid of 5 x 6");
    assertThat(inference.chanceOf(Observation.alive(2, 2, 3), Observation.dead(2, 2, 3))).isZero();
    assertThat(Observation.parse(" 1, 2,3,4 = Dead"))
        .isEqualTo(Observation.dead(1, 2, 4).inLayer(3));
  }

  @Test
  void evidenceCountsFromTheStartsCornerWhateverItsOrigin() {
    Stepper drift = Ruleset.parse("B1@0.5/S/N=(1,1,1)").stepper().withBoundary(Boundary.open());
    Grid start = Grid.stack(List.of(Grid.parse("0.5"), Grid.parse("0"))).withOrigin(3, 5, 7);
    Inference inference =
        Inference.of(drift, start).given(Observation.alive(-1, -1, 1).inLayer(-1));
    assertThat(inference.marginals(0).population()).isEqualTo(1);
  }

  @Test
  void workPastTheBudgetIsRefusedWithAdvice() {
    Inference hopeless = Inference.of(PAPER, Grid.soup(64, 64, 0.4, 1));
    assertThatThrownBy(() -> hopeless.withMemoryLimit(8 << 20).marginals(6))
        .isInstanceOf(BudgetExceededException.class)
        .hasMessageContainingAll("An exact answer", "8 MB", "within a tolerance", "sample");
    assertThatThrownBy(() -> hopeless.withMemoryLimit(8 << 20).marginalBounds(6, 1e-6))
        .hasMessageContainingAll("apart need", "8 MB", "a wider tolerance");
    assertThatThrownBy(() -> Inference.of(PAPER, FIGURE).withMemoryLimit(2 << 20).marginals(9))
        .hasMessageContaining("2 MB");
    assertThatThrownBy(() -> hopeless.withTimeLimit(Duration.ofMillis(50)).marginals(50))
        .hasMessageContaining("0.05 s");
  }

  @Test
  void canBeInterrupted() {
    Stepper impatient = PAPER.withProgress((done, total) -> Thread.currentThread().interrupt());
    assertThatThrownBy(() -> Inference.of(impatient, FIGURE).marginals(9))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void evidenceTooFaintToWeighIsRefusedAndNotMisjudged() {
    Inference fading =
        Inference.of(Ruleset.parse("B/S0@0.01,1@0.011").stepper(), Grid.parse("1 0.3"));
    double truth = fading.given(Observation.alive(0, 0, 20)).marginals(0).get(1, 0);
    Observation other = Observation.alive(1, 0, 0);
    Inference faint = fading.given(Observation.alive(0, 0, 140));
    assertThat(faint.marginals(0).get(1, 0)).isCloseTo(truth, within(1e-12));
    assertThat(faint.chanceOf(other)).isCloseTo(truth, within(1e-12));
    Inference fainter = fading.given(Observation.alive(0, 0, 161));
    assertThatThrownBy(() -> fainter.marginals(0)).hasMessageContaining("below 1e-290");
    assertThatThrownBy(() -> fainter.chanceOf(other)).hasMessageContaining("below 1e-290");
  }

  @Test
  void wideWorldsBranchLikeNarrowOnes() {
    // One doubtful cell soon makes hundreds doubtful, and the zone's cell goes on tossing coins.
    Stepper life = Ruleset.parse("B13/S024").stepper();
    Grid zone = Grid.builder(21, 21).set(12, 9, 1).build();
    Stepper stepper = life.withZone(zone, Ruleset.parse("B012345678@0.25/S012345678@0.25"));
    Grid start = Grid.soup(21, 21, 0.5, 1);

    double[][] truth = new double[21][21];
    for (int coins = 0; coins < 1 << 8; coins++) {
      Grid world = start;
      for (int t = 0; t < 8; t++) {
        world = life.step(world).place(Grid.parse("" + (coins >> t & 1)), 12, 9);
      }
      Grid last = world;
      double weight = Math.pow(3, 8 - Integer.bitCount(coins)) / Math.pow(4, 8);
      Draw.forEachCell(last, (x, y, z) -> truth[y][x] += weight * last.get(x, y));
    }

    assertThat(Inference.of(stepper, start).marginals(8).distance(Grid.of(truth)))
        .isLessThan(1e-13);
  }
}
