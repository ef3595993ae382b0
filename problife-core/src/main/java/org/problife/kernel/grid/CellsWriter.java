package org.problife.kernel.grid;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.problife.kernel.runtime.Memory;

/** Collects the values of new cells. They stay bits, but for the rows that get a soft value. */
public final class CellsWriter {
  private static final double[] AS_BITS = {};

  private final Shape shape;
  private final long[] words;
  private final double[][] rows;
  private boolean soft;
  private long softRows;

  public CellsWriter(Shape shape) {
    this.shape = shape;
    Memory.require(8L * shape.rows() * (shape.words() + 1), () -> "A grid of " + shape);
    words = CrispCells.allocate(shape);
    rows = new double[shape.rows()][];
    Arrays.fill(rows, AS_BITS);
  }

  /** The cells that have a value for each number in reading order. */
  public static Cells of(Shape shape, IntToDoubleFunction chances) {
    var cells = new CellsWriter(shape);
    double[] values = new double[shape.width()];
    for (int row = 0; row < shape.rows(); row++) {
      for (int x = 0; x < values.length; x++) {
        values[x] = chances.applyAsDouble(row * values.length + x);
      }
      cells.setRow(row, values);
    }
    return cells.finish();
  }

  public Shape shape() {
    return shape;
  }

  /** Sets a cell to a value that is known to be a chance. */
  public void set(int x, int row, double chance) {
    if (rows[row] != AS_BITS || (chance != 0 && chance != 1)) {
      soft = true;
      // Adding zero turns -0.0 into 0.0, which has other bits.
      widened(row)[x] = chance + 0.0;
    } else if (chance == 1) {
      words[row * shape.words() + (x >>> 6)] |= 1L << x;
    } else {
      words[row * shape.words() + (x >>> 6)] &= ~(1L << x);
    }
  }

  /** Sets a whole row to values that are known to be chances. */
  public void setRow(int row, double[] chances) {
    if (rows[row] == AS_BITS && SoftCells.isCrisp(chances, 0, shape.width())) {
      int first = row * shape.words();
      Arrays.fill(words, first, first + shape.words(), 0);
      CrispCells.pack(chances, 0, shape.width(), words, first);
      return;
    }
    soft = true;
    double[] values = widened(row);
    for (int x = 0; x < values.length; x++) {
      values[x] = chances[x] + 0.0;
    }
  }

  /** Hands the values over. The writer must not be used afterwards. */
  public Cells finish() {
    var bits = new CrispCells(shape, words);
    if (!soft) {
      return bits;
    }
    double[] deadRow = new double[shape.width()];
    for (int row = 0; row < rows.length; row++) {
      rows[row] = rows[row] == AS_BITS && bits.isDead(row) ? deadRow : widened(row);
    }
    return SoftCells.adopt(shape, rows, 0, deadRow, null);
  }

  private double[] widened(int row) {
    if (rows[row] == AS_BITS) {
      Memory.require(
          8L * words.length + ++softRows * (8L * shape.width() + 20),
          () -> "A grid of " + shape + " chances");
      rows[row] = new double[shape.width()];
      CrispCells.unpack(words, row * shape.words(), rows[row], 0, shape.width());
    }
    return rows[row];
  }
}
