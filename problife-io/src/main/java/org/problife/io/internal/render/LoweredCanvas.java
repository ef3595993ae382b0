package org.problife.io.internal.render;

import java.awt.image.BufferedImage;
import java.util.Arrays;

/** The part of a canvas from {@code top} down. */
public record LoweredCanvas(Canvas whole, int top) implements Canvas {
  @Override
  public void fill(int x, int y, int width, int height, int rgb) {
    whole.fill(x, top + y, width, height, rgb);
  }

  @Override
  public void blocks(BufferedImage image, int x, int y, int scale) {
    whole.blocks(image, x, top + y, scale);
  }

  @Override
  public void polygon(double[] corners, int rgb, int edge) {
    double[] lowered = new double[corners.length];
    Arrays.setAll(lowered, i -> corners[i] + i % 2 * top);
    whole.polygon(lowered, rgb, edge);
  }

  @Override
  public void text(String text, double x, double y, int size, Anchor anchor, int rgb) {
    whole.text(text, x, top + y, size, anchor, rgb);
  }
}
