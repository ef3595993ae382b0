package org.problife.bench;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Supplier;
import org.problife.Grid;
import org.problife.Stepper;
import org.problife.design.Design;
import org.problife.design.Sensitivity;
import org.problife.inference.Beliefs;
import org.problife.inference.Evidence;
import org.problife.sampling.Fit;
import org.problife.sampling.Sampler;

/**
 * Times one long job on two threads, under the paper's rule on a torus. It takes "JOB SIDE
 * GENERATIONS", and prints seconds, the heap's peak and a result.
 */
public final class Backwards {
  private static final Stepper PAPER = FormulaBenchmark.onTorus("problife").withThreads(2);

  private Backwards() {}

  public static void main(String[] arguments) {
    Supplier<Object> job =
        job(arguments[0], Integer.parseInt(arguments[1]), Integer.parseInt(arguments[2]));
    long before = System.nanoTime();
    Object result = job.get();
    long peak =
        ManagementFactory.getMemoryPoolMXBeans().stream()
            .filter(pool -> pool.getType() == MemoryType.HEAP)
            .map(MemoryPoolMXBean::getPeakUsage)
            .mapToLong(usage -> usage.getUsed())
            .sum();
    System.out.printf(
        Locale.ROOT, "%.1f s, %d MB: %s%n", (System.nanoTime() - before) / 1e9, peak >> 20, result);
  }

  private static Supplier<Object> job(String name, int side, int generations) {
    Grid haze = Grid.of(side, side, (x, y) -> 0.3);
    List<Grid> truth = Sampler.of(PAPER, 1).generations(haze).limit(generations + 1L).toList();
    switch (name) {
      case "beliefs" -> {
        Evidence seen = halves(truth);
        return () ->
            "Brier score " + meanSquare(Beliefs.of(PAPER, haze, seen).marginals(3), truth.get(3));
      }
      case "weighted" -> {
        Evidence seen =
            Evidence.frame(Grid.of(side, side, (x, y) -> x == y && x < 10 ? 1 : 0), truth.get(1), 1)
                .withErrors(0.05, 0.05);
        return () -> Sampler.of(PAPER, 2).ensemble(haze, generations).given(seen).run(100_000);
      }
      case "fit" -> {
        Evidence seen =
            Evidence.frame(truth.get(generations / 2), generations / 2)
                .and(Evidence.frame(truth.get(generations), generations));
        return () ->
            Fit.of(FormulaBenchmark.onTorus("B3@0.5/S23@0.5").withThreads(2), haze, seen).ruleset();
      }
      case "sensitivity" -> {
        return () ->
            Sensitivity.of(
                    FormulaBenchmark.onTorus("B3@0.95/S23@0.97").withThreads(2),
                    haze,
                    generations,
                    haze)
                .toBirth(3);
      }
      case "soft" -> {
        Grid rings =
            Grid.of(
                side, side, (x, y) -> 0.15 + 0.15 * Math.cos(90.0 * (x * x + y * y) / side / side));
        Design design = Design.of(PAPER, rings, generations);
        return () ->
            "error over deviation "
                + design.error(design.softStart())
                    / Math.sqrt(meanSquare(rings, rings.map(any -> 0.15)));
      }
      case "crisp" -> {
        Design design =
            Design.of(
                    FormulaBenchmark.onTorus("life").withThreads(2),
                    truth.get(generations),
                    generations)
                .withSteps(100);
        return () -> "wrong " + Math.pow(design.error(design.crispStart()), 2);
      }
      default -> throw new IllegalArgumentException("There is no job called " + name + ".");
    }
  }

  /** Half the cells of each generation after the start, 5% of them wrongly. */
  private static Evidence halves(List<Grid> truth) {
    var random = new Random(1);
    Evidence seen = Evidence.of();
    for (int t = 1; t < truth.size(); t++) {
      Grid frame = truth.get(t).map(alive -> random.nextDouble() < 0.05 ? 1 - alive : alive);
      seen =
          seen.and(
              Evidence.frame(Grid.soup(frame.width(), frame.height(), 0.5, t), frame, t)
                  .withErrors(0.05, 0.05));
    }
    return seen;
  }

  private static double meanSquare(Grid one, Grid other) {
    return Grid.of(
            one.width(), one.height(), (x, y) -> Math.pow(one.get(x, y) - other.get(x, y), 2))
        .density();
  }
}
