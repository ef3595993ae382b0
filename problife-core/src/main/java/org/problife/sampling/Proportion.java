package org.problife.sampling;

import java.util.Locale;
import org.problife.kernel.runtime.Checks;

/**
 * How often something happened in independent trials, as an estimate of its chance.
 *
 * @param count the trials in which it happened
 * @param trials all the trials
 */
public record Proportion(long count, long trials) {
  /** Up to this count, Wilson's bound is too near and a Poisson bound replaces it. */
  static final int FEW = 3;

  private static final Quantiles USUAL = new Quantiles(0.95);

  /**
   * Checks the values.
   *
   * @throws IllegalArgumentException if {@code count} is not 0 to {@code trials}
   */
  public Proportion {
    if (count < 0 || count > trials) {
      throw new IllegalArgumentException(
          "Nothing can happen " + count + " times in " + trials + " trials.");
    }
  }

  /** Returns the share of trials, or NaN if there were none. */
  public double value() {
    return (double) count / (double) trials;
  }

  /** Returns {@code sqrt(p (1 - p) / trials)}. Near 0 and 1, use {@link #interval()} instead. */
  public double standardError() {
    return Math.sqrt(value() * (1 - value()) / (double) trials);
  }

  /** Returns the 95% {@linkplain #interval(double) interval}. */
  public Interval interval() {
    return interval(USUAL);
  }

  /**
   * Returns Wilson's score interval. Where the thing happened, or failed to, only one to three
   * times, the near end is widened to a Poisson bound, which mends Wilson's poor coverage there. It
   * lies in [0, 1] and never has width 0. With no trials it is all of [0, 1].
   *
   * @throws IllegalArgumentException if {@code confidence} is not 0.5 to 0.999999999
   */
  public Interval interval(double confidence) {
    if (!(confidence >= 0.5 && confidence <= 0.999_999_999)) {
      throw new IllegalArgumentException(
          "The confidence is " + Checks.text(confidence) + ", but must be 0.5 to 0.999999999.");
    }
    return interval(new Quantiles(confidence));
  }

  private Interval interval(Quantiles quantiles) {
    return new Interval(lower(count, quantiles), 1 - lower(trials - count, quantiles));
  }

  private double lower(long hits, Quantiles quantiles) {
    if (hits == 0) {
      return 0;
    }
    double n = (double) trials;
    double k = (double) hits;
    double z = quantiles.normal;
    double wilson = (k + z * z / 2 - z * Math.sqrt(k * (n - k) / n + z * z / 4)) / (n + z * z);
    return hits <= FEW ? Math.min(wilson, quantiles.poisson[(int) hits] / n) : wilson;
  }

  @Override
  public String toString() {
    return trials == 0 ? "unseen" : String.format(Locale.ROOT, "%.4g %s", value(), interval());
  }
}
