package org.problife.io.internal.render;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.awt.image.DirectColorModel;
import java.awt.image.Raster;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.problife.Grid;
import org.problife.Tiling;
import org.problife.io.internal.text.Kernel;
import org.problife.kernel.grid.Board;
import org.problife.kernel.runtime.Memory;

/** Draws grids of one size, at one scale. Each is flat, or else its three layers are colours. */
public final class Panel {
  static final int LINE = 0xAAAAAA;

  private static final int LARGEST_CELL = 64;
  private static final int SMALLEST_WITH_LINES = 4;
  private static final int SMALLEST_WITH_NUMBERS = 24;
  private static final int LONGEST_LABEL = 8;
  private static final int LONGEST_SIDE = 1 << 14;

  final int width;
  final int height;
  private final StyleSettings style;
  private final Tiles tiles;
  private final Tiling tiling;
  private final int background;

  /** The box around the polygons, in the tiling's own units. */
  private final Rectangle2D box;

  /** The pixels to a side of a square, and the cells to it. One of them is 1. */
  private final int scale;

  private final int coarseness;

  /**
   * Picks a scale, unless the style has one.
   *
   * @param usual the pixels that the longer side would like
   * @param most the pixels past which cells are averaged
   */
  Panel(Tiles tiles, StyleSettings style, int background, int usual, int most) {
    this.style = style;
    this.tiles = tiles;
    this.background = background;
    tiling = tiles.tiling;
    box = tiles.bounds();
    int side = (int) Math.ceil(Math.max(box.getWidth(), box.getHeight()));
    int least = style.numbers ? SMALLEST_WITH_NUMBERS : style.gridLines ? SMALLEST_WITH_LINES : 1;
    int liked =
        Math.max(
            style.numbers ? 40 : tiling == Tiling.SQUARES ? least : SMALLEST_WITH_LINES,
            Math.min(LARGEST_CELL, usual / side));
    scale = style.scale > 0 ? style.scale : liked;
    coarseness = style.scale > 0 || scale > 1 ? 1 : (side - 1) / most + 1;
    if (scale < least) {
      throw new IllegalArgumentException(
          (style.numbers ? "Numbers" : "Grid lines") + " need a scale of " + least + " or more.");
    } else if ((long) side / coarseness * scale > LONGEST_SIDE) {
      throw new IllegalArgumentException(
          "%s cells of %s pixels are past a picture's limit of %s pixels a side. Use a smaller scale, without numbers or grid lines."
              .formatted(side, scale, LONGEST_SIDE));
    }
    width = (int) Math.ceil(box.getWidth() * scale / coarseness) + 2 * style.margin;
    height = (int) Math.ceil(box.getHeight() * scale / coarseness) + 2 * style.margin;
  }

  /** The colour of each square of cells, in reading order. */
  public static int[] colours(Grid whole, int side, StyleSettings style) {
    long squares = ((whole.width() - 1L) / side + 1) * ((whole.height() - 1L) / side + 1);
    Memory.require(4 * squares, () -> "The colours of " + squares + " cells");
    if (!whole.states().isEmpty()) {
      return new StateColours(Kernel.board(whole).states(), style).mix(whole, side);
    }
    Grid grid = whole.coarsen(side);
    int[] colours = new int[(int) squares];
    for (int z = 0; z < grid.depth(); z++) {
      Grid layer = grid.layer(z);
      for (int y = 0; y < grid.height(); y++) {
        double[] row = layer.row(y);
        for (int x = 0, at = y * row.length; x < row.length; x++, at++) {
          colours[at] =
              grid.depth() == 1
                  ? style.rgb(row[x])
                  : colours[at] << 8 | (int) Math.round(255 * row[x]);
        }
      }
    }
    return colours;
  }

