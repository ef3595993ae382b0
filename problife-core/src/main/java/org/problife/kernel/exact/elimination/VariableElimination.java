package org.problife.kernel.exact.elimination;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.problife.kernel.runtime.Budget;
import org.problife.kernel.runtime.WorkerTeam;

/** One run through an order, in a list or an array of worlds as suits each stretch of it. */
public final class VariableElimination implements AutoCloseable {
  /**
   * What the worlds weighed, in units of {@code exp(logUnit)}.
   *
   * @param alive for each query, the weight of the worlds kept in which it is alive
   * @param kept the weight of the worlds that were kept, and fit the observations
   * @param lost the weight of the worlds that were dropped
   * @param faint whether the weight fell so far at once that underflow may have taken its digits
   */
  public record Sum(double[] alive, double kept, double lost, double logUnit, boolean faint) {}

  public static final double FAINT = 1e-290;

  private static final int MOST_ARRAY_BITS = 26;
  private static final int SMALL_ARRAY_BITS = 8;

  /** A world in a list costs about as much as this many in an array. */
  private static final int LIST_COST = 16;

  private static final int STEPS_BETWEEN_REVIEWS = 16;
  private static final int MOST_BRANCHING_STEPS = 12;
  private static final int FORECAST_MARGIN = 8;

  /** The observations that weigh a list before it is rescaled, which keeps it from underflowing. */
  private static final int MOST_WEIGHINGS = 24;

  private final EliminationOrder order;
  private final int[] bits;
  private final double lightest;
  private final Budget budget;
  private final WorkerTeam team;
  private final int arrayBits;
  private final BitSet held = new BitSet();

  /** Holds the worlds, unless the array does. */
  private SparseFactor list;

  private @Nullable DenseFactor array;
  private int done;

  private int branchingSteps = 4;
  private int nextReview;

  /** The weight of the list's worlds. They are divided by it as they are read. */
  private double total = 1;

  private double lost;
  private double logUnit;
  private boolean faint;

  private VariableElimination(
      EliminationOrder order, double lightest, Budget budget, WorkerTeam team) {
    this.team = team;
    this.order = order;
    this.lightest = lightest;
    this.budget = budget;
    bits = order.assignBits();
    arrayBits =
        Math.min(MOST_ARRAY_BITS, 63 - Long.numberOfLeadingZeros(budget.memoryLimit() / 32));
    list = new SparseFactor(1, budget);
    list.add(new long[1], 0, 1);
  }

  /** Sums the worlds, dropping any whose share of the weight falls below {@code lightest}. */
  public static Sum run(
      EliminationOrder order,
      double lightest,
      int threads,
      Budget budget,
      DoubleConsumer progress) {
    try (var team = new WorkerTeam(threads);
        var run = new VariableElimination(order, lightest, budget, team)) {
      int steps = order.steps.length;
      while (run.done < steps && run.total > 0) {
        long before = budget.elapsed();
        int first = run.done;
        run.advance();
        budget.check();
        long nanos = budget.elapsed() - before;
        // A short pass may have been held up by the collector, and says nothing of the rest.
        if (nanos > 100_000_000L && run.worlds() > 100_000) {
          budget.forecast(
              (double) nanos / (run.done - first) * (steps - run.done), FORECAST_MARGIN);
        }
        progress.accept((double) run.done / steps);
      }
      return run.readOut();
    }
  }

  private long worlds() {
    return array == null ? list.size() : 1L << held.cardinality();
  }

  private void advance() {
    if (array == null && suitsArray(list.size(), LIST_COST)) {
      array = new DenseFactor(list, held.isEmpty() ? 0 : (int) held.toLongArray()[0], budget);
      rescale(array.normalise());
      nextReview = done + STEPS_BETWEEN_REVIEWS;
    } else if (array != null && (done >= nextReview || bits[order.steps[done]] >= arrayBits)) {
      review(array);
    }
    if (array == null) {
      branch();
    } else {
      Step step = nextStep();
      array.apply(step);
      if (step.bit < 0) {
        rescale(array.normalise());
      }
    }
  }

  /** Whether an array is cheaper for the next few steps, were each to double the worlds. */
  private boolean suitsArray(long worlds, int listCost) {
    int widest = held.length();
    for (int i = done; i < Math.min(order.steps.length, done + STEPS_BETWEEN_REVIEWS); i++) {
      widest = Math.max(widest, bits[order.steps[i]] + 1);
    }
    int growth = Math.min(2, widest - held.cardinality());
    return widest <= arrayBits
        && (widest <= SMALL_ARRAY_BITS || (worlds * listCost) << growth >= 1L << widest);
  }

