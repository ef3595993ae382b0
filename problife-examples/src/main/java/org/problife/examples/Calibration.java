package org.problife.examples;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.problife.Boundary;
import org.problife.Grid;
import org.problife.Ruleset;
import org.problife.Stepper;
import org.problife.inference.Beliefs;
import org.problife.inference.Evidence;
import org.problife.models.Spread;
import org.problife.sampling.Sampler;

/**
 * How far belief propagation can be trusted. It draws worlds, sees part of each, and holds the
 * beliefs against the truth. The arguments are the number of worlds for each case, which is 20
 * unless given, and the letters of the cases to run.
 */
public final class Calibration {
  /** The upper ends of the ranges of claimed chance. */
  private static final double[] BINS = {0.01, 0.1, 0.3, 0.7, 0.9, 0.99, 1};

  /**
   * A share of the cells is seen in each generation from {@code first} to {@code last}, and wrongly
   * with chance {@code error}.
   */
  private record Case(
      String name,
      Ruleset rules,
      int side,
      double density,
      int first,
      int last,
      double share,
      double error,
      int asked) {}

  private Calibration() {}

  public static void main(String[] args) {
    int worlds = args.length > 0 ? Integer.parseInt(args[0]) : 20;
    Ruleset paper = Ruleset.parse("problife");
    Ruleset sis = Ruleset.parse("states S,I; alive I; S->I 0.1 each; I->S 0.2");
    Ruleset sir = Spread.sir(0.15, 0.15, 0);
    List<Case> cases =
        List.of(
            new Case("A", paper, 48, 0.3, 1, 6, 0.5, 0.05, 3),
            new Case("B", paper, 48, 0.3, 1, 1, 1, 0, 0),
            new Case("C", paper, 48, 0.3, 3, 3, 1, 0, 0),
            new Case("D", sis, 50, 0.01, 1, 10, 0.1, 0.05, 10),
            new Case("E", sir, 50, 0.005, 1, 10, 0.1, 0.05, 10),
            new Case("F", sir, 50, 0.005, 10, 10, 0.1, 0.05, 5),
            new Case("G", sir, 50, 0.005, 10, 10, 0.01, 0.05, 10),
            new Case("H", sir, 50, 0.005, 1, 10, 0.3, 0.01, 10),
            new Case("I", sir, 50, 0.0005, 1, 10, 0.3, 0.01, 10));
    System.out.println("case, Brier with no evidence, Brier, claimed, converged, cells that swing");
    var bins = new ArrayList<String>();
    for (Case one : cases) {
      if (args.length < 2 || args[1].contains(one.name)) {
        bins.add(measure(one, worlds));
      }
    }
    System.out.println(
        "case, then claimed/observed (cells) for chances up to 0.01, 0.1, 0.3, 0.7, 0.9, 0.99 and 1");
    bins.forEach(System.out::println);
  }

  /** Prints a case's scores, and returns its row of claimed against observed frequency. */
  private static String measure(Case one, int worlds) {
    Stepper stepper = one.rules.stepper().withBoundary(Boundary.torus());
    Grid prior = Grid.of(one.side, one.side, (x, y) -> one.density);
    Grid formula = stepper.evolve(prior, one.asked);
    var blind = new Score();
    var seeing = new Score();
    int converged = 0;
    double swinging = 0;
    for (int seed = 0; seed < worlds; seed++) {
      List<Grid> truth = Sampler.of(stepper, seed).generations(prior).limit(one.last + 1).toList();
      Evidence seen = Evidence.of();
      for (int t = one.first; t <= one.last; t++) {
        seen =
            seen.and(Survey.of(truth.get(t), t, one.share, one.error, one.error, 1000L * seed + t));
      }
      Beliefs beliefs = Beliefs.of(stepper, prior, seen);
      Grid believed = beliefs.marginals(one.asked);
      Grid later = Beliefs.of(stepper, prior, seen, 60).marginals(one.asked);
      swinging +=
          Grid.of(
                  one.side,
                  one.side,
                  (x, y) -> Math.abs(believed.get(x, y) - later.get(x, y)) > 0.05 ? 1 : 0)
              .density();
      converged += beliefs.hasConverged() ? 1 : 0;
      blind.add(formula, truth.get(one.asked));
      seeing.add(believed, truth.get(one.asked));
    }
    System.out.printf(
        Locale.ROOT,
        "%s %.3f %.3f %.3f %d/%d %.1f%%%n",
        one.name,
        blind.errors / blind.cells,
        seeing.errors / seeing.cells,
        seeing.doubts / seeing.cells,
        converged,
        worlds,
        100 * swinging / worlds);
    return one.name + seeing.bins();
  }

  /** Sums over cells of claimed chances and what came of them. */
  private static final class Score {
    private final double[] claimed = new double[BINS.length];
    private final double[] alive = new double[BINS.length];
    private final int[] counts = new int[BINS.length];
    private double errors;
    private double doubts;
    private int cells;

    void add(Grid chances, Grid truth) {
      for (int y = 0; y < truth.height(); y++) {
        for (int x = 0; x < truth.width(); x++) {
          double chance = chances.get(x, y);
          errors += Math.pow(chance - truth.get(x, y), 2);
          doubts += chance * (1 - chance);
          cells++;
          int bin = 0;
          while (chance > BINS[bin]) {
            bin++;
          }
          claimed[bin] += chance;
          alive[bin] += truth.get(x, y);
          counts[bin]++;
        }
      }
    }

    String bins() {
      var row = new StringBuilder();
      for (int bin = 0; bin < BINS.length; bin++) {
        row.append(
            counts[bin] == 0
                ? "  -"
                : String.format(
                    Locale.ROOT,
                    "  %.3f/%.3f (%d)",
                    claimed[bin] / counts[bin],
                    alive[bin] / counts[bin],
                    counts[bin]));
      }
      return row.toString();
    }
  }
}
