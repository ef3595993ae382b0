package org.problife.sampling;

import java.util.Map;
import java.util.NavigableMap;
import org.problife.kernel.runtime.Checks;

/**
 * How {@linkplain Ensemble#withStatistic a number of your own} varied over an ensemble's runs. It
 * is worked out from all their values in rising order, so it has the same bits however the runs
 * were split.
 */
public final class Statistic {
  private final NavigableMap<Double, Double> counts;
  private final double weight;
  private final double runs;
  private final Mean mean;

  /** Takes the weight of each value, their sum, and the effective runs. */
  Statistic(NavigableMap<Double, Double> counts, double weight, double runs) {
    this.counts = counts;
    this.weight = weight;
    this.runs = runs;
    double sum = 0;
    for (Map.Entry<Double, Double> entry : counts.entrySet()) {
      sum += entry.getKey() * entry.getValue();
    }
    // Rounding must not give a spread to a number that never varied.
    double average = Math.max(counts.firstKey(), Math.min(counts.lastKey(), sum / weight));
    double squares = 0;
    for (Map.Entry<Double, Double> entry : counts.entrySet()) {
      double deviation = entry.getKey() - average;
      squares += deviation * deviation * entry.getValue();
    }
    mean = new Mean(average, Math.sqrt(squares / (runs - 1) / weight));
  }

  /** Returns the average, with its standard error. */
  public Mean mean() {
    return mean;
  }

  /** Returns the 95% interval of the average, as {@link Estimate#populationInterval} finds it. */
  public Interval interval() {
    return mean.interval(runs);
  }

  /**
   * Returns the least value that at least {@code share} of the runs were at or below. It is always
   * some run's value: 0 gives the least, 0.5 the median and 1 the greatest.
   *
   * @throws IllegalArgumentException if {@code share} is not 0 to 1
   */
  public double quantile(double share) {
    Checks.chance(share, "The quantile's share");
    double seen = 0;
    for (Map.Entry<Double, Double> entry : counts.entrySet()) {
      seen += entry.getValue();
      if (seen / weight >= share) {
        return entry.getKey();
      }
    }
    return counts.lastKey();
  }

  @Override
  public String toString() {
    return "mean " + mean + ", median " + Checks.text(quantile(0.5));
  }
}
