package org.problife.io.internal.render;

import java.awt.geom.Rectangle2D;
import java.util.LongSummaryStatistics;
import java.util.stream.IntStream;
import org.problife.Grid;
import org.problife.Outside;
import org.problife.Tiling;
import org.problife.io.internal.text.Kernel;
import org.problife.kernel.grid.Board;

/**
 * Which cells a picture shows, and where. Golly's rows of hexagons each lie half a cell left of the
 * last, so a grid of them is a parallelogram. The picture is an upright window on it, as wide as
 * the grid. Where the sides are joined, the window shows each cell once. Elsewhere it widens to
 * take in all that isn't blank, as moving a corner across would put strangers side by side.
 */
final class Tiles {
  private static final int MOST_POLYGONS = 1 << 18;

  /** What is done at a place, given its cell's number in reading order, or -1 past an edge. */
  interface Visitor {
    void visit(int x, int y, int cell);
  }

  final Tiling tiling;
  private final Grid box;
  private final boolean joined;

  /** The window on hexagons, as the least and greatest of 2x - y. */
  private final long left;

  private final long right;

  /** How far left and right some grids have hexagons that aren't blank, as 2x - y on the plane. */
  static final class Reach {
    private final LongSummaryStatistics places = new LongSummaryStatistics();
    private final boolean matters;

    Reach(StyleSettings style) {
      matters = style.tiling == Tiling.HEXAGONS;
    }

    void add(Grid whole) {
      if (!matters || (long) whole.width() * whole.height() > MOST_POLYGONS) {
        return;
      }
      Grid grid = whole.project();
      Board board = Kernel.board(grid);
      for (int y = 0; y < grid.height(); y++) {
        for (int x = 0; x < grid.width(); x++) {
          if (board.states().isPlain()
              ? grid.get(x, y) > 0
              : board.chances(x, y)[board.states().ofCode(0)] < 1) {
            places.accept(2 * (whole.originX() + x) - (whole.originY() + y));
          }
        }
      }
    }
  }

  /** Lays out the cells of {@code box}, of which only the size and origin matter. */
  Tiles(Grid box, Reach reach, StyleSettings style) {
    this.box = box;
    tiling = (long) box.width() * box.height() > MOST_POLYGONS ? Tiling.SQUARES : style.tiling;
    joined =
        tiling == Tiling.HEXAGONS
            && IntStream.range(0, box.height())
                .allMatch(
                    y ->
                        Outside.cell(box.width() - 1, y)
                            .equals(style.boundary.at(-1, y, box.width(), box.height())));
    reach.add(style.marks.withOrigin(box.originX(), box.originY(), 0));
    long origin = 2 * box.originX() - box.originY();
    long middle = origin - box.height() / 2;
    long end = middle + 2L * box.width() - 1;
    left = (joined ? middle : Math.min(middle, reach.places.getMin())) - origin;
    right = (joined ? end : Math.max(end, reach.places.getMax())) - origin;
  }

  private int first(int y) {
    return tiling == Tiling.HEXAGONS ? (int) Math.floorDiv(left + y + 1, 2) : 0;
  }

  private int last(int y) {
    return tiling == Tiling.HEXAGONS ? (int) Math.floorDiv(right + y, 2) : box.width() - 1;
  }

  void forEach(Visitor visitor) {
    for (int y = 0; y < box.height(); y++) {
      for (int x = first(y); x <= last(y); x++) {
        int column = Math.floorMod(x, box.width());
        visitor.visit(x, y, joined || column == x ? y * box.width() + column : -1);
      }
    }
  }

  /** The box around all the places, in the tiling's own units. */
  Rectangle2D bounds() {
    if (tiling == Tiling.SQUARES) {
      return new Rectangle2D.Double(0, 0, box.width(), box.height());
    }
    double[] start = tiling.corners(first(0), 0);
    var bounds = new Rectangle2D.Double(start[0], start[1], 0, 0);
    for (int y = 0; y < box.height(); y++) {
      // Hexagons in a row are all alike, so its ends are enough.
      int step = tiling == Tiling.HEXAGONS ? Math.max(1, last(y) - first(y)) : 1;
      for (int x = first(y); x <= last(y); x += step) {
        double[] corners = tiling.corners(x, y);
        for (int k = 0; k < corners.length; k += 2) {
          bounds.add(corners[k], corners[k + 1]);
        }
      }
    }
    return bounds;
  }
}
