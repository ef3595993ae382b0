package org.problife.io.internal.pattern;

import java.io.IOException;
import org.problife.Grid;
import org.problife.io.internal.text.Contents;
import org.problife.io.internal.text.FormatException;
import org.problife.io.internal.text.Text;

/**
 * Reads MCell's files of Life, Generations and Larger than Life, and places them on their board as
 * Golly does.
 */
public final class McellReader {
  private McellReader() {}

  public static Contents read(Text in) throws IOException {
    var runs = new RunLengths();
    GollyRule rule = GollyRule.life();
    runs.firstPrefix = 'a';
    runs.follow(rule, in);
    String board = "";
    boolean wraps = false;
    while (in.skipSpace() >= 0) {
      String key = in.word();
      if (key.equals("#L")) {
        runs.readLine(in);
        continue;
      }
      String value = in.restOfLine().strip();
      switch (key) {
        case "#GAME" -> {
          if (!value.matches("(?i)Life|Larger than Life|Generations|Special rules")) {
            throw in.lineError(
                "It is of the family "
                    + FormatException.quote(value)
                    + ", which ProbLife doesn't run.");
          }
        }
        case "#RULE", "#GOLLY" -> {
          rule = GollyRule.read(value, in);
          runs.follow(rule, in);
        }
        case "#BOARD" -> {
          if (!value.matches("\\d{1,10}\\s*[xX]\\s*\\d{1,10}")) {
            throw in.lineError("The board should read like 100x80.");
          }
          board = value.replaceAll("[xX]", ",");
        }
        case "#WRAP" -> wraps = in.whole(value) != 0;
        default -> {
          if (!key.isEmpty() && !key.startsWith("#")) {
            throw in.lineError("Each line of an MCell file begins with # and a keyword.");
          }
        }
      }
    }
    runs.finish(in);
    GollyRule bounds =
        board.isEmpty() ? rule : GollyRule.parse(rule.ruleset() + (wraps ? ":T" : ":P") + board);
    Grid cells = runs.cells.toGrid(rule.used(in, runs.cells.highest));
    long left = cells.originX() + shift(bounds.width(), cells.width());
    long top = cells.originY() + shift(bounds.height(), cells.height());
    return bounds.contents(cells.withOrigin(left, top, 0));
  }

  private static int shift(int board, int pattern) {
    return board == 0 ? 0 : (board + 1 - pattern) / 2 - board / 2;
  }
}
