package org.problife;

/**
 * Says what lies outside a grid. One of your own is a lambda:
 *
 * <pre>{@code
 * Boundary windFromTheWest = (x, y, width, height) -> Outside.chance(x < 0 ? 0.5 : 0);
 * }</pre>
 *
 * <p>A boundary must give the same answer whenever it is asked the same question, as answers are
 * kept. It is asked only about places outside the grid, as far out as the neighbourhood reaches.
 * Where one cell fills two of a cell's neighbour slots, as on a tiny torus, it counts twice.
 */
@FunctionalInterface
public interface Boundary {
  /** Returns what lies at {@code (x, y)}, outside a grid of this size. */
  Outside at(int x, int y, int width, int height);

  /**
   * Returns what lies outside a grid with layers. Unless overridden, each layer is bounded as a
   * flat grid is, and all is dead before the first layer and after the last.
   */
  default Outside at(int x, int y, int z, int width, int height, int depth) {
    if (z < 0 || z >= depth) {
      return Outside.dead();
    }
    Outside flat = at(x, y, width, height);
    return flat instanceof Outside.Cell cell ? Outside.cell(cell.x(), cell.y(), z) : flat;
  }

  /** Returns whether the grid grows to the left and right. If so, {@link #at} is dead there. */
  default boolean isOpenInX() {
    return false;
  }

  /** Returns whether the grid grows up and down. One that grows both ways also gains layers. */
  default boolean isOpenInY() {
    return false;
  }

  /** Returns whether the grid grows on any axis. */
  default boolean isOpen() {
    return isOpenInX() || isOpenInY();
  }

  /** Returns the boundary that is dead everywhere: the default, and the paper's. */
  static Boundary dead() {
    return constant(0);
  }

  /**
   * Returns the boundary whose cells are each alive with this chance, afresh each generation.
   *
   * @throws IllegalArgumentException if {@code chance} is not in [0, 1]
   */
  static Boundary constant(double chance) {
    return new ConstantBoundary(new Outside.Chance(chance));
  }

  /** Returns the boundary on which every axis wraps. */
  static Boundary torus() {
    return JoinedBoundary.TORUS;
  }

  /** Returns the boundary on which x wraps, and above and below are dead. */
  static Boundary cylinder() {
    return JoinedBoundary.CYLINDER;
  }

  /** Returns the boundary that reflects on every axis: -1 reads 0, and -2 reads 1. */
  static Boundary mirror() {
    return JoinedBoundary.MIRROR;
  }

  /** Returns the boundary on which x wraps, and top and bottom join with left and right swapped. */
  static Boundary klein() {
    return JoinedBoundary.KLEIN;
  }

  /**
   * Returns the boundary that is no edge at all. The grid grows as needed, and a result is the box
   * around its life, with an {@linkplain Grid#originX() origin} that says where that lies. A dead
   * result stays where its life last was. It can't be used with zones, or with a rule under which a
   * cell is born among dead neighbours.
   */
  static Boundary open() {
    return OpenBoundary.OPEN;
  }

  /**
   * Reads the {@code toString()} of a built-in boundary.
   *
   * <ul>
   *   <li>{@code dead}, {@code constant:0.3}, {@code torus}, {@code cylinder}, {@code mirror},
   *       {@code klein}, {@code open}.
   *   <li>{@code torus:x+4}, where crossing the bottom edge adds 4 to x; likewise {@code
   *       torus:y-2}.
   *   <li>{@code klein:y}, where it is y that is turned over; either may have a shift.
   *   <li>{@code cross-surface}, where both are; and {@code sphere}, where a square's top edge
   *       joins its left, and its bottom joins its right.
   *   <li>{@code open:x} and {@code tube:x}, which are endless in x, with y dead or wrapping;
   *       likewise in y.
   * </ul>
   *
   * @throws IllegalArgumentException if the text is none of these
   */
  static Boundary parse(String text) {
    return BoundaryText.parse(text);
  }
}
