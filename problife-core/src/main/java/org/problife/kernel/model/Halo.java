package org.problife.kernel.model;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.problife.kernel.runtime.Memory;

/**
 * A boundary, worked out for one frame: what to write in the margin before each generation.
 *
 * <p>Places are a frame's lines and columns. Margin that no run covers is dead.
 */
public record Halo(List<Copy> copies, List<Coins> coins) implements Serializable {
  /** A run of margin that shows a run of the grid's own cells. */
  public record Copy(int line, int column, int length, int sourceLine, int sourceColumn)
      implements Serializable {}

  /** A run of margin in which each cell is alive with a chance. */
  public record Coins(int line, int column, int length, double chance) implements Serializable {}

  /** Joins single cells, given in reading order, into runs. */
  public static final class Builder {
    private final List<Copy> copies = new ArrayList<>();
    private final List<Coins> coins = new ArrayList<>();

    public void copy(int line, int column, int sourceLine, int sourceColumn) {
      int last = copies.size() - 1;
      if (last >= 0) {
        Copy run = copies.get(last);
        if (run.line == line
            && run.column + run.length == column
            && run.sourceLine == sourceLine
            && run.sourceColumn + run.length == sourceColumn) {
          copies.set(
              last, new Copy(line, run.column, run.length + 1, sourceLine, run.sourceColumn));
          return;
        }
      }
      copies.add(new Copy(line, column, 1, sourceLine, sourceColumn));
      checkRoom(copies.size());
    }

    public void coin(int line, int column, double chance) {
      int last = coins.size() - 1;
      if (last >= 0) {
        Coins run = coins.get(last);
        if (run.line == line && run.column + run.length == column && run.chance == chance) {
          coins.set(last, new Coins(line, run.column, run.length + 1, chance));
          return;
        }
      }
      coins.add(new Coins(line, column, 1, chance));
      checkRoom(coins.size());
    }

    private static void checkRoom(int runs) {
      if (runs % (1 << 18) == 0) {
        Memory.require((48L << 18) + 12L * runs, () -> "The boundary of this grid");
      }
    }

    public Halo build() {
      return new Halo(List.copyOf(copies), List.copyOf(coins));
    }
  }
}
