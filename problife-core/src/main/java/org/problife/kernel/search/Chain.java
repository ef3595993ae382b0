package org.problife.kernel.search;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * One Markov chain over crisp starts. It holds every generation, and after a change works out again
 * only the cells that read a changed one. An instance serves one thread.
 */
abstract class Chain {
  final Goal goal;
  final int cells;

  /** For each generation but the last. */
  final Links[] links;

  final SplittableRandom random;
  final double[] target;
  final double[] weights;

  /** For each generation, the cells that the present trial has changed. */
  final int[][] changed;

  final int[] changes;

  /** The weighted sum of squares. */
  double loss;

  private final int[] marks;
  private final int[] pending;
  private int mark;

  Chain(Goal goal, Links[] links, SplittableRandom random) {
    this.goal = goal;
    this.links = links;
    this.random = random;
    cells = goal.model().shape().cells();
    target = Goal.values(goal.target());
    weights = Goal.values(goal.weights());
    changed = new int[links.length + 1][cells + 1];
    changes = new int[links.length + 1];
    marks = new int[cells];
    pending = new int[cells + 1];
  }

  /** The number of a generation's sources: its cells, the dead place and any coins outside. */
  final int sourceCount(int t) {
    return cells + 1 + (t < links.length ? links[t].coins.size() : 0);
  }

  /** Takes up a start. */
  abstract void begin(double[] start);

  /** Tries to change some of a few start cells, which are all free and different. */
  abstract void trial(int[] patch, double temperature);

  /** The temperature when a share of the effort is left. */
  abstract double temperature(double left);

  abstract boolean isAlive(int cell);

  /** Copies the start out, and returns its loss. */
  final double keep(double[] start) {
    Arrays.setAll(start, cell -> isAlive(cell) ? 1 : 0);
    return loss;
  }

  /** Whether a cell of the last generation adds to the loss more than it must. */
  abstract boolean isWrong(int cell);

  /**
   * Works some cells of generation {@code t + 1} out again, lists those that changed, and returns
   * how many did.
   */
  abstract int update(int t, int[] which, int count, int[] changed);

  /** Takes the start's changes through all generations; or if {@code all}, works every cell out. */
  final void spread(boolean all) {
    for (int t = 0; t < links.length; t++) {
      if (++mark == 0) {
        Arrays.fill(marks, 0);
        mark = 1;
      }
      int count = 0;
      int own = mark;
      int[][] readers = links[t].readers;
      int[] from = changed[t];
      for (int i = 0, end = all ? cells : changes[t]; i < end; i++) {
        for (int reader : readers[all ? i : from[i]]) {
          pending[count] = reader;
          int gap = marks[reader] ^ own;
          count += (gap | -gap) >>> 31;
          marks[reader] = own;
        }
      }
      changes[t + 1] = update(t, pending, count, changed[t + 1]);
    }
  }
}
