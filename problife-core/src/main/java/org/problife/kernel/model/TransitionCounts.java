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

  private final int least;
  private final int centre;

  /** Takes the range of counts, and what a live cell adds to its own. */
  public TransitionCounts(int least, int most, int centre) {
    this.least = least;
    this.centre = centre;
    seen = new long[4 * (most - least + 1)];
  }

  public long get(boolean alive, int count, boolean lived) {
    return seen[4 * (count - least) + (alive ? 2 : 0) + (lived ? 1 : 0)];
  }

  public TransitionCounts plus(TransitionCounts other) {
    var sum = new TransitionCounts(least, least + seen.length / 4 - 1, centre);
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
          // Nothing is misread here, so a slot that counts the dead stands for a negative weight.
          int weight = slot.isFaithful() ? slot.weight() : -slot.weight();
          for (int x = 0, at = frame.marginX() + slot.dx(); x < width; x++, at++) {
            counts[x] += weight * line[at];
            marks[x] |= line[at];
          }
        }
        for (int x = 0; x < width; x++) {
          if (marks[x] < UNKNOWN && model.phase(0).ruleIndex(x, row) == rule) {
            int states = (before.isAlive(x, row) ? 2 : 0) + (after.isAlive(x, row) ? 1 : 0);
            seen[4 * (counts[x] + (before.isAlive(x, row) ? centre : 0) - least) + states]++;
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
