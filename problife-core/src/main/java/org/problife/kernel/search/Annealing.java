package org.problife.kernel.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.problife.kernel.grid.Cells;
import org.problife.kernel.grid.CrispCells;
import org.problife.kernel.model.Model;
import org.problife.kernel.model.Rule;
import org.problife.kernel.runtime.Memory;
import org.problife.kernel.runtime.WorkerTeam;

/** Cools a few chains side by side, and keeps the best start that any of them met. */
public final class Annealing {
  private static final int UNTIMED_CHAINS = 2;
  private static final int PATCH = 9;
  private static final int TRIALS_PER_LOOK = 64;

  /** A loss below this is rounding. */
  private static final double PERFECT = 1e-9;

  static final double HOT = Descent.P("hot", 0.8),
      COLD = Descent.P("cold", 0.25),
      FOCUS = Descent.P("focus", 0);

  static final int BIG = (int) Descent.P("big", 0);
  static final int[][] big =
      IntStream.range(0, 625)
          .mapToObj(
              c ->
                  IntStream.range(0, BIG)
                      .map(i -> (c / 25 + 24 + i / 4) % 25 * 25 + (c % 25 + 24 + i % 4) % 25)
                      .toArray())
          .toArray(int[][]::new);

  private record Found(double[] start, double loss, long trial) {}

  private final Goal goal;
  private final Effort effort;
  private final Links[] links;

  /** For each free cell, a few free cells near it that may change together. */
  private final int[][] patches;

  /**
   * The first trial at which a chain was perfect. Those that lag go on that far, so that threads
   * change no result.
   */
  private final AtomicLong perfectAt = new AtomicLong(Long.MAX_VALUE);

  private Annealing(Goal goal, Effort effort) {
    this.goal = goal;
    this.effort = effort;
    Model model = goal.model();
    Links[] byPhase =
        model.phases().stream().map(phase -> new Links(model, phase, effort)).toArray(Links[]::new);
    links =
        IntStream.range(0, goal.generations())
            .mapToObj(t -> byPhase[model.phaseIndex(goal.first() + t)])
            .toArray(Links[]::new);
    double[] free = Goal.values(goal.free());
    int[][] readers = byPhase[model.phaseIndex(goal.first())].readers;
    var random = new SplittableRandom(0);
    patches =
        IntStream.range(0, free.length)
            .filter(cell -> free[cell] == 1)
            .mapToObj(
                cell ->
                    IntStream.concat(
                            IntStream.of(cell),
                            readers[cell].length <= PATCH
                                ? Arrays.stream(readers[cell])
                                : random
                                    .ints(PATCH - 1, 0, readers[cell].length)
                                    .map(i -> readers[cell][i]))
                        .filter(near -> free[near] == 1)
                        .distinct()
                        .toArray())
            .toArray(int[][]::new);
  }

  /** The best start that it finds. */
  public static Cells search(Goal goal, Effort effort, long seed, int threads) {
    Model model = goal.model();
    if (!(goal.fixed() instanceof CrispCells)) {
      throw new IllegalArgumentException("A crisp start's fixed cells must be 0 or 1.");
    }
    if (model.phases().stream().anyMatch(phase -> phase.temperature() > 0)) {
      throw new IllegalArgumentException(
          "A temperature ties every cell to every other, so it has no search for a crisp start. It has a soft start.");
    }
    double slots =
        model.phases().stream()
            .mapToDouble(
                phase ->
                    16
                        + phase.rules().stream().mapToInt(Rule::size).max().orElseThrow()
                            * (phase.patches().stream()
                                    .allMatch(patch -> patch.mask() instanceof CrispCells)
                                ? 1.0
                                : phase.rules().size()))
            .sum();
    long shared = (long) (model.shape().cells() * (100 + 8 * slots));
    long each =
        (long)
            (model.shape().cells()
                * (100
                    + (goal.generations() + 1.0)
                        * (LaneChain.suits(model) ? 12 : 20 + 16 * model.states().size())));
    Memory.require(
        shared + each,
        () ->
            "Designing a start of "
                + model.shape()
                + " through "
                + goal.generations()
                + " generations");
    var search = new Annealing(goal, effort);
    int workers = Memory.copiesThatFit(shared + each, threads);
    Found[] found = new Found[effort.isTimed() ? workers : UNTIMED_CHAINS];
    try (var team = new WorkerTeam(Math.min(workers, found.length))) {
      team.run(
          found.length,
          true,
          (worker, i) -> found[i] = search.cool(new SplittableRandom(seed + i * 0x51_7c_c1_b7L)));
    }
    effort.report(1);
    return goal.cells(
        Arrays.stream(found)
            .min(java.util.Comparator.comparingDouble(Found::loss).thenComparingLong(Found::trial))
            .orElseThrow()
            .start);
  }

  private Found cool(SplittableRandom random) {
    boolean[] wraps = PlaneChain.wraps(goal).orElse(null);
    Chain chain =
        wraps != null
            ? new PlaneChain(goal, links, random, wraps)
            : LaneChain.suits(goal.model())
                ? new LaneChain(goal, links, random)
                : new FormulaChain(goal, links, random);
    double[] best = Goal.values(goal.fixed());
    if (Descent.P("init", 0) > 0) {
      best = Goal.values(goal.target());
    }
    chain.begin(best);
    double least = chain.loss;
    long trial = 0;
    for (double spent = 0;
        spent < 1
            && least > PERFECT
            && patches.length > 0
            && trial < (effort.isTimed() && perfectAt.get() < Long.MAX_VALUE ? 0 : perfectAt.get());
        spent = effort.spent((double) trial / patches.length)) {
      double temperature = HOT + (COLD - HOT) * spent;
      for (int i = 0; i < TRIALS_PER_LOOK && chain.loss > PERFECT; i++, trial++) {
        int site = random.nextInt(patches.length);
        if (FOCUS > 0 && random.nextDouble() < FOCUS) {
          for (int k = 0; k < 1000 && !chain.isWrong(site); k++) {
            site = random.nextInt(patches.length);
          }
          for (int t = links.length - 1; t >= -1; t--) {
            int[] s = links[0].sources[site];
            site = s[random.nextInt(s.length)];
          }
        }
        chain.trial(BIG == 0 ? patches[site] : big[site], temperature);
        if (chain.loss < least - PERFECT) {
          least = chain.loss;
          double[] own = best;
          Arrays.setAll(own, cell -> chain.isAlive(cell) ? 1 : 0);
        }
      }
      effort.report(spent);
    }
    if (least <= PERFECT) {
      perfectAt.accumulateAndGet(trial, Math::min);
    }
    return new Found(best, least <= PERFECT ? 0 : least, trial);
  }
}