  private void review(DenseFactor worlds) {
    nextReview = done + STEPS_BETWEEN_REVIEWS;
    int count = worlds.count(lightest);
    if (!suitsArray(count, 2 * LIST_COST)) {
      list = new SparseFactor(1, budget);
      worlds.forEach(list::add);
      worlds.close();
      array = null;
    }
  }

  private Step nextStep() {
    var step = new Step(order, bits, done++);
    for (int bit : step.forgotten) {
      held.clear(bit);
    }
    if (step.bit >= 0) {
      held.set(step.bit);
    }
    return step;
  }

  /**
   * Takes the list through several steps. Worlds can merge only if they agree on the bits that the
   * steps leave alone, so it is parted by those, and each part is merged within the cache.
   */
  private void branch() {
    int first = done;
    var untouched = (BitSet) held.clone();
    int widest = 64 * list.keyWords - 1;
    for (int open = 0;
        open < branchingSteps
            && done < Math.min(first + open + MOST_WEIGHINGS, order.steps.length); ) {
      Step step = nextStep();
      Arrays.stream(step.forgotten).forEach(untouched::clear);
      open += step.bit < 0 ? 0 : 1;
      widest = Math.max(widest, step.bit);
    }
    int words = widest / 64 + 1;
    int wordsOut = Math.max(1, (held.length() + 63) / 64);
    long worlds = list.size();
    double unit = rescale(total);
    SparseFactor[] parts = list.part(untouched);
    SparseFactor[] results = new SparseFactor[parts.length];
    Arrays.setAll(results, i -> new SparseFactor(wordsOut, budget));
    Branching.Outcome[] outcomes = new Branching.Outcome[parts.length];
    Branching[] workers = new Branching[parts.length == 1 ? 1 : team.size()];
    try {
      for (int i = 0; i < workers.length; i++) {
        Step[] steps = new Step[done - first];
        Arrays.setAll(steps, k -> new Step(order, bits, first + k));
        workers[i] = new Branching(steps, list.keyWords, words, new Merger(wordsOut, budget));
      }
      team.run(
          parts.length,
          true,
          (worker, i) -> outcomes[i] = workers[worker].run(parts[i], unit, lightest, results[i]));
    } finally {
      Arrays.stream(workers).filter(Objects::nonNull).forEach(Branching::close);
      Arrays.stream(parts).forEach(SparseFactor::close);
      list = new SparseFactor(wordsOut, budget);
      Arrays.stream(results).forEach(list::append);
    }
    total = 0;
    long branches = 0;
    for (Branching.Outcome outcome : outcomes) {
      total += outcome.total();
      lost += outcome.lost();
      branches += outcome.branches();
    }
    branchingSteps += branches < 2 * worlds ? 1 : branches > 4 * worlds ? -1 : 0;
    branchingSteps = Math.max(2, Math.min(MOST_BRANCHING_STEPS, branchingSteps));
  }

  private Sum readOut() {
    int queries = order.queries.length;
    if (total == 0) {
      return new Sum(new double[queries], 0, lost, logUnit, faint);
    }
    double unit = rescale(total);
    DenseFactor dense = array;
    SparseFactor[] parts = list.cut();
    double[][] sums = new double[parts.length][];
    double[] losses = new double[parts.length];
    team.run(
        parts.length,
        true,
        (worker, i) -> {
          var readout = new Readout(order, bits);
          var pruning = new Pruning(readout, unit, lightest);
          if (dense == null) {
            parts[i].drain(pruning);
          } else {
            dense.forEach(pruning);
          }
          sums[i] = readout.sums();
          losses[i] = pruning.lost;
        });
    double[] sum = new double[queries + 1];
    for (double[] part : sums) {
      Arrays.setAll(sum, i -> sum[i] + part[i]);
    }
    return new Sum(
        Arrays.copyOf(sum, queries),
        sum[queries],
        lost + Arrays.stream(losses).sum(),
        logUnit,
        faint);
  }

  /**
   * Makes {@code unit} the unit of weight, so that long evidence doesn't underflow, and returns it.
   */
  private double rescale(double unit) {
    total = unit == 0 ? 0 : 1;
    if (unit > 0) {
      faint |= unit < FAINT;
      logUnit += Math.log(unit);
      lost /= unit;
    }
    return unit;
  }

  @Override
  public void close() {
    list.close();
    if (array != null) {
      array.close();
    }
  }
}
