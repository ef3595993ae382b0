package org.problife.inference;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.problife.Grid;
import org.problife.Stepper;
import org.problife.kernel.Bridge;
import org.problife.kernel.exact.MostLikely;
import org.problife.kernel.exact.Range;
import org.problife.kernel.exact.Solver;
import org.problife.kernel.grid.Board;
import org.problife.kernel.grid.Cells;
import org.problife.kernel.grid.CellsWriter;
import org.problife.kernel.model.CellEvidence;
import org.problife.kernel.model.Description;
import org.problife.kernel.model.Model;
import org.problife.kernel.runtime.Budget;
import org.problife.kernel.runtime.Checks;
import org.problife.kernel.runtime.Memory;

/**
 * The true chances of a model from a start, over all possible worlds that fit some evidence. This
 * is what the paper's ProbLog program computes.
 *
 * <pre>{@code
 * Inference inference = Inference.of(stepper, start);
 * Grid truth = inference.marginals(4);
 * Grid before = inference.given(Observation.alive(2, 2, 3)).marginals(1);
 * }</pre>
 *
 * <p>The work can grow exponentially, so each query runs under a budget: by default 60 seconds, and
 * 2 GB or half the heap if that is less. A query throws {@link BudgetExceededException} as soon as
 * it is clear that it won't fit, and {@link ImpossibleEvidenceException} if the evidence has chance
 * 0; a chance below 1e-290 may count as 0. Methods that return a plain chance or grid are exact but
 * for rounding; only those that take a tolerance approximate.
 *
 * <p>With an open boundary, an observation's place is counted from the start's first cell and may
 * be negative. A result covers all that life could reach, and its origin says where it lies.
 *
 * <p>An inference is immutable. Threads, progress and interruption are the {@link Stepper}'s.
 */
public final class Inference {
  static final Bridge<Grid, Stepper> CORE = Bridge.to(Grid.class, Stepper.class);
  private static final int PROGRESS_STEPS = 1000;

  private final Stepper stepper;
  private final Board start;
  private final Evidence evidence;
  private final long memoryLimit;
  private final Duration timeLimit;

  private Inference(
      Stepper stepper, Board start, Evidence evidence, long memoryLimit, Duration timeLimit) {
    this.stepper = stepper;
    this.start = start;

    this.evidence = evidence;
    this.memoryLimit = memoryLimit;
    this.timeLimit = timeLimit;
  }

  /**
   * Returns the inference for a model from a start, whose cells are independent.
   *
   * @throws IllegalArgumentException if the model has a temperature, or zones of another size
   */
  public static Inference of(Stepper stepper, Grid start) {
    Board board = CORE.board(Objects.requireNonNull(start, "start"));
    long memory = Math.min(2L << 30, Memory.half());
    Description description = CORE.description(Objects.requireNonNull(stepper, "stepper"));
    if (description.hasTemperature()) {
      throw new IllegalArgumentException(
          "A temperature ties every cell to every other, so it has no exact inference. It has the formula (evolve) and samples (sample).");
    }
    description.requireFits(board.shape());
    return new Inference(stepper, board, Evidence.of(), memory, Duration.ofSeconds(60));
  }

  /**
   * Returns this inference with more evidence, from any generations.
   *
   * @throws IllegalArgumentException if a cell is outside the grid
   */
  public Inference given(Observation... observations) {
    Objects.requireNonNull(observations, "observations");
    return given(List.of(observations));
  }

  /**
   * Returns this inference with more evidence, from any generations.
   *
   * @throws IllegalArgumentException if a cell is outside the grid
   */
  public Inference given(List<Observation> observations) {
    return given(Evidence.of(observations));
  }

  /**
   * Returns this inference with more evidence, from any generations.
   *
   * @throws IllegalArgumentException if a cell is outside the grid, or the model has no such state
   */
  public Inference given(Evidence more) {
    more.sightings.on(window(more, 0), start);
    return new Inference(stepper, start, evidence.and(more), memoryLimit, timeLimit);
  }

  /**
   * Returns this inference with another limit on each query's memory. The heap limits it too.
   *
   * @throws IllegalArgumentException if {@code bytes} is below 1 MB
   */
  public Inference withMemoryLimit(long bytes) {
    Checks.atLeast(1 << 20, bytes, "The memory limit in bytes");
    return new Inference(stepper, start, evidence, bytes, timeLimit);
  }

  /**
   * Returns this inference with another limit on each query's time.
   *
   * @throws IllegalArgumentException if {@code limit} is not positive
   */
  public Inference withTimeLimit(Duration limit) {
    Checks.nanos(Objects.requireNonNull(limit, "limit"));
    return new Inference(stepper, start, evidence, memoryLimit, limit);
  }

  /**
   * Returns each cell's chance of being alive at a generation.
   *
   * @throws IllegalArgumentException if {@code generation} is negative
   */
  public Grid marginals(int generation) {
    return marginalBounds(generation, 0).lower();
  }

  /**
   * Returns bounds on {@link #marginals} that are no further apart than {@code tolerance}. It drops
   * unlikely worlds, and so reaches much further where a few worlds hold most of the weight.
   *
   * @throws IllegalArgumentException if {@code generation} is negative, or the tolerance is not in
   *     [0, 1]
   */
  public GridBounds marginalBounds(int generation, double tolerance) {
    Board window = window(generation);
    // The first live and the first dead state are what the others leave, so their gaps add up.
    double each = Checks.chance(tolerance, "The tolerance") / window.states().channels();
    Range[] ranges = solve(window, each, solver -> solver.marginals(generation));
    return new GridBounds(grid(window, ranges, Range::lower), grid(window, ranges, Range::upper));
  }

