package org.problife.io.internal.table;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import org.problife.Grid;
import org.problife.io.internal.text.Legend;
import org.problife.io.internal.text.Limits;

/** The rows of a grid whose height isn't known yet. Those of whole values are kept as bits. */
public final class RowBuffer {

  private final Deque<Object> rows = new ArrayDeque<>();
  private long cells;
  private long bytes;

  public int size() {
    return rows.size();
  }

  /** Takes over a row of a {@link Legend}'s values. */
  public void add(double[] row) {
    int used = 0;
    int x = 0;
    for (; x < row.length && row[x] == (int) row[x]; x++) {
      used |= (int) row[x];
    }
    boolean crisp = x == row.length;
    var planes = new BitSet[crisp ? Integer.SIZE - Integer.numberOfLeadingZeros(used) : 0];
    for (int bit = 0; bit < planes.length; bit++) {
      planes[bit] = new BitSet();
      for (x = 0; x < row.length; x++) {
        planes[bit].set(x, ((int) row[x] >> bit & 1) == 1);
      }
    }
    rows.add(crisp ? planes : row);
    cells += row.length;
    bytes += 64 + (crisp ? planes.length * (32L + row.length / 4) : 8L * row.length);
    if (cells > Limits.CELLS || rows.size() > Limits.SIDE) {
      throw Limits.exceeded("over " + row.length + " x " + (rows.size() - 1));
    }
    Limits.checkHeld(bytes);
  }

  /** Empties the buffer into the grid of a rectangle of it. Short rows end in dead cells. */
  public Grid toGrid(Legend legend, int left, int top, int width, int height) {
    Legend.Builder grid = legend.builder(width, height, 1);
    for (int y = -top; y < height; y++) {
      Object row = rows.remove();
      if (y >= 0 && row instanceof BitSet[] planes) {
        var any = new BitSet();
        Arrays.stream(planes).forEach(any::or);
        for (int x = any.nextSetBit(left); x >= 0; x = any.nextSetBit(x + 1)) {
          int value = 0;
          for (int bit = 0; bit < planes.length; bit++) {
            value |= planes[bit].get(x) ? 1 << bit : 0;
          }
          grid.set(x - left, y, 0, value);
        }
      } else if (y >= 0 && row instanceof double[] values) {
        for (int x = left; x < Math.min(values.length, left + width); x++) {
          grid.set(x - left, y, 0, values[x]);
        }
      }
    }
    return grid.build();
  }
}
