package org.problife.kernel.grid;

import java.io.Serializable;

/** A grid as engines know it: its cells, and where on the endless plane the first of them lies. */
public record Board(Cells cells, Origin origin) implements Serializable {
  public Shape shape() {
    return cells.shape();
  }

  public boolean isCrisp() {
    return cells instanceof CrispCells;
  }

  /** Other cells in the same place. */
  public Board with(Cells other) {
    return new Board(other, origin);
  }

  /** What shows through a window whose first cell is so far from this board's. */
  public Board window(Shape shape, long x, long y, long z) {
    return new Board(Windows.copy(cells, shape, x, y, z), origin.plus(x, y, z));
  }

  /** This board, padded just enough to cover a box that begins so far from its first cell. */
  public Board covering(Shape box, long x, long y, long z) {
    long left = Math.min(0, x);
    long top = Math.min(0, y);
    long front = Math.min(0, z);
    Shape padded =
        Shape.of(
            Math.max(shape().width(), x + box.width()) - left,
            Math.max(shape().height(), y + box.height()) - top,
            Math.max(shape().depth(), z + box.depth()) - front);
    return window(padded, left, top, front);
  }
}
