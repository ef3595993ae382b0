package org.problife.kernel.sampling.ensemble;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.function.LongConsumer;
import org.problife.kernel.grid.Board;
import org.problife.kernel.runtime.Memory;
import org.problife.kernel.sampling.random.CounterRng;

/**
 * Sampling with importance resampling: weighs an experiment's first runs, picks some, and does
 * those again to keep them.
 */
public final class Histories {
  private final Experiment experiment;

  /** The weight of each run and all before it. */
  private final double[] cumulative;

  private double squares;

  public Histories(Experiment experiment, int runs, int threads, LongConsumer progress) {
    this.experiment = experiment;
    Memory.require(12L * runs, () -> "Weighing " + runs + " runs");
    int[] powers = Runs.powers(experiment, runs, threads, progress);
    int top = Arrays.stream(powers).max().orElseThrow();
    cumulative = new double[runs];
    for (int run = 0; run < runs; run++) {
      double weight = powers[run] == Weigher.NONE ? 0 : Math.scalb(1.0, powers[run] - top);
      cumulative[run] = (run == 0 ? 0 : cumulative[run - 1]) + weight;
      squares += weight * weight;
    }
  }

  private double weight() {
    return cumulative[cumulative.length - 1];
  }

  public double effectiveRuns() {
    return squares == 0 ? 0 : weight() * (weight() / squares);
  }

  public List<List<Board>> draw(int count) {
    long board =
        experiment.model().states().bits() * (experiment.model().shape().crispBytes() + 150);
    Memory.require(
        (long) ((double) count * (experiment.generations() + 1.0) * (double) board),
        () -> "Keeping " + count + " histories");
    long key =
        CounterRng.derive(
            CounterRng.derive(experiment.seed(), experiment.first()), CounterRng.HISTORY);
    var known = new HashMap<Integer, List<Board>>();
    var histories = new ArrayList<List<Board>>();
    for (int i = 0; i < count; i++) {
      histories.add(
          known.computeIfAbsent(
              runAt((double) (CounterRng.derive(key, i) >>> 11) * 0x1p-53 * weight()),
              this::replay));
    }
    return histories;
  }

  /** The first run whose cumulative weight is above a point. */
  private int runAt(double point) {
    int low = 0;
    for (int high = cumulative.length - 1; low < high; ) {
      int middle = (low + high) >>> 1;
      if (cumulative[middle] > point) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  private List<Board> replay(int run) {
    var history = new ArrayList<Board>();
    var keeper = new Experiment.Measure("history", true, boards -> history.addAll(boards) ? 1 : 0);
    Runs.count(
        new Experiment(
            experiment.model(),
            experiment.start(),
            experiment.seed(),
            experiment.first(),
            experiment.generations(),
            true,
            List.of(keeper),
            List.of()),
        run,
        run + 1L,
        1,
        done -> {});
    return history;
  }
}
