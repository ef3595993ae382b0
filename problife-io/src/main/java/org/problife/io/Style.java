package org.problife.io;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Objects;
import java.util.function.Consumer;
import org.problife.Boundary;
import org.problife.Grid;
import org.problife.Tiling;
import org.problife.io.internal.render.ColourMap;
import org.problife.io.internal.render.Panel;
import org.problife.io.internal.render.StyleSettings;
import org.problife.io.internal.text.Text;

/** How a {@link Picture} is drawn. It is immutable. */
public final class Style {
  private static final Style PLAIN = new Style(new StyleSettings());

  final StyleSettings settings;

  private Style(StyleSettings settings) {
    this.settings = settings;
  }

  /** Returns the style of bare cells in the paper's palette, at a scale that suits the grid. */
  public static Style plain() {
    return PLAIN;
  }

  private Style with(Consumer<StyleSettings> change) {
    StyleSettings copy = settings.clone();
    change.accept(copy);
    return new Style(copy);
  }

  /** Returns this style with other colours. */
  public Style withPalette(Palette palette) {
    return with(copy -> copy.colours = Objects.requireNonNull(palette, "palette").colours);
  }

  /**
   * Returns this style with colours of your own, as {@code 0xRRGGBB}, in place of a palette. They
   * are spread evenly from the least chance to the greatest, 0 included. For a grid with states
   * they are the states' colours in order; fewer are spread over the states, and drawing refuses
   * more.
   *
   * @throws IllegalArgumentException unless there are 2 to 256, each 0 to {@code 0xFFFFFF}
   */
  public Style withColours(int... rgb) {
    int[] stops = Objects.requireNonNull(rgb, "rgb").clone();
    if (stops.length < 2 || stops.length > 256) {
      throw new IllegalArgumentException(
          "A palette has 2 to 256 colours, not " + stops.length + ".");
    }
    for (int i = 0; i < stops.length; i++) {
      requireColour(stops[i], "Colour " + i);
    }
    return with(copy -> copy.colours = ColourMap.of(stops));
  }

  private static void requireColour(int rgb, String name) {
    if (rgb >>> 24 != 0) {
      throw new IllegalArgumentException(
          "%s is 0x%X, but must be 0 to 0xFFFFFF.".formatted(name, rgb));
    }
  }

  /**
   * Returns this style with the chances that get the palette's first and last colours, which are
   * otherwise 0 and 1. Those beyond them are clamped, but exactly 0 keeps its own colour. The
   * colours of states and of layers don't change.
   *
   * @throws IllegalArgumentException unless {@code 0 <= low < high <= 1}
   */
  public Style withRange(double low, double high) {
    if (!(0 <= low && low < high && high <= 1)) {
      throw new IllegalArgumentException(
          "The range is " + low + " to " + high + ", but must rise, within 0 to 1.");
    }
    return with(
        copy -> {
          copy.low = low;
          copy.high = high;
          copy.logarithmic = false;
        });
  }

  /**
   * Like {@link #withRange}, but each tenfold rise takes the same share of the colours, so that
   * small chances can be told apart.
   *
   * @throws IllegalArgumentException unless {@code 0 < low < high <= 1}
   */
  public Style withLogRange(double low, double high) {
    if (low < Double.MIN_NORMAL) {
      throw new IllegalArgumentException("A logarithmic range starts above 0, not at " + low + ".");
    }
    return withRange(low, high).with(copy -> copy.logarithmic = true);
  }

  /**
   * Returns this style with so many pixels around each grid, in the colour of an empty cell.
   *
   * @throws IllegalArgumentException if {@code pixels} is not 0 to 2,000
   */
  public Style withMargin(int pixels) {
    if (pixels < 0 || pixels > 2000) {
      throw new IllegalArgumentException("The margin is " + pixels + ", but must be 0 to 2000.");
    }
    return with(copy -> copy.margin = pixels);
  }

  /**
   * Returns this style for grids with a boundary, which matters only to hexagons. Where it joins
   * left to right, as a torus does, their rows wrap, and fill the picture. Otherwise the picture
   * widens to show all that isn't blank.
   */
  public Style withBoundary(Boundary boundary) {
    Objects.requireNonNull(boundary, "boundary");
    return with(copy -> copy.boundary = boundary);
  }