  void draw(Grid grid, Canvas canvas, int outerLeft, int outerTop) {
    if (tiling != Tiling.SQUARES || style.margin > 0) {
      canvas.fill(outerLeft, outerTop, width, height, background);
    }
    int left = outerLeft + style.margin;
    int top = outerTop + style.margin;
    int[] colours = colours(grid, coarseness, style);
    if (tiling == Tiling.SQUARES) {
      int columns = (grid.width() - 1) / coarseness + 1;
      var model = new DirectColorModel(24, 0xFF0000, 0xFF00, 0xFF);
      var raster =
          Raster.createPackedRaster(
              new DataBufferInt(colours, colours.length),
              columns,
              colours.length / columns,
              columns,
              model.getMasks(),
              null);
      var image = new BufferedImage(model, raster, false, null);
      drawSquares(image, canvas, left, top);
    } else {
      tiles.forEach(
          (x, y, cell) -> {
            if (cell >= 0 || style.gridLines) {
              canvas.polygon(
                  corners(x, y, left, top),
                  cell < 0 ? background : colours[cell],
                  style.gridLines ? LINE : -1);
            }
          });
    }
    if (scale >= SMALLEST_WITH_LINES && grid.depth() == 1) {
      tiles.forEach(
          (x, y, cell) -> {
            if (cell >= 0) {
              annotate(
                  grid,
                  cell % grid.width(),
                  y,
                  colours[cell],
                  canvas,
                  () -> corners(x, y, left, top));
            }
          });
    }
  }

  private void drawSquares(BufferedImage image, Canvas canvas, int left, int top) {
    int width = image.getWidth() * scale;
    int height = image.getHeight() * scale;
    canvas.blocks(image, left, top, scale);
    for (int x = 0; style.gridLines && x <= width; x += scale) {
      canvas.fill(left + Math.min(x, width - 1), top, 1, height, LINE);
    }
    for (int y = 0; style.gridLines && y <= height; y += scale) {
      canvas.fill(left, top + Math.min(y, height - 1), width, 1, LINE);
    }
  }

  private double[] corners(int x, int y, int left, int top) {
    double[] corners = tiling.corners(x, y);
    for (int i = 0; i < corners.length; i += 2) {
      corners[i] = left + (corners[i] - box.getX()) * scale;
      corners[i + 1] = top + (corners[i + 1] - box.getY()) * scale;
    }
    return corners;
  }

  /** Adds a cell's number and its mark, if it has them. */
  private void annotate(Grid grid, int x, int y, int rgb, Canvas canvas, Supplier<double[]> place) {
    Grid marks = style.marks;
    boolean marked = x < marks.width() && y < marks.height() && marks.get(x, y) > 0;
    List<String> lines = style.numbers ? label(grid, x, y) : List.of();
    if (!marked && lines.isEmpty()) {
      return;
    }
    double[] corners = place.get();
    double[] centre = new double[2];
    for (int i = 0; i < corners.length; i++) {
      centre[i % 2] += 2 * corners[i] / corners.length;
    }
    int ink = ColourMap.inkOn(rgb);
    if (marked) {
      int side = Math.max(1, scale / (style.numbers ? 8 : 3));
      double down = style.numbers ? (lines.size() > 1 ? 0.38 : 0.3) * scale : 0;
      int markX = (int) Math.round(centre[0] - side / 2.0);
      canvas.fill(markX, (int) Math.round(centre[1] + down - side / 2.0), side, side, ink);
    }
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      int size = Math.min(scale * 3 / 10 + 1, scale * 8 / 5 / line.length());
      double down = (i - (lines.size() - 1) / 2.0) * 0.33 * scale;
      canvas.text(line, centre[0], centre[1] + down, size, Canvas.Anchor.MIDDLE, ink);
    }
  }

  /** A cell's chance, or its likeliest state over that state's chance. A blank cell has none. */
  private static List<String> label(Grid grid, int x, int y) {
    Board board = Kernel.board(grid);
    if (board.states().isPlain()) {
      return grid.get(x, y) > 0 ? List.of(number(grid.get(x, y))) : List.of();
    }
    double[] chances = board.chances(x, y);
    int best = 0;
    for (int state = 1; state < chances.length; state++) {
      best = chances[state] > chances[best] ? state : best;
    }
    String name = board.states().names().get(best);
    if (name.codePointCount(0, name.length()) > LONGEST_LABEL) {
      name = name.substring(0, name.offsetByCodePoints(0, LONGEST_LABEL - 1)) + "\u2026";
    }
    if (chances[best] < 1) {
      return List.of(name, number(chances[best]));
    }
    return board.states().code(best) == 0 ? List.of() : List.of(name);
  }

  /** Two decimals, without passing off a small chance as none or a large one as certain. */
  private static String number(double chance) {
    if (chance < 0.005 || chance >= 0.995) {
      return chance == 1 ? "1" : chance < 0.005 ? "<.01" : ">.99";
    }
    return String.format(Locale.ROOT, "%.2f", chance);
  }
}
