package org.problife;

/**
 * How a {@linkplain Stepper#run run} ended.
 *
 * @param fate why it stopped
 * @param generation the first generation at which that was so
 * @param period the generations between repeats: 1 if extinct or steady, and 0 if unsettled
 * @param grid the grid at {@code generation}
 */
public record Outcome(Fate fate, int generation, int period, Grid grid) {
  /** Why a run stopped. */
  public enum Fate {
    /** Life is gone and can't return. */
    EXTINCT,
    /** A generation repeated the one before. */
    STEADY,
    /** A generation repeated an earlier one. */
    PERIODIC,
    /** The run reached its last generation first. */
    UNSETTLED
  }

  @Override
  public String toString() {
    return switch (fate) {
          case EXTINCT -> "extinct";
          case STEADY -> "steady";
          case PERIODIC -> "period " + period;
          case UNSETTLED -> "unsettled";
        }
        + " at generation "
        + generation;
  }
}
