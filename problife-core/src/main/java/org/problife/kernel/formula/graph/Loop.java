package org.problife.kernel.formula.graph;

/** A program, or a part of one, as a loop over columns. */
abstract class Loop {
  /** The most columns in one call of a loop that keeps values in scratch. */
  static final int STRETCH = 512;

  /** Runs columns {@code from} to {@code to}, and perhaps {@link Kernel#OVERRUN} more. */
  abstract void run(double[][] rows, double[] numbers, double[] scratch, int from, int to);
}
