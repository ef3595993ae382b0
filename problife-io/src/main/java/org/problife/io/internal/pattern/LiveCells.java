package org.problife.io.internal.pattern;

import java.util.HashMap;
import java.util.Map;
import org.problife.Grid;
import org.problife.io.internal.text.Limits;

/**
 * The live cells of a pattern whose box isn't known yet, as tiles of bits. Once the box is past the
 * limits only the box is kept, so that the refusal can give the whole size.
 */
final class LiveCells {
  /** No place is further from the centre than this, so sums of two never overflow. */
  static final long FURTHEST = 1L << 61;

  private static final int BYTES_PER_TILE = 640;

  private record Tile(long x, long y) {}

  private final Map<Tile, long[]> tiles = new HashMap<>();
  private long left = Long.MAX_VALUE;
  private long top = Long.MAX_VALUE;
  private long right = Long.MIN_VALUE;
  private long bottom = Long.MIN_VALUE;

  /** Brings a run of cells in one row to life. */
  void add(long x, long y, long length) {
    if (Math.min(x, y) < -FURTHEST || Math.max(x, y) > FURTHEST) {
      throw new IllegalArgumentException("A cell is past the limit of 2^61 from the centre.");
    }
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x + length);
    bottom = Math.max(bottom, y + 1);
    for (long end = x + length; x < end && Limits.allow(right - left, bottom - top, 1); ) {
      int bits = (int) Math.min(end - x, 64 - (x & 63));
      tiles.computeIfAbsent(new Tile(x >> 6, y >> 6), this::newTile)[(int) y & 63] |=
          (-1L >>> -bits) << x;
      x += bits;
    }
  }

  private long[] newTile(Tile place) {
    if (tiles.size() % 1024 == 0) {
      Limits.checkHeld((long) BYTES_PER_TILE * tiles.size());
    }
    return new long[64];
  }

  /** The box around the cells, with its place as its origin. With none it is one dead cell. */
  Grid toGrid() {
    if (right < left) {
      return Grid.empty(1, 1);
    }
    Limits.check(right - left, bottom - top, 1);
    Grid.Builder grid = Grid.builder((int) (right - left), (int) (bottom - top));
    tiles.forEach(
        (tile, rows) -> {
          for (int y = 0; y < rows.length; y++) {
            for (long bits = rows[y]; bits != 0; bits &= bits - 1) {
              long x = 64 * tile.x + Long.numberOfTrailingZeros(bits);
              grid.set((int) (x - left), (int) (64 * tile.y + y - top), 1);
            }
          }
        });
    return grid.build().withOrigin(left, top, 0);
  }
}
