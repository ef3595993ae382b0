package org.problife.io.internal.render;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;
import org.problife.kernel.runtime.Memory;

/** Draws into an image. Only text and polygons need Java 2D, which is slow to start. */
public final class RasterCanvas implements Canvas {
  public final BufferedImage image;
  final int[] pixels;

  public RasterCanvas(int width, int height) {
    // Four bytes for a pixel, up to four for a panel's cell, and one for a GIF's index.
    Memory.require(9L * width * height, () -> "A picture of " + width + " x " + height + " pixels");
    image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
  }

  @Override
  public void fill(int x, int y, int width, int height, int rgb) {
    for (int row = y; row < y + height; row++) {
      Arrays.fill(pixels, row * image.getWidth() + x, row * image.getWidth() + x + width, rgb);
    }
  }

  @Override
  public void blocks(BufferedImage cells, int x, int y, int scale) {
    int[] colours = ((DataBufferInt) cells.getRaster().getDataBuffer()).getData();
    for (int row = 0; row < cells.getHeight() * scale; row++) {
      int to = (y + row) * image.getWidth() + x;
      int from = row / scale * cells.getWidth();
      for (int i = 0; i < cells.getWidth() * scale; i++) {
        pixels[to + i] = colours[from + i / scale];
      }
    }
  }

  @Override
  public void polygon(double[] corners, int rgb, int edge) {
    Display.requireGraphics();
    var path = new Path2D.Double();
    path.moveTo(corners[0], corners[1]);
    for (int i = 2; i < corners.length; i += 2) {
      path.lineTo(corners[i], corners[i + 1]);
    }
    path.closePath();
    Graphics2D pen = image.createGraphics();
    pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    // A smoothed fill would leave seams between neighbours, so only the outline is smoothed.
    pen.setColor(new Color(rgb));
    pen.fill(path);
    if (edge >= 0) {
      pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
      pen.setColor(new Color(edge));
      pen.draw(path);
    }
    pen.dispose();
  }

  @Override
  public void text(String text, double x, double y, int size, Anchor anchor, int rgb) {
    Display.requireFonts();
    Graphics2D pen = image.createGraphics();
    pen.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    pen.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, size));
    pen.setColor(new Color(rgb));
    double width = pen.getFontMetrics().stringWidth(text);
    double left = anchor == Anchor.START ? x : anchor == Anchor.MIDDLE ? x - width / 2 : x - width;
    pen.drawString(text, (float) left, (float) (y + 0.36 * size));
    pen.dispose();
  }
}
