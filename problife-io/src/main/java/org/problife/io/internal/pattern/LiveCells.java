package org.problife.io.internal.pattern;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.problife.Grid;
import org.problife.io.internal.text.Limits;
import org.problife.io.internal.text.StateCells;
import org.problife.kernel.grid.Shape;
import org.problife.kernel.grid.States;

/**
 * The cells other than 0 of a pattern whose box isn't known yet, as tiles of their numbers' bits.
 * Once the box is past the limits only the box is kept, so that the refusal can give the whole
 * size.
 */
final class LiveCells {
  /** No place is further from the centre than this, so sums of two never overflow. */
  static final long FURTHEST = 1L << 61;

  private static final int BYTES_PER_PLANE = 640;

  private record Tile(long x, long y) {}

  private final Map<Tile, long[]> tiles = new HashMap<>();
  private long left = Long.MAX_VALUE;
  private long top = Long.MAX_VALUE;
  private long right = Long.MIN_VALUE;
  private long bottom = Long.MIN_VALUE;

  private long planes;

  /** The highest number of any cell. */
  int highest;

  /** Brings a run of cells in one row to life. */
  void add(long x, long y, long length) {
    add(x, y, length, 1);
  }

  /** Gives a run of cells in one row a {@linkplain RunLengths#state number} above 0. */
  void add(long x, long y, long length, int number) {
    highest = Math.max(highest, number);
    if (Math.min(x, y) < -FURTHEST || Math.max(x, y) > FURTHEST) {
      throw new IllegalArgumentException("A cell is past the limit of 2^61 from the centre.");
    }
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x + length);
    bottom = Math.max(bottom, y + 1);
    for (long end = x + length; x < end && Limits.allow(right - left, bottom - top, 1); ) {
      int bits = (int) Math.min(end - x, 64 - (x & 63));
      long[] rows =
          tile(new Tile(x >> 6, y >> 6), Integer.SIZE - Integer.numberOfLeadingZeros(number));
      for (int rest = number; rest != 0; rest &= rest - 1) {
        rows[64 * Integer.numberOfTrailingZeros(rest) + ((int) y & 63)] |= (-1L >>> -bits) << x;
      }
      x += bits;
    }
  }

  /** A tile's 64 rows for each bit, of which it has at least so many. */
  private long[] tile(Tile place, int bits) {
    long[] rows = tiles.get(place);
    while (rows == null || rows.length < 64 * bits) {
      if (planes++ % 1024 == 0) {
        Limits.checkHeld(BYTES_PER_PLANE * planes);
      }
      rows = rows == null ? new long[64] : Arrays.copyOf(rows, rows.length + 64);
      tiles.put(place, rows);
    }
    return rows;
  }

  /** The box around the cells, with its place as its origin. With none it is one dead cell. */
  Grid toGrid(States states) {
    if (right < left) {
      return new StateCells(states, new Shape(1, 1, 1)).build();
    }
    Limits.check(right - left, bottom - top, 1);
    var grid = new StateCells(states, Shape.of(right - left, bottom - top, 1));
    tiles.forEach(
        (tile, rows) -> {
          for (int y = 0; y < 64; y++) {
            long any = 0;
            for (int i = y; i < rows.length; i += 64) {
              any |= rows[i];
            }
            for (; any != 0; any &= any - 1) {
              int x = Long.numberOfTrailingZeros(any);
              int number = 0;
              for (int bit = 0; 64 * bit < rows.length; bit++) {
                number |= (int) (rows[64 * bit + y] >>> x & 1) << bit;
              }
              grid.set(
                  (int) (64 * tile.x + x - left),
                  (int) (64 * tile.y + y - top),
                  RunLengths.state(number, states));
            }
          }
        });
    return grid.build().withOrigin(left, top, 0);
  }
}
