package org.problife.inference;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.problife.kernel.model.Sightings.Report;
import org.problife.kernel.model.Sightings.Sighting;
import org.problife.kernel.runtime.Checks;

/**
 * A cell's state at one generation.
 *
 * @param x its column
 * @param y its row
 * @param z its layer
 * @param generation the generation, the start being 0
 * @param isAlive whether it is alive
 */
public record Observation(int x, int y, int z, int generation, boolean isAlive) {
  private static final Pattern TEXT =
      Pattern.compile("(-?\\d{1,9}),(-?\\d{1,9}),(?:(-?\\d{1,9}),)?(-?\\d{1,9})=(alive|dead)");

  /**
   * Checks the values.
   *
   * @throws IllegalArgumentException if {@code generation} is negative
   */
  public Observation {
    Checks.atLeast(0, generation, "The generation of an observation");
  }

  /** Returns the observation that a cell is alive. */
  public static Observation alive(int x, int y, int generation) {
    return new Observation(x, y, 0, generation, true);
  }

  /** Returns the observation that a cell is dead. */
  public static Observation dead(int x, int y, int generation) {
    return new Observation(x, y, 0, generation, false);
  }

  /** Returns the same observation of the cell in another layer. */
  public Observation inLayer(int z) {
    return new Observation(x, y, z, generation, isAlive);
  }

  /**
   * Reads {@code X,Y,T=alive} or {@code X,Y,T=dead}, with {@code X,Y,Z,T} for a cell in a layer.
   *
   * @throws IllegalArgumentException if the text is anything else
   */
  public static Observation parse(String text) {
    Matcher parts = TEXT.matcher(text.replaceAll("\\s", "").toLowerCase(Locale.ROOT));
    if (!parts.matches()) {
      throw new IllegalArgumentException(
          "\"" + text + "\" is not an observation. Write X,Y,T=alive or X,Y,T=dead.");
    }
    return new Observation(
        Integer.parseInt(parts.group(1)),
        Integer.parseInt(parts.group(2)),
        parts.group(3) == null ? 0 : Integer.parseInt(parts.group(3)),
        Integer.parseInt(parts.group(4)),
        parts.group(5).equals("alive"));
  }

  /** Returns text that {@link #parse} reads. */
  @Override
  public String toString() {
    return sighting().toString();
  }

  Sighting sighting() {
    return new Sighting(x, y, z, generation, isAlive ? Report.ALIVE : Report.DEAD);
  }
}
