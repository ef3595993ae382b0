package org.problife.kernel.model;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.problife.kernel.grid.Shape;
import org.problife.kernel.runtime.Cancellation;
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

  /** Asks a boundary about every place in a frame's margin. Nothing else in any engine does. */
  static Halo of(Edges edges, Frame frame) {
    var halo = new Builder();
    Shape shape = frame.shape();
    for (int z = -frame.marginZ(); z < shape.depth() + frame.marginZ() && !edges.isDead(); z++) {
      for (int y = -frame.marginY(); y < shape.height() + frame.marginY(); y++) {
        Cancellation.check();
        for (int x = -frame.marginX(); x < shape.width() + frame.marginX(); x++) {
          if (shape.contains(x, y, z)) {
            x = shape.width() - 1;
            continue;
          }
          Edges.Place shown = edges.at(x, y, z, shape);
          if (shown.chance() > 0) {
            halo.coin(frame.line(y, z), frame.marginX() + x, shown.chance());
          } else if (shape.contains(shown.x(), shown.y(), shown.z())) {
            halo.copy(
                frame.line(y, z),
                frame.marginX() + x,
                frame.line(shown.y(), shown.z()),
                frame.marginX() + shown.x());
          } else if (shown.chance() != 0) {
            throw new IllegalArgumentException(
                "The boundary says that "
                    + shape.name(x, y, z)
                    + " shows cell "
                    + shape.name(shown.x(), shown.y(), shown.z())
                    + ", which is outside a grid of "
                    + shape
                    + " too.");
          }
        }
      }
    }
    return halo.build();
  }

  /** Makes the copies in a frame's lines, which are arrays of any one type. */
  public void copyWithin(Object[] lines) {
    for (Copy run : copies) {
      System.arraycopy(
          lines[run.sourceLine], run.sourceColumn, lines[run.line], run.column, run.length);
    }
  }

  /** Joins single cells, given in reading order, into runs. */
  static final class Builder {
    private final List<Copy> copies = new ArrayList<>();
    private final List<Coins> coins = new ArrayList<>();

    void copy(int line, int column, int sourceLine, int sourceColumn) {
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

    void coin(int line, int column, double chance) {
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
        Memory.require(160L * runs, () -> "The boundary of this grid");
      }
    }

    Halo build() {
      return new Halo(List.copyOf(copies), List.copyOf(coins));
    }
  }
}
