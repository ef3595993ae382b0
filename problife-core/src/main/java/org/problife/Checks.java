package org.problife;

import java.math.BigDecimal;
import java.util.regex.Pattern;

/** The checks and spellings of numbers that the whole package shares. */
final class Checks {
  private Checks() {}

  static boolean isChance(double value) {
    return value >= 0 && value <= 1;
  }

  /** Returns {@code value} if it is a chance, with -0.0 as 0.0. */
  static double chance(double value, String what) {
    if (!isChance(value)) {
      throw notAChance(value, what);
    }
    return value + 0.0;
  }

  static IllegalArgumentException notAChance(double value, String what) {
    String hint =
        value > 1 && value <= 100
            ? " For " + text(value) + "%, write " + text(percent(BigDecimal.valueOf(value))) + "."
            : "";
    return new IllegalArgumentException(
        what + " is " + text(value) + ", which is not a chance between 0 and 1." + hint);
  }

  static double percent(BigDecimal value) {
    return value.movePointLeft(2).doubleValue();
  }

  static int atLeast(int least, int value, String what) {
    if (value < least) {
      throw new IllegalArgumentException(
          what + " is " + value + ", but must be " + least + " or more.");
    }
    return value;
  }

  /** Spells a number so that it reads back exactly: 1, 0.8 or 1e-9. */
  static String text(double value) {
    String text = Double.toString(value).replace(".0E", "E").replace('E', 'e');
    return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
  }

  /** Reads a plain decimal number as a chance. */
  static double parseChance(String text, String what) {
    if (!Decimal.WHOLE.matcher(text).matches()) {
      throw new IllegalArgumentException(
          what + " is \"" + text + "\", which is not a number between 0 and 1.");
    }
    return chance(Double.parseDouble(text), what);
  }

  /** How a number is written in every text that we read. */
  static final class Decimal {
    static final String REGEX = "-?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?";
    static final Pattern WHOLE = Pattern.compile(REGEX);

    private Decimal() {}
  }
}
