package org.problife;

import org.problife.kernel.runtime.Checks;

/** What a {@link Boundary} puts at a place outside the grid. */
public sealed interface Outside {
  /** Returns a cell that is never alive. */
  static Outside dead() {
    return Chance.DEAD;
  }

  /**
   * Returns a cell that is alive with this chance, drawn afresh each generation.
   *
   * @throws IllegalArgumentException if {@code chance} is not in [0, 1]
   */
  static Outside chance(double chance) {
    return new Chance(chance);
  }

  /** Returns the grid's own cell at {@code (x, y)}. */
  static Outside cell(int x, int y) {
    return new Cell(x, y, 0);
  }

  /** Returns the grid's own cell at {@code (x, y, z)}. */
  static Outside cell(int x, int y, int z) {
    return new Cell(x, y, z);
  }

  /**
   * A cell of its own.
   *
   * @param chance its chance of being alive in each generation
   */
  record Chance(double chance) implements Outside {
    private static final Chance DEAD = new Chance(0);

    /** Checks the chance. */
    public Chance {
      chance = Checks.chance(chance, "The chance of an outside cell");
    }
  }

  /**
   * One of the grid's cells, seen again.
   *
   * @param x its column
   * @param y its row
   * @param z its layer
   */
  record Cell(int x, int y, int z) implements Outside {}
}
