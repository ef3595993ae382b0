package org.problife.io;

/**
 * A colour for each chance. Each has few enough colours for a GIF, so that a chance has the same
 * colour in every format.
 */
public enum Palette {
  /** The paper's: white for exactly 0, then from cyan through green and yellow to red at 1. */
  PAPER(240),
  /**
   * White for exactly 0, then ever darker from pale yellow through teal to navy. Lightness alone
   * orders it, so it reads with any colour blindness, and in print.
   */
  COLOUR_BLIND(240),
  /** From black at 0 to white at 1, as a grey image is read. */
  GREY(255),
  /** Black for exactly 0, then ever lighter from violet through red and amber, for art. */
  EMBER(240);

  private static final int[] SEA = {0xF6EFA6, 0x9CD49B, 0x3FA7B0, 0x2A62A6, 0x141F5C};
  private static final int[] FIRE = {0x0B0720, 0x5A1678, 0xC2355A, 0xF78F1E, 0xFFF6C8};

  /** Chances are rounded to this many steps. */
  final int steps;

  Palette(int steps) {
    this.steps = steps;
  }

  /**
   * Returns the colour of a chance, as {@code 0xRRGGBB}.
   *
   * @throws IllegalArgumentException if it is not in [0, 1]
   */
  public int rgb(double chance) {
    if (!(chance >= 0 && chance <= 1)) {
      throw new IllegalArgumentException(chance + " is not a chance between 0 and 1.");
    } else if (chance == 0) {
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
    int rgb = rgb(chance);
    return 0.3 * (rgb >> 16) + 0.59 * (rgb >> 8 & 255) + 0.11 * (rgb & 255) < 110 ? 0xFFFFFF : 0;
  }

  private static int channel(double level) {
    return (int) Math.round(255 * Math.max(0, Math.min(1, level)));
  }

  private static int blend(int[] stops, double level) {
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
