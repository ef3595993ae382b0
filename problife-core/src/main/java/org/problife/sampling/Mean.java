package org.problife.sampling;

import java.util.Locale;
import org.problife.kernel.Student;

/**
 * An average over independent runs.
 *
 * @param value the average
 * @param standardError the runs' standard deviation over the root of their number; NaN for one run
 */
public record Mean(double value, double standardError) {
  /** The 95% interval by Student's t, for an average of so many runs. */
  Interval interval(double runs) {
    double reach = Student.reach(runs) * standardError;
    return new Interval(value - reach, value + reach);
  }

  @Override
  public String toString() {
    return Double.isNaN(standardError)
        ? String.format(Locale.ROOT, "%.6g", value)
        : String.format(Locale.ROOT, "%.6g +/- %.2g", value, standardError);
  }
}
