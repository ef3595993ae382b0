package org.problife.io.internal.array;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.problife.Grid;
import org.problife.io.internal.table.RowBuffer;
import org.problife.io.internal.text.FormatException;
import org.problife.io.internal.text.Limits;
import org.problife.io.internal.text.TableCell;
import org.problife.io.internal.text.Text;

/** Reads lists of lists, as NumPy, Python, JSON, Java and MATLAB print or spell them. */
public final class NestedArrayReader {
  private static final String VALUE = "\\s*+\"?(?i:[-+]?\\.?\\d|true|false|nan|null|np\\.)";
  private static final Pattern START =
      Pattern.compile(
          "[\\[{](?:\\s*+(?:array\\()?[\\[{(])++"
              + VALUE
              + "|(?m:^(?:[\\w.]++ *+=\\s*+)?(?:[\\w.]++\\()?)[\\[{]"
              + VALUE
              + "(?!\\d*+,?] ++\\w)|\\A\\(\\s*+\\("
              + VALUE);
  private static final Pattern WRAPPER = Pattern.compile("(np\\.\\w+|array)\\(");
  private static final int LONGEST_ASIDE = 1000;

  private final Text in;
  private final RowBuffer rows = new RowBuffer();
  private final StringBuilder token = new StringBuilder();
  private double[] row = new double[16];
  private int length;
  private int width = -1;

  /** The brackets that are open, with a {@code w} for one that only wraps a value or a list. */
  private final StringBuilder open = new StringBuilder();

  private int depth;

  /** The depth at which the values are, once one has been met. */
  private int axes;

  /** The number of rows at the end of each list of rows. */
  private final List<Integer> layerEnds = new ArrayList<>();

  /** Whether a line ends a row, as it does in MATLAB. */
  private boolean wrapped;

  private NestedArrayReader(Text in) {
    this.in = in;
  }

  private static String head(Text in) {
    return in.filled()
        .filter(line -> !line.matches("(#|//|%|!).*"))
        .limit(12)
        .collect(Collectors.joining("\n"));
  }

  public static boolean recognises(Text in) {
    return START.matcher(head(in)).find();
  }

  public static Grid read(Text in) throws IOException {
    return new NestedArrayReader(in).readAll();
  }

  private Grid readAll() throws IOException {
    String head = head(in);
    MatchResult start = START.matcher(head).results().findFirst().orElseThrow();
    String before =
        head.substring(0, start.start()) + start.group().replaceFirst("(?s)(\\A\\(|[\\[{]).*", "");
    for (long marks = before.chars().filter(c -> !Character.isWhitespace(c)).count(); marks > 0; ) {
      int c = in.next();
      marks -= c >= 0 && (isComment(c) || Character.isWhitespace(c) || Text.isSpace(c)) ? 0 : 1;
    }
    var aside = new StringBuilder(before);
    for (int c = in.next(); c >= 0; c = in.next()) {
      if (isComment(c)) {
        endValue();
      } else if (depth > 0
          || ((c == '[' || c == '{' || c == '(')
              && (axes == 0 || aside.toString().matches("(?s).*\\n\\s*")))) {
        take((char) c);
        aside.append(depth == 0 ? " " : "");
      } else if (c == '[' && (in.peek() == '[' || in.peek() == '\n')) {
        throw in.error("A second array begins here. Keep one in a file.");
      } else if (aside.append((char) c).length() > LONGEST_ASIDE
          && axes == 1
          && aside.toString().isBlank()) {
        aside.setLength(0);
      } else if (aside.length() > 10 * LONGEST_ASIDE) {
        throw in.error("The text goes on after its array. Keep just the array.");
      }
    }
    String words = aside.toString().replaceAll("\\s+", " ").strip();
    if (!words.matches("[\\w.]*\\(?[ ,;)]*(dtype=[\\w.]+\\))?")) {
      in.warnings.add(
          "Passed over the text around the array, " + FormatException.quote(words) + ".");
    }
    return finish();
  }

