package org.problife.io;

/** A colour for each chance. */
public enum Palette {
  /** The paper's: white for exactly 0, then from cyan through green and yellow to red at 1. */
  PAPER;

  /** Returns the colour of a chance, as {@code 0xRRGGBB}. */
  public int rgb(double chance) {
    if (chance == 0) {
      return 0xFFFFFF;
    }
    // The hue is 0.5 * (1 - chance) of a turn, and a turn has six sectors.
    double sector = 3 * (1 - chance);
    return channel(2 - sector) << 16 | channel(sector) << 8 | channel(sector - 2);
  }

  private static int channel(double level) {
    return (int) Math.round(255 * Math.max(0, Math.min(1, level)));
  }
}
