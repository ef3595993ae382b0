package org.problife.cli;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers in arguments and messages. */
final class Numbers {
  private Numbers() {}

  /** A number to so many figures, or in full if it is whole. */
  static String brief(double value, int figures) {
    if (value == Math.rint(value)) {
      return Long.toString((long) value);
    }
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(figures)).stripTrailingZeros();
    return Math.abs(value) < 1e-6 ? rounded.toString() : rounded.toPlainString();
  }

  /** Reads a decimal number that is part of {@code argument}. */
  static BigDecimal parse(String text, String argument) {
    if (!text.strip().matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?")) {
      throw new IllegalArgumentException(argument + ": \"" + text + "\" is not a number.");
    }
    return new BigDecimal(text.strip());
  }
}
