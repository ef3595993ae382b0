package org.problife.sampling;

import static org.problife.sampling.Sampler.CORE;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.LongConsumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.problife.Grid;
import org.problife.Stepper;
import org.problife.inference.Evidence;
import org.problife.kernel.grid.Board;
import org.problife.kernel.model.Description;
import org.problife.kernel.model.Frame;
import org.problife.kernel.model.Sightings;
import org.problife.kernel.runtime.Checks;
import org.problife.kernel.sampling.ensemble.Experiment;
import org.problife.kernel.sampling.ensemble.Histories;
import org.problife.kernel.sampling.ensemble.Runs;
import org.problife.sampling.Estimate.Label;

/**
 * Independent runs of one model from one start, numbered from 0. It is immutable, and each run's
 * coins depend only on the seed and its number. Memory doesn't grow with the number of runs, except
 * for a {@linkplain #withStatistic statistic}.
 *
 * <p>With an open boundary, every grid that an event or an estimate has covers all that life could
 * reach, and its origin says where it lies.
 */
public final class Ensemble {
  private static final long MAX_RUNS = 1L << 48;
  private static final long FIRST_ROUND = 1024;

  /** The cell updates after which to give up looking for enough runs that fit. */
  private static final double SEARCH_WORK = 2e9;

  private final Stepper stepper;
  private final Grid start;
  private final Evidence evidence;
  private final Experiment experiment;
  private final List<Label> labels;

  private Ensemble(
      Stepper stepper, Grid start, Evidence evidence, Experiment experiment, List<Label> labels) {
    this.stepper = stepper;
    this.start = start;
    this.evidence = evidence;
    this.experiment = experiment;
    this.labels = List.copyOf(labels);
  }

  static Ensemble of(
      Stepper stepper, Grid start, long seed, long first, int generations, boolean detailed) {
    Checks.atLeast(0, generations, "The number of generations");
    Board covered = CORE.description(stepper).cover(CORE.board(start), generations);
    var model = CORE.description(stepper).compile(covered.shape());
    var experiment =
        new Experiment(model, covered, seed, first, generations, detailed, List.of(), List.of());
    return new Ensemble(stepper, start, Evidence.of(), experiment, List.of());
  }

  /**
   * Returns this ensemble with more evidence, from any generations. Each run is then weighted by
   * the chance of seeing that in it, and an estimate is of the worlds that fit. Every observation
   * leaves fewer {@linkplain Estimate#effectiveRuns effective runs}, so this suits tens of them.
   * For more, use {@link org.problife.inference.Beliefs}.
   *
   * @throws IllegalArgumentException if a cell is outside the grid, or the model has no such state
   */
  public Ensemble given(Evidence more) {
    Evidence all = evidence.and(Objects.requireNonNull(more, "more"));
    Description description = CORE.description(stepper);
    Sightings seen = Sightings.of(all);
    Board window = seen.window(description, CORE.board(start), experiment.generations());
    Experiment weighed =
        experiment.on(
            description.compile(window.shape()), window, seen.on(window, CORE.board(start)));
    return new Ensemble(stepper, start, all, weighed, labels);
  }

  /**
   * Draws whole histories, from the start on, that fit the evidence. Each is one of the first
   * {@code runs} runs, picked afresh by its weight, so some may be the same.
   *
   * @throws IllegalArgumentException if {@code count} is negative, {@code runs} is not 1 to 2^30,
   *     or too few runs fit, as for {@link #run}
   */
  public List<List<Grid>> histories(int count, long runs) {
    Checks.atLeast(0, count, "The number of histories");
    if (checkRuns(runs) > 1 << 30) {
      throw new IllegalArgumentException(
          "Histories are drawn from at most 2^30 runs, not " + runs + ".");
    }
    var histories = new Histories(experiment, (int) runs, stepper.threads(), progress(0, runs));
    Estimate.requireEnough(histories.effectiveRuns(), runs);
    return histories.draw(count).stream()
        .map(run -> run.stream().map(CORE::grid).toList())
        .toList();
  }

