package org.problife.io.internal.render;

import java.util.stream.IntStream;

/** The colours of each palette. */
public enum ColourMap {
  PAPER(240),
  COLOUR_BLIND(240),
  GREY(255),
  EMBER(240);

  private static final int[] SEA = {0xF6EFA6, 0x9CD49B, 0x3FA7B0, 0x2A62A6, 0x141F5C};
  private static final int[] FIRE = {0x0B0720, 0x5A1678, 0xC2355A, 0xF78F1E, 0xFFF6C8};

  /** Chances are rounded to this many steps. */
  private final int steps;

  ColourMap(int steps) {
    this.steps = steps;
  }

  /** The colour of a chance, as {@code 0xRRGGBB}. */
  public int rgb(double chance) {
    if (chance == 0) {
      return this == PAPER || this == COLOUR_BLIND ? 0xFFFFFF : 0;
    }
    double level = Math.rint(chance * steps) / steps;
    // The paper's hue is 0.5 * (1 - chance) of a turn, and a turn has six sectors.
    double sector = 3 * (1 - level);
    return switch (this) {
      case PAPER -> channel(2 - sector) << 16 | channel(sector) << 8 | channel(sector - 2);
      case COLOUR_BLIND -> blend(SEA, level);
      case GREY -> channel(level) * 0x010101;
      case EMBER -> blend(FIRE, level);
    };
  }

  /** Returns black or white, whichever reads better on the colour of a chance. */
  public int ink(double chance) {
    return inkOn(rgb(chance));
  }

  static int inkOn(int rgb) {
    return lightness(rgb) < 110 ? 0xFFFFFF : 0;
  }

  static double lightness(int rgb) {
    return 0.3 * (rgb >> 16) + 0.59 * (rgb >> 8 & 255) + 0.11 * (rgb & 255);
  }

  /** Every colour that it gives, some more than once. */
  IntStream all() {
    return IntStream.rangeClosed(-1, steps)
        .map(i -> rgb(i < 0 ? Double.MIN_VALUE : (double) i / steps));
  }

  private static int channel(double level) {
    return (int) Math.round(255 * Math.max(0, Math.min(1, level)));
  }

  static int blend(int[] stops, double level) {
    int stop = Math.min(stops.length - 2, (int) (level * (stops.length - 1)));
    double share = level * (stops.length - 1) - stop;
    int rgb = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int from = stops[stop] >> shift & 255;
      int to = stops[stop + 1] >> shift & 255;
      rgb |= (int) Math.round(from + (to - from) * share) << shift;
    }
    return rgb;
  }
}
