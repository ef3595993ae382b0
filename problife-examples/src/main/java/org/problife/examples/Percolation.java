package org.problife.examples;

import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import org.problife.Grid;
import org.problife.Neighbourhood;
import org.problife.ProbLife;
import org.problife.Ruleset;
import org.problife.sampling.Sampler;

/**
 * Finds the thresholds of percolation. An epidemic whose cases last one generation is bond
 * percolation, and a fire that always spreads from tree to tree is site percolation. At the
 * threshold, half of the outbreaks that begin along one side of a square reach the other.
 */
public final class Percolation {
  private static final int SIDE = 96;
  private static final Grid WEST = Grid.of(SIDE, SIDE, (x, y) -> x == 0 ? 1 : 0);

  private Percolation() {}

  public static void main(String[] args) {
    for (Neighbourhood around : List.of(Neighbourhood.vonNeumann(), Neighbourhood.moore())) {
      double bond = threshold(beta -> sir(around, beta), beta -> WEST);
      Ruleset fire = sir(around, 1);
      double site =
          threshold(
              trees -> fire,
              trees ->
                  fire.start(WEST)
                      .withState(Grid.of(SIDE, SIDE, (x, y) -> x == 0 ? 0 : 1 - trees), "R"));
      System.out.printf(Locale.ROOT, "%s: bond %.4f site %.4f%n", around, bond, site);
    }
  }

  private static Ruleset sir(Neighbourhood around, double beta) {
    return ProbLife.states("S", "I", "R", "spent")
        .alive("I")
        .neighbourhood(around)
        .change("S", "I", n -> 1 - Math.pow(1 - beta, n))
        .change("I", "spent", 1)
        .build();
  }

  private static double threshold(DoubleFunction<Ruleset> rules, DoubleFunction<Grid> start) {
    double low = 0;
    double high = 1;
    while (high - low > 0.001) {
      double p = (low + high) / 2;
      double crossed =
          Sampler.of(rules.apply(p).stepper(), 42)
              .ensemble(start.apply(p), 6 * SIDE)
              .withEvent("crossed", last -> last.in("spent").crop(SIDE - 1, 0, 1, SIDE).max() > 0)
              .run(100)
              .event("crossed")
              .value();
      if (crossed > 0.5) {
        high = p;
      } else {
        low = p;
      }
    }
    return (low + high) / 2;
  }
}
