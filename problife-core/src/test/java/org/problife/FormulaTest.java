package org.problife;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.problife.testing.Draw;
import org.problife.testing.Expected;
import org.problife.testing.Plain;

class FormulaTest {
  private static final Ruleset PAPER = Ruleset.parse("problife");

  static Stream<Expected> expected() {
    return Stream.of("formula.json", "paper.json").flatMap(file -> Expected.cases(file).stream());
  }

  static List<Boundary> boundaries() {
    return Draw.BOUNDARIES;
  }

  @ParameterizedTest
  @MethodSource("expected")
  void givesTheValuesComputedElsewhere(Expected expected) {
    assertThat(expected.generations("formula")).isNotEmpty();
    for (int generation : expected.generations("formula")) {
      Grid grid = expected.stepper().evolve(expected.start(), generation);
      assertThat(grid.distance(Expected.grid(expected.at("formula", generation))))
          .isLessThan(1e-12);
    }
  }

  @Test
  void theBuiltInStartsAreThePapers() {
    for (Expected figure : Expected.cases("paper.json")) {
      assertThat(ProbLife.start(figure.text("name"))).isEqualTo(figure.start());
    }
  }

  @Property(seed = "1", tries = 600)
  void everyModelMatchesThePlainReferenceAtAwkwardSizes(@ForAll Random random) {
    var draw = new Draw(random);
    int width = draw.awkwardWidth();
    Grid start = draw.grid(width, draw.between(1, width > 100 ? 5 : 35), random.nextInt(4) == 0);
    Stepper stepper = draw.stepper(start, random.nextInt(4) == 0);
    int generations = draw.between(1, 3);

    Grid later = stepper.evolve(start, generations);

    assertThat(later.distance(Plain.formula(stepper, start, generations))).isLessThan(1e-12);
  }

  @Test
  void theFirstStepFromCrispCellsGivesEachChanceToTheLastBit() {
    Grid blinker = Grid.parse("...\nOOO\n...");
    for (int b = 0; b <= 20; b++) {
      for (int s = 0; s <= 20; s++) {
        Ruleset rules =
            ProbLife.rules().birth(2, b / 20.0).survive(2, s / 20.0).birth(3, 0.5).build();
        Grid next = rules.evolve(blinker, 1);
        assertThat(new double[] {next.get(0, 0), next.get(1, 1)})
            .containsExactly(b / 20.0, s / 20.0);
      }
    }
  }

  @Property(seed = "2")
  void crispRulesOnCrispGridsPlayConwaysLife(@ForAll Random random) {
    var draw = new Draw(random);
    Grid start = draw.crisp(draw.awkwardWidth(), draw.between(1, 12));
    assertThat(Ruleset.parse("B3/S23").evolve(start, 2)).isEqualTo(Plain.life(Plain.life(start)));
  }

  @Property(seed = "3")
  void valuesStayChancesEvenWhereTheyAddUpToOne(@ForAll Random random) {
    var draw = new Draw(random);
    Neighbourhood neighbourhood = draw.neighbourhood(false);
    int size = neighbourhood.size();
    Ruleset.Builder always = ProbLife.rules().neighbourhood(neighbourhood);
    always.surviveBetween(0, size, 1).birthBetween(0, size, 1);
    for (Ruleset rules : List.of(always.build(), draw.rules(neighbourhood, false))) {
      for (double[] row : rules.evolve(draw.soft(17, 9), draw.between(1, 4)).toArray()) {
        assertThat(Arrays.stream(row)).allMatch(p -> p >= 0 && p <= 1);
      }
    }
  }

  @Property(seed = "4")
  void rotationsReflectionsAndTorusShiftsCommuteWithAStep(@ForAll Random random) {
    var draw = new Draw(random);
    Grid grid = draw.soft(draw.between(1, 20), draw.between(1, 20));
    Stepper stepper = draw.rules(Neighbourhood.moore(draw.between(1, 2)), false).stepper();
    int dx = random.nextInt(20);
    int dy = random.nextInt(20);
    UnaryOperator<Grid> turn =
        g -> Grid.of(g.height(), g.width(), (x, y) -> g.get(y, g.height() - 1 - x));
    UnaryOperator<Grid> flip =
        g -> Grid.of(g.width(), g.height(), (x, y) -> g.get(g.width() - 1 - x, y));
    UnaryOperator<Grid> shift =
        g ->
            Grid.of(
                g.width(),
                g.height(),
                (x, y) -> g.get((x + dx) % g.width(), (y + dy) % g.height()));

    for (Boundary boundary : List.of(Boundary.dead(), Boundary.mirror(), Boundary.torus())) {
      assertCommutes(stepper.withBoundary(boundary), turn, grid);
      assertCommutes(stepper.withBoundary(boundary), flip, grid);
    }
    assertCommutes(stepper.withBoundary(Boundary.torus()), shift, grid);
  }

