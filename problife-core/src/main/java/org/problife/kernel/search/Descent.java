package org.problife.kernel.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.problife.kernel.formula.backward.Gradient;
import org.problife.kernel.grid.Cells;
import org.problife.kernel.runtime.Memory;

/**
 * Adam (Kingma and Ba 2015) on the start's chances, which are kept from 0 to 1, at a rate that
 * falls to nothing.
 */
public final class Descent {
  /** More steps than this gain little, however much time there is. */
  public static final long MOST_STEPS = 5000;

  private static final double RATE = 0.1;
  private static final double MOMENTUM = 0.9;
  private static final double MEMORY = 0.99;

  /**
   * Keeps a vanishing gradient from being divided by 0, and its averages from becoming subnormal.
   */
  private static final double TINY = 1e-60;

  private final Goal goal;
  private final int width;
  private final double[] target;
  private final double[] weights;
  private final double[] free;
  private final double[] start;

  /** The running means of each cell's slope, and of its square. */
  private final double[] mean;

  private final double[] square;

  private Descent(Goal goal, long seed) {
    this.goal = goal;
    width = goal.model().shape().width();
    Memory.require(
        64L * goal.model().shape().cells(), () -> "Designing a start of " + goal.model().shape());
    target = Goal.values(goal.target());
    weights = Goal.values(goal.weights());
    free = Goal.values(goal.free());
    start = Goal.values(goal.fixed());
    var random = new SplittableRandom(seed);

    Arrays.setAll(start, i -> start[i] + free[i] * random.nextDouble(0.2, 0.4));
    mean = new double[start.length];
    square = new double[start.length];
  }

  /** The best start that it finds. */
  public static Cells search(Goal goal, Effort effort, long seed, int threads) {
    return new Descent(goal, seed).search(effort, threads);
  }

  private Cells search(Effort effort, int threads) {
    double[] best = start.clone();
    double least = Double.POSITIVE_INFINITY;
    try (var gradient =
        new Gradient(
            goal.model(),
            goal.first(),
            goal.generations(),
            Gradient.Scope.START,
            rule -> false,
            threads)) {
      for (long step = 0; least > 0; step++) {
        double loss = loss(gradient);
        if (loss < least) {
          least = loss;
          System.arraycopy(start, 0, best, 0, best.length);
        }
        double spent = effort.spent((double) step);
        effort.report(spent);
        if (spent >= 1) {
          break;
        }
        gradient.backwards(() -> {});
        move(
            gradient,
            RATE
                * (1 - spent)
                * Math.sqrt(1 - StrictMath.pow(MEMORY, step + 1.0))
                / (1 - StrictMath.pow(MOMENTUM, step + 1.0)));
      }
    }
    effort.report(1);
    return goal.cells(best);
  }

  /** Runs the start, and leaves the loss's slope by each last cell. */
  private double loss(Gradient gradient) {
    int left = gradient.left();
    for (int row = 0; row < start.length / width; row++) {
      System.arraycopy(start, row * width, gradient.start(row), left, width);
    }
    gradient.forwards(() -> {});
    double loss = 0;
    for (int row = 0; row < start.length / width; row++) {
      double[] last = gradient.last(0, row);
      double[] slopes = gradient.ofLife(row);
      for (int x = left, i = row * width; x < left + width; x++, i++) {
        slopes[x] = weights[i] * (last[x] - target[i]);
        loss += slopes[x] * (last[x] - target[i]);
      }
      for (int channel = 0; channel < goal.model().states().channels(); channel++) {
        Arrays.fill(gradient.ofState(channel, row), 0);
      }
    }
    return loss;
  }

  private void move(Gradient gradient, double rate) {
    int left = gradient.left();
    for (int row = 0; row < start.length / width; row++) {
      double[] around = gradient.ofLife(row);
      double[] own = gradient.ofState(0, row);
      for (int x = left, i = row * width; x < left + width; x++, i++) {
        double slope = around[x] + own[x];
        mean[i] = MOMENTUM * mean[i] + (1 - MOMENTUM) * slope + TINY - TINY;
        square[i] = MEMORY * square[i] + (1 - MEMORY) * slope * slope + TINY;
        start[i] =
            Math.max(0, Math.min(1, start[i] - free[i] * rate * mean[i] / Math.sqrt(square[i])));
      }
    }
  }
}
