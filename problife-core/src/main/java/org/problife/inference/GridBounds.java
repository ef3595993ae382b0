package org.problife.inference;

import java.util.Arrays;
import org.problife.Grid;

/**
 * Two grids that every cell's true chance is guaranteed to lie between. With a tolerance below
 * 1e-10 they are the exact answer, and so hold but for its rounding, in which a chance below 1e-290
 * may become 0.
 *
 * @param lower each chance is at least this
 * @param upper each chance is at most this
 */
public record GridBounds(Grid lower, Grid upper) {
  /** Returns the estimate that is wrong by at most half the gap. */
  public Grid midpoint() {
    Grid.Builder middle = Grid.builder(lower.width(), lower.height(), lower.depth());
    double[] row = new double[lower.width()];
    for (int z = 0; z < lower.depth(); z++) {
      for (int y = 0; y < lower.height(); y++) {
        int atY = y;
        int atZ = z;
        Arrays.setAll(row, x -> (lower.get(x, atY, atZ) + upper.get(x, atY, atZ)) / 2);
        middle.setRow(y, z, row);
      }
    }
    return middle.build().withOrigin(lower.originX(), lower.originY(), lower.originZ());
  }

  /** Returns the largest distance between a cell's bounds. */
  public double gap() {
    return upper.distance(lower);
  }
}