  /**
   * Returns the chance that no cell is alive at a generation.
   *
   * @throws IllegalArgumentException if {@code generation} is negative
   */
  public double extinction(int generation) {
    return extinctionBounds(generation, 0).lower();
  }

  /** Returns bounds on {@link #extinction}, as {@link #marginalBounds} does. */
  public ChanceBounds extinctionBounds(int generation, double tolerance) {
    Board window = window(generation);
    double[] dead =
        IntStream.range(0, window.states().size())
            .mapToDouble(state -> window.states().isAlive(state) ? 0 : 1)
            .toArray();
    return bounds(
        window, List.of(new CellEvidence(CellEvidence.EVERY, generation, dead)), tolerance);
  }

  /**
   * Returns the chance that all of some observations hold together.
   *
   * @throws IllegalArgumentException if a cell is outside the grid
   */
  public double chanceOf(Observation... observations) {
    Objects.requireNonNull(observations, "observations");
    return chanceBounds(List.of(observations), 0).lower();
  }

  /**
   * Returns the chance of seeing something, errors and all, given the evidence so far.
   *
   * @throws IllegalArgumentException if a cell is outside the grid, or the model has no such state
   */
  public double chanceOf(Evidence seen) {
    return Math.exp(logChanceOf(seen));
  }

  /**
   * Returns the natural logarithm of {@link #chanceOf(Evidence)}, which serves for any number of
   * observations. Only if two dozen of them together have a chance below 1e-290 may it count as 0.
   */
  public double logChanceOf(Evidence seen) {
    Board window = window(Objects.requireNonNull(seen, "seen"), 0);
    return solve(
        window,
        0,
        "estimate it from weighted worlds (Estimate.logChanceOfEvidence, or sample), if there are only tens of observations",
        solver -> solver.logChanceOf(seen.sightings.on(window, start)));
  }

  /**
   * Returns the likeliest history of every cell, up to a generation or the last that was seen,
   * whichever is later. Of several that are as likely, it always gives the same one.
   *
   * @throws IllegalArgumentException if {@code generation} is negative, or cells depend on coins
   *     that a history doesn't show: an uncertain boundary, a soft zone with other neighbours, or
   *     misread neighbours beside states
   */
  public History mostLikely(int generation) {
    Board window = window(generation);
    MostLikely best =
        solve(
            window,
            0,
            "draw histories from weighted worlds (Ensemble.histories, or sample)",
            solver -> solver.mostLikely(generation));
    return new History(best.generations().stream().map(CORE::grid).toList(), best.log());
  }

  /** Returns bounds on {@link #chanceOf}, as {@link #marginalBounds} does. */
  public ChanceBounds chanceBounds(List<Observation> observations, double tolerance) {
    Objects.requireNonNull(observations, "observations");
    Evidence asked = Evidence.of(observations);
    Board window = window(asked, 0);
    return bounds(window, asked.sightings.on(window, start), tolerance);
  }

  /** The start; if the boundary is open, with room for all that a query and the evidence touch. */
  private Board window(Evidence asked, int generation) {
    return evidence.and(asked).sightings.window(CORE.description(stepper), start, generation);
  }

  private Board window(int generation) {
    return window(Evidence.of(), Checks.atLeast(0, generation, "The generation"));
  }

  private ChanceBounds bounds(Board window, List<CellEvidence> sightings, double tolerance) {
    Range range = solve(window, tolerance, solver -> solver.chanceOf(sightings));
    return new ChanceBounds(range.lower(), range.upper());
  }

  private <T> T solve(Board window, double tolerance, Function<Solver, T> query) {
    return solve(
        window,
        tolerance,
        "ask for "
            + (tolerance == 0 ? "bounds within a tolerance" : "a wider tolerance")
            + ", or "
            + (evidence.size() == 0
                ? "sample"
                : "use the formula (Beliefs, or evolve), which takes evidence at any size"),
        query);
  }

  /** Takes what to advise, beside a higher limit, if the budget runs out. */
  private <T> T solve(Board window, double tolerance, String advice, Function<Solver, T> query) {
    Checks.chance(tolerance, "The tolerance");
    long nanos = Checks.nanos(timeLimit);
    var budget =
        new Budget(
            memoryLimit,
            nanos,
            share ->
                CORE.execution(stepper)
                    .progress()
                    .report((long) (share * PROGRESS_STEPS), PROGRESS_STEPS));
    try {
      Model model = CORE.description(stepper).compile(window.shape());
      return query.apply(
          new Solver(
              model,
              CORE.description(stepper).first(),
              window,
              evidence.sightings.on(window, start),
              tolerance,
              stepper.threads(),
              budget));
    } catch (Budget.Exhausted e) {
      throw new BudgetExceededException(
          (tolerance == 0
                  ? "An exact answer needs"
                  : "Bounds " + Checks.text(tolerance) + " apart need")
              + " more than the limit of "
              + (e.memory
                  ? (Math.min(memoryLimit, Memory.usable()) >> 20) + " MB"
                  : Checks.seconds(timeLimit))
              + ". Raise the limit, or "
              + advice
              + ".");
    } catch (Solver.Impossible e) {
      throw new ImpossibleEvidenceException(
          "The evidence is impossible: no world of this model and start has "
              + evidence
              + ". A chance below 1e-290 may count as none.");
    }
  }

  private static Grid grid(Board window, Range[] ranges, ToDoubleFunction<Range> end) {
    int count = window.states().channels();
    IntFunction<Cells> channels =
        channel ->
            CellsWriter.of(
                window.shape(), cell -> end.applyAsDouble(ranges[cell * count + channel]));
    return CORE.grid(Board.ofChannels(window.states(), channels, window.origin()));
  }

  @Override
  public String toString() {
    return stepper
        + ", from a grid of "
        + start.shape()
        + (evidence.size() == 0 ? "" : ", given " + evidence);
  }
}
