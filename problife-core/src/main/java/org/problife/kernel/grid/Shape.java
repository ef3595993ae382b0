package org.problife.kernel.grid;

import java.io.Serializable;

/** The size of a grid. Its rows are numbered layer by layer: {@code z * height + y}. */
public record Shape(int width, int height, int depth) implements Serializable {
  public static final int MAX_SIDE = 1 << 20;
  public static final long MAX_CELLS = Integer.MAX_VALUE;

  public Shape {
    check(width, height, depth);
  }

  /** Makes a shape from sides that were computed, and so may not fit an {@code int}. */
  public static Shape of(long width, long height, long depth) {
    check(width, height, depth);
    return new Shape((int) width, (int) height, (int) depth);
  }

  private static void check(long width, long height, long depth) {
    if (Math.min(width, Math.min(height, depth)) < 1) {
      throw new IllegalArgumentException(
          "A grid can't be " + text(width, height, depth) + ": each side needs at least one cell.");
    }
    if (Math.max(width, Math.max(height, depth)) > MAX_SIDE || width * height * depth > MAX_CELLS) {
      throw new IllegalArgumentException(
          "A grid of "
              + text(width, height, depth)
              + " is past the limit of "
              + MAX_SIDE
              + " cells a side and "
              + MAX_CELLS
              + " in all.");
    }
  }

  public int rows() {
    return height * depth;
  }

  public int cells() {
    return width * height * depth;
  }

  /** The 64-bit words that hold one row of a crisp grid. */
  public int words() {
    return (width + 63) >>> 6;
  }

  /** The bits of a row's last word that hold cells. */
  public long lastWordMask() {
    return Bits.low((width - 1) % 64 + 1);
  }

  /** The memory of a crisp grid's words. */
  public long crispBytes() {
    return 8L * words() * rows();
  }

  public boolean contains(int x, int y, int z) {
    return x >= 0 && x < width && y >= 0 && y < height && z >= 0 && z < depth;
  }

  /**
   * The row of a cell.
   *
   * @throws IndexOutOfBoundsException if there is no such cell
   */
  public int row(int x, int y, int z) {
    if (!contains(x, y, z)) {
      throw new IndexOutOfBoundsException(
          "Cell " + name(x, y, z) + " is outside a grid of " + this + ".");
    }
    return z * height + y;
  }

  /** Names a cell as a user would write it. */
  public String name(int x, int y, int z) {
    return "(" + x + ", " + y + (depth == 1 && z == 0 ? "" : ", " + z) + ")";
  }

  @Override
  public String toString() {
    return text(width, height, depth);
  }

  private static String text(long width, long height, long depth) {
    return width + " x " + height + (depth == 1 ? "" : " x " + depth);
  }

  /** Refuses a part that would stick out if its top left cell were at {@code (x, y)}. */
  public void requireInside(Shape part, int x, int y) {
    if (x < 0
        || y < 0
        || x > width() - part.width()
        || y > height() - part.height()
        || part.depth() > depth()) {
      throw new IllegalArgumentException(
          part + " cells at (" + x + ", " + y + ") don't fit in a grid of " + this + ".");
    }
  }
}