  /**
   * Returns this ensemble with a test of each run's last generation, whose chance {@link
   * Estimate#event} gives. Several threads may call the test at once.
   *
   * @throws IllegalArgumentException if the name is taken
   */
  public Ensemble withEvent(String name, Predicate<Grid> test) {
    Objects.requireNonNull(name, "name");
    Objects.requireNonNull(test, "test");
    return with(
        new Label(name, true), false, (Reading) run -> test.test(run.get(run.size() - 1)) ? 1 : 0);
  }

  /**
   * Like {@link #withEvent}, but the test sees all of a run's generations, from the start on.
   *
   * @throws IllegalArgumentException if the name is taken
   */
  public Ensemble withHistoryEvent(String name, Predicate<List<Grid>> test) {
    Objects.requireNonNull(name, "name");
    Objects.requireNonNull(test, "test");
    return with(new Label(name, true), true, (Reading) run -> test.test(run) ? 1 : 0);
  }

  /**
   * Returns this ensemble with a number from each run, whose mean and quantiles {@link
   * Estimate#statistic} gives. The function sees all of a run's generations, from the start on, and
   * several threads may call it at once. If it gives NaN or an infinity, running the ensemble
   * throws {@link IllegalArgumentException}.
   *
   * <p>Each distinct value is kept with its count, in about 80 bytes and twice that while merging.
   * That is little for a count of cells, but grows with the runs if every value is new: round
   * those. Each thread also holds the histories of up to 64 runs.
   *
   * @throws IllegalArgumentException if the name is taken
   */
  public Ensemble withStatistic(String name, ToDoubleFunction<List<Grid>> statistic) {
    Objects.requireNonNull(name, "name");
    Objects.requireNonNull(statistic, "statistic");
    return with(new Label(name, false), true, statistic);
  }

  // These two are serializable if the user's function is.
  private interface Reading extends ToDoubleFunction<List<Grid>>, Serializable {}

  private record OfBoards(ToDoubleFunction<List<Grid>> function)
      implements ToDoubleFunction<List<Board>>, Serializable {
    @Override
    public double applyAsDouble(List<Board> run) {
      return function.applyAsDouble(run.stream().map(CORE::grid).toList());
    }
  }

  private Ensemble with(Label label, boolean historic, ToDoubleFunction<List<Grid>> function) {
    for (Label taken : labels) {
      if (taken.name().equals(label.name())) {
        throw new IllegalArgumentException(
            "There is already "
                + (taken.event() ? "an event" : "a statistic")
                + " called \""
                + label.name()
                + "\".");
      }
    }
    var more = new ArrayList<>(labels);
    more.add(label);
    var measure = new Experiment.Measure(label.name(), historic, new OfBoards(function));
    return new Ensemble(stepper, start, evidence, experiment.with(measure), more);
  }

  /**
   * Does the first {@code runs} runs.
   *
   * @throws IllegalArgumentException if {@code runs} is not 1 to 2^48; or if evidence leaves fewer
   *     than 100 effective runs, and fewer than half of them all
   */
  public Estimate run(long runs) {
    Estimate estimate = run(0, checkRuns(runs));
    Estimate.requireEnough(estimate.effectiveRuns(), runs);
    return estimate;
  }

  /**
   * Runs until the 95% interval of each cell, of each event and of extinction at the last
   * generation reaches no further than {@code precision} from its middle. The confidence is each
   * one's own: of many cells, about one in twenty of the least certain lies further off. That takes
   * at most about {@code 1 / precision²} effective runs, and at least 1,024 runs. Statistics have
   * scales of their own, and don't count.
   *
   * @throws IllegalArgumentException if {@code precision} is not 1e-6 to 1
   */
  public Estimate runToPrecision(double precision) {
    if (!(precision >= 1e-6 && precision <= 1)) {
      throw new IllegalArgumentException(
          "The precision is " + Checks.text(precision) + ", but must be 1e-6 to 1.");
    }
    Estimate estimate = run(0, FIRST_ROUND);
    double work =
        (double) experiment.model().shape().cells()
            * (1.0 + experiment.generations() + evidence.lastGeneration());
    while (estimate.effectiveRuns() < Estimate.FEWEST_RUNS
        && (double) estimate.runs() * (work + 100) < SEARCH_WORK) {
      estimate = estimate.merge(run(estimate.runs(), 4 * estimate.runs()));
    }
    for (double reach = estimate.precision(); reach > precision; reach = estimate.precision()) {
      // A rare outcome's interval narrows faster than the square root says, so look again soon.
      double growth = Math.min(8, 1.02 * (reach / precision) * (reach / precision));
      long runs = (long) Math.ceil((double) estimate.runs() * growth / 64) * 64;
      estimate = estimate.merge(run(estimate.runs(), runs));
    }
    return estimate;
  }

