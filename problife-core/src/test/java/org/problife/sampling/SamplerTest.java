package org.problife.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.problife.testing.Statistics.assertPlausible;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.problife.Boundary;
import org.problife.Grid;
import org.problife.Neighbour;
import org.problife.Neighbourhood;
import org.problife.Ruleset;
import org.problife.Stepper;
import org.problife.testing.Draw;
import org.problife.testing.Plain;

class SamplerTest {
  /** Every cell is a fair coin in every generation, whatever it was. */
  private static final Stepper NOISE = Ruleset.parse("B012345678@0.5/S012345678@0.5").stepper();

  private static final Stepper BUSY =
      Ruleset.parse("B3@0.6/S0145678@0.4,23").stepper().withBoundary(Boundary.torus());

  @Property(seed = "1", tries = 300)
  void withoutCoinsAWorldIsThePlainFormula(@ForAll Random random) {
    var draw = new Draw(random);
    Grid start = draw.grid(draw.awkwardWidth(), draw.oneOf(1, 2, 5, 9, 70), true);
    Stepper stepper = draw.stepper(start, true);

    assertThat(Sampler.of(stepper, 1).evolve(start, 2)).isEqualTo(Plain.formula(stepper, start, 2));
  }

  @Property(seed = "5", tries = 40)
  void aLargeSquareGivesTheWorldThatAddingItsNeighboursDoes(@ForAll Random random) {
    var draw = new Draw(random);
    Neighbourhood square = Neighbourhood.moore(draw.oneOf(7, 8, 12, 20));
    // One more neighbour that never counts makes it no square, and changes nothing else.
    var padded = new ArrayList<>(square.neighbours(0, 0));
    padded.add(Neighbour.at(1, 0).misread(0, 0));
    Ruleset rules = draw.rules(square, random.nextBoolean());
    Grid start =
        draw.oneOf(
            Grid.soup(33_000, 2, 0.4, 1),
            Grid.soup(200, 700, 0.4, 1),
            draw.grid(draw.awkwardWidth(), 40, true));
    Stepper stepper =
        rules.stepper().withBoundary(Draw.BOUNDARIES.get(random.nextInt(9))).withThreads(2);
    Stepper twin =
        stepper.withRuleset(rules.toBuilder().neighbourhood(Neighbourhood.of(padded)).build());

    assertThat(Sampler.of(stepper, 1).evolve(start, 2))
        .isEqualTo(Sampler.of(twin, 1).evolve(start, 2));
  }

  @Test
  void linesLongerThanAChunkAreSteppedWhole() {
    Grid start = Grid.soup(70_001, 3, 0.4, 1);
    for (String rule : List.of("life", "B2/S34H")) {
      Stepper stepper = Ruleset.parse(rule).stepper().withBoundary(Boundary.klein());
      assertThat(Sampler.of(stepper, 1).evolve(start, 1))
          .isEqualTo(Plain.formula(stepper, start, 1));
    }
  }

  @Test
  void aDeepGridIsSharedAmongThreadsToTheSameEnd() {
    Stepper stepper =
        Ruleset.parse("B1@0.9/S12/N=(1,0,1)(-1,1,0)(0,-1,-1)")
            .stepper()
            .withBoundary(Boundary.torus());
    Grid start =
        Grid.stack(IntStream.range(0, 12).mapToObj(z -> Grid.soup(700, 500, 0.3, z)).toList());
    assertThat(Sampler.of(stepper.withThreads(3), 1).evolve(start, 6))
        .isEqualTo(Sampler.of(stepper.withThreads(1), 1).evolve(start, 6));
  }

  @Test
  void neighboursMayBeMoreThanAWordAway() {
    Stepper stepper =
        Ruleset.parse("B1/S02/N=(-130,1)(64,0)(65,-1)").stepper().withBoundary(Boundary.torus());
    Grid start = Grid.soup(100, 4, 0.3, 1);
    assertThat(Sampler.of(stepper, 1).evolve(start, 3)).isEqualTo(Plain.formula(stepper, start, 3));
  }

  @Property(seed = "2", tries = 60)
  void oneStepOfManyWorldsHasThePlainFormulasChances(@ForAll Random random) {
    var draw = new Draw(random);
    Grid start = draw.grid(draw.oneOf(3, 63, 65, 129), draw.between(1, 4), true);
    Stepper stepper = draw.stepper(start, false);
    Grid chances = Plain.formula(stepper, start, 1);
    var worlds = new ArrayList<Grid>();
    for (int seed = 0; seed < 600; seed++) {
      worlds.add(Sampler.of(stepper, seed).evolve(start, 1));
    }

    Draw.forEachCell(
        start,
        (x, y, z) -> {
          long alive = worlds.stream().filter(world -> world.get(x, y, z) == 1).count();
          if (!Plain.seesACoinTwice(stepper, start, x, y, z)) {
            assertPlausible(alive, worlds.size(), chances.get(x, y, z), stepper);
          }
        });
  }

  @Property(seed = "3", tries = 60)
  void theStreamAndAResumedWorldAreTheSameWorld(@ForAll Random random) {
    var draw = new Draw(random);
    Grid start = draw.grid(draw.awkwardWidth(), draw.between(1, 6), random.nextBoolean());
    Sampler sampler = Sampler.of(draw.stepper(start, false), random.nextLong());
    List<Grid> history = sampler.generations(start).limit(8).toList();

    assertThat(history).allMatch(Grid::isCrisp);
    assertThat(history.get(0)).isEqualTo(sampler.evolve(start, 0));
    assertThat(history.get(7))
        .isEqualTo(sampler.evolve(start, 7))
        .isEqualTo(sampler.fromGeneration(3).evolve(history.get(3), 4));
  }

