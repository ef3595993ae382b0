package org.problife.kernel.runtime;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.regex.Pattern;

/** The checks and spellings of numbers that all the modules share. */
public final class Checks {
  private static final int MAX_THREADS = 1024;

  private Checks() {}

  public static boolean isChance(double value) {
    return value >= 0 && value <= 1;
  }

  /** Returns {@code value} if it is a chance, with -0.0 as 0.0. */
  public static double chance(double value, String what) {
    if (!isChance(value)) {
      throw notAChance(value, what);
    }
    return value + 0.0;
  }

  public static IllegalArgumentException notAChance(double value, String what) {
    // Just past 1 is a sum that overshot, and a hundredth of it would be no help.
    String hint =
        value >= 2 && value <= 100
            ? " For " + text(value) + "%, write " + text(percent(BigDecimal.valueOf(value))) + "."
            : Math.abs(value - 0.5) < 0.5 + 1e-6 ? " If that is rounding, clamp it." : "";
    return new IllegalArgumentException(
        what + " is " + text(value) + ", which is not a chance between 0 and 1." + hint);
  }

  public static double percent(BigDecimal value) {
    return value.movePointLeft(2).doubleValue();
  }

  /** Returns {@code value} if it is a temperature, with -0.0 as 0.0. */
  public static double temperature(double value) {
    if (!(value >= 0 && Double.isFinite(value))) {
      throw new IllegalArgumentException(
          "The temperature is " + text(value) + ", but must be 0 or more.");
    }
    return value + 0.0;
  }

  /** One for each processor, up to the limit. */
  public static int defaultThreads() {
    return Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors());
  }

  public static int threads(int threads) {
    if (threads < 1 || threads > MAX_THREADS) {
      throw new IllegalArgumentException(
          "The number of threads is " + threads + ", but must be 1 to " + MAX_THREADS + ".");
    }
    return threads;
  }

  public static int atLeast(int least, int value, String what) {
    return (int) atLeast(least, (long) value, what);
  }

  public static long atLeast(int least, long value, String what) {
    if (value < least) {
      throw new IllegalArgumentException(
          what + " is " + value + ", but must be " + least + " or more.");
    }
    return value;
  }

  /** A time limit in nanoseconds, of which a century has as many as any longer one. */
  public static long nanos(Duration limit) {
    if (limit.isNegative() || limit.isZero()) {
      throw new IllegalArgumentException(
          "The time limit is " + seconds(limit) + ", but must be above 0.");
    }
    return (limit.toDays() > 36_500 ? Duration.ofDays(36_500) : limit).toNanos();
  }

  public static String seconds(Duration time) {
    return text((double) time.getSeconds() + time.getNano() / 1e9) + " s";
  }

  /** Spells a number so that it reads back exactly: 1, 0.8 or 1e-9. */
  public static String text(double value) {
    String text = Double.toString(value).replace(".0E", "E").replace('E', 'e');
    return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
  }

  /** Reads a plain decimal number as a chance. */
  public static double parseChance(String text, String what) {
    if (!Decimal.WHOLE.matcher(text).matches()) {
      throw new IllegalArgumentException(
          what + " is \"" + text + "\", which is not a number between 0 and 1.");
    }
    return chance(Double.parseDouble(text), what);
  }

  /** How a number is written in every text that we read. */
  public static final class Decimal {
    public static final String REGEX = "-?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?";
    public static final Pattern WHOLE = Pattern.compile(REGEX);

    private Decimal() {}
  }
}
