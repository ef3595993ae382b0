package org.problife;

import java.util.List;

/** Which of a cell's neighbours are read as alive, as {@link Ruleset#of} shows them to a rule. */
public final class Arrangement {
  private final Neighbourhood neighbourhood;
  private final int place;
  private final boolean alive;
  private final int bits;

  Arrangement(Neighbourhood neighbourhood, int place, boolean alive, int bits) {
    this.neighbourhood = neighbourhood;
    this.place = place;
    this.alive = alive;
    this.bits = bits;
  }

  /**
   * Returns whether the neighbour {@code dx} columns to the right and {@code dy} rows down is
   * alive.
   *
   * @throws IllegalArgumentException if that cell is not a neighbour
   */
  public boolean isAlive(int dx, int dy) {
    return isAlive(dx, dy, 0);
  }

  /**
   * Returns whether a neighbour that may lie in another layer is alive. Of one that is listed
   * twice, this is the first reading.
   *
   * @throws IllegalArgumentException if that cell is not a neighbour
   */
  public boolean isAlive(int dx, int dy, int dz) {
    List<Neighbour> neighbours = neighbourhood.neighbours(x(), y());
    for (int i = 0; i < neighbours.size(); i++) {
      Neighbour n = neighbours.get(i);
      if (n.dx() == dx && n.dy() == dy && n.dz() == dz) {
        return (bits >> i & 1) != 0;
      }
    }
    throw new IllegalArgumentException(
        "The rule asks about "
            + Neighbour.offset(dx, dy, dz)
            + ", which is not a neighbour"
            + where()
            + ". The neighbours are "
            + neighbours
            + ".");
  }

  /**
   * Returns the number of live neighbours, or the sum of their {@linkplain Neighbourhood#weighted
   * weights}.
   */
  public int count() {
    List<Integer> weights = neighbourhood.places().get(place).weights();
    int count = alive ? neighbourhood.centreWeight() : 0;
    for (int i = 0; i < weights.size(); i++) {
      count += (bits >> i & 1) * weights.get(i);
    }
    return count;
  }

  /**
   * Returns the cell's column in the {@linkplain Neighbourhood#tiled tile}, or 0 if there is none.
   */
  public int x() {
    return place % neighbourhood.tileWidth();
  }

  /** Returns the cell's row in the {@linkplain Neighbourhood#tiled tile}, or 0 if there is none. */
  public int y() {
    return place / neighbourhood.tileWidth();
  }

  private String where() {
    return neighbourhood.places().size() == 1
        ? ""
        : " at place (" + x() + "," + y() + ") of the tile";
  }

  /** Returns text such as {@code live neighbours (-1,0)(0,1)}. */
  @Override
  public String toString() {
    var text = new StringBuilder(bits == 0 ? "no live neighbours" : "live neighbours ");
    List<Neighbour> neighbours = neighbourhood.neighbours(x(), y());
    for (int i = 0; i < neighbours.size(); i++) {
      if ((bits >> i & 1) != 0) {
        text.append(neighbours.get(i));
      }
    }
    return text + where();
  }
}
