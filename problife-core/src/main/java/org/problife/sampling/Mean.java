package org.problife.sampling;

import java.util.Locale;
import org.problife.kernel.runtime.Checks;

/**
 * An average over independent runs.
 *
 * @param value the average
 * @param standardError the runs' standard deviation over the root of their number; NaN for one run
 */
public record Mean(double value, double standardError) {
  /**
   * Returns the 95% interval by Student's t, for an average of so many runs. It is exact if their
   * values are normal, and too narrow if a few rare runs hold most of the average. With one run
   * both ends are NaN.
   *
   * @throws IllegalArgumentException if {@code runs} is below 1
   */
  public Interval interval(long runs) {
    double reach =
        Quantiles.student(Checks.atLeast(1, runs, "The number of runs") - 1) * standardError;
    return new Interval(value - reach, value + reach);
  }

  @Override
  public String toString() {
    return String.format(Locale.ROOT, "%.6g +/- %.2g", value, standardError);
  }
}
