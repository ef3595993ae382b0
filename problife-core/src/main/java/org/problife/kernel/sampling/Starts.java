package org.problife.kernel.sampling;

import java.util.Arrays;
import org.problife.kernel.grid.Board;
import org.problife.kernel.grid.CrispCells;
import org.problife.kernel.grid.Shape;
import org.problife.kernel.grid.States;
import org.problife.kernel.sampling.random.CounterRng;

/** Draws the first generation of a layout's worlds. */
final class Starts {
  private Starts() {}

  /** Fills a plane for each bit of the codes. The coins of the first cell begin at {@code key}. */
  static void draw(Board start, Layout layout, long key, long[][] planes) {
    for (int bit = 0; bit < planes.length; bit++) {
      Arrays.fill(planes[bit], 0);
      if (start.isCrisp()) {
        layout.write((CrispCells) start.planes().get(bit), planes[bit]);
      }
    }
    Shape shape = layout.shape();
    double[] chances = new double[shape.width()];
    for (int row = 0; row < shape.rows() && !start.isCrisp(); row++) {
      start.cells().read(row, chances, 0);
      int first = layout.rowStart(row);
      long counter =
          key + row % shape.height() * CounterRng.ROW + row / shape.height() * CounterRng.LAYER;
      for (int x = 0; x < chances.length; x++, counter += CounterRng.COLUMN) {
        for (int i = 0; i < layout.cellWords; i++) {
          int word = first + (layout.cellBits == 1 ? x >>> 6 : x * layout.cellWords + i);
          long lanes = layout.cellBits == 1 ? 1L << x : -1;
          long own = counter + i * CounterRng.RUN;
          long alive =
              layout.cellBits > 1
                  ? CounterRng.toss(chances[x], own, lanes)
                  : chances[x] == 1 || CounterRng.toss(chances[x], own) ? lanes : 0;
          planes[0][word] |= alive;
          if (planes.length > 1) {
            rank(
                start.states(),
                start.chances(x, row),
                new long[] {lanes & ~alive, alive},
                own,
                planes,
                word);
          }
        }
      }
    }
  }

  /** Picks a state for each of a word's dead lanes and each of its live ones. */
  private static void rank(
      States states, double[] chances, long[] open, long counter, long[][] planes, int word) {
    for (int kind = 0; kind < 2; kind++) {
      double[] later = new double[chances.length + 1];
      for (int state = chances.length - 1; state >= 0; state--) {
        later[state] = later[state + 1] + ((states.code(state) & 1) == kind ? chances[state] : 0);
      }
      for (int state = 0; state < chances.length && open[kind] != 0; state++) {
        if ((states.code(state) & 1) == kind && chances[state] > 0) {
          long chosen =
              CounterRng.toss(
                  chances[state] / later[state], CounterRng.derive(counter, state), open[kind]);
          open[kind] ^= chosen;
          for (int bit = 1; bit < planes.length; bit++) {
            planes[bit][word] |= chosen & -(long) (states.code(state) >> bit & 1);
          }
        }
      }
    }
  }
}
