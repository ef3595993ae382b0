package org.problife.io.internal.text;

import java.util.Arrays;
import java.util.List;
import org.problife.Grid;
import org.problife.kernel.grid.Board;
import org.problife.kernel.grid.Cells;
import org.problife.kernel.grid.CrispCells;
import org.problife.kernel.grid.Origin;
import org.problife.kernel.grid.Shape;
import org.problife.kernel.grid.States;
import org.problife.kernel.runtime.Memory;

/** A crisp grid in the making, as the bits of its states' codes. */
public final class StateCells {
  private final States states;
  private final Shape shape;
  private final long[][] planes;

  /** Begins with every cell in the first dead state. */
  public StateCells(States states, Shape shape) {
    this.states = states;
    this.shape = shape;
    Memory.require(8L * states.bits() * shape.rows() * shape.words(), () -> "A grid of " + shape);
    planes = new long[states.bits()][shape.rows() * shape.words()];
  }

  /** Sets a cell that has not been set before. */
  public void set(int x, int row, int state) {
    for (int code = states.code(state); code != 0; code &= code - 1) {
      planes[Integer.numberOfTrailingZeros(code)][row * shape.words() + (x >>> 6)] |= 1L << x;
    }
  }

  public Grid build() {
    List<Cells> bits =
        Arrays.stream(planes).<Cells>map(words -> new CrispCells(shape, words)).toList();
    return Kernel.grid(new Board(states, bits, Origin.ZERO));
  }
}
