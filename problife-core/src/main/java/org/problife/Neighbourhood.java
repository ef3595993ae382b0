package org.problife;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.problife.kernel.runtime.Checks;

/**
 * The cells that a cell counts. It only describes them, so every way of running a ruleset works
 * with any neighbourhood:
 *
 * <pre>{@code
 * Neighbourhood knight = Neighbourhood.within(2, (dx, dy) -> Math.abs(dx * dy) == 2);
 * }</pre>
 *
 * <p>A neighbour that is listed twice counts twice. Neighbourhoods are equal if they list the same
 * neighbours, in any order. A radius is 1 to 500.
 */
public final class Neighbourhood {
  /** A test of which offsets belong. */
  @FunctionalInterface
  public interface Offsets {
    /** Returns whether the cell {@code dx} to the right and {@code dy} down is a neighbour. */
    boolean contains(int dx, int dy);
  }

  private static final int MAX_SIZE = 1 << 20;
  private static final Comparator<Neighbour> READING_ORDER =
      Comparator.comparingInt(Neighbour::dz)
          .thenComparingInt(Neighbour::dy)
          .thenComparingInt(Neighbour::dx)
          .thenComparingDouble(Neighbour::ifAlive)
          .thenComparingDouble(Neighbour::ifDead);
  private static final Neighbourhood MOORE = moore(1);

  /** The neighbours of each place in the tile, in reading order. */
  private final List<List<Neighbour>> places;

  private final int tileWidth;
  private final int size;
  private final int radius;

  private Neighbourhood(List<List<Neighbour>> places, int tileWidth) {
    this.places = List.copyOf(places);
    this.tileWidth = tileWidth;
    int most = 0;
    int furthest = 0;
    for (List<Neighbour> place : places) {
      most = Math.max(most, place.size());
      for (Neighbour n : place) {
        furthest = Math.max(furthest, Math.abs(n.dz()));
        furthest = Math.max(furthest, Math.max(Math.abs(n.dx()), Math.abs(n.dy())));
      }
    }
    size = most;
    radius = furthest;
  }

  /**
   * Returns the neighbourhood of these neighbours.
   *
   * @throws IllegalArgumentException if there are none
   */
  public static Neighbourhood of(Neighbour... neighbours) {
    Objects.requireNonNull(neighbours, "neighbours");
    return of(List.of(neighbours));
  }

  /**
   * Returns the neighbourhood of these neighbours.
   *
   * @throws IllegalArgumentException if there are none, or more than 2^20
   */
  public static Neighbourhood of(Collection<Neighbour> neighbours) {
    if (neighbours.isEmpty() || neighbours.size() > MAX_SIZE) {
      throw new IllegalArgumentException(
          "A neighbourhood has 1 to " + MAX_SIZE + " neighbours, not " + neighbours.size() + ".");
    }
    var sorted = new ArrayList<>(neighbours);
    sorted.sort(READING_ORDER);
    return new Neighbourhood(List.of(List.copyOf(sorted)), 1);
  }

  /** Returns the other cells, at most {@code radius} away on each axis, that pass a test. */
  public static Neighbourhood within(int radius, Offsets offsets) {
    if (radius < 1 || radius > Neighbour.MAX_OFFSET) {
      throw new IllegalArgumentException(
          "The radius is " + radius + ", but must be 1 to " + Neighbour.MAX_OFFSET + ".");
    }
    var neighbours = new ArrayList<Neighbour>();
    for (int dy = -radius; dy <= radius; dy++) {
      for (int dx = -radius; dx <= radius; dx++) {
        if ((dx != 0 || dy != 0) && offsets.contains(dx, dy)) {
          neighbours.add(Neighbour.at(dx, dy));
        }
      }
    }
    return of(neighbours);
  }

  /** Returns the eight cells around a cell. */
  public static Neighbourhood moore() {
    return MOORE;
  }

  /** Returns a square. */
  public static Neighbourhood moore(int radius) {
    return within(radius, (dx, dy) -> true);
  }

  /** Returns the four cells that share a side with a cell. */
  public static Neighbourhood vonNeumann() {
    return vonNeumann(1);
  }

