package org.problife.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.problife.Grid;
import org.problife.Ruleset;
import org.problife.cli.terminal.Screen;
import org.problife.cli.terminal.Screen.Colours;
import org.problife.cli.terminal.TerminalPicture;
import org.problife.io.Style;

class TerminalStatesTest {
  private static final Grid ROW =
      Ruleset.parse("states tree,burning,burnt; alive burning; burning->burnt 1")
          .start(Grid.parse("0 1 0"))
          .withState(Grid.parse("0 0 0.6"), "burnt");

  @Test
  void withoutColourACellIsItsLikeliestState() {
    assertThat(new TerminalPicture(new Screen(80, 20, Colours.NONE), Style.plain()).draw(ROW))
        .isEqualTo("  .     b   u 60% \n. = tree   b = burning   u = burnt\n");
  }

  @Test
  void coloursMixAsInAPicture() {
    var picture =
        new TerminalPicture(new Screen(80, 20, Colours.TRUE), Style.plain().withColour("burnt", 0));
    // Four tenths of the tree's 4c9a5b.
    assertThat(picture.draw(ROW)).contains("48;2;30;62;36m", "48;2;0;0;0m", " burnt");
  }

  @Test
  void manyStatesAndTheirKeyFitTheWindow() {
    for (Colours colours : Colours.values()) {
      for (int size : new int[] {6, 16, 200}) {
        Grid grid = Ruleset.parse("B2/S/C256").evolve(Grid.soup(size, size, 0.2, 1), 3);
        String drawn = new TerminalPicture(new Screen(40, 20, colours), Style.plain()).draw(grid);
        assertThat(drawn).endsWith(" 255\n");
        assertThat(drawn.replaceAll("\u001b\\[[\\d;]*m|Each square.*", "").lines())
            .hasSizeLessThan(20)
            .allMatch(line -> line.length() <= 40);
      }
    }
  }
}
