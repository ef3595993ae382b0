package org.problife.io.internal.pattern;

import java.io.IOException;
import java.io.Writer;
import org.problife.Grid;
import org.problife.io.internal.text.Contents;
import org.problife.io.internal.text.Text;
import org.problife.io.internal.text.Warnings;
import org.problife.kernel.grid.States;

/** Patterns drawn with a character for each cell, as in {@code .cells} files. */
public final class PlaintextFormat {
  private PlaintextFormat() {}

  public static boolean recognises(Text in) {
    String first = in.filled().filter(line -> !line.startsWith("#")).findFirst().orElse("");
    return isDrawnWithHashes(in)
        || first.startsWith("!")
        || first.matches("[.O*o]+|(?=.*\\.)[.Xx]+");
  }

  /** Whether # is a live cell in this text, and so begins no comment. */
  private static boolean isDrawnWithHashes(Text in) {
    return in.filled().anyMatch(line -> line.matches("[.#]*#[.#]*"))
        && in.filled().allMatch(line -> line.matches("!.*|[.#]+"));
  }

  public static Contents read(Text in) throws IOException {
    var cells = new LiveCells();
    boolean hashes = isDrawnWithHashes(in);
    var doubtful = new Warnings.Lines();
    long indent = -1;
    for (long y = 0; in.peek() >= 0; ) {
      long spaces = 0;
      for (; Text.isSpace(in.peek()); spaces++) {
        in.next();
      }
      if (in.peek() == '!' || (in.peek() == '#' && !hashes)) {
        if (in.restOfLine().strip().matches("#[.#O*]+")) {
          doubtful.add(in.line());
        }
      } else if (in.peek() == '\n' || in.peek() < 0) {
        in.next();
        y++;
      } else if (indent >= 0 && spaces != indent) {
        in.next();
        throw in.error(
            "The row is indented unlike the first. Write each dead cell as a full stop.");
      } else {
        indent = spaces;
        readRow(in, cells, 0, y++);
      }
    }
    if (indent < 0) {
      throw new IllegalArgumentException("It has only comments, and no cells.");
    }
    doubtful.report("Passed over a comment that could be a row on", in.warnings);
    return GollyRule.life().contents(cells.toGrid(States.PLAIN));
  }

  /** Reads a line of cells, the first of which is at {@code (x, y)}. */
  static void readRow(Text in, LiveCells cells, long x, long y) throws IOException {
    boolean spaced = false;
    for (int c = in.next(); c >= 0 && c != '\n'; c = in.next(), x++) {
      if (Text.isSpace(c)) {
        spaced = true;
      } else if (spaced) {
        throw in.error(
            "A space within a row could be a dead cell or nothing. Write a full stop or leave it out.");
      } else if ("O*oXx#".indexOf(c) >= 0) {
        cells.add(x, y, 1);
      } else if (c != '.') {
        throw in.error(
            "\""
                + (char) c
                + "\" is not a cell. A dead cell is a full stop, and a live one O or *.");
      }
    }
  }

  public static void write(Grid grid, Writer out) throws IOException {
    char[] line = new char[grid.width() + 1];
    line[grid.width()] = '\n';
    for (int y = 0; y < grid.height(); y++) {
      double[] row = grid.row(y);
      for (int x = 0; x < row.length; x++) {
        line[x] = row[x] == 1 ? 'O' : '.';
      }
      out.write(line);
    }
  }
}