  @Property(seed = "4", tries = 12)
  void theThreadCountChangesNoBit(@ForAll Random random) {
    var draw = new Draw(random);
    Grid start = Grid.soup(1000, 900, 0.4, 1);
    Stepper stepper = draw.stepper(start, false);

    assertThat(Sampler.of(stepper.withThreads(3), 5).evolve(start, 4))
        .isEqualTo(Sampler.of(stepper.withThreads(1), 5).evolve(start, 4));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-5, 0.001, 0.1, 1.0 / 3, 0.5, 0.9, 0.99999})
  void rulesAndSoftStartsHonourTheirChance(double chance) {
    Stepper stepper = Ruleset.parse("B0@" + chance + "/S").stepper();
    Grid born = Sampler.of(stepper, 1).evolve(Grid.empty(8192, 4096), 1);
    Grid drawn = Sampler.of(stepper, 1).evolve(Grid.of(2048, 1024, (x, y) -> chance), 0);

    assertPlausible((long) born.population(), 8192 * 4096, chance, "births");
    assertPlausible((long) drawn.population(), 2048 * 1024, chance, "start");
  }

  @ParameterizedTest
  @CsvSource({"1,0", "2,0", "63,0", "64,0", "65,0", "128,0", "0,1", "1,1", "64,1", "0,28", "0,30"})
  @Tag("slow")
  void coinsAreIndependentAcrossCells(int dx, int dy) {
    Grid world = Sampler.of(NOISE, 1).evolve(Grid.empty(1024, 1024), 1);
    assertUnrelated(world.crop(0, 0, 890, 990), world.crop(dx, dy, 890, 990));
  }

  @Test
  void coinsAreIndependentAcrossTheEdgesOfWords() {
    Grid world = Sampler.of(NOISE, 1).evolve(Grid.empty(1024, 8192), 1);
    IntFunction<Grid> bit = at -> Grid.of(15, 8192, (x, y) -> world.get(64 * x + at, y));
    assertUnrelated(bit.apply(63), bit.apply(64));
  }

  @Test
  void coinsAreIndependentAcrossGenerationsSeedsLayersAndTheStart() {
    Grid half = Grid.of(512, 512, (x, y) -> 0.5);
    var worlds = new ArrayList<Grid>();
    for (long seed = 0; seed < 3; seed++) {
      Sampler.of(NOISE, seed)
          .generations(Grid.stack(List.of(half, half)))
          .limit(3)
          .forEach(world -> worlds.addAll(List.of(world.layer(0), world.layer(1))));
    }
    for (int i = 0; i < worlds.size(); i++) {
      for (Grid other : worlds.subList(0, i)) {
        assertUnrelated(worlds.get(i), other);
      }
    }
  }

  private static void assertUnrelated(Grid a, Grid b) {
    Grid same = Grid.of(a.width(), a.height(), (x, y) -> a.get(x, y) == b.get(x, y) ? 1 : 0);
    assertPlausible((long) same.population(), (long) a.width() * a.height(), 0.5, "agreement");
  }

  /** Saved worlds go on from a seed and a generation, so these may never change. */
  @Test
  void aSeedGivesTheSameBitsInEveryRelease() {
    Sampler sampler = Sampler.of(BUSY, 42);
    Grid soft = Grid.of(100, 70, (x, y) -> 0.4);
    assertThat(
            List.of(
                sampler.evolve(soft, 20).population(),
                sampler.estimate(soft.crop(0, 0, 8, 8), 5, 1000).population(5).value()))
        .containsExactly(2516.0, 23.749);
  }

  /** An ensemble's coins depend on its layout, so the sizes at which that changes are fixed too. */
  @ParameterizedTest
  @CsvSource({"64, 64, 6213", "65, 64, 6130", "31, 200, 9321", "32, 200, 9529"})
  void aSeedGivesTheSameEnsembleInEveryRelease(int width, int height, long alive) {
    Estimate estimate = Sampler.of(BUSY, 42).estimate(Grid.of(width, height, (x, y) -> 0.4), 3, 4);
    assertThat(4 * estimate.mean().population()).isEqualTo(alive);
  }

  @Test
  void reportsProgressAndCanBeInterrupted() {
    var heard = new ArrayList<Long>();
    Stepper stepper = BUSY.withProgress((done, total) -> heard.add(10 * done + total));
    Sampler.of(stepper, 1).evolve(Grid.soup(9, 9, 0.5, 1), 3);
    assertThat(heard).containsExactly(13L, 23L, 33L);

    Stepper impatient = BUSY.withProgress((done, total) -> Thread.currentThread().interrupt());
    Grid soup = Grid.soup(64, 64, 0.4, 1);
    assertThatThrownBy(() -> Sampler.of(impatient, 1).evolve(soup, Integer.MAX_VALUE))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThatThrownBy(() -> Sampler.of(impatient, 1).estimate(soup, 10, 1L << 40))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void badValuesAreNamed() {
    Sampler sampler = Sampler.of(BUSY, 1);
    Grid grid = Grid.empty(3, 3);
    assertThatThrownBy(() -> sampler.evolve(grid, -2)).hasMessageContaining("generations is -2");
    assertThatThrownBy(() -> sampler.estimate(grid, 1, 0)).hasMessageContaining("runs is 0");
    assertThatThrownBy(() -> sampler.fromGeneration(-1)).hasMessageContaining("is -1");
    assertThatThrownBy(() -> sampler.estimate(grid, Integer.MAX_VALUE, 1))
        .hasMessageContaining("at most");
    assertThatThrownBy(() -> sampler.ensemble(grid, 1).runToPrecision(Double.NaN))
        .hasMessageContaining("precision is NaN");
  }
}
