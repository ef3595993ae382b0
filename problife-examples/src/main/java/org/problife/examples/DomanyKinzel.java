package org.problife.examples;

import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import org.problife.Boundary;
import org.problife.Grid;
import org.problife.Neighbour;
import org.problife.Neighbourhood;
import org.problife.ProbLife;
import org.problife.Stepper;
import org.problife.sampling.Estimate;
import org.problife.sampling.Sampler;

/**
 * Finds the thresholds of directed percolation in Domany and Kinzel's automaton. It is one row, in
 * which a cell lives with chance p1 if one of its two parents did, and p2 if both did.
 */
public final class DomanyKinzel {
  /** At the threshold, density falls as time to this power. Below, it falls faster. */
  private static final double CRITICAL_EXPONENT = -0.1595;

  private DomanyKinzel() {}

  public static void main(String[] args) {
    System.out.printf(Locale.ROOT, "site %.4f, published 0.705485%n", threshold(p1 -> p1));
    System.out.printf(
        Locale.ROOT, "bond %.4f, published 0.644700%n", threshold(p1 -> p1 * (2 - p1)));
  }

  private static double threshold(DoubleUnaryOperator p2) {
    double low = 0.5;
    double high = 1;
    while (high - low > 0.0005) {
      double p1 = (low + high) / 2;
      if (exponent(p1, p2.applyAsDouble(p1)) > CRITICAL_EXPONENT) {
        high = p1;
      } else {
        low = p1;
      }
    }
    return (low + high) / 2;
  }

  /** The power of time by which a full row thins out, from generation 100 to 1,000. */
  private static double exponent(double p1, double p2) {
    Stepper stepper =
        ProbLife.rules()
            .neighbourhood(Neighbourhood.of(Neighbour.at(-1, 0), Neighbour.at(1, 0)))
            .birth(1, p1)
            .survive(1, p1)
            .birth(2, p2)
            .survive(2, p2)
            .build()
            .stepper()
            .withBoundary(Boundary.cylinder());
    Estimate runs = Sampler.of(stepper, 42).estimate(Grid.of(16_384, 1, (x, y) -> 1), 1000, 4);
    return Math.log10(runs.population(1000).value() / runs.population(100).value());
  }
}
