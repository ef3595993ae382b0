package org.problife.examples;

import java.util.SplittableRandom;
import org.problife.Grid;
import org.problife.inference.Evidence;
import org.problife.inference.Observation;

/** Made-up tests of a world whose truth is known. */
final class Survey {
  private Survey() {}

  /** Tests a share of one generation's cells, picked at random, and gets some of them wrong. */
  static Evidence of(
      Grid truth,
      int generation,
      double share,
      double falsePositive,
      double falseNegative,
      long seed) {
    var random = new SplittableRandom(seed);
    Evidence results = Evidence.of();
    for (int y = 0; y < truth.height(); y++) {
      for (int x = 0; x < truth.width(); x++) {
        if (random.nextDouble() < share) {
          double positive = truth.get(x, y) == 1 ? 1 - falseNegative : falsePositive;
          var seen = new Observation(x, y, 0, generation, random.nextDouble() < positive);
          results = results.and(Evidence.of(seen));
        }
      }
    }
    return results.withErrors(falsePositive, falseNegative);
  }
}
