package org.problife.io;

/** The most that is read from a file. */
final class Limits {
  static final int SIDE = 1 << 20;
  static final long CELLS = 1L << 30;

  /** The most that gzip may unpack to. */
  static final long BYTES = 1L << 32;

  private Limits() {}

  static boolean allow(long width, long height, long depth) {
    return Math.max(width, Math.max(height, depth)) <= SIDE && width * height * depth <= CELLS;
  }

  static void check(long width, long height, long depth) {
    if (!allow(width, height, depth)) {
      throw exceeded(width + " x " + height + (depth == 1 ? "" : " x " + depth));
    }
  }

  static IllegalArgumentException exceeded(String size) {
    return new IllegalArgumentException(
        "Its size, "
            + size
            + " cells, is past the limit of "
            + SIDE
            + " a side and "
            + CELLS
            + " in all.");
  }

  /** Refuses to hold more of a file than leaves room for its grid. */
  static void checkHeld(long bytes) {
    if (bytes > Runtime.getRuntime().maxMemory() / 2) {
      throw new IllegalArgumentException(
          "Reading it takes over "
              + (bytes >> 20)
              + " MB, which is over half the heap. Give Java more with -Xmx.");
    }
  }
}
