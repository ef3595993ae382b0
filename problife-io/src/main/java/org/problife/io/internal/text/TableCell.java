package org.problife.io.internal.text;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.regex.Pattern;

/** What one field of a table says. */
public final class TableCell {
  /** How spreadsheets in any language, pandas and R write a value that they don't have. */
  private static final Pattern MISSING =
      Pattern.compile(
          "(?i:[-+]?(nan|inf|infinity)|n/?a|<na>|null|none|missing|#n[./]?[avdb]\\.?)|-+|\\?|#[\\p{Lu}/0_\u00a1\u00bf]+[!?]");

  private static final Pattern DATE_OR_TIME =
      Pattern.compile(
          "(?s)\\d{1,4}([-/.:])\\d{1,2}\\1\\d{1,4}.*|\\d{1,2}:\\d\\d|\\d{4}-\\d\\d|\\d{1,2}-\\p{L}{3}.*");

  private TableCell() {}

  /** Strips spaces of any kind, and quotes that came after them. */
  public static String tidy(String field) {
    int from = 0;
    int to = field.length();
    while (from < to && isPadding(field.charAt(from))) {
      from++;
    }
    while (from < to && isPadding(field.charAt(to - 1))) {
      to--;
    }
    return field.substring(from, to);
  }

  private static boolean isPadding(char c) {
    return c < 128
        ? c <= ' ' || c == '"' || c == '\''
        : Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF';
  }

  /** The number in a tidy field, which need not be a chance, or NaN. */
  public static double number(String cell) {
    if (cell.length() == 1 && cell.charAt(0) >= '0' && cell.charAt(0) <= '9') {
      return cell.charAt(0) - '0';
    }
    String plain =
        cell.isEmpty() || cell.charAt(0) < '\uFF00'
            ? cell
            : Normalizer.normalize(cell, Normalizer.Form.NFKC);
    String text = plain.replace(',', '.').replace('\u2212', '-');
    char last = text.isEmpty() ? ' ' : text.charAt(text.length() - 1);
    try {
      if (last == '%' && text.length() < 100) {
        String digits = tidy(text.substring(0, text.length() - 1));
        return new BigDecimal(digits).scaleByPowerOfTen(-2).doubleValue();
      }
      // Java's own forms, such as 1f and 0x1p0, are typing errors here.
      if (((last >= '0' && last <= '9') || last == '.') && text.indexOf('x') < 0) {
        return JavaDoubleParser.parseDouble(text);
      }
    } catch (NumberFormatException | ArithmeticException e) {
      return Double.NaN;
    }
    return cell.equalsIgnoreCase("true") ? 1 : cell.equalsIgnoreCase("false") ? 0 : Double.NaN;
  }

  public static boolean isMissing(String cell) {
    return MISSING.matcher(cell).matches();
  }

  /** Whether a tidy field is a label, rather than a value or a mistake for one. */
  public static boolean isLabel(String cell) {
    return !cell.isEmpty()
        && Double.isNaN(number(cell))
        && !isMissing(cell)
        && !cell.matches("#+|#\\p{Lu}+")
        && (!cell.matches("(?s)[-+.,\\d].*|[Oo][.,]\\d+")
            || cell.matches("(?s).* \\p{L}.*")
            || DATE_OR_TIME.matcher(cell).matches());
  }

  /** Says why a tidy field is not a chance. */
  public static String problem(String cell) {
    if (cell.equals("...") || cell.equals("..") || cell.equals("\u2026")) {
      return "The dots stand for cells that were left out when this was printed. Save it whole, as with numpy.savetxt or to_csv.";
    }
    double value = number(cell);
    boolean plain = (!Double.isNaN(value) && cell.length() <= 30) || isMissing(cell);
    String problem =
        (plain ? cell : FormatException.quote(cell)) + " is not a chance between 0 and 1.";
    // Just past 1 is a sum that overshot, and a small whole number is a count or a state.
    if (value >= (value % 1 == 0 ? 10 : 2) && value <= 100 && !cell.endsWith("%")) {
      BigDecimal share = BigDecimal.valueOf(value).movePointLeft(2).stripTrailingZeros();
      return problem + " Write " + share + " or " + cell + "%.";
    }
    return isMissing(cell) ? problem + " For a dead cell, write 0." : problem;
  }
}
