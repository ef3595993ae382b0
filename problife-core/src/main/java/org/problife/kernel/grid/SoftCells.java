package org.problife.kernel.grid;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Cells of which at least one is neither 0 nor 1.
 *
 * <p>Each row is an array, and may have a margin, so that the formula's working rows become a grid
 * without a copy. Dead rows may all be one array, so a sparse grid is small.
 */
public final class SoftCells implements Cells {
  private static final long serialVersionUID = 1;

  private final Shape shape;
  private final double[][] rows;
  private final int margin;
  private final double[] deadRow;

  /** What the engine that made the rows needs to read them in place again. */
  private final transient @Nullable Object maker;

  private SoftCells(
      Shape shape, double[][] rows, int margin, double[] deadRow, @Nullable Object maker) {
    this.maker = maker;
    this.shape = shape;
    this.rows = rows;
    this.margin = margin;
    this.deadRow = deadRow;
  }

  /**
   * Takes over {@code rows}, or packs them if they turn out to be crisp.
   *
   * @param margin the index of each row's first cell
   * @param deadRow an array of zeros, which stands for any number of rows
   */
  public static Cells adopt(
      Shape shape, double[][] rows, int margin, double[] deadRow, @Nullable Object maker) {
    for (double[] row : rows) {
      if (row != deadRow && !isCrisp(row, margin, shape.width())) {
        return new SoftCells(shape, rows, margin, deadRow, maker);
      }
    }
    long[] words = CrispCells.allocate(shape);
    for (int row = 0; row < rows.length; row++) {
      if (rows[row] != deadRow) {
        CrispCells.pack(rows[row], margin, shape.width(), words, row * shape.words());
      }
    }
    return new CrispCells(shape, words);
  }

  public static boolean isCrisp(double[] values, int from, int length) {
    for (int i = from; i < from + length; i++) {
      if (values[i] * (1 - values[i]) != 0) {
        return false;
      }
    }
    return true;
  }

  public @Nullable Object maker() {
    return maker;
  }

  @Override
  public Shape shape() {
    return shape;
  }

  @Override
  public double get(int x, int row) {
    return rows[row][margin + x];
  }

  @Override
  public void read(int row, double[] into, int at) {
    System.arraycopy(rows[row], margin, into, at, shape.width());
  }

  @Override
  public boolean isDead(int row) {
    int end = margin + shape.width();
    return rows[row] == deadRow || Arrays.equals(rows[row], margin, end, deadRow, margin, end);
  }

  @Override
  public double population() {
    double total = 0;
    for (double[] row : rows) {
      double sum = 0;
      for (int x = 0; row != deadRow && x < shape.width(); x++) {
        sum += row[margin + x];
      }
      total += sum;
    }
    return total;
  }

  @Override
  public long bytes() {
    long bytes = 0;
    for (double[] row : rows) {
      bytes += row == deadRow ? 4 : 8L * row.length + 20;
    }
    return bytes;
  }

  @Override
  public boolean equals(Object other) {
    if (!(other instanceof SoftCells that) || !shape.equals(that.shape)) {
      return false;
    }
    int width = shape.width();
    for (int row = 0; row < rows.length && rows != that.rows; row++) {
      if (!Arrays.equals(
          rows[row], margin, margin + width, that.rows[row], that.margin, that.margin + width)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public int hashCode() {
    int hash = shape.hashCode();
    for (double[] row : rows) {
      for (int x = 0; x < shape.width(); x++) {
        hash = 31 * hash + Double.hashCode(row[margin + x]);
      }
    }
    return hash;
  }
}
