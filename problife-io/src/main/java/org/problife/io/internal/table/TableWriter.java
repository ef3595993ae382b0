package org.problife.io.internal.table;

import java.io.IOException;
import java.io.Writer;
import org.problife.Grid;

/** Writes a grid as rows of numbers that read back exactly. No number needs quotes. */
public final class TableWriter {
  private TableWriter() {}

  public static void write(Grid grid, char separator, Writer out) throws IOException {
    var line = new StringBuilder();
    for (int y = 0; y < grid.height(); y++) {
      line.setLength(0);
      for (double chance : grid.row(y)) {
        append(line, chance);
        line.append(separator);
      }
      line.setCharAt(line.length() - 1, '\n');
      out.append(line);
    }
  }

  public static void append(StringBuilder line, double chance) {
    if (chance == 0 || chance == 1) {
      line.append((int) chance);
    } else {
      line.append(chance);
    }
  }
}
