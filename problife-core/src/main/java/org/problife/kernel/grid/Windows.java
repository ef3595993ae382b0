package org.problife.kernel.grid;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;

/**
 * New cells from old: cut, pasted, stacked or combined. In cutting and pasting, crisp cells never
 * pass through doubles.
 */
public final class Windows {
  /** A block of cells. */
  public record Box(int x, int y, int z, int width, int height, int depth) {}

  private Windows() {}

  /** Returns the cells seen through a window at {@code (x, y, z)}, dead where it sticks out. */
  public static Cells copy(Cells source, Shape window, long x, long y, long z) {
    if (x == 0 && y == 0 && z == 0 && window.equals(source.shape())) {
      return source;
    }
    boolean far =
        Math.max(x, Math.max(y, z)) > Shape.MAX_SIDE
            || Math.min(x, Math.min(y, z)) < -Shape.MAX_SIDE;
    return far ? CrispCells.dead(window) : copyNear(source, window, (int) x, (int) y, (int) z);
  }

  private static Cells copyNear(Cells source, Shape window, int x, int y, int z) {
    Shape shape = source.shape();
    int from = Math.max(0, x);
    int length = Math.min(shape.width(), x + window.width()) - from;
    if (source instanceof CrispCells crisp) {
      long[] words = CrispCells.allocate(window);
      for (int row = 0; row < window.rows(); row++) {
        int seen = rowSeen(shape, window, row, y, z);
        if (seen >= 0) {
          long at = 64L * row * window.words() + from - x;
          Bits.copy(crisp.words(), 64L * seen * shape.words() + from, words, at, length);
        }
      }
      return new CrispCells(window, words);
    }
    var writer = new CellsWriter(window);
    double[] whole = new double[shape.width()];
    double[] part = new double[window.width()];
    for (int row = 0; row < window.rows() && length > 0; row++) {
      int seen = rowSeen(shape, window, row, y, z);
      if (seen >= 0 && !source.isDead(seen)) {
        source.read(seen, whole, 0);
        System.arraycopy(whole, from, part, from - x, length);
        writer.setRow(row, part);
      }
    }
    return writer.finish();
  }

  /** The row that shows in a row of a window, or -1. */
  private static int rowSeen(Shape shape, Shape window, int row, int y, int z) {
    int seenY = y + row % window.height();
    int seenZ = z + row / window.height();
    return shape.contains(0, seenY, seenZ) ? seenZ * shape.height() + seenY : -1;
  }

  /** Overwrites part of {@code base} with a pattern that fits there. */
  public static Cells place(Cells base, Cells pattern, int x, int y) {
    Shape shape = base.shape();
    Shape part = pattern.shape();
    if (base instanceof CrispCells under && pattern instanceof CrispCells over) {
      long[] words = CrispCells.allocate(shape);
      System.arraycopy(under.words(), 0, words, 0, words.length);
      for (int row = 0; row < part.rows(); row++) {
        long at = 64L * rowSeen(shape, part, row, y, 0) * shape.words() + x;
        Bits.copy(over.words(), 64L * row * part.words(), words, at, part.width());
      }
      return new CrispCells(shape, words);
    }
    var writer = new CellsWriter(shape);
    double[] values = new double[shape.width()];
    for (int row = 0; row < shape.rows(); row++) {
      int covering = rowSeen(part, shape, row, -y, 0);
      if (covering >= 0 || !base.isDead(row)) {
        base.read(row, values, 0);
        if (covering >= 0) {
          pattern.read(covering, values, x);
        }
        writer.setRow(row, values);
      }
    }
    return writer.finish();
  }

  /** Grids of one width and height as the layers of one. */
  public static Cells stack(List<Cells> layers) {
    Shape first = layers.get(0).shape();
    var stacked =
        new CellsWriter(
            Shape.of(
                first.width(),
                first.height(),
                layers.stream().mapToLong(layer -> layer.shape().depth()).sum()));
    double[] values = new double[first.width()];
    int top = 0;
    for (Cells layer : layers) {
      if (layer.shape().width() != first.width() || layer.shape().height() != first.height()) {
        throw new IllegalArgumentException(
            "A layer of " + layer.shape() + " can't be stacked on one of " + first + ".");
      }
      for (int row = 0; row < layer.shape().rows(); row++) {
        layer.read(row, values, 0);
        stacked.setRow(top++, values);
      }
    }
    return stacked.finish();
  }

  /** A function of the same cell of two grids, which must give a chance. */
  public static Cells combine(Cells a, Cells b, DoubleBinaryOperator function) {
    var combined = new CellsWriter(a.shape());
    double[] these = new double[a.shape().width()];
    double[] those = these.clone();
    for (int row = 0; row < a.shape().rows(); row++) {
      a.read(row, these, 0);
      b.read(row, those, 0);
      Arrays.setAll(these, x -> function.applyAsDouble(these[x], those[x]));
      combined.setRow(row, these);
    }
    return combined.finish();
  }

  /** The smallest box around the cells above 0; if there are none, the top left cell. */
  public static Box liveBox(Cells cells) {
    Shape shape = cells.shape();
    double[] zeros = new double[cells instanceof CrispCells ? 0 : shape.width()];
    double[] values = zeros.clone();
    int left = shape.width();
    int top = shape.height();
    int right = -1;
    int bottom = -1;
    int front = shape.depth();
    int back = -1;
    for (int row = 0; row < shape.rows(); row++) {
      if (cells.isDead(row)) {
        continue;
      }
      front = Math.min(front, row / shape.height());
      back = row / shape.height();
      top = Math.min(top, row % shape.height());
      bottom = Math.max(bottom, row % shape.height());
      if (cells instanceof CrispCells crisp) {
        for (int i = 0; i < shape.words(); i++) {
          long word = crisp.words()[row * shape.words() + i];
          if (word != 0) {
            left = Math.min(left, 64 * i + Long.numberOfTrailingZeros(word));
            right = Math.max(right, 64 * i + 63 - Long.numberOfLeadingZeros(word));
          }
        }
      } else {
        cells.read(row, values, 0);
        left = Math.min(left, Arrays.mismatch(values, zeros));
        int last = shape.width() - 1;
        while (values[last] == 0) {
          last--;
        }
        right = Math.max(right, last);
      }
    }
    return right < 0
        ? new Box(0, 0, 0, 1, 1, 1)
        : new Box(left, top, front, right - left + 1, bottom - top + 1, back - front + 1);
  }

  /** The largest value at each place, over all layers. */
  public static Cells project(Cells cells) {
    Shape shape = cells.shape();
    var writer = new CellsWriter(new Shape(shape.width(), shape.height(), 1));
    double[] values = new double[shape.width()];
    for (int y = 0; y < shape.height(); y++) {
      double[] most = new double[shape.width()];
      for (int row = y; row < shape.rows(); row += shape.height()) {
        cells.read(row, values, 0);
        Arrays.setAll(most, x -> Math.max(most[x], values[x]));
      }
      writer.setRow(y, most);
    }
    return writer.finish();
  }
}
