package org.problife.kernel.sampling.ensemble;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import org.problife.kernel.model.CellEvidence;
import org.problife.kernel.sampling.Worlds;
import org.problife.kernel.sampling.random.CounterRng;

/**
 * Likelihood weighting: gives each run the chance of seeing the evidence in it. That is rounded to
 * the power of two above or below by a coin that keeps its mean.
 */
final class Weigher {
  /** The power of a run that doesn't fit, or isn't wanted. */
  static final int NONE = Integer.MIN_VALUE;

  /** An observation, with each state's likelihood as a logarithm to base 2. */
  private record Test(int cell, int generation, double[] logs) {}

  private final List<Test> tests = new ArrayList<>();
  private final long key;

  Weigher(Experiment experiment) {
    var logs = new IdentityHashMap<double[], double[]>();
    for (CellEvidence seen : experiment.evidence()) {
      tests.add(
          new Test(
              seen.cell(),
              seen.generation(),
              logs.computeIfAbsent(
                  seen.likelihood(),
                  chances ->
                      Arrays.stream(chances)
                          .map(chance -> StrictMath.log(chance) / StrictMath.log(2))
                          .toArray())));
    }
    tests.sort(Comparator.comparingInt(Test::generation));
    key =
        CounterRng.derive(
            CounterRng.derive(experiment.seed(), experiment.first()), CounterRng.WEIGHT);
  }

  /**
   * Runs worlds that have just begun, and gives a power to each lane that isn't {@link #NONE}. The
   * first lane's run is {@code run}.
   */
  void weigh(Worlds worlds, long run, int[] powers) {
    int[] lanes = new int[powers.length];
    int fitting = 0;
    for (int lane = 0; lane < powers.length; lane++) {
      lanes[fitting] = lane;
      fitting += powers[lane] == NONE ? 0 : 1;
    }
    double[] logs = new double[powers.length];
    for (int i = 0, generation = 0; i < tests.size() && fitting > 0; i++) {
      Test test = tests.get(i);
      for (; generation < test.generation; generation++) {
        worlds.step();
      }
      long bit = worlds.firstBit(test.cell);
      int before = fitting;
      fitting = 0;
      for (int k = 0; k < before; k++) {
        int lane = lanes[k];
        logs[lane] += test.logs[worlds.state(bit + lane)];
        lanes[fitting] = lane;
        fitting += logs[lane] == Double.NEGATIVE_INFINITY ? 0 : 1;
      }
    }
    Arrays.fill(powers, NONE);
    for (int k = 0; k < fitting; k++) {
      double log = Math.max(-1e9, logs[lanes[k]]);
      double below = Math.floor(log);
      double excess = Math.min(Math.nextDown(1.0), StrictMath.pow(2, log - below) - 1);
      powers[lanes[k]] =
          (int) below + (CounterRng.toss(excess, key + (run + lanes[k]) * CounterRng.RUN) ? 1 : 0);
    }
  }
}
