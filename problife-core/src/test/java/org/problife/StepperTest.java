package org.problife;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.problife.testing.Refusals.assertRefused;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.problife.Outcome.Fate;
import org.problife.sampling.Sampler;

class StepperTest {
  private static final Stepper PAPER = Ruleset.parse("problife").stepper();
  private static final Stepper LIFE = Ruleset.parse("life").stepper();
  private static final Grid FIGURE = ProbLife.start("figure-2");
  private static final Grid BLINKER = Grid.parse("OOO").pad(1);

  @Test
  void generationsBeginWithTheStartAndGoOnForEver() {
    assertThat(PAPER.generations(FIGURE).limit(3))
        .containsExactly(FIGURE, PAPER.step(FIGURE), PAPER.evolve(FIGURE, 2));
  }

  @Test
  void nothingIsComputedUntilTheStreamIsRead() {
    Boundary unasked = (x, y, w, h) -> Outside.chance(2);
    assertThat(PAPER.withBoundary(unasked).generations(FIGURE).findFirst()).contains(FIGURE);
  }

  @Test
  void thePapersRuleDiesOutAtTheFirstGenerationWithinTheTolerance() {
    Outcome outcome = PAPER.run(FIGURE, Until.extinct(1e-6), 1000);
    assertThat(outcome.fate()).isEqualTo(Fate.EXTINCT);
    assertThat(outcome.grid().max()).isLessThanOrEqualTo(1e-6);
    assertThat(PAPER.evolve(FIGURE, outcome.generation() - 1).max()).isGreaterThan(1e-6);
  }

  @Test
  void rulesWithChanceOneEscapeExtinction() {
    Grid block = Grid.parse("OO\nOO").pad(1);
    assertThat(Ruleset.parse("B3@0.8/S2@0.9,3").stepper().run(block, Until.steady(0), 100))
        .isEqualTo(new Outcome(Fate.STEADY, 1, 1, block));
  }

  @Test
  void strobingEscapesExtinctionEvenFromADeadGrid() {
    Stepper strobe = Ruleset.parse("B0/S").stepper().withBoundary(Boundary.torus());
    assertThat(strobe.run(Grid.empty(4, 4), Until.periodic(5, 0), 100))
        .hasToString("period 2 at generation 2");
    assertThat(strobe.run(Grid.empty(4, 4), Until.extinct(0), 100))
        .hasToString("unsettled at generation 100");
  }

  @Test
  void aBoundaryThatGivesBirthPreventsExtinction() {
    Stepper fed = PAPER.withBoundary(Boundary.constant(0.5));
    assertThat(fed.run(Grid.empty(3, 3), Until.steady(1e-9), 500).fate()).isEqualTo(Fate.STEADY);
  }

  @Test
  void periodsAreFoundUpToTheLongestAskedFor() {
    Grid glider = Grid.parse(".O.\n..O\nOOO").pad(0, 0, 5, 5);
    Stepper torus = LIFE.withBoundary(Boundary.torus());
    assertThat(torus.run(glider, Until.periodic(32, 0), 99))
        .isEqualTo(new Outcome(Fate.PERIODIC, 32, 32, glider));
    assertThat(torus.run(glider, Until.periodic(31, 0), 99).fate()).isEqualTo(Fate.UNSETTLED);
    assertThat(LIFE.run(BLINKER, Until.steady(0), 7).generation()).isEqualTo(7);
  }

