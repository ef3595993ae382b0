package org.problife;

import org.jspecify.annotations.Nullable;
import org.problife.kernel.runtime.Checks;

/**
 * When {@link Stepper#run} stops. Each condition includes the ones before it: a run that waits for
 * a period also stops when it is steady or extinct.
 *
 * <p>A tolerance applies to each cell, and 0 asks for exact equality.
 */
public final class Until {
  final int longestPeriod;
  final double tolerance;

  private Until(int longestPeriod, double tolerance) {
    this.longestPeriod = longestPeriod;
    this.tolerance = Checks.chance(tolerance, "The tolerance");
  }

  /**
   * Stops when no cell is above {@code tolerance}, provided that a dead grid would stay dead. It
   * would not under a rule with {@code pb(0) > 0}, or beside a boundary that gives birth.
   */
  public static Until extinct(double tolerance) {
    return new Until(0, tolerance);
  }

  /** Stops when a generation is within {@code tolerance} of the one before. */
  public static Until steady(double tolerance) {
    return new Until(1, tolerance);
  }

  /**
   * Stops when a generation is within {@code tolerance} of one of the {@code longestPeriod} before
   * it. The run keeps that many grids in memory.
   */
  public static Until periodic(int longestPeriod, double tolerance) {
    return new Until(Checks.atLeast(1, longestPeriod, "The longest period"), tolerance);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Until that
        && longestPeriod == that.longestPeriod
        && tolerance == that.tolerance;
  }

  @Override
  public int hashCode() {
    return 31 * longestPeriod + Double.hashCode(tolerance);
  }

  @Override
  public String toString() {
    String goal =
        switch (longestPeriod) {
          case 0 -> "extinct";
          case 1 -> "steady";
          default -> "a period of up to " + longestPeriod;
        };
    return "until " + goal + ", within " + Checks.text(tolerance);
  }
}
