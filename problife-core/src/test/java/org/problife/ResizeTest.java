package org.problife;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ResizeTest {
  @Test
  void aCellIsTheMeanOfWhatItCovers() {
    Grid grid = Grid.soup(7, 5, 0.5, 1);
    Grid fine = Grid.of(21, 40, (x, y) -> grid.get(x / 3, y / 8));
    Grid expected = Grid.of(3, 8, (x, y) -> fine.crop(7 * x, 5 * y, 7, 5).density());
    assertThat(grid.resize(3, 8).distance(expected)).isLessThan(1e-14);
    assertThat(grid.resize(21, 40)).isEqualTo(fine);
  }

  @Test
  void statesAreKept() {
    Ruleset sir = Ruleset.parse("states S,I,R; alive I; S->I 0.3 each; I->R 0.1");
    Grid small = sir.start(Grid.parse("O...")).withState(Grid.parse(".OO."), "R").resize(1, 1);
    assertThat(small.in("R").get(0, 0)).isEqualTo(0.5);
    assertThat(small.in("I").get(0, 0)).isEqualTo(0.25);
  }
}
