package org.problife.io.internal.render;

import java.time.Duration;
import java.util.Map;
import java.util.stream.IntStream;
import org.problife.Boundary;
import org.problife.Grid;
import org.problife.Tiling;

/** The choices that a style stands for. */
public final class StyleSettings implements Cloneable {
  // Changed only in a copy, before it is handed out.
  public ColourMap colours = ColourMap.PAPER;
  public int scale;
  public boolean gridLines;
  public boolean numbers;
  public boolean legend;

  /** Whether states have their key when no legend was asked for. */
  public boolean keyByDefault = true;

  public Map<String, Integer> stateColours = Map.of();
  public String caption = "";
  public Tiling tiling = Tiling.SQUARES;
  public Grid marks = Grid.empty(1, 1);
  public boolean colourLayers;
  public Duration frameTime = Duration.ofMillis(100);
  public Duration pause = Duration.ZERO;
  public double low;
  public double high = 1;
  public boolean logarithmic;
  public int margin;

  public Boundary boundary = Boundary.dead();

  /** Whether a grid's layers are drawn as red, green and blue. */
  public boolean isColoured(Grid grid) {
    return colourLayers && grid.depth() == 3 && grid.states().isEmpty();
  }

  /** Whether the colours are spread over less than all chances. */
  boolean isRanged() {
    return low > 0 || high < 1;
  }

  /** The colour of a chance. */
  int rgb(double chance) {
    double share =
        logarithmic ? Math.log(chance / low) / Math.log(high / low) : (chance - low) / (high - low);
    return colours.rgb(chance == 0 ? 0 : Math.max(Double.MIN_NORMAL, Math.min(1, share)));
  }

  /** The colours that a GIF needs: the map's, then greys for lines and text. */
  IntStream gifColours() {
    if (colourLayers) {
      return IntStream.range(0, 252)
          .map(i -> (i / 42 * 51) << 16 | (i / 6 % 7 * 255 / 6) << 8 | (i % 6 * 51));
    }
    IntStream greys = IntStream.of(0, 15, 10, 2, 4, 6, 8, 12, 13, 14, 5, 7, 9, 11);
    return IntStream.concat(colours.all(), greys.map(i -> i * 0x111111));
  }

  @Override
  public StyleSettings clone() {
    try {
      return (StyleSettings) super.clone();
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }
}
