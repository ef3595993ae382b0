package org.problife.io.internal.render;

import java.util.List;
import java.util.function.DoubleToIntFunction;
import java.util.stream.IntStream;

/** The colours of a palette, or some of the user's own. */
public final class ColourMap {
  private static final int STEPS = 240;

  public static final ColourMap PAPER = new ColourMap(STEPS, 0xFFFFFF, ColourMap::hue, List.of());
  public static final ColourMap COLOUR_BLIND =
      through(0xFFFFFF, 0xF6EFA6, 0x9CD49B, 0x3FA7B0, 0x2A62A6, 0x141F5C);
  public static final ColourMap GREY =
      new ColourMap(255, 0, level -> channel(level) * 0x010101, List.of());
  public static final ColourMap EMBER =
      through(0, 0x0B0720, 0x5A1678, 0xC2355A, 0xF78F1E, 0xFFF6C8);

  /** Chances are rounded to this many steps. */
  private final int steps;

  private final int zero;
  private final DoubleToIntFunction aboveZero;
  private final List<Integer> own;

  private ColourMap(int steps, int zero, DoubleToIntFunction aboveZero, List<Integer> own) {
    this.steps = steps;
    this.zero = zero;
    this.aboveZero = aboveZero;
    this.own = own;
  }

  private static ColourMap through(int zero, int... stops) {
    return new ColourMap(STEPS, zero, level -> blend(stops, level), List.of());
  }

  /** Spreads two or more colours evenly, with each on a step if there are steps enough. */
  public static ColourMap of(int[] stops) {
    int spaces = Math.min(STEPS, stops.length - 1);
    return new ColourMap(
        STEPS / spaces * spaces,
        stops[0],
        level -> blend(stops, level),
        IntStream.of(stops).boxed().toList());
  }

  /** The paper's hue is 0.5 * (1 - chance) of a turn, and a turn has six sectors. */
  private static int hue(double level) {
    double sector = 3 * (1 - level);
    return channel(2 - sector) << 16 | channel(sector) << 8 | channel(sector - 2);
  }

  /** The colours that the user gave. A palette has none. */
  List<Integer> own() {
    return own;
  }

  /** The colour of a chance, as {@code 0xRRGGBB}. */
  public int rgb(double chance) {
    return chance == 0 ? zero : aboveZero.applyAsInt(Math.rint(chance * steps) / steps);
  }

  /** Black or white, whichever reads better on a colour. */
  public static int inkOn(int rgb) {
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
