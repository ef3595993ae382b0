package org.problife.io.internal.pattern;

import java.io.IOException;
import java.io.Writer;
import org.problife.Grid;
import org.problife.io.internal.text.Contents;
import org.problife.io.internal.text.FormatException;
import org.problife.io.internal.text.Text;
import org.problife.kernel.grid.States;

/** Life 1.05, which has blocks of rows, and Life 1.06, which lists the live cells. */
public final class LifeFormat {
  /** Xlife's place for the cells that follow, where Life 1.05 would have a rule. */
  static final String PLACE = "#[Rr](\\s+[-+]?\\d+\\s+[-+]?\\d+)?\\s*";

  private LifeFormat() {}

  public static boolean recognises(Text in) {
    return in.filled().limit(20).anyMatch(line -> line.matches("(?i)#\\s*Life\\s*1\\.0[56].*"))
        || (in.filled().anyMatch(line -> line.matches(PLACE))
            && in.filled().allMatch(line -> line.matches("#.*|[.*]+|-?\\d+\\s+-?\\d+")))
        || (in.filled().anyMatch(line -> line.matches("#P(\\s+-?\\d+\\s+-?\\d+)?"))
            && in.filled().allMatch(line -> line.matches("#.*|[.*]+")));
  }

  public static Contents read(Text in) throws IOException {
    var cells = new LiveCells();
    GollyRule rule = GollyRule.life();
    long left = 0;
    long y = 0;
    long[] offset = new long[2];
    for (int c = in.skipSpace(); c >= 0; c = in.skipSpace()) {
      if (c == '.' || c == '*' || c == 'O') {
        PlaintextFormat.readRow(in, cells, left, y++);
        continue;
      }
      String line = in.restOfLine().strip();
      if (line.startsWith("#P") || line.matches(PLACE)) {
        long[] place = line.length() == 2 ? new long[2] : pair(line.substring(2), in);
        left = place[0];
        y = place[1];
        offset = line.startsWith("#P") ? offset : place;
      } else if (line.startsWith("#R")) {
        rule = GollyRule.read(line.substring(2), in);
      } else if (line.equals("#N")) {
        rule = GollyRule.life();
      } else if (c != '#' && !line.isEmpty()) {
        long[] cell = pair(line, in);
        cells.add(offset[0] + cell[0], offset[1] + cell[1], 1);
      }
    }
    return rule.contents(cells.toGrid(States.PLAIN));
  }

  private static long[] pair(String text, Text in) {
    String[] parts = Text.words(text.replace(',', ' '));
    if (parts.length != 2) {
      throw in.lineError(FormatException.quote(text.strip()) + " is not a place, such as -1 2.");
    }
    return new long[] {in.whole(parts[0]), in.whole(parts[1])};
  }

  public static void write(Grid grid, Writer out) throws IOException {
    out.append("#Life 1.06\n");
    for (int y = 0; y < grid.height(); y++) {
      double[] row = grid.row(y);
      for (int x = 0; x < row.length; x++) {
        if (row[x] == 1) {
          out.append((grid.originX() + x) + " " + (grid.originY() + y) + "\n");
        }
      }
    }
  }
}