  private static void assertCommutes(Stepper stepper, UnaryOperator<Grid> move, Grid grid) {
    assertThat(stepper.step(move.apply(grid)).distance(move.apply(stepper.step(grid))))
        .isLessThan(1e-14);
  }

  @Property(seed = "5")
  void aStepIsTheSumOverAll512CrispNeighbourhoods(@ForAll Random random) {
    var draw = new Draw(random);
    Grid grid = draw.soft(3, 3);
    Ruleset rules = draw.rules(Neighbourhood.moore(), false);
    double sum = 0;
    for (int world = 0; world < 512; world++) {
      double weight = 1;
      for (int i = 0; i < 9; i++) {
        weight *= (world >> i & 1) == 1 ? grid.get(i % 3, i / 3) : 1 - grid.get(i % 3, i / 3);
      }
      int count = Integer.bitCount(world & ~16);
      sum += weight * ((world & 16) != 0 ? rules.survivalChance(count) : rules.birthChance(count));
    }
    assertThat(rules.evolve(grid, 1).get(1, 1)).isCloseTo(sum, within(1e-14));
  }

  @Property(seed = "6")
  void generationsAddUpBitForBit(@ForAll Random random) {
    var draw = new Draw(random);
    Grid start = draw.grid(draw.between(1, 200), draw.between(1, 20), random.nextBoolean());
    Stepper stepper = draw.stepper(start, random.nextInt(4) == 0);
    int a = draw.between(0, 8);
    int b = draw.between(0, 8);
    Stepper resumed = stepper instanceof Schedule schedule ? schedule.fromGeneration(a) : stepper;
    assertThat(resumed.evolve(stepper.evolve(start, a), b)).isEqualTo(stepper.evolve(start, a + b));
  }

  @Property(seed = "7", tries = 40)
  void theThreadCountChangesNoBit(@ForAll Random random) {
    var draw = new Draw(random);
    Grid start = draw.grid(draw.between(200, 600), draw.between(200, 300), random.nextBoolean());
    Stepper stepper = draw.stepper(start, random.nextInt(4) == 0);
    assertThat(stepper.withThreads(draw.between(2, 7)).evolve(start, 3))
        .isEqualTo(stepper.withThreads(1).evolve(start, 3));
  }

