package org.problife.sampling;

import java.util.Locale;

/**
 * An average over independent runs.
 *
 * @param value the average
 * @param standardError the runs' standard deviation over the root of their number; NaN for one run
 */
public record Mean(double value, double standardError) {
  @Override
  public String toString() {
    return String.format(Locale.ROOT, "%.6g +/- %.2g", value, standardError);
  }
}
