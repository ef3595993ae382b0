package org.problife.kernel.search;

import org.problife.kernel.grid.Cells;
import org.problife.kernel.grid.CellsWriter;
import org.problife.kernel.model.Model;

/**
 * To make least the sum of each weight times the square of a last chance's distance from its
 * target.
 *
 * @param first the number of the start's generation
 * @param free 1 for each start cell that may change
 * @param fixed the values of the others, and 0 for the free
 */
public record Goal(
    Model model,
    long first,
    int generations,
    Cells target,
    Cells weights,
    Cells free,
    Cells fixed) {
  /** Some cells' values in reading order. */
  static double[] values(Cells cells) {
    double[] values = new double[cells.shape().cells()];
    for (int row = 0; row < cells.shape().rows(); row++) {
      cells.read(row, values, row * cells.shape().width());
    }
    return values;
  }

  /** The reverse. */
  Cells cells(double[] values) {
    return CellsWriter.of(model.shape(), cell -> values[cell]);
  }
}
