package org.problife.cli.terminal;

import java.util.List;
import java.util.Locale;
import org.problife.Grid;

/** A character for each state of a flat grid, and each cell's likeliest state. */
final class StateSymbols {
  /** Stands for any state whose name has no character left. */
  private static final char OTHER = '+';

  private final List<Grid> chances;
  private final StringBuilder symbols = new StringBuilder();

  StateSymbols(Grid grid) {
    chances = grid.states().stream().map(grid::in).toList();
    // Padding is in the first dead state.
    Grid blank = grid.view(grid.originX() - 1, grid.originY(), 1, 1);
    for (String name : grid.states()) {
      String choices =
          name.matches("\\d{2,}")
              ? ""
              : (name + name.toUpperCase(Locale.ROOT)).replaceAll("[^A-Za-z\\d]", "")
                  + "abcdefghijkl";
      int free =
          choices
              .chars()
              .filter(c -> symbols.indexOf(Character.toString(c)) < 0)
              .findFirst()
              .orElse(OTHER);
      symbols.append(blank.in(name).max() == 1 ? '.' : (char) free);
    }
  }

  char of(int state) {
    return symbols.charAt(state);
  }

  int likeliest(int x, int y) {
    int best = 0;
    for (int state = 1; state < chances.size(); state++) {
      best = chance(state, x, y) > chance(best, x, y) ? state : best;
    }
    return best;
  }

  double chance(int state, int x, int y) {
    return chances.get(state).get(x, y);
  }
}
