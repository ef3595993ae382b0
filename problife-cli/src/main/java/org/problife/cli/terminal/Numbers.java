package org.problife.cli.terminal;

import java.math.BigDecimal;
import java.math.MathContext;
import org.problife.Grid;

/** Numbers in arguments and messages. */
public final class Numbers {
  private Numbers() {}

  /** A number to so many figures, or in full if it is whole. */
  public static String brief(double value, int figures) {
    if (value == Math.rint(value)) {
      return Long.toString((long) value);
    }
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(figures)).stripTrailingZeros();
    return Math.abs(value) < 1e-6 ? rounded.toString() : rounded.toPlainString();
  }

  /** A chance from its natural logarithm; if it is tiny, as a power of e. */
  public static String ofLog(double log, int figures) {
    return log < -30 && Double.isFinite(log)
        ? "exp(" + brief(log, figures + 2) + ")"
        : brief(Math.exp(log), figures);
  }

  public static String size(Grid grid) {
    return grid.width()
        + " x "
        + grid.height()
        + (grid.depth() == 1 ? "" : " x " + grid.depth())
        + " cells";
  }

  /** Reads a decimal number that is part of {@code argument}. */
  public static BigDecimal parse(String text, String argument) {
    if (!text.strip().matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?")) {
      throw new IllegalArgumentException(argument + ": \"" + text + "\" is not a number.");
    }
    return new BigDecimal(text.strip());
  }
}
