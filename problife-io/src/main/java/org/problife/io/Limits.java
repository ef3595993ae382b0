package org.problife.io;

/** The largest grid that is read from a file. */
final class Limits {
  static final int SIDE = 1 << 20;
  static final long CELLS = 1L << 30;

  private Limits() {}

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
