package org.problife.io;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Locale;
import org.problife.Grid;

/** Draws flat grids of one size, at one scale. */
final class Panel {
  static final int LINE = 0xAAAAAA;

  private static final int LARGEST_CELL = 64;
  private static final int SMALLEST_WITH_LINES = 4;
  private static final int SMALLEST_WITH_NUMBERS = 24;
  private static final int LONGEST_SIDE = 1 << 14;

  final int width;
  final int height;
  private final Style style;

  /** The pixels to a side of a square, and the cells to it. One of them is 1. */
  private final int scale;

  final int coarseness;

  /**
   * Picks a scale, unless the style has one.
   *
   * @param usual the pixels that the longer side would like
   * @param most the pixels past which cells are averaged
   */
  Panel(int columns, int rows, Style style, int usual, int most) {
    this.style = style;
    int side = Math.max(columns, rows);
    int least = style.numbers ? SMALLEST_WITH_NUMBERS : style.gridLines ? SMALLEST_WITH_LINES : 1;
    int liked = Math.max(style.numbers ? 40 : least, Math.min(LARGEST_CELL, usual / side));
    scale = style.scale > 0 ? style.scale : liked;
    coarseness = style.scale > 0 || scale > 1 ? 1 : (side - 1) / most + 1;
    if (scale < least) {
      throw new IllegalArgumentException(
          (style.numbers ? "Numbers" : "Grid lines") + " need a scale of " + least + " or more.");
    } else if ((long) side / coarseness * scale > LONGEST_SIDE) {
      throw new IllegalArgumentException(
          side
              + " cells of "
              + scale
              + " pixels are past a picture's limit of "
              + LONGEST_SIDE
              + " pixels a side. Use a smaller scale, without numbers or grid lines.");
    }
    width = ((columns - 1) / coarseness + 1) * scale;
    height = ((rows - 1) / coarseness + 1) * scale;
  }

  void draw(Grid whole, Canvas canvas, int left, int top) {
    Grid grid = whole.coarsen(coarseness);
    var image = new BufferedImage(grid.width(), grid.height(), BufferedImage.TYPE_INT_RGB);
    int[] colours = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    for (int y = 0; y < grid.height(); y++) {
      double[] row = grid.row(y);
      for (int x = 0; x < row.length; x++) {
        colours[y * row.length + x] = style.palette.rgb(row[x]);
      }
    }
    canvas.blocks(image, left, top, scale);
    for (int x = 0; style.gridLines && x <= width; x += scale) {
      canvas.fill(left + Math.min(x, width - 1), top, 1, height, LINE);
    }
    for (int y = 0; style.gridLines && y <= height; y += scale) {
      canvas.fill(left, top + Math.min(y, height - 1), width, 1, LINE);
    }
    for (int i = 0; style.numbers && i < colours.length; i++) {
      int x = i % grid.width();
      int y = i / grid.width();
      number(
          grid.get(x, y),
          canvas,
          left + (x + 0.5) * scale,
          top + (y + 0.5) * scale,
          scale * 3 / 10 + 1);
    }
  }

  /** Two decimals, without passing off a small chance as none or a large one as certain. */
  private void number(double chance, Canvas canvas, double x, double y, int size) {
    if (chance > 0) {
      String text =
          chance == 1
              ? "1"
              : chance < 0.005
                  ? "<.01"
                  : chance >= 0.995 ? ">.99" : String.format(Locale.ROOT, "%.2f", chance);
      canvas.text(text, x, y, size, Canvas.Anchor.MIDDLE, style.palette.ink(chance));
    }
  }
}
