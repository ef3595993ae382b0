package org.problife.io.internal.text;

import org.problife.kernel.runtime.Memory;

/** The most that is read from a file. */
public final class Limits {
  public static final int SIDE = 1 << 20;
  public static final long CELLS = 1L << 30;

  /** The most that gzip may unpack to. */
  public static final long BYTES = 1L << 32;

  private Limits() {}

  public static boolean allow(long width, long height, long depth) {
    return Math.max(width, Math.max(height, depth)) <= SIDE && width * height * depth <= CELLS;
  }

  public static void check(long width, long height, long depth) {
    if (!allow(width, height, depth)) {
      throw exceeded(width + " x " + height + (depth == 1 ? "" : " x " + depth));
    }
  }

  public static IllegalArgumentException exceeded(String size) {
    return new IllegalArgumentException(
        "Its size, %s cells, is past the limit of %s a side and %s in all."
            .formatted(size, SIDE, CELLS));
  }

  /** Refuses to hold more of a file than leaves room for its grid. */
  public static void checkHeld(long bytes) {
    Memory.require(2 * bytes, () -> "Reading it");
  }
}
