package org.problife.io.internal.pattern;

import java.io.IOException;
import java.io.Writer;
import org.problife.Grid;
import org.problife.io.internal.text.Limits;
import org.problife.io.internal.text.Text;

/** The runs of cells that RLE, MCell and our own format share, such as {@code bo$2bo$3o!}. */
final class RunLengths {
  private static final int LINE_LENGTH = 70;

  final LiveCells cells = new LiveCells();

  /** Whether the closing {@code !} has been read. */
  boolean ended;

  /** Whether states past 1 only mark cells, as in LifeHistory. */
  boolean marked;

  private long x;
  private long y;

  /** The count so far, which a line end may part from its letter, or -1 if there is none. */
  private long count = -1;

  /** Reads up to the end of a line, or to the {@code !}. */
  void readLine(Text in) throws IOException {
    for (int c = in.next(); c >= 0 && c != '\n'; c = in.next()) {
      if (c >= '0' && c <= '9') {
        count = Math.max(0, count) * 10 + c - '0';
        if (count > 1L << 40) {
          throw in.error("The count is past the limit of " + Limits.SIDE + " cells a side.");
        }
      } else if (c == '!') {
        ended = true;
        return;
      } else if (c == '#') {
        in.restOfLine();
        return;
      } else if (!Text.isSpace(c)) {
        readRun(c, in);
      }
    }
  }

  private void readRun(int letter, Text in) throws IOException {
    if (count == 0) {
      throw in.error("A run can't have a count of 0.");
    }
    long length = Math.abs(count);
    count = -1;
    if (letter == '$') {
      x = 0;
      y = Math.min(y + length, 2 * LiveCells.FURTHEST);
      return;
    }
    int state;
    if (letter >= 'p' && letter <= 'y' && in.peek() >= 'A' && in.peek() <= 'X') {
      state = 24 * (letter - 'o') + in.next() - 'A' + 1;
    } else if (letter >= 'A' && letter <= 'X') {
      state = letter - 'A' + 1;
    } else if (letter == '.' || (letter >= 'a' && letter <= 'z')) {
      state = letter == '.' || letter == 'b' ? 0 : 1;
      if (state == 1 && letter != 'o') {
        in.warnings.add(
            "Took small letters other than b and o as alive, as old collections mean them.");
      }
    } else {
      throw in.error(
          "\""
              + (char) letter
              + "\" is not a cell. A dead cell is b, a live one o, and $ ends a row.");
    }
    if (state > 1 && !marked) {
      throw in.error(
          "\""
              + (char) letter
              + "\" is a third state, and ProbLife runs two. A dead cell is b, and a live one o.");
    } else if (isAlive(state, in)) {
      cells.add(x, y, length);
    }
    x = Math.min(x + length, 2 * LiveCells.FURTHEST);
  }

  /** Whether a state of a two-state, History or Super rule is alive. */
  static boolean isAlive(long state, Text in) {
    if (state == 6) {
      throw in.error(
          "State 6 of a History or Super rule kills the cells around it, which ProbLife doesn't run.");
    } else if (state > 1) {
      in.warnings.add("Took odd states as alive, and passed over their marks.");
    }
    return state % 2 == 1;
  }

  /** Refuses data that stops between a count and its letter. */
  void finish(Text in) {
    if (count >= 0 && !ended) {
      throw in.error("The count " + count + " has no cell after it. The file may be cut short.");
    }
  }

  /** Writes a flat crisp grid's rows, and the closing {@code !}. */
  static void write(Grid grid, Writer out) throws IOException {
    var line = new StringBuilder();
    long rowEnds = 0;
    for (int y = 0; y < grid.height(); y++, rowEnds++) {
      double[] row = grid.row(y);
      for (int x = 0, end; x < row.length; x = end) {
        end = endOfRun(row, x);
        if (row[x] == 1 || end < row.length) {
          append(line, rowEnds, '$', out);
          append(line, end - x, row[x] == 1 ? 'o' : 'b', out);
          rowEnds = 0;
        }
      }
    }
    append(line, 1, '!', out);
    out.append(line).append('\n');
  }

  static int endOfRun(double[] row, int from) {
    int end = from + 1;
    while (end < row.length && row[end] == row[from]) {
      end++;
    }
    return end;
  }

  private static void append(StringBuilder line, long count, char letter, Writer out)
      throws IOException {
    String run = count == 0 ? "" : (count == 1 ? "" : Long.toString(count)) + letter;
    if (line.length() + run.length() > LINE_LENGTH) {
      out.append(line).append('\n');
      line.setLength(0);
    }
    line.append(run);
  }
}
