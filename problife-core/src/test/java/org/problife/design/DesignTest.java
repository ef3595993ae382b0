package org.problife.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.problife.Boundary;
import org.problife.Grid;
import org.problife.Ruleset;
import org.problife.Schedule;
import org.problife.Stepper;
import org.problife.testing.Draw;
import org.problife.testing.Plain;

class DesignTest {
  private static final Stepper PAPER =
      Ruleset.parse("problife").stepper().withBoundary(Boundary.torus());
  private static final Stepper LIFE = PAPER.withRuleset(Ruleset.parse("life"));
  private static final Grid RAMP = Grid.of(32, 32, (x, y) -> 0.3 * Math.abs(x - 16) / 16);

  @Property(seed = "1", tries = 100)
  void aTinyCrispStartIsTheBestOfThemAll(@ForAll Random random) {
    Draw draw = random.nextInt(4) == 0 ? new Draw(random).withStates(3) : new Draw(random);
    boolean crisp = random.nextBoolean();
    Grid target = crisp ? draw.crisp(3, 2) : draw.soft(3, 2);
    Stepper stepper = draw.stepper(target, crisp);
    int n = draw.between(0, 3);
    Design design = Design.of(stepper, target, n).withSteps(300);
    double least =
        IntStream.range(0, 64)
            .mapToDouble(
                bits -> {
                  Grid last =
                      Plain.formula(stepper, Grid.of(3, 2, (x, y) -> bits >> (3 * y + x) & 1), n);
                  return Math.sqrt(
                      Grid.of(3, 2, (x, y) -> Math.pow(last.get(x, y) - target.get(x, y), 2))
                          .density());
                })
            .min()
            .orElseThrow();
    assertThat(design.error(design.crispStart())).isCloseTo(least, within(1e-7));
  }

  @Test
  void aPerfectStartEndsTheSearchOnAnyBoundary() {
    for (Boundary boundary :
        new Boundary[] {
          Boundary.torus(), Boundary.dead(), Boundary.klein(), Boundary.mirror(), Boundary.open()
        }) {
      Stepper stepper = LIFE.withBoundary(boundary);
      Grid target = stepper.evolve(Grid.soup(9, 9, 0.4, 1), 1).view(0, 0, 9, 9);
      Grid start = Design.of(stepper, target, 1).withTimeLimit(Duration.ofMinutes(1)).crispStart();
      assertThat(stepper.evolve(start, 1).view(0, 0, 9, 9)).isEqualTo(target);
    }
  }

  /** A schedule is followed cell by cell, and a lone rule as a rectangle. */
  @Property(seed = "2", tries = 20)
  void aRectangleGivesWhatSingleCellsDo(@ForAll Random random) {
    var draw = new Draw(random);
    Stepper stepper =
        draw.rules(LIFE.ruleset().neighbourhood(), true)
            .stepper()
            .withBoundary(draw.oneOf(Boundary.torus(), Boundary.dead(), Boundary.cylinder()));
    Grid target = draw.crisp(draw.between(7, 12), draw.between(7, 12));
    assertThat(Design.of(stepper, target, 2).withSteps(5).crispStart())
        .isEqualTo(
            Design.of(Schedule.of(stepper, 1).then(stepper, 1), target, 2)
                .withSteps(5)
                .crispStart());
  }

  @Test
  void aSoftStartGrowsItsPicture() {
    Design design = Design.of(PAPER, RAMP, 4).withSteps(400);
    Grid start = design.softStart();
    Grid last = Plain.formula(PAPER, start, 4);
    assertThat(design.error(start))
        .isLessThan(0.013)
        .isCloseTo(
            Math.sqrt(
                Grid.of(32, 32, (x, y) -> Math.pow(last.get(x, y) - RAMP.get(x, y), 2)).density()),
            within(1e-12));
  }

  @Test
  void cellsAreHeldAndLeftOut() {
    Grid west = Grid.of(32, 32, (x, y) -> x < 8 ? 1 : 0);
    Grid east = Grid.of(32, 32, (x, y) -> x >= 12 && x < 28 ? 1 : 0);
    Grid spoilt = Grid.of(32, 32, (x, y) -> east.get(x, y) == 1 ? RAMP.get(x, y) : 1);
    Design design =
        Design.of(PAPER, spoilt, 2).withWeights(east).withFixed(west, west).withSteps(200);
    assertThat(design.error(design.softStart())).isLessThan(0.04);
    assertThat(design.softStart().crop(0, 0, 8, 32).density()).isEqualTo(1);
    assertThat(design.withSteps(2).crispStart().crop(0, 0, 8, 32).density()).isEqualTo(1);
    assertThatThrownBy(() -> design.withFixed(west, RAMP).crispStart())
        .hasMessageContaining("0 or 1");
    assertThatThrownBy(() -> design.withWeights(Grid.empty(32, 32))).hasMessageContaining("all 0");
    assertThatThrownBy(() -> design.withWeights(Grid.empty(3, 3)))
        .hasMessageContaining("3 x 3 doesn't fit");
  }

  @Test
  void aSeedAndStepsRepeatOnAnyThreads() {
    Grid large = Grid.of(130, 130, (x, y) -> 0.002 * x);
    assertThat(Design.of(PAPER.withThreads(1), large, 2).withSteps(5).softStart())
        .isEqualTo(Design.of(PAPER.withThreads(3), large, 2).withSteps(5).softStart())
        .isNotEqualTo(Design.of(PAPER, large, 2).withSteps(5).withSeed(1).softStart());
    for (int n : new int[] {1, 3}) {
      Grid target = LIFE.evolve(Grid.soup(16, 16, 0.4, 1), 5);
      assertThat(Design.of(LIFE.withThreads(1), target, n).withSteps(50).crispStart())
          .isEqualTo(Design.of(LIFE.withThreads(3), target, n).withSteps(50).crispStart());
    }
  }

  @Test
  void aSearchEndsAtItsTimeShowsProgressAndCanBeStopped() {
    var told = new ArrayList<Long>();
    Design design =
        Design.of(PAPER.withProgress((done, total) -> told.add(total - done)), RAMP, 3)
            .withTimeLimit(Duration.ofMillis(100))
            .withSteps(Long.MAX_VALUE);
    assertThat(design.crispStart().isCrisp()).isTrue();
    assertThat(design.softStart().width()).isEqualTo(32);
    assertThat(told).filteredOn(left -> left == 0).hasSize(2);
    Design stopped =
        Design.of(
            PAPER.withThreads(1).withProgress((done, total) -> Thread.currentThread().interrupt()),
            RAMP,
            3);
    assertThatThrownBy(stopped::softStart).isInstanceOf(CancellationException.class);
    assertThatThrownBy(stopped::crispStart).isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThatThrownBy(() -> Design.of(PAPER.withTemperature(1), RAMP, 1).crispStart())
        .hasMessageContaining("temperature");
    assertThatThrownBy(() -> Design.of(PAPER, RAMP, Integer.MAX_VALUE).crispStart())
        .hasMessageContaining("MB of memory");
  }
}
