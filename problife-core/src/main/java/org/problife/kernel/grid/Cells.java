package org.problife.kernel.grid;

import java.io.Serializable;

/**
 * The values of a grid, never changed once made.
 *
 * <p>Values that are all 0 or 1 are always {@link CrispCells} and any others {@link SoftCells}, so
 * the class tells which they are.
 */
public sealed interface Cells extends Serializable permits CrispCells, SoftCells {
  Shape shape();

  double get(int x, int row);

  /** Copies a row to {@code into}, from index {@code at}. */
  void read(int row, double[] into, int at);

  /** Whether every cell of a row is 0. */
  boolean isDead(int row);

  double population();

  /** Roughly the memory that the values take. */
  long bytes();
}