  @ParameterizedTest
  @MethodSource("boundaries")
  void severalGenerationsInOnePassOverALargeGridEqualSingleSteps(Boundary boundary) {
    var draw = new Draw(new Random(8));
    Grid full = draw.soft(521, 1100);
    Grid corners =
        Grid.empty(521, 1100).place(draw.soft(9, 9), 0, 0).place(draw.soft(9, 9), 512, 545);
    for (String rule :
        List.of("B3@0.95/S23@0.97", "B12@0.7/S13/N=knight", "B1@0.5/S2/N=(1,0)(-1,0)")) {
      Stepper stepper = Ruleset.parse(rule).stepper().withBoundary(boundary);
      for (Grid start : List.of(full, corners)) {
        Grid stepped = stepper.generations(start).skip(7).findFirst().orElseThrow();
        assertThat(stepper.withThreads(1).evolve(start, 7)).isEqualTo(stepped);
        assertThat(stepper.withThreads(2).evolve(start, 7)).isEqualTo(stepped);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("boundaries")
  void aSoftGliderCrossesEveryChunkAndSeam(Boundary boundary) {
    Stepper stepper = Ruleset.parse("B3@0.9999999/S23").stepper().withBoundary(boundary);
    Grid start = Grid.empty(131, 13).place(Grid.parse(".O.\n..O\nOOO"), 120, 2);
    start = start.place(Grid.parse(".O.\nO..\nOOO"), 66, 1);
    assertThat(stepper.evolve(start, 60).distance(Plain.formula(stepper, start, 60)))
        .isLessThan(1e-9);
  }

  @Test
  void aNeighbourhoodWiderThanAChunkStillSpreadsLife() {
    Ruleset far = Ruleset.parse("B1@0.5/S/N=(150,0)(-70,1)");
    Grid start = Grid.builder(700, 4).set(400, 3, 1).build();
    for (Boundary boundary : Draw.BOUNDARIES) {
      Stepper stepper = far.stepper().withBoundary(boundary);
      assertThat(stepper.evolve(start, 5).distance(Plain.formula(stepper, start, 5)))
          .isLessThan(1e-14);
    }
  }

  @Test
  void valuesBelowTheStatedThresholdBecomeZeroAndNoOthers() {
    Ruleset keep = Ruleset.parse("B/S012345678");
    Grid later = keep.evolve(Grid.of(new double[][] {{0x1p-106, 0, 0x1p-104, 0, 1e-20}}), 1);
    assertThat(later.get(0, 0)).isZero();
    assertThat(later.get(2, 0)).isEqualTo(0x1p-104);
    assertThat(later.get(4, 0)).isCloseTo(1e-20, within(1e-31));
  }

  @Test
  void aCrispStartGivesTheRulesOwnChancesExactly() {
    Grid later = Ruleset.parse("B3@0.9/S2@0.1").evolve(Grid.parse("...\nOOO\n..."), 1);
    assertThat(later).isEqualTo(Grid.parse(". 0.9 .\n. 0.1 .\n. 0.9 ."));
    for (double chance = 0.999; chance > 1e-9; chance *= 0.9) {
      Ruleset rules = ProbLife.rules().survive(0, chance).build();
      assertThat(rules.evolve(Grid.parse("O"), 1).get(0, 0)).isEqualTo(chance);
    }
  }

  @Property(seed = "8", tries = 25)
  void largeNeighbourhoodsMatchThePlainReferenceOnAnyThreads(@ForAll Random random) {
    var draw = new Draw(random);
    int radius = draw.between(5, 7);
    var listed =
        new ArrayList<>(
            draw.oneOf(Neighbourhood.moore(radius), Neighbourhood.disc(radius)).neighbours(0, 0));
    listed.addAll(draw.listed(false).neighbours(0, 0));
    Ruleset.Builder rules = ProbLife.rules().neighbourhood(Neighbourhood.of(listed));
    for (int n = draw.between(0, 40), last = draw.between(60, listed.size()); n <= last; n++) {
      rules.survive(n, draw.chance()).birth(n, draw.chance());
    }
    Grid start = draw.grid(draw.between(1, 20), draw.between(1, 70), false);
    Stepper stepper = draw.part(start, false).withRuleset(rules.build());
    Grid later = stepper.withThreads(1).step(start);
    assertThat(later.distance(Plain.formula(stepper, start, 1))).isLessThan(1e-12);
    assertThat(stepper.withThreads(3).step(start)).isEqualTo(later);
  }

  @Test
  void aGridThatWasReadInPlaceIsUnchanged() {
    for (Boundary boundary : Draw.BOUNDARIES) {
      Stepper stepper = PAPER.stepper().withBoundary(boundary);
      Grid first = stepper.step(new Draw(new Random(1)).soft(70, 9));
      Grid copy = first.map(p -> p);
      assertThat(stepper.evolve(first, 5)).isEqualTo(stepper.evolve(copy, 5));
      assertThat(stepper.evolve(first, 2)).isEqualTo(stepper.evolve(copy, 2));
      assertThat(first).isEqualTo(copy);
    }
  }

  /** The timeout only ends a run that skips nothing. */
  @Test
  @Timeout(60)
  void aCrispCycleIsSkippedAndEndsInTheRightPhaseAndPlace() {
    Stepper life = Ruleset.parse("life").stepper();
    Grid glider = Grid.parse(".O.\n..O\nOOO");
    Stepper torus = life.withBoundary(Boundary.torus());
    Grid start = Grid.empty(7, 9).place(glider, 1, 1);
    assertThat(torus.evolve(start, Integer.MAX_VALUE))
        .isEqualTo(torus.evolve(start, Integer.MAX_VALUE % (4 * 7 * 9)));
    Grid far = life.withBoundary(Boundary.open()).evolve(glider, 2_000_000_000);
    assertThat(far).isEqualTo(glider);
    assertThat(List.of(far.originX(), far.originY())).containsOnly(500_000_000L);
  }

  @Test
  void aSparseGridFarLargerThanTheHeapRuns() {
    Grid figure = ProbLife.start("figure-2");
    Grid later = PAPER.evolve(Grid.empty(30_000, 30_000).place(figure, 20_000, 100), 3);
    assertThat(later.trim()).isEqualTo(PAPER.evolve(figure.pad(3), 3).trim());
  }

  @Test
  void aZoneStaysInPlaceBesideAMarginWiderThanAWord() {
    Stepper stepper =
        Ruleset.parse("B1@0.5/S1@0.7/N=(100,0)(-1,1)")
            .stepper()
            .withZone(Grid.soup(700, 3, 0.5, 1), PAPER);
    Grid start = new Draw(new Random(1)).soft(700, 3);
    assertThat(stepper.evolve(start, 2).distance(Plain.formula(stepper, start, 2)))
        .isLessThan(1e-14);
  }
}