  /**
   * Returns this style with an animation's last frame held for so much longer.
   *
   * @throws IllegalArgumentException if it is negative, or over half a minute
   */
  public Style withPause(Duration pause) {
    if (Objects.requireNonNull(pause, "pause").isNegative()
        || pause.compareTo(Duration.ofSeconds(30)) > 0) {
      throw new IllegalArgumentException("A pause is 0 to 30 seconds, not " + pause + ".");
    }
    return with(copy -> copy.pause = pause);
  }

  /**
   * Returns this style with so many pixels to a cell's side. Without it a small grid gets up to 64,
   * and a very large one a pixel for the mean of each square of cells.
   *
   * @throws IllegalArgumentException if {@code pixels} is not 1 to 1,000
   */
  public Style withScale(int pixels) {
    if (pixels < 1 || pixels > 1000) {
      throw new IllegalArgumentException("The scale is " + pixels + ", but must be 1 to 1000.");
    }
    return with(copy -> copy.scale = pixels);
  }

  /** Returns this style with or without lines between cells. They need 4 pixels to a cell. */
  public Style withGridLines(boolean shown) {
    return with(copy -> copy.gridLines = shown);
  }

  /**
   * Returns this style with or without each chance written in its cell; with states, the likeliest
   * one and its chance. They need 24 pixels.
   */
  public Style withNumbers(boolean shown) {
    return with(copy -> copy.numbers = shown);
  }

  /**
   * Returns this style with or without a key to the colours. Unless this is called, only a grid
   * with states has one, and not at a scale of 1.
   */
  public Style withLegend(boolean shown) {
    return with(
        copy -> {
          copy.legend = shown;
          copy.keyByDefault = false;
        });
  }

  /**
   * Returns this style with text beneath the picture, wrapped to its width.
   *
   * @throws IllegalArgumentException if it has over 1,000 characters
   */
  public Style withCaption(String text) {
    if (text.length() > 1000) {
      throw new IllegalArgumentException(
          "A caption has at most 1000 characters, not " + text.length() + ".");
    }
    return with(copy -> copy.caption = Text.oneLine(text));
  }

  /**
   * Returns this style with the time for which each frame of an animation shows. It is a tenth of a
   * second unless set, and a GIF shows each frame within a hundredth of its time.
   *
   * @throws IllegalArgumentException if it is not a fiftieth of a second to ten minutes
   */
  public Style withFrameTime(Duration time) {
    if (time.compareTo(Duration.ofMillis(20)) < 0 || time.compareTo(Duration.ofMinutes(10)) > 0) {
      throw new IllegalArgumentException(
          "A frame shows for a fiftieth of a second to ten minutes, not " + time + ".");
    }
    return with(copy -> copy.frameTime = time);
  }

  /**
   * Returns this style with cells of another shape. Over 2^18 cells are drawn as squares anyway.
   */
  public Style withTiling(Tiling tiling) {
    return with(copy -> copy.tiling = Objects.requireNonNull(tiling, "tiling"));
  }

  /**
   * Returns this style with a dot in each cell of a mask, such as the vaccinated, if there is room.
   */
  public Style withMarks(Grid mask) {
    return with(copy -> copy.marks = Objects.requireNonNull(mask, "mask"));
  }

  /**
   * Returns this style with grids of three layers drawn as red, green and blue, or else as usual.
   */
  public Style withColourLayers(boolean colours) {
    return with(copy -> copy.colourLayers = colours);
  }

  /**
   * Returns this style with a colour, as {@code 0xRRGGBB}, for one state. Otherwise the first dead
   * state is the palette's colour for 0, live states are warm, and the rest are cool. Drawing
   * refuses a grid that has states but not this one.
   *
   * @throws IllegalArgumentException if {@code rgb} is not 0 to {@code 0xFFFFFF}
   */
  public Style withColour(String state, int rgb) {
    Objects.requireNonNull(state, "state");
    requireColour(rgb, "The colour of " + state);
    var more = new LinkedHashMap<>(settings.stateColours);
    more.put(state, rgb);
    return with(copy -> copy.stateColours = more);
  }

  /**
   * Returns the colour that a picture gives each cell, as {@code 0xRRGGBB} in reading order, for
   * drawing elsewhere. Layers are seen end on.
   *
   * @throws IllegalArgumentException if this style colours a state that the grid's states lack
   */
  public int[] rgb(Grid grid) {
    return Panel.colours(Objects.requireNonNull(grid, "grid").project(), 1, settings);
  }
}