  /** Passes over the rest of a line if it is a comment. */
  private boolean isComment(int c) throws IOException {
    if (c != '#' && !(c == '/' && in.peek() == '/') && !(c == '%' && token.isEmpty())) {
      return false;
    }
    while (in.peek() >= 0 && in.peek() != '\n') {
      in.next();
    }
    return true;
  }

  private void take(char c) {
    if (c == '(' && WRAPPER.matcher(token + "(").matches()) {
      token.setLength(0);
      open.append('w');
    } else if (c == '[' || c == '{' || c == '(') {
      if (length > 0 || !token.isEmpty() || depth == 3) {
        throw in.error(
            "A grid is rows of numbers, or layers of such rows, and this list lies deeper.");
      } else if (depth == 0 && axes > 1) {
        throw in.error("A second array begins here. Keep one in a file.");
      }
      open.append(c);
      depth++;
    } else if (c == ']' || c == '}' || c == ')') {
      endValue();
      if (open.charAt(open.length() - 1) != 'w') {
        endList();
      }
      open.setLength(open.length() - 1);
    } else if (c == ',' || c == ';' || c == '\n' || Text.isSpace(c)) {
      endValue();
      wrapped |= c == '\n' && depth == 1 && length > 0;
      if (c == ';' && length > 0) {
        endRow();
      }
    } else if (token.append(c).length() > LONGEST_ASIDE) {
      throw in.error(TableCell.problem(token.toString()));
    }
  }

  private void endValue() {
    if (token.isEmpty()) {
      return;
    }
    char last = token.charAt(token.length() - 1);
    boolean typed =
        token.length() > 1
            && "fFdD".indexOf(last) >= 0
            && Character.isDigit(token.charAt(token.length() - 2));
    String cell = TableCell.tidy(token.substring(0, token.length() - (typed ? 1 : 0)));
    double chance = in.legend.value(cell, in.line(), Math.max(1, in.column() - token.length()));
    token.setLength(0);
    if (axes != 0 && axes != depth) {
      throw in.error("This number is not as deep in its lists as those before it.");
    } else if (wrapped) {
      throw in.error(
          "The list goes over several lines, which could be rows or one row. Give each row its own brackets.");
    } else if (length == Limits.SIDE) {
      throw Limits.exceeded("over " + length + " x 1");
    }
    axes = depth;
    row = length < row.length ? row : Arrays.copyOf(row, 2 * length);
    row[length++] = chance;
  }

  private void endList() {
    if (axes == 0 || (depth == axes && length == 0 && axes > 1)) {
      throw in.error("This list is empty, and a row needs at least one cell.");
    } else if (length > 0) {
      endRow();
    } else if (depth == 2 && axes == 3) {
      layerEnds.add(rows.size());
      if (rows.size() != layerEnds.size() * layerEnds.get(0)) {
        throw in.error("This layer has another number of rows than the first.");
      }
    }
    depth--;
  }

  private void endRow() {
    if (width >= 0 && length != width) {
      throw in.lineError(
          "The row has %s cells, but the first has %s. Rows must be equally long."
              .formatted(length, width));
    }
    width = length;
    rows.add(Arrays.copyOf(row, length));
    length = 0;
    wrapped = false;
  }

  private Grid finish() {
    if (depth > 0 || axes == 0) {
      throw in.lineError("The array has no closing bracket, so the file has been cut short.");
    } else if (axes < 3) {
      return rows.toGrid(in.legend, 0, 0, width, rows.size());
    }
    int height = layerEnds.get(0);
    var layers = new ArrayList<Grid>();
    layerEnds.forEach(end -> layers.add(rows.toGrid(in.legend, 0, 0, width, height)));
    return NpyFormat.withoutChannels(Grid.stack(layers), in.warnings);
  }
}
