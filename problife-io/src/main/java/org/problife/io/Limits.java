package org.problife.io;

/** The largest grid that is read from a file. */
final class Limits {
  static final int SIDE = 1 << 20;
  static final long CELLS = 1L << 30;

  private Limits() {}

  static void check(String place, long width, long height, long depth) throws FileFormatException {
    if (Math.max(width, Math.max(height, depth)) > SIDE || width * height * depth > CELLS) {
      throw exceeded(place, width + " x " + height + (depth == 1 ? "" : " x " + depth));
    }
  }

  static FileFormatException exceeded(String place, String size) {
    return new FileFormatException(
        place,
        "Its size, "
            + size
            + " cells, is past the limit of "
            + SIDE
            + " a side and "
            + CELLS
            + " in all.");
  }
}
