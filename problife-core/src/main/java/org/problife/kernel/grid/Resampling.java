package org.problife.kernel.grid;

import java.util.Arrays;

/** Cells at another size, by area. */
public final class Resampling {
  private Resampling() {}

  /** Makes each cell the mean of what it covers, layer by layer. */
  public static Cells resize(Cells cells, Shape wanted) {
    Shape shape = cells.shape();
    if (shape.equals(wanted)) {
      return cells;
    }
    var writer = new CellsWriter(wanted);
    double[] values = new double[shape.width()];
    double[] columns = new double[shape.width()];
    double[] means = new double[wanted.width()];
    for (int row = 0; row < wanted.rows(); row++) {
      int y = row % wanted.height();
      Arrays.fill(columns, 0);
      for (int from = first(y, wanted.height(), shape.height()); ; from++) {
        double share = overlap(y, wanted.height(), from, shape.height());
        if (share <= 0) {
          break;
        }
        cells.read(row / wanted.height() * shape.height() + from, values, 0);
        for (int x = 0; x < values.length; x++) {
          columns[x] += share * values[x];
        }
      }
      Arrays.setAll(means, x -> sum(columns, x, means.length) / shape.width() / shape.height());
      writer.setRow(row, means);
    }
    return writer.finish();
  }

  /** The mean of each square of {@code side} cells, in each layer. The last may be smaller. */
  public static Cells coarsen(Cells cells, int side) {
    Shape shape = cells.shape();
    var small =
        new Shape((shape.width() - 1) / side + 1, (shape.height() - 1) / side + 1, shape.depth());
    var writer = new CellsWriter(small);
    double[] values = new double[shape.width()];
    double[] sums = new double[small.width()];
    for (int row = 0; row < small.rows(); row++) {
      int top = row % small.height() * side;
      int height = Math.min(side, shape.height() - top);
      Arrays.fill(sums, 0);
      for (int y = 0, first = row / small.height() * shape.height() + top; y < height; y++) {
        if (!cells.isDead(first + y)) {
          cells.read(first + y, values, 0);
          for (int x = 0; x < values.length; x++) {
            sums[x / side] += values[x];
          }
        }
      }
      Arrays.setAll(
          sums, x -> Math.min(1, sums[x] / height / Math.min(side, shape.width() - x * side)));
      writer.setRow(row, sums);
    }
    return writer.finish();
  }

  private static double sum(double[] columns, int x, int width) {
    double sum = 0;
    for (int from = first(x, width, columns.length);
        overlap(x, width, from, columns.length) > 0;
        from++) {
      sum += overlap(x, width, from, columns.length) * columns[from];
    }
    return sum;
  }

  /** The first old cell that new cell {@code at} covers. */
  private static int first(long at, int length, int oldLength) {
    return (int) (at * oldLength / length);
  }

  /**
   * What a new cell and an old one share, where a new one is {@code oldLength} long. It is whole,
   * so 1s stay 1.
   */
  private static double overlap(long at, int length, long from, int oldLength) {
    return (double)
        (Math.min((at + 1) * oldLength, (from + 1) * length)
            - Math.max(at * oldLength, from * length));
  }
}
