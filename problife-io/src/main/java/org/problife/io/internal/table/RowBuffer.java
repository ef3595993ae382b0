package org.problife.io.internal.table;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import org.problife.Grid;
import org.problife.io.internal.text.Limits;

/** The rows of a grid whose height isn't known yet. Crisp ones are kept as bits. */
public final class RowBuffer {

  private final Deque<Object> rows = new ArrayDeque<>();
  private long cells;
  private long bytes;

  public int size() {
    return rows.size();
  }

  /** Takes over a row of chances. */
  public void add(double[] row) {
    var alive = new BitSet();
    int x = 0;
    for (; x < row.length && (row[x] == 0 || row[x] == 1); x++) {
      alive.set(x, row[x] == 1);
    }
    boolean crisp = x == row.length;
    rows.add(crisp ? alive : row);
    cells += row.length;
    bytes += 64 + (crisp ? row.length / 4 : 8L * row.length);
    if (cells > Limits.CELLS || rows.size() > Limits.SIDE) {
      throw Limits.exceeded("over " + row.length + " x " + (rows.size() - 1));
    }
    Limits.checkHeld(bytes);
  }

  /** Empties the buffer into the grid of a rectangle of it. Short rows end in dead cells. */
  public Grid toGrid(int left, int top, int width, int height) {
    Grid.Builder grid = Grid.builder(width, height);
    for (int y = -top; y < height; y++) {
      Object row = rows.remove();
      if (y >= 0 && row instanceof BitSet alive) {
        for (int x = alive.nextSetBit(left); x >= 0; x = alive.nextSetBit(x + 1)) {
          grid.set(x - left, y, 1);
        }
      } else if (y >= 0) {
        grid.setRow(y, Arrays.copyOfRange((double[]) row, left, left + width));
      }
    }
    return grid.build();
  }
}
