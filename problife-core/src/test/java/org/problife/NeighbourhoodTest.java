package org.problife;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.problife.testing.Refusals.assertRefused;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NeighbourhoodTest {
  @ParameterizedTest
  @CsvSource({
    "moore, 8", "moore:5, 120", "von-neumann, 4", "von-neumann:3, 24",
    "hexagonal, 6", "hexagonal:2, 18", "disc:2, 20", "disc:3, 36"
  })
  void theFamiliesHaveTheirKnownSizes(String name, int size) {
    assertThat(Neighbourhood.parse(name)).hasToString(name);
    assertThat(Neighbourhood.parse(name).size()).isEqualTo(size);
  }

  @Test
  void hexagonsLackNorthEastAndSouthWest() {
    assertThat(Neighbourhood.hexagonal().neighbours(0, 0))
        .contains(Neighbour.at(-1, -1), Neighbour.at(1, 1))
        .doesNotContain(Neighbour.at(1, -1), Neighbour.at(-1, 1));
  }

  @Test
  void aCellCountsTheCellAtItsNeighboursOffset() {
    Neighbourhood custom = Neighbourhood.of(Neighbour.at(1, 2), Neighbour.at(-2, 1));
    Ruleset rules = ProbLife.rules().neighbourhood(custom).birth(1, 0.5).build();
    assertThat(rules.evolve(Grid.parse("....\n....\n.O.."), 1))
        .isEqualTo(Grid.parse("0.5 . . .\n. . . 0.5\n. . . ."));
  }

  @Test
  void aTileRepeatsInBothDirections() {
    Neighbourhood tile = Neighbourhood.parse("(1,0);(2,0)|(3,0);(4,0)(5,0)");
    assertThat(tile.neighbours(2, 1)).containsExactly(Neighbour.at(3, 0));
    assertThat(tile.neighbours(-1, 4)).containsExactly(Neighbour.at(2, 0));
    assertThat(tile.size()).isEqualTo(2);
  }

  @Test
  void aProviderIsFoundByItsName() {
    assertThat(Neighbourhood.parse("Knight").neighbours(0, 0))
        .hasSize(8)
        .contains(Neighbour.at(2, -1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      value = {
        "bishop => moore, von-neumann, hexagonal, disc, knight",
        "moore:0 => radius is 0",
        "moore:x => not a whole number",
        "(0,0) => the cell itself",
        "(1,501) => (1,501) is past the limit",
        "(1,0)(2 => at \"(2\"",
        "(1,0)@2/0 => is 2, which is not a chance",
        "(1,0);(1,0)|(1,0) => has 1 places",
        "(1,0); => not 0"
      })
  void badTextIsRefusedWithItsCause(String text, String cause) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Neighbourhood.parse(text))
        .withMessageContaining(cause);
  }

  @Test
  void aNeighbourMayBe500CellsAwayOnEachAxis() {
    assertThat(Neighbour.at(500, -500, 500)).hasToString("(500,-500,500)");
    assertRefused(() -> Neighbour.at(0, 0, -501), "(0,0,-501) is past the limit");
  }
}
