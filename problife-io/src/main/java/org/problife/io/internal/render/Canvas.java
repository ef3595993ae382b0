package org.problife.io.internal.render;

import java.awt.image.BufferedImage;

/** Something to draw on, in pixels from the top left. Colours are {@code 0xRRGGBB}. */
public interface Canvas {
  /** Where a text is beside its place. */
  enum Anchor {
    START,
    MIDDLE,
    END
  }

  void fill(int x, int y, int width, int height, int rgb);

  /** Draws each pixel of an image as a sharp square of side {@code scale}. */
  void blocks(BufferedImage image, int x, int y, int scale);

  /** Fills a polygon given as x and y in turn, and outlines it unless {@code edge} is -1. */
  void polygon(double[] corners, int rgb, int edge);

  /** Writes a line of text, with its middle at the height {@code y}. */
  void text(String text, double x, double y, int size, Anchor anchor, int rgb);
}
