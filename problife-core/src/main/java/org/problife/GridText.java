package org.problife;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.problife.kernel.runtime.Checks;

/** Grids as text pictures. */
final class GridText {
  private static final int MOST_CELLS_SHOWN = 4096;
  private static final Pattern SPACE_OR_CHANCE =
      Pattern.compile("\\s|^0\\.\\d+$|^\\d(\\.\\d+)?e-\\d+$");

  private GridText() {}

  static Grid parse(String picture) {
    List<String> lines = picture.lines().map(String::strip).toList();
    // A single column of chances has no spaces, so a line that is one number marks it too.
    boolean spaced = lines.stream().anyMatch(line -> SPACE_OR_CHANCE.matcher(line).find());
    var layers = new ArrayList<Grid>();
    var rows = new ArrayList<double[]>();
    for (int i = 0; i <= lines.size(); i++) {
      if (i < lines.size() && !lines.get(i).isEmpty()) {
        rows.add(row(lines.get(i).split(spaced ? "\\s+" : "", 0), i + 1));
      } else if (!rows.isEmpty()) {
        layers.add(Grid.of(rows.toArray(new double[0][])));
        rows.clear();
      }
    }
    if (layers.isEmpty()) {
      throw new IllegalArgumentException("The picture has no cells.");
    }
    return layers.size() == 1 ? layers.get(0) : Grid.stack(layers);
  }

  private static double[] row(String[] cells, int line) {
    double[] row = new double[cells.length];
    for (int x = 0; x < row.length; x++) {
      row[x] =
          switch (cells[x]) {
            case ".", "0" -> 0;
            case "O", "o", "*", "#", "X", "x", "1" -> 1;
            default -> Checks.parseChance(cells[x], "Cell " + (x + 1) + " of line " + line);
          };
    }
    return row;
  }

  static String format(Grid grid) {
    if (grid.shape().cells() > MOST_CELLS_SHOWN) {
      return String.format(
          Locale.ROOT, "Grid of %s, population %.6g", grid.shape(), grid.population());
    }
    var layers = new StringJoiner("\n\n");
    if (!grid.states().isEmpty() && !grid.isCrisp()) {
      grid.states().stream()
          .filter(state -> grid.in(state).max() > 0)
          .forEach(state -> layers.add(state + ":\n" + grid.in(state)));
      return layers.toString();
    }
    int widest = 1;
    String[] cells = new String[grid.shape().cells()];
    for (int i = 0; i < cells.length; i++) {
      double chance = grid.board.cells().get(i % grid.width(), i / grid.width());
      cells[i] =
          !grid.states().isEmpty()
              ? grid.states().get(grid.board.stateAt(i % grid.width(), i / grid.width()))
              : chance == 0 ? "." : chance == 1 ? "O" : Checks.text(chance);
      widest = Math.max(widest, cells[i].length());
    }
    int column = widest == 1 ? 1 : widest + 1;
    for (int z = 0, i = 0; z < grid.depth(); z++) {
      var rows = new StringJoiner("\n");
      for (int y = 0; y < grid.height(); y++) {
        var row = new StringBuilder();
        for (int x = 0; x < grid.width(); x++, i++) {
          row.append(cells[i]).append(" ".repeat(column - cells[i].length()));
        }
        rows.add(row.toString().stripTrailing());
      }
      layers.add(rows.toString());
    }
    return layers.toString();
  }
}
