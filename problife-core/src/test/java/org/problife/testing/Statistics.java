package org.problife.testing;

import static org.assertj.core.api.Assertions.assertThat;

/** Checks on counts of independent trials. */
public final class Statistics {
  private Statistics() {}

  /**
   * Fails if Chernoff's bound puts the chance of so far a count below 1e-9. It holds for rare
   * outcomes too, and at a chance of 0 or 1 it allows no slip at all.
   */
  public static void assertPlausible(long count, long trials, double chance, Object what) {
    double share = (double) count / trials;
    double p = Math.max(0, Math.min(1, chance));
    double surprise = trials * (term(share, p) + term(1 - share, 1 - p));
    assertThat(surprise)
        .as("%s: %d of %d, at chance %s", what, count, trials, chance)
        .isLessThan(Math.log(1e9));
  }

  private static double term(double share, double chance) {
    return share == 0 ? 0 : share * Math.log(share / chance);
  }
}
