package org.problife;

import java.util.Locale;
import org.problife.kernel.Checks;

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
   * Reads the {@code toString()} of a built-in boundary: {@code dead}, {@code constant:0.3}, {@code
   * torus}, {@code cylinder}, {@code mirror} or {@code klein}.
   *
   * @throws IllegalArgumentException if the text is none of these
   */
  static Boundary parse(String text) {
    String name = text.strip().toLowerCase(Locale.ROOT);
    if (name.startsWith("constant:")) {
      String chance = text.strip().substring("constant:".length()).strip();
      return constant(Checks.parseChance(chance, "The chance of an outside cell"));
    }
    return switch (name) {
      case "dead" -> dead();
      case "torus" -> torus();
      case "cylinder" -> cylinder();
      case "mirror" -> mirror();
      case "klein" -> klein();
      default ->
          throw new IllegalArgumentException(
              "There is no boundary called \""
                  + text
                  + "\". Name one of dead, constant:P, torus, cylinder, mirror and klein.");
    };
  }
}
