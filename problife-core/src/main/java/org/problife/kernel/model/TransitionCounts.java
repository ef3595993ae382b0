package org.problife.kernel.model;

import java.util.Arrays;
import java.util.List;
import org.problife.kernel.grid.CrispCells;
import org.problife.kernel.runtime.Cancellation;
import org.problife.kernel.runtime.Memory;

/** How often each state and count of neighbours led to each next state. */
public final class TransitionCounts {
  /** Stands for an uncertain cell outside. */
  private static final byte UNKNOWN = 2;

  private final long[] seen;

  public TransitionCounts(int mostNeighbours) {
    seen = new long[4 * (mostNeighbours + 1)];
  }

  public long get(boolean alive, int count, boolean lived) {
    return seen[4 * count + (alive ? 2 : 0) + (lived ? 1 : 0)];
  }

  public TransitionCounts plus(TransitionCounts other) {
    var sum = new TransitionCounts(seen.length / 4 - 1);
    Arrays.setAll(sum.seen, i -> seen[i] + other.seen[i]);
    return sum;
  }

  /** Counts one step. Cells that have an uncertain neighbour are left out. */
  public void count(Model model, CrispCells before, CrispCells after) {
    Frame frame = model.frame();
    byte[][] lines = lines(model, before);
    List<Rule> rules = model.phase(0).rules();
    int width = frame.shape().width();
    int[] counts = new int[width];
    int[] marks = new int[width];
    for (int row = 0; row < frame.shape().rows(); row++) {

      for (int rule = 0; rule < rules.size(); rule++) {
        Arrays.fill(counts, 0);
        Arrays.fill(marks, 0);
        for (Rule.Slot slot : rules.get(rule).slots()) {
          Cancellation.check();
          byte[] line = lines[frame.line(row) + frame.lineOffset(slot.dy(), slot.dz())];
          for (int x = 0, at = frame.marginX() + slot.dx(); x < width; x++, at++) {
            counts[x] += line[at];
            marks[x] |= line[at];
          }
        }
        for (int x = 0; x < width; x++) {
          if (marks[x] < UNKNOWN && model.phase(0).ruleIndex(x, row) == rule) {
            int states = (before.isAlive(x, row) ? 2 : 0) + (after.isAlive(x, row) ? 1 : 0);
            seen[4 * counts[x] + states]++;
          }
        }
      }
    }
  }

  private static byte[][] lines(Model model, CrispCells cells) {
    Frame frame = model.frame();
    Memory.require(
        (frame.width() + 24L) * frame.lines(), () -> "Fitting grids of " + frame.shape());
    byte[][] lines = new byte[frame.lines()][frame.width()];
    for (int row = 0; row < frame.shape().rows(); row++) {
      byte[] line = lines[frame.line(row)];
      for (int x = 0; x < frame.shape().width(); x++) {
        line[frame.marginX() + x] = (byte) (cells.isAlive(x, row) ? 1 : 0);
      }
    }
    model.phase(0).halo().copyWithin(lines);
    for (Halo.Coins run : model.phase(0).halo().coins()) {
      byte value = run.chance() == 1 ? 1 : UNKNOWN;
      Arrays.fill(lines[run.line()], run.column(), run.column() + run.length(), value);
    }
    return lines;
  }
}
