package org.problife.io;

import org.problife.io.internal.render.ColourMap;
import org.problife.kernel.runtime.Checks;

/**
 * A colour for each chance. Each has few enough colours for a GIF, so that a chance has the same
 * colour in every format.
 */
public enum Palette {
  /** The paper's: white for exactly 0, then from cyan through green and yellow to red at 1. */
  PAPER(ColourMap.PAPER),
  /**
   * White for exactly 0, then ever darker from pale yellow through teal to navy. Lightness alone
   * orders it, so it reads with any colour blindness, and in print.
   */
  COLOUR_BLIND(ColourMap.COLOUR_BLIND),
  /** From black at 0 to white at 1, as a grey image is read. */
  GREY(ColourMap.GREY),
  /** Black for exactly 0, then ever lighter from violet through red and amber, for art. */
  EMBER(ColourMap.EMBER);

  @SuppressWarnings("ImmutableEnumChecker") // It is immutable, but holds an array.
  final ColourMap colours;

  Palette(ColourMap colours) {
    this.colours = colours;
  }

  /**
   * Returns the colour of a chance, as {@code 0xRRGGBB}.
   *
   * @throws IllegalArgumentException if it is not in [0, 1]
   */
  public int rgb(double chance) {
    return colours.rgb(Checks.chance(chance, "The value to colour"));
  }

  /** Returns black or white, whichever reads better on the colour of a chance. */
  public int ink(double chance) {
    return ColourMap.inkOn(rgb(chance));
  }
}
