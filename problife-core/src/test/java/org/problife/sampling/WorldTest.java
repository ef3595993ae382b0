package org.problife.sampling;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;
import static org.problife.testing.Refusals.assertRefused;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.problife.Boundary;
import org.problife.Grid;
import org.problife.Ruleset;
import org.problife.Schedule;
import org.problife.Stepper;

class WorldTest {
  private static final Stepper NOISY = Ruleset.parse("B2@0.1,3/S23@0.95").stepper();
  private static final Stepper LIFE = Ruleset.parse("life").stepper();
  private static final Grid START = Grid.of(20, 20, (x, y) -> 0.4);

  @Test
  void stepsMakeTheWorldThatEvolveDraws() {
    for (Stepper model :
        List.of(
            NOISY,
            NOISY.withBoundary(Boundary.open()),
            Schedule.of(NOISY, 2).then(LIFE, 3).repeated())) {
      Sampler sampler = Sampler.of(model, 3).fromGeneration(6);
      World world = sampler.world(START);
      for (int n = 0; n < 12; n++, world = world.next()) {
        assertThat(world.generation()).isEqualTo(6 + n);
        assertThat(world.grid()).isEqualTo(sampler.evolve(START, n));
      }
      assertThat(world.next(5).next().grid()).isEqualTo(sampler.evolve(START, 18));
    }
  }

  @Test
  void anEditKeepsTheGenerationAndItsCoins() {
    Sampler sampler = Sampler.of(NOISY, 3);
    World world = sampler.world(START).next(4);
    boolean was = world.grid().get(5, 7) == 1;
    World edited = world.withCell(5, 7, !was);
    Grid expected =
        Grid.of(20, 20, (x, y) -> x == 5 && y == 7 ? (was ? 0 : 1) : world.grid().get(x, y));
    assertThat(edited.grid()).isEqualTo(expected);
    assertThat(edited.next(3).grid()).isEqualTo(sampler.fromGeneration(4).evolve(expected, 3));
    assertThat(world.withGrid(START).next().grid())
        .isEqualTo(sampler.fromGeneration(4).evolve(START, 1));
    assertThat(world.withGrid(START).grid().isCrisp()).isTrue();
    assertThatIndexOutOfBoundsException().isThrownBy(() -> world.withCell(20, 0, false));
    assertRefused(() -> world.next(-1), "-1");
  }

  @Test
  void theOpenPlaneIsEditedByItsOwnPlaces() {
    World world =
        Sampler.of(LIFE.withBoundary(Boundary.open()), 1).world(Grid.parse("OO\nOO")).next();
    World later =
        world.withCell(-51, 90, true).withCell(-50, 90, true).withCell(-49, 90, true).next();
    assertThat(later.grid().view(-50, 89, 1, 3)).isEqualTo(Grid.parse("O\nO\nO"));
    assertThat(later.grid().population()).isEqualTo(7);
  }

  @Test
  void evolveWarnsOnceOfItsOwnResult() {
    var heard = new ByteArrayOutputStream();
    PrintStream own = System.err;
    System.setErr(new PrintStream(heard, true, UTF_8));
    try {
      Sampler sampler = Sampler.of(NOISY, 3);
      Grid grid = sampler.evolve(sampler.evolve(START, 0), 2);
      sampler.evolve(grid, 0);
      sampler.fromGeneration(2).evolve(grid, 1);
      sampler.world(grid).next().next();
      assertThat(heard.toString(UTF_8)).doesNotContain("sampler.world");
      for (int i = 0; i < 3; i++) {
        grid = sampler.evolve(grid, 1);
      }
      assertThat(heard.toString(UTF_8)).containsOnlyOnce("sampler.world");
    } finally {
      System.setErr(own);
    }
  }
}
