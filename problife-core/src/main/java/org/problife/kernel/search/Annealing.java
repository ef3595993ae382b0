package org.problife.kernel.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.problife.kernel.grid.Cells;
import org.problife.kernel.grid.CrispCells;
import org.problife.kernel.model.Model;
import org.problife.kernel.model.Phase;
import org.problife.kernel.model.Rule;
import org.problife.kernel.runtime.Memory;
import org.problife.kernel.runtime.WorkerTeam;
import org.problife.kernel.sampling.random.CounterRng;

/** Cools a few chains side by side, and keeps the best start that any of them met. */
public final class Annealing {
  private static final int UNTIMED_CHAINS = 2;
  private static final int PATCH = 9;

  /** The share of trials that are made near a wrong cell. */
  private static final double FOCUS = 0.9;

  /** Up to this many cells, every better start is kept at once. */
  private static final int FEW_CELLS = 1 << 12;

  /** A loss below this is rounding. */
  private static final double PERFECT = 1e-9;

  private record Found(double[] start, double loss, long trial) {}

  private final Goal goal;
  private final Effort effort;
  private final Links[] links;

  /** For each free cell, itself and a few free cells near it that may change together. */
  private final int[][] patches;

  private final int[] freeCells;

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
    freeCells = IntStream.range(0, free.length).filter(cell -> free[cell] == 1).toArray();
    patches = new int[free.length][];
    Arrays.setAll(
        patches, cell -> free[cell] == 0 ? new int[0] : patch(cell, readers[cell], free, random));
  }

  private static int[] patch(int cell, int[] readers, double[] free, SplittableRandom random) {
    IntStream near =
        readers.length <= PATCH
            ? Arrays.stream(readers)
            : random.ints(PATCH - 1, 0, readers.length).map(i -> readers[i]);
    return IntStream.concat(IntStream.of(cell), near)
        .filter(i -> free[i] == 1)
        .distinct()
        .toArray();
  }

  /** The best start that it finds. */
  public static Cells search(Goal goal, Effort effort, long seed, int threads) {
    Model model = goal.model();
    if (!(goal.fixed() instanceof CrispCells)) {
      throw new IllegalArgumentException("A crisp start's fixed cells must be 0 or 1.");
    }
    if (model.hasTemperature()) {
      throw new IllegalArgumentException(
          "A temperature ties every cell to every other, so it has no search for a crisp start. It has a soft start.");
    }
    long bytes = bytes(goal);
    Memory.require(
        bytes,
        () ->
            "Designing a start of "
                + model.shape()
                + " through "
                + goal.generations()
                + " generations");
    var search = new Annealing(goal, effort);
    int workers = Memory.copiesThatFit(bytes, threads);
    Found[] found = new Found[effort.isTimed() ? workers : UNTIMED_CHAINS];
    try (var team = new WorkerTeam(Math.min(workers, found.length))) {
      team.run(
          found.length,
          true,
          (worker, i) -> found[i] = search.cool(new SplittableRandom(CounterRng.derive(seed, i))));
    }
    effort.report(1);
    return goal.cells(
        Arrays.stream(found)
            .min(Comparator.comparingDouble(Found::loss).thenComparingLong(Found::trial))
            .orElseThrow()
            .start);
  }

  /** Roughly the memory of the links, and of one chain. */
  private static long bytes(Goal goal) {
    Model model = goal.model();
    double slots = 0;
    for (Phase phase : model.phases()) {
      boolean crisp =
          phase.patches().stream().allMatch(patch -> patch.mask() instanceof CrispCells);
      int most = phase.rules().stream().mapToInt(Rule::size).max().orElseThrow();
      slots += 16 + most * (crisp ? 1.0 : phase.rules().size());
    }
    int perGeneration = LaneChain.suits(model) ? 12 : 20 + 16 * model.states().size();
    return (long)
        (model.shape().cells() * (200 + 8 * slots + (goal.generations() + 1.0) * perGeneration));
  }

  private Found cool(SplittableRandom random) {
    boolean inLanes = LaneChain.suits(goal.model());
    Chain chain =
        !inLanes
            ? new FormulaChain(goal, links, random)
            : PlaneChain.wraps(goal)
                .<Chain>map(wraps -> new PlaneChain(goal, links, random, wraps))
                .orElseGet(() -> new LaneChain(goal, links, random));
    double[] best = Goal.values(goal.fixed());
    chain.begin(best);
    double least = chain.loss;
    int[] wrong = {};
    var rounds = new Rounds();
    long trial = 0;
    long nextSurvey = 0;
    for (double spent = 0;
        spent < 1 && least > PERFECT && freeCells.length > 0 && !isOutrun(trial);
        spent = effort.spent((double) trial / freeCells.length)) {
      boolean surveys = trial >= nextSurvey;
      if (surveys) {
        wrong = IntStream.range(0, chain.cells).filter(chain::isWrong).toArray();
        nextSurvey = trial + chain.cells / 16;
      }
      double left = rounds.left(spent, (double) trial / freeCells.length);
      double temperature = chain.temperature(left);
      for (int i = 0; i < (inLanes ? 32 : 1) && least > PERFECT; i++, trial++) {
        chain.trial(patches[site(wrong, random)], temperature);
        if (chain.loss < least - PERFECT / 2
            && (chain.cells <= FEW_CELLS || (surveys && i == 0) || chain.loss <= PERFECT)) {
          least = chain.keep(best);
        }
      }
      effort.report(spent);
    }
    least = chain.loss < least ? chain.keep(best) : least;
    if (least <= PERFECT) {
      perfectAt.accumulateAndGet(trial, Math::min);
    }
    return new Found(best, least <= PERFECT ? 0 : least, trial);
  }

  /**
   * Cools a few times, each for four times as long, so that an easy target is met early however
   * much effort is allowed. The last round takes most of it.
   */
  private static final class Rounds {
    private static final double EARLY = 0.1;

    /**
     * The steps at which this round began and ends, and the effort that was spent when it began.
     */
    private double first;

    private double last = 8;
    private double before;

    /** The share of the round that is left. */
    double left(double spent, double steps) {
      if (last < Double.POSITIVE_INFINITY && (steps >= last || spent >= EARLY)) {
        first = steps;
        last = 4 * spent < EARLY ? 4 * steps : Double.POSITIVE_INFINITY;
        before = spent;
      }
      return last < Double.POSITIVE_INFINITY
          ? (last - steps) / (last - first)
          : (1 - spent) / (1 - before);
    }
  }

  private boolean isOutrun(long trial) {
    return effort.isTimed() ? perfectAt.get() < Long.MAX_VALUE : trial >= perfectAt.get();
  }

  /** A free cell, which is most often found by walking back at random from a wrong one. */
  private int site(int[] wrong, SplittableRandom random) {
    if (wrong.length > 0 && random.nextDouble() < FOCUS) {
      int cell = wrong[random.nextInt(wrong.length)];
      for (int t = links.length - 1; t >= -1 && links.length > 0; t--) {
        int[] sources = links[Math.max(0, t)].sources[cell];
        int source = sources[random.nextInt(sources.length)];
        cell = source < patches.length ? source : cell;
      }
      if (patches[cell].length > 0) {
        return cell;
      }
    }
    return freeCells[random.nextInt(freeCells.length)];
  }
}
