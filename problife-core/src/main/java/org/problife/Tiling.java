package org.problife;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The shapes that cells can have. A tiling gives both the polygons that are drawn and the
 * neighbours that are counted, which are all the cells that touch at an edge or a corner.
 */
public enum Tiling {
  /** Squares, with Moore's eight neighbours. */
  SQUARES(1, 1),
  /** Hexagons, with six. As in Golly, each row lies half a cell to the left of the one above. */
  HEXAGONS(1, 1),
  /** Triangles, with twelve. A triangle points up where {@code x + y} is even. */
  TRIANGLES(2, 2),
  /** Cairo pentagons, with seven. Columns 0 and 1 share a square, 2 and 3 the next, and so on. */
  PENTAGONS(4, 2);

  private static final double ROOT_3 = Math.sqrt(3);

  /** Half the edge between the two pentagons of a square, which makes three edges meet at 120. */
  private static final double BAR = (1 - 1 / ROOT_3) / 2;

  private final int tileWidth;
  private final int tileHeight;

  Tiling(int tileWidth, int tileHeight) {
    this.tileWidth = tileWidth;
    this.tileHeight = tileHeight;
  }

  /** Returns the tiling whose neighbours these are, if any. */
  public static Optional<Tiling> find(Neighbourhood neighbourhood) {
    return Arrays.stream(values())
        .filter(
            tiling -> tiling.tileWidth == neighbourhood.tileWidth() && neighbourhood.size() <= 12)
        .filter(tiling -> tiling.neighbourhood().equals(neighbourhood))
        .findFirst();
  }

  /** Returns a cell's corners in order around it, as x and y in turn. A cell is about 1 across. */
  public double[] corners(int x, int y) {
    return switch (this) {
      case SQUARES -> place(x, y, 1, 0, 0, 1, 0, 1, 1, 0, 1);
      case HEXAGONS -> {
        double r = 1 / ROOT_3;
        yield place(
            x - y / 2.0,
            y * ROOT_3 / 2,
            1,
            0,
            -r,
            0.5,
            -r / 2,
            0.5,
            r / 2,
            0,
            r,
            -0.5,
            r / 2,
            -0.5,
            -r / 2);
      }
      case TRIANGLES -> {
        double tip = (x + y) % 2 == 0 ? 0 : ROOT_3;
        yield place(x, y * ROOT_3, 0.75, 0, tip, 1, ROOT_3 - tip, -1, ROOT_3 - tip);
      }
      case PENTAGONS -> pentagon(Math.floorDiv(x, 2), y, x % 2 == 0 ? -1 : 1);
    };
  }

  /** Squares are halved across and down in turn, and each half reaches into the next square. */
  private static double[] pentagon(int column, int row, int side) {
    double[] shape = {-BAR, 0, BAR, 0, 0.5, side / 2.0, 0, side * (1 - BAR), -0.5, side / 2.0};
    for (int i = 0; i < shape.length && (column + row) % 2 != 0; i += 2) {
      double across = shape[i];
      shape[i] = shape[i + 1];
      shape[i + 1] = across;
    }
    return place(column, row, 1.5, shape);
  }

  private static double[] place(double x, double y, double scale, double... shape) {
    double[] corners = new double[shape.length];
    Arrays.setAll(corners, i -> scale * (shape[i] + (i % 2 == 0 ? x : y)));
    return corners;
  }

  /** Returns the neighbourhood of the cells that touch. */
  public Neighbourhood neighbourhood() {
    var tile = new ArrayList<List<Neighbourhood>>();
    for (int y = 0; y < tileHeight; y++) {
      var row = new ArrayList<Neighbourhood>();
      for (int x = 0; x < tileWidth; x++) {
        double[] own = corners(x, y);
        int column = x;
        int line = y;
        row.add(
            Neighbourhood.within(
                3, (dx, dy) -> shareACorner(own, corners(column + dx, line + dy))));
      }
      tile.add(row);
    }
    return Neighbourhood.tiled(tile);
  }

  private static boolean shareACorner(double[] a, double[] b) {
    for (int i = 0; i < a.length; i += 2) {
      for (int j = 0; j < b.length; j += 2) {
        if (Math.abs(a[i] - b[j]) + Math.abs(a[i + 1] - b[j + 1]) < 1e-9) {
          return true;
        }
      }
    }
    return false;
  }
}