  private Estimate run(long from, long to) {
    return new Piece(experiment, labels, from, to).run(stepper.threads(), progress(from, to));
  }

  private LongConsumer progress(long from, long to) {
    double generations = Math.max(1, experiment.generations());
    return done -> {
      // Reported in thousandths of a run, so that a few long runs show progress too.
      long thousandths = (long) (1000.0 * (double) done / generations);
      CORE.execution(stepper)
          .progress()
          .report(1000 * from + Math.min(thousandths, 1000 * (to - from)), 1000 * to);
    };
  }

  /**
   * Splits the first {@code runs} runs into at most {@code pieces} pieces. Wherever and in whatever
   * order they are run, their estimates {@linkplain Estimate#merge merge} to exactly what {@link
   * #run} gives.
   *
   * @throws IllegalArgumentException if {@code runs} is not 1 to 2^48, or {@code pieces} below 1
   */
  public List<Piece> split(long runs, int pieces) {
    checkRuns(runs);
    Checks.atLeast(1, pieces, "The number of pieces");
    long unit = experiment.isAcrossRuns() ? 64 : 1;
    long units = (runs + unit - 1) / unit;
    long count = Math.min(units, pieces);
    var split = new ArrayList<Piece>();
    for (long i = 0, from = 0; i < count; i++) {
      long to = Math.min(runs, from + unit * (units / count + (i < units % count ? 1 : 0)));
      split.add(new Piece(experiment, labels, from, to));
      from = to;
    }
    return List.copyOf(split);
  }

  /** Saves memory where a sweep holds many ensembles that differ in a few chances. */
  Ensemble sharing(Ensemble other) {
    return new Ensemble(stepper, start, evidence, experiment.sharing(other.experiment), labels);
  }

  long bytesBeside(Ensemble other) {
    return experiment.bytesBeside(other.experiment);
  }

  static long checkRuns(long runs) {
    if (runs < 1 || runs > MAX_RUNS) {
      throw new IllegalArgumentException(
          "The number of runs is " + runs + ", but must be 1 to " + MAX_RUNS + ".");
    }
    return runs;
  }

  /**
   * Some of an ensemble's runs, with all that is needed to do them. It can be serialized if its
   * events and statistics can, to send to the same version of ProbLife. That is not a way to store
   * it.
   */
  public static final class Piece implements Serializable {
    private static final long serialVersionUID = 1;

    private final Experiment experiment;
    private final List<Label> labels;
    private final long from;
    private final long to;

    private Piece(Experiment experiment, List<Label> labels, long from, long to) {
      this.experiment = experiment;
      this.labels = labels;
      this.from = from;
      this.to = to;
    }

    /** Does the runs on the calling thread. */
    public Estimate run() {
      return run(1, done -> {});
    }

    /** Roughly what one thread needs to do these runs. */
    long worldBytes() {
      Frame frame = experiment.model().frame();
      long cells = (long) frame.width() * frame.lines();
      return (1 << 20)
          + (experiment.model().phases().stream().mapToLong(phase -> phase.patches().size()).sum()
                  + 2)
              * (experiment.isAcrossRuns() ? 8 * cells : cells / 8);
    }

    Estimate run(int threads, LongConsumer progress) {
      return new Estimate(
          new Estimate.Subject(
              experiment.model().shape(),
              experiment.start().origin(),
              experiment.model().states(),
              experiment.detailed() ? experiment.generations() : 0,
              experiment.fingerprint(),
              labels),
          RunSet.of(from, to),
          Runs.count(experiment, from, to, threads, progress));
    }

    @Override
    public String toString() {
      return "runs " + from + " to " + (to - 1);
    }
  }
}
