package org.problife.io.internal.pattern;

import java.io.IOException;
import java.io.Writer;
import org.problife.Grid;
import org.problife.io.internal.text.Kernel;
import org.problife.io.internal.text.Limits;
import org.problife.io.internal.text.Text;
import org.problife.kernel.grid.Board;
import org.problife.kernel.grid.States;

/**
 * The runs of cells that RLE, MCell and our own format share, such as {@code bo$2bo$3o!}. With
 * states, a full stop is number 0, A to X are 1 to 24, pA is 25, and so on to yO.
 */
final class RunLengths {
  private static final int LINE_LENGTH = 70;

  final LiveCells cells = new LiveCells();

  /** Whether the closing {@code !} has been read. */
  boolean ended;

  /** Whether states past 1 only mark cells, as in LifeHistory. */
  private boolean marked;

  /** Those that cells may be in. */
  States states = States.PLAIN;

  /** The first of the ten letters that each add 24 to a number, which MCell begins with a. */
  char firstPrefix = 'p';

  private long x;
  private long y;

  /** The count so far, which a line end may part from its letter, or -1 if there is none. */
  private long count = -1;

  /** Takes the cells that follow as a rule's. */
  void follow(GollyRule rule, Text in) {
    marked = rule.marked();
    states = rule.allowed(in);
  }

  /** The state of a number: 0 is the first dead one, and the others follow in their order. */
  static int state(int number, States states) {
    int blank = states.ofCode(0);
    return number == 0 ? blank : number <= blank ? number - 1 : number;
  }

  private static int number(int state, States states) {
    int blank = states.ofCode(0);
    return state == blank ? 0 : state < blank ? state + 1 : state;
  }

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
    if (letter >= firstPrefix
        && letter < firstPrefix + 10
        && in.peek() >= 'A'
        && in.peek() <= 'X') {
      state = 24 * (letter - firstPrefix + 1) + in.next() - 'A' + 1;
    } else if (letter >= 'A' && letter <= 'X') {
      state = letter - 'A' + 1;
    } else if (letter == '.' || (letter >= 'a' && letter <= 'z')) {
      state = letter == '.' || letter == 'b' ? 0 : 1;
      if (state == 1 && letter != 'o' && states.size() > 25) {
        throw in.error("\"" + (char) letter + "\" needs a capital from A to X straight after it.");
      } else if (state == 1 && letter != 'o') {
        in.warnings.add(
            "Took small letters other than b and o as alive, as old collections mean them.");
      }
    } else {
      throw in.error(
          "\""
              + (char) letter
              + "\" is not a cell. A dead cell is b, a live one o, and $ ends a row.");
    }
    int number = checked(state, marked, states, in);
    if (number > 0) {
      cells.add(x, y, length, number);
    }
    x = Math.min(x + length, 2 * LiveCells.FURTHEST);
  }

  /** A cell's number, once any mark of a History or Super rule is taken from it. */
  static int checked(long state, boolean marked, States states, Text in) {
    if (state < 0 || (!marked && state >= states.size())) {
      throw in.error(
          states.isPlain()
              ? "The cell is in a third state, number "
                  + state
                  + ", and the rule has two. Give a rule with more, such as B2/S/C3."
              : "The cell is in state "
                  + state
                  + ", and the rule's states are numbered 0 to "
                  + (states.size() - 1)
                  + ".");
    } else if (!marked) {
      return (int) state;
    } else if (state == 6) {
      throw in.error(
          "State 6 of a History or Super rule kills the cells around it, which ProbLife doesn't run.");
    } else if (state > 1) {
      in.warnings.add("Took odd states as alive, and passed over their marks.");
    }
    return (int) (state % 2);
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
    Board board = Kernel.board(grid);
    States states = board.states();
    long rowEnds = 0;
    for (int y = 0; y < grid.height(); y++, rowEnds++) {
      double[] row = grid.row(y);
      for (int x = 0; x < row.length && !states.isPlain(); x++) {
        row[x] = number(board.stateAt(x, y), states);
      }
      for (int x = 0, end; x < row.length; x = end) {
        end = endOfRun(row, x);
        if (row[x] > 0 || end < row.length) {
          append(line, rowEnds, "$", out);
          append(line, end - x, letters((int) row[x], states), out);
          rowEnds = 0;
        }
      }
    }
    append(line, 1, "!", out);
    out.append(line).append('\n');
  }

  private static String letters(int number, States states) {
    if (states.size() == 2) {
      return number == 0 ? "b" : "o";
    }
    String prefix = number > 24 ? Character.toString('o' + (number - 1) / 24) : "";
    return number == 0 ? "." : prefix + (char) ('A' + (number - 1) % 24);
  }

  static int endOfRun(double[] row, int from) {
    int end = from + 1;
    while (end < row.length && row[end] == row[from]) {
      end++;
    }
    return end;
  }

  private static void append(StringBuilder line, long count, String letter, Writer out)
      throws IOException {
    String run = count == 0 ? "" : (count == 1 ? "" : Long.toString(count)) + letter;
    if (line.length() + run.length() > LINE_LENGTH) {
      out.append(line).append('\n');
      line.setLength(0);
    }
    line.append(run);
  }
}