  /** Returns a diamond: {@code |dx| + |dy| <= radius}. */
  public static Neighbourhood vonNeumann(int radius) {
    return within(radius, (dx, dy) -> Math.abs(dx) + Math.abs(dy) <= radius);
  }

  /** Returns six cells, as in Golly: Moore's without north-east and south-west. */
  public static Neighbourhood hexagonal() {
    return hexagonal(1);
  }

  /** Returns the cells at most {@code radius} hexagonal steps away. */
  public static Neighbourhood hexagonal(int radius) {
    return within(radius, (dx, dy) -> Math.abs(dx - dy) <= radius);
  }

  /** Returns a disc: {@code dx * dx + dy * dy <= radius * radius + radius}. */
  public static Neighbourhood disc(int radius) {
    return within(radius, (dx, dy) -> dx * dx + dy * dy <= radius * radius + radius);
  }

  /**
   * Returns a neighbourhood that depends on a cell's place, as those of triangles do. The tile
   * repeats over the grid from its top left corner, and {@code tile.get(y).get(x)} holds the
   * neighbours of the cells at that place.
   *
   * @throws IllegalArgumentException if the tile is empty, has ragged rows or holds other tiles
   */
  public static Neighbourhood tiled(List<List<Neighbourhood>> tile) {
    int width = Checks.atLeast(1, tile.isEmpty() ? 0 : tile.get(0).size(), "The tile's width");
    var places = new ArrayList<List<Neighbour>>();
    for (List<Neighbourhood> row : tile) {
      if (row.size() != width) {
        throw new IllegalArgumentException(
            "A row of the tile has " + row.size() + " places, but the first has " + width + ".");
      }
      for (Neighbourhood place : row) {
        if (place.places.size() > 1) {
          throw new IllegalArgumentException("A place in a tile can't be tiled itself: " + place);
        }
        places.add(place.places.get(0));
      }
    }
    return new Neighbourhood(places, width);
  }

  /**
   * Reads {@code moore}, {@code von-neumann}, {@code hexagonal} or {@code disc}, each with an
   * optional radius as in {@code moore:2}; the name of a {@link NeighbourhoodProvider}; or a list
   * of neighbours such as {@code (1,2)(-2,1)}. A tile has {@code ;} between places and {@code |}
   * between rows.
   *
   * @throws IllegalArgumentException if the text is none of these
   */
  public static Neighbourhood parse(String text) {
    return NeighbourhoodText.parse(text);
  }

  /** Returns the neighbours of the cell at {@code (x, y)}, in reading order. */
  public List<Neighbour> neighbours(int x, int y) {
    return places.get(Math.floorMod(y, tileHeight()) * tileWidth + Math.floorMod(x, tileWidth));
  }

  /** Returns the number of neighbours; if that depends on the place, the largest. */
  public int size() {
    return size;
  }

  /** Returns the largest offset on any axis. */
  public int radius() {
    return radius;
  }

  /** Returns the columns after which the neighbours repeat: 1 unless {@linkplain #tiled tiled}. */
  public int tileWidth() {
    return tileWidth;
  }

  /** Returns the rows after which the neighbours repeat: 1 unless {@linkplain #tiled tiled}. */
  public int tileHeight() {
    return places.size() / tileWidth;
  }

  /**
   * Returns whether a boundary joins the edges of a grid of this size between whole tiles. Where a
   * seam cuts a tile, the cells on its two sides are not each other's neighbours, and a run logs a
   * warning. A neighbourhood that is not {@linkplain #tiled tiled} fits every grid.
   */
  public boolean fits(Boundary boundary, int width, int height) {
    return new TileSeams(this, Objects.requireNonNull(boundary, "boundary"), width, height)
        .areWhole();
  }

  List<List<Neighbour>> places() {
    return places;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Neighbourhood that
        && tileWidth == that.tileWidth
        && places.equals(that.places);
  }

  @Override
  public int hashCode() {
    return 31 * places.hashCode() + tileWidth;
  }

  /** Returns text that {@link #parse} reads back as an equal neighbourhood, with no provider. */
  @Override
  public String toString() {
    return NeighbourhoodText.format(this);
  }
}
