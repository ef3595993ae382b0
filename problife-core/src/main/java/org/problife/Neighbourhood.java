package org.problife;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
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
 * neighbours with the same {@linkplain #weighted weights}, in any order. A radius is 1 to 500.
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

  /** The neighbours of one place in the tile, in reading order, and their weights. */
  record Place(List<Neighbour> neighbours, List<Integer> weights) {
    /** The sum of the weights that have a sign. */
    int sum(int sign) {
      int sum = 0;
      for (int weight : weights) {
        sum += Integer.signum(weight) == sign ? weight : 0;
      }
      return sum;
    }

    /** The sums that some of the weights give, each less the least. */
    BitSet sums() {
      var copies = new TreeMap<Integer, Integer>();
      weights.forEach(weight -> copies.merge(Math.abs(weight), 1, Integer::sum));
      BigInteger sums = BigInteger.ONE;
      for (var entry : copies.entrySet()) {
        for (int left = entry.getValue(), some = 1; left > 0; left -= some, some *= 2) {
          sums = sums.or(sums.shiftLeft(entry.getKey() * Math.min(some, left)));
        }
      }
      var bits = new BitSet();
      for (int i = 0; i < sums.bitLength(); i++) {
        bits.set(i, sums.testBit(i));
      }
      return bits;
    }
  }

  /** Each place in the tile, in reading order. */
  private final List<Place> places;

  private final int tileWidth;
  private final int centre;
  private final int size;
  private final int radius;
  private final int minCount;
  private final int maxCount;

  private Neighbourhood(List<Place> places, int tileWidth, int centre) {
    this.places = List.copyOf(places);
    this.tileWidth = tileWidth;
    this.centre = centre;
    int most = 0;
    int furthest = 0;
    int lowest = 0;
    int highest = 0;
    for (Place place : places) {
      most = Math.max(most, place.neighbours.size());
      lowest = Math.min(lowest, place.sum(-1));
      highest = Math.max(highest, place.sum(1));
      for (Neighbour n : place.neighbours) {
        furthest = Math.max(furthest, Math.abs(n.dz()));
        furthest = Math.max(furthest, Math.max(Math.abs(n.dx()), Math.abs(n.dy())));
      }
    }
    size = most;
    radius = furthest;
    minCount = lowest + Math.min(0, centre);
    maxCount = highest + Math.max(0, centre);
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
    Objects.requireNonNull(neighbours, "neighbours");
    return of(List.copyOf(neighbours), Collections.nCopies(neighbours.size(), 1), 0);
  }

  /** Takes a weight other than 0 for each neighbour. */
  static Neighbourhood of(List<Neighbour> neighbours, List<Integer> weights, int centre) {
    if (neighbours.isEmpty() || neighbours.size() > MAX_SIZE) {
      throw new IllegalArgumentException(
          "A neighbourhood has 1 to " + MAX_SIZE + " neighbours, not " + neighbours.size() + ".");
    }
    long total = Math.abs((long) centre);
    for (int weight : weights) {
      total += Math.abs((long) weight);
    }
    if (total > MAX_SIZE) {
      throw new IllegalArgumentException(
          "The weights add up to "
              + total
              + " without their signs, past the limit of "
              + MAX_SIZE
              + ".");
    }
    var order = new ArrayList<Integer>();
    for (int i = 0; i < neighbours.size(); i++) {
      order.add(i);
    }
    order.sort(
        Comparator.<Integer, Neighbour>comparing(neighbours::get, READING_ORDER)
            .thenComparing(weights::get));
    var place =
        new Place(
            order.stream().map(neighbours::get).toList(),
            order.stream().map(weights::get).toList());
    return new Neighbourhood(List.of(place), 1, centre);
  }

  /**
   * Returns a neighbourhood whose counts are sums of weights. The rows run from the top, with the
   * cell at the centre. A cell of weight 0 is no neighbour, and a weight at the centre adds to a
   * live cell's count. Weights may be negative, and counts then may be too.
   *
   * @throws IllegalArgumentException if a side is even, the rows are ragged, there is no neighbour,
   *     or the weights add up to more than 2^20 without their signs
   */
  public static Neighbourhood weighted(int[][] weights) {
    Objects.requireNonNull(weights, "weights");
    int height = weights.length;
    int width = height == 0 ? 0 : Objects.requireNonNull(weights[0], "weights[0]").length;
    if (width % 2 == 0 || height % 2 == 0) {
      throw new IllegalArgumentException(
          "The weights are " + width + " x " + height + ", but need odd sides to have a centre.");
    }
    var neighbours = new ArrayList<Neighbour>();
    var kept = new ArrayList<Integer>();
    for (int y = 0; y < height; y++) {
      if (Objects.requireNonNull(weights[y], "weights[" + y + "]").length != width) {
        throw new IllegalArgumentException(
            "Row "
                + y
                + " has "
                + weights[y].length
                + " weights, but the first has "
                + width
                + ".");
      }
      for (int x = 0; x < width; x++) {
        if (weights[y][x] != 0 && (x != width / 2 || y != height / 2)) {
          neighbours.add(Neighbour.at(x - width / 2, y - height / 2));
          kept.add(weights[y][x]);
        }
      }
    }
    return of(neighbours, kept, weights[height / 2][width / 2]);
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
   * @throws IllegalArgumentException if the tile is empty, has ragged rows, holds other tiles, or
   *     has different weights at its places' centres
   */
  public static Neighbourhood tiled(List<List<Neighbourhood>> tile) {
    int width = Checks.atLeast(1, tile.isEmpty() ? 0 : tile.get(0).size(), "The tile's width");
    var places = new ArrayList<Place>();
    int centre = tile.get(0).get(0).centre;
    for (List<Neighbourhood> row : tile) {
      if (row.size() != width) {
        throw new IllegalArgumentException(
            "A row of the tile has " + row.size() + " places, but the first has " + width + ".");
      }
      for (Neighbourhood place : row) {
        if (place.places.size() > 1) {
          throw new IllegalArgumentException("A place in a tile can't be tiled itself: " + place);
        }
        if (place.centre != centre) {
          throw new IllegalArgumentException(
              "The places of a tile share one weight at the centre, but have "
                  + centre
                  + " and "
                  + place.centre
                  + ".");
        }
        places.add(place.places.get(0));
      }
    }
    return new Neighbourhood(places, width, centre);
  }

  /**
   * Reads {@code moore}, {@code von-neumann}, {@code hexagonal} or {@code disc}, each with an
   * optional radius as in {@code moore:2}; the name of a {@link NeighbourhoodProvider}; or a list
   * of neighbours such as {@code (1,2)(-2,1)*3}, where 3 is a weight. A tile has {@code ;} between
   * places and {@code |} between rows.
   *
   * @throws IllegalArgumentException if the text is none of these
   */
  public static Neighbourhood parse(String text) {
    return NeighbourhoodText.parse(text);
  }

  /** Returns the neighbours of the cell at {@code (x, y)}, in reading order. */
  public List<Neighbour> neighbours(int x, int y) {
    return places.get(place(x, y)).neighbours;
  }

  /**
   * Returns the weight of each of {@link #neighbours}: 1 unless {@linkplain #weighted weighted}.
   */
  public List<Integer> weights(int x, int y) {
    return places.get(place(x, y)).weights;
  }

  /** Returns what a live cell adds to its own count: 0 unless {@linkplain #weighted weighted}. */
  public int centreWeight() {
    return centre;
  }

  /** Returns the lowest count that a cell can have: 0 unless a weight is negative. */
  public int minCount() {
    return minCount;
  }

  /** Returns the highest count that a cell can have: {@link #size} unless there are weights. */
  public int maxCount() {
    return maxCount;
  }

  /** Returns this with each neighbour replaced, as by one that may be misread. Weights are kept. */
  public Neighbourhood map(UnaryOperator<Neighbour> change) {
    Objects.requireNonNull(change, "change");
    var changed = new ArrayList<Place>();
    for (Place place : places) {
      changed.addAll(
          of(List.copyOf(place.neighbours.stream().map(change).toList()), place.weights, centre)
              .places);
    }
    return new Neighbourhood(changed, tileWidth, centre);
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

  List<Place> places() {
    return places;
  }

  private int place(int x, int y) {
    return Math.floorMod(y, tileHeight()) * tileWidth + Math.floorMod(x, tileWidth);
  }

  /** The number of counts, from the lowest to the highest. */
  int counts() {
    return maxCount - minCount + 1;
  }

  /** How far above {@link #minCount} the lowest count of a cell at a place lies. */
  int firstIndex(Place place, boolean alive) {
    return place.sum(-1) + (alive ? centre : 0) - minCount;
  }

  boolean isWeighted() {
    return centre != 0
        || places.stream().anyMatch(place -> place.weights.stream().anyMatch(w -> w != 1));
  }

  /** Whether the two differ at most in weights and in chances of misreading. */
  boolean hasOffsetsOf(Neighbourhood other) {
    return tileWidth == other.tileWidth && offsets().equals(other.offsets());
  }

  private List<List<Neighbour>> offsets() {
    return places.stream()
        .map(place -> place.neighbours.stream().map(n -> n.misread(1, 0)).toList())
        .toList();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Neighbourhood that
        && tileWidth == that.tileWidth
        && centre == that.centre
        && places.equals(that.places);
  }

  @Override
  public int hashCode() {
    return Objects.hash(places, tileWidth, centre);
  }

  /** Returns text that {@link #parse} reads back as an equal neighbourhood, with no provider. */
  @Override
  public String toString() {
    return NeighbourhoodText.format(this);
  }
}
