package org.problife.models;

import org.problife.Boundary;
import org.problife.Grid;
import org.problife.Outside;

/** Flat grids as arrays, for the automata that work on those. */
final class Field {
  private Field() {}

  /** Refuses a grid whose working arrays, of so many bytes for a cell, wouldn't fit. */
  static void requireRoom(long width, long height, int bytesPerCell, String model) {
    long bytes = width * height * bytesPerCell;
    if (bytes > Runtime.getRuntime().maxMemory() / 4 * 3 || width * height > 1 << 26) {
      throw new IllegalArgumentException(
          model
              + " on "
              + width
              + " x "
              + height
              + " cells needs "
              + (bytes >> 20)
              + " MB. The limit is 2^26 cells, or what the heap holds (-Xmx).");
    }
  }

  /** The rows of a grid, with what a boundary puts in a margin around them. */
  static double[][] framed(Grid grid, Boundary boundary, int margin) {
    if (grid.depth() > 1) {
      throw new IllegalArgumentException(
          "This model is flat, and the grid has " + grid.depth() + " layers.");
    }
    int width = grid.width();
    int height = grid.height();
    double[][] rows = new double[height + 2 * margin][width + 2 * margin];
    for (int y = -margin; y < height + margin; y++) {
      for (int x = -margin; x < width + margin; x++) {
        if (x == 0 && y >= 0 && y < height) {
          System.arraycopy(grid.row(y), 0, rows[margin + y], margin, width);
          x = width - 1;
        } else {
          Outside there = boundary.at(x, y, width, height);
          rows[margin + y][margin + x] =
              there instanceof Outside.Cell cell
                  ? grid.get(cell.x(), cell.y())
                  : ((Outside.Chance) there).chance();
        }
      }
    }
    return rows;
  }

  static Grid placedLike(Grid result, Grid start) {
    return result.withOrigin(start.originX(), start.originY(), start.originZ());
  }
}
