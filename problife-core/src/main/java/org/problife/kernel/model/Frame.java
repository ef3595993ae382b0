package org.problife.kernel.model;

import java.io.Serializable;
import org.problife.kernel.grid.Shape;

/**
 * A grid's shape with a margin on every side, wide enough to hold every neighbour of every cell.
 *
 * <p>The rows of a frame, margins included, are called lines. A neighbour is then always the same
 * number of lines and columns away from its cell.
 */
public record Frame(Shape shape, int marginX, int marginY, int marginZ) implements Serializable {
  public Frame {
    long cells =
        (shape.width() + 2L * marginX)
            * (shape.height() + 2L * marginY)
            * (shape.depth() + 2L * marginZ);
    long outside = cells - shape.cells();
    if (outside > 1 << 27) {
      throw new IllegalArgumentException(
          "This neighbourhood reaches "
              + outside
              + " cells outside a grid of "
              + shape
              + ", past the limit of "
              + (1 << 27)
              + ".");
    }
  }

  public int width() {
    return shape.width() + 2 * marginX;
  }

  public int lines() {
    return linesPerLayer() * (shape.depth() + 2 * marginZ);
  }

  /** The line of a row, which may lie in the margin. */
  public int line(int y, int z) {
    return lineOffset(y + marginY, z + marginZ);
  }

  /** The line of one of the grid's own rows. */
  public int line(int row) {
    return shape.depth() == 1 ? line(row, 0) : line(row % shape.height(), row / shape.height());
  }

  public int lineOffset(int dy, int dz) {
    return dz * linesPerLayer() + dy;
  }

  /** No neighbour is more lines away than this. */
  public int reach() {
    return lineOffset(marginY, marginZ);
  }

  private int linesPerLayer() {
    return shape.height() + 2 * marginY;
  }
}
