package org.problife.inference;

/**
 * Two numbers that a true chance is guaranteed to lie between. With a tolerance below 1e-10 they
 * are the exact answer, and so hold but for its rounding. A chance too small for a {@code double}
 * has a lower bound of 0, and an upper one above it.
 *
 * @param lower the chance is at least this
 * @param upper the chance is at most this
 */
public record ChanceBounds(double lower, double upper) {
  /** Returns the estimate that is wrong by at most half the gap. */
  public double midpoint() {
    return (lower + upper) / 2;
  }

  /** Returns the distance between the bounds. */
  public double gap() {
    return upper - lower;
  }
}
