package org.problife.kernel.exact;

import java.util.List;
import java.util.function.DoubleFunction;

/** Bounds on a chance. They are the same number unless worlds were dropped. */
public record Range(double lower, double upper) {
  /** Bounds are widened by this, which is far more than rounding has moved them. */
  private static final double SLACK = 1e-12;

  private static final double LEAST_TOLERANCE = 100 * SLACK;

  /**
   * Finds bounds within a tolerance, by attempts that drop ever fewer worlds.
   *
   * @param attempt gives bounds from dropping worlds below a weight; exact ones if that is 0
   */
  static List<Range> refine(double tolerance, DoubleFunction<List<Range>> attempt) {
    double lightest = tolerance < LEAST_TOLERANCE ? 0 : tolerance / 100;
    double aim = tolerance - 2 * SLACK;
    // The gap goes as a power of the weight, which two attempts measure.
    double power = 0.6;
    double lastGap = 1;
    for (double shrink = 1; ; lightest = lightest < 1e-40 ? 0 : lightest * shrink) {
      List<Range> ranges = attempt.apply(lightest);
      double gap = ranges.stream().mapToDouble(range -> range.upper - range.lower).max().orElse(0);
      if (lightest == 0 || gap <= aim) {
        return tolerance < LEAST_TOLERANCE ? ranges : ranges.stream().map(Range::widened).toList();
      }
      if (lastGap < 0.5) {
        power = Math.max(0.2, Math.min(1, Math.log(gap / lastGap) / Math.log(shrink)));
      }
      lastGap = gap;
      shrink = Math.max(0.02, Math.pow(0.85 * aim / gap, 1 / power));
    }
  }

  /**
   * Rounds outwards where a double can't hold the chance, so that a possible one is never [0, 0].
   */
  static Range ofLogarithms(double lower, double upper) {
    double least = Math.min(1, Math.exp(lower));
    double most = Math.min(1, Math.exp(upper));
    return new Range(
        least < Double.MIN_NORMAL ? 0 : least,
        upper == Double.NEGATIVE_INFINITY ? 0 : Math.max(most, Double.MIN_NORMAL));
  }

  private Range widened() {
    return new Range(Math.max(0, lower - SLACK), Math.min(1, upper + SLACK));
  }
}
