package org.problife.io;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.math.BigDecimal;
import java.util.regex.Pattern;

/** What one field of a table says. */
final class TableCell {
  /** How spreadsheets, pandas and R write a value that they don't have. */
  private static final Pattern MISSING =
      Pattern.compile("(?i)[-+]?(nan|inf|infinity)|n/?a|<na>|null|none|#n/a|#[a-z/0]+[!?]|-+|\\?");

  private TableCell() {}

  /** Strips spaces of any kind, and quotes that came after them. */
  static String tidy(String field) {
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
  static double number(String cell) {
    if (cell.length() == 1 && cell.charAt(0) >= '0' && cell.charAt(0) <= '9') {
      return cell.charAt(0) - '0';
    }
    String text = cell.replace(',', '.').replace('\u2212', '-');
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

  /** Whether a tidy field is a label, rather than a value or a mistake for one. */
  static boolean isLabel(String cell) {
    return !cell.isEmpty()
        && Double.isNaN(number(cell))
        && !MISSING.matcher(cell).matches()
        && (!cell.matches("(?s)[-+.,\\d].*|[Oo][.,]\\d+") || cell.matches("(?s).* \\p{L}.*"));
  }

  /** Whether a row's first field makes the row a comment. */
  static boolean isComment(String cell) {
    return cell.startsWith("#") && !MISSING.matcher(cell).matches();
  }

  /** Says why a tidy field is not a chance. */
  static String problem(String cell) {
    double value = number(cell);
    if (value > 1 && value <= 100 && !cell.endsWith("%")) {
      String fraction = BigDecimal.valueOf(value).movePointLeft(2).stripTrailingZeros().toString();
      return cell + " is not a chance between 0 and 1. Write " + fraction + " or " + cell + "%.";
    }
    if (MISSING.matcher(cell).matches()) {
      return cell + " is not a chance between 0 and 1. For a dead cell, write 0.";
    }
    boolean plain = !Double.isNaN(value) && cell.length() <= 30;
    return (plain ? cell : FileFormatException.quote(cell)) + " is not a chance between 0 and 1.";
  }
}
