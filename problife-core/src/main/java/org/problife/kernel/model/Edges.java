package org.problife.kernel.model;

import org.problife.kernel.grid.Shape;

/** A boundary, in the terms that kernels know. Only {@link Halo} asks it about places. */
public interface Edges {
  /**
   * A place outside: a cell of its own with a chance, or if that is NaN one of the grid's cells.
   */
  record Place(int x, int y, int z, double chance) {}

  Place at(int x, int y, int z, Shape shape);

  /** Whether every place is known to be dead, so that none need be asked about. */
  boolean isDead();

  boolean isOpenInX();

  boolean isOpenInY();
}