  @Test
  void theLastZoneHoldsAndItsCellsSeeNeighboursOutsideIt() {
    Stepper zoned =
        Ruleset.parse("B1@0.8/S0")
            .stepper()
            .withZone(Grid.parse("OO.\n...\n..."), Ruleset.parse("B1@0.05/S"))
            .withZone(Grid.parse(".OO\n...\n..."), Ruleset.parse("B1@0.5/SV"));
    assertThat(zoned.step(Grid.parse("O").pad(1)))
        .isEqualTo(Grid.parse("0.05 0.5 .\n0.8 O 0.8\n0.8 0.8 0.8"));
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 400})
  void anInterruptEndsAnEndlessRunAndStaysSet(int size) {
    Stepper stepper =
        PAPER.withThreads(2).withProgress((d, t) -> Thread.currentThread().interrupt());
    assertThatThrownBy(() -> stepper.evolve(Grid.soup(size, size, 0.4, 1), Integer.MAX_VALUE))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void oneStepperServesManyThreadsAndSizesAtOnce() {
    List<Grid> starts =
        IntStream.range(0, 200).mapToObj(i -> Grid.soup(5 + i % 7, 9, 0.4, i)).toList();
    Stepper shared = PAPER.withBoundary(Boundary.klein());
    assertThat(starts.parallelStream().map(grid -> shared.evolve(grid, 4)).toList())
        .isEqualTo(starts.stream().map(grid -> shared.evolve(grid, 4)).toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"dead", "torus", "constant:0.1"})
  void evolveAllocatesLessThanTwoCopiesHoweverLongItRuns(String boundary) {
    var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    // Misread neighbours keep this on plain loops, which allocate nothing even before compilation.
    Ruleset rules = Ruleset.parse("B2@0.9/S12@0.9/N=(1,1)@0.9/0(-1,-1)(0,1)");
    Stepper stepper = rules.stepper().withBoundary(Boundary.parse(boundary)).withThreads(1);
    for (double density : new double[] {0, 0.5}) {
      Grid start = Grid.soup(1000, 1000, density, 1);
      stepper.evolve(start, 1);
      long before = threads.getCurrentThreadAllocatedBytes();
      stepper.evolve(start, 100);
      assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(2 * 8_000_000);
    }
  }

  @Test
  void steppersAreEqualIfTheyDescribeOneModel() {
    assertThat(PAPER.withThreads(7).withBoundary(Boundary.parse("constant:0")))
        .isEqualTo(PAPER)
        .hasSameHashCodeAs(PAPER)
        .isNotEqualTo(LIFE)
        .isNotEqualTo(PAPER.withBoundary(Boundary.torus()))
        .isNotEqualTo(PAPER.withZone(FIGURE, LIFE.ruleset()))
        .hasToString("rule B3@0.8/S23@0.9, boundary dead");
  }

  @Test
  void conditionsOutcomesAndZonesSayWhatTheyAre() {
    assertThat(Until.extinct(0))
        .hasToString("until extinct, within 0")
        .isNotEqualTo(Until.steady(0));
    assertThat(Until.periodic(1, -0.0))
        .isEqualTo(Until.steady(0))
        .hasSameHashCodeAs(Until.steady(0))
        .isNotEqualTo(Until.steady(0.5))
        .hasToString("until steady, within 0");
    assertThat(Until.periodic(3, 0.5)).hasToString("until a period of up to 3, within 0.5");
    assertThat(LIFE.run(Grid.parse("O"), Until.steady(0), 9))
        .hasToString("extinct at generation 1");
    assertThat(LIFE.run(Grid.parse("OO\nOO"), Until.steady(0), 9))
        .hasToString("steady at generation 1");
    Ruleset.Builder rules = ProbLife.rules().birth(1, 1);
    assertThat(new Zone(BLINKER, rules.neighbourhood(Tiling.TRIANGLES.neighbourhood()).build()))
        .hasToString("R2,C2,S,B1 on triangles in 3 cells");
    assertThat(
            new Zone(
                BLINKER, rules.neighbourhood(Neighbourhood.within(3, (dx, dy) -> dx > 0)).build()))
        .hasToString("R3,C2,S,B1 on 21 listed neighbours in 3 cells");
    assertThat(
            Ruleset.parse("states S,I; alive I; I->S 0.5")
                .withNeighbourhood(Neighbourhood.within(3, (dx, dy) -> dx > 0))
                .stepper()
                .toString())
        .contains("I->S 0.5; with 21 listed neighbours");
  }

  @Test
  void badValuesFailAtTheCallThatGaveThem() {
    assertRefused(() -> PAPER.evolve(FIGURE, -1), "generations is -1");
    assertRefused(() -> PAPER.run(FIGURE, Until.steady(0), -2), "generations is -2");
    assertRefused(() -> PAPER.withThreads(0), "threads is 0");
    assertRefused(() -> PAPER.withTemperature(-1), "temperature is -1");
    assertRefused(() -> PAPER.withTemperature(Double.POSITIVE_INFINITY), "temperature is Inf");
    assertRefused(() -> Until.steady(Double.NaN), "tolerance is NaN");
    assertRefused(() -> Until.periodic(0, 0), "period is 0");

    assertRefused(() -> PAPER.withZone(BLINKER, LIFE.ruleset()).generations(FIGURE), "5 x 6");
    assertRefused(
        () -> PAPER.withBoundary((x, y, w, h) -> Outside.cell(w, 0)).step(FIGURE),
        "(-1, -1) shows cell (5, 0)");
  }

  @Test
  void aRunThatCannotFitInTheHeapIsRefusedBeforeItStarts() {
    assertRefused(() -> Ruleset.parse("B0@0.5/S").evolve(Grid.empty(30_000, 30_000), 1), "-Xmx");
    Grid seed = Grid.builder(30_000, 30_000).set(9, 15_000, 0.5).build();
    assertRefused(() -> PAPER.evolve(seed, 8_000), "The formula on a grid of 30000 x 30000");
    assertRefused(
        () -> Sampler.of(PAPER, 1).estimate(FIGURE, 200_000_000, 1), "An ensemble of grids");
  }

  @Test
  void aBoundaryThatGivesNullIsNamedWithThePlace() {
    assertThatThrownBy(() -> PAPER.withBoundary((x, y, w, h) -> null).step(FIGURE))
        .hasMessage("The boundary gave null for (-1, -1).");
  }

  @Test
  void aRunIsNotExtinctWhileACellIsOnItsWayToLife() {
    Ruleset slow = Ruleset.parse("states S,I,F,E,R; alive I; E->F 1; F->I 1; I->R 1");
    Grid exposed = slow.start(Grid.empty(1, 1)).withState(Grid.parse("O"), "E");
    assertThat(slow.stepper().run(exposed, Until.extinct(0), 10).generation()).isEqualTo(3);
  }
}
