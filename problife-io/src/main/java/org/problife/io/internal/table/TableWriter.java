package org.problife.io.internal.table;

import java.io.IOException;
import java.io.Writer;
import java.util.function.IntFunction;
import org.problife.Grid;
import org.problife.io.internal.text.Kernel;
import org.problife.kernel.grid.Board;

/**
 * Writes a grid as rows of chances that read back exactly, or of states if they are certain. None
 * needs quotes.
 */
public final class TableWriter {
  private TableWriter() {}

  public static void write(Grid grid, char separator, Writer out) throws IOException {
    write(grid, separator, grid.states()::get, out);
  }

  static void write(Grid grid, char separator, IntFunction<String> label, Writer out)
      throws IOException {
    Board board = Kernel.board(grid);
    boolean states = !board.states().isPlain() && board.isCrisp();
    var line = new StringBuilder();
    for (int y = 0; y < grid.height(); y++) {
      line.setLength(0);
      double[] row = grid.row(y);
      for (int x = 0; x < row.length; x++) {
        if (states) {
          line.append(label.apply(board.stateAt(x, y)));
        } else {
          append(line, row[x]);
        }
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
