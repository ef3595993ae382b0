package org.problife.design;

import static org.problife.design.Sensitivity.CORE;

import java.time.Duration;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.problife.Grid;
import org.problife.Stepper;
import org.problife.kernel.grid.Board;
import org.problife.kernel.grid.Cells;
import org.problife.kernel.grid.Shape;
import org.problife.kernel.grid.Windows;
import org.problife.kernel.model.Description;
import org.problife.kernel.runtime.Checks;
import org.problife.kernel.search.Annealing;
import org.problife.kernel.search.Descent;
import org.problife.kernel.search.Effort;
import org.problife.kernel.search.Goal;

/**
 * The search for a start that the formula takes near a target, in least squares.
 *
 * <pre>{@code
 * Design design = Design.of(stepper, target, 4).withSeed(1).withTimeLimit(Duration.ofSeconds(2));
 * Grid start = design.softStart();
 * double error = design.error(start);
 * }</pre>
 *
 * <p>A search gives the best start that it found, and a better one may exist. With no time limit, a
 * seed gives the same start on any number of threads, though a later release may find another. A
 * start is a plain grid of the target's size, also on the open plane. Threads, progress and
 * interruption are the {@link Stepper}'s.
 */
public final class Design {
  /** A cell keeps its value in the start where the mask is 1. */
  private record Held(Grid values, Grid mask) {}

  private final Stepper stepper;
  private final Grid target;
  private final int generations;
  private final Grid weights;
  private final Held held;
  private final long seed;
  private final long steps;
  private final @Nullable Duration limit;

  private Design(
      Stepper stepper,
      Grid target,
      int generations,
      Grid weights,
      Held held,
      long seed,
      long steps,
      @Nullable Duration limit) {
    this.stepper = stepper;
    this.target = target;
    this.generations = generations;
    this.weights = weights;
    this.held = held;
    this.seed = seed;
    this.steps = steps;
    this.limit = limit;
  }

  /**
   * Returns the design of a start whose chances of life, so many generations on, are near a
   * target's.
   *
   * @throws IllegalArgumentException if {@code generations} is negative, or the target has states
   *     or is not the size of the zones' masks
   */
  public static Design of(Stepper stepper, Grid target, int generations) {
    Description description = CORE.description(Objects.requireNonNull(stepper, "stepper"));
    description.requireFits(
        CORE.board(Objects.requireNonNull(target, "target")).plain("A target").shape());
    Grid none = target.map(chance -> 0);
    return new Design(
        stepper,
        target,
        Checks.atLeast(0, generations, "The number of generations"),
        none.map(chance -> 1),
        new Held(none, none),
        0,
        0,
        null);
  }

  /** Returns this design with another seed, which is otherwise 0. */
  public Design withSeed(long seed) {
    return new Design(stepper, target, generations, weights, held, seed, steps, limit);
  }

  /**
   * Returns this design with a time for each search, which paces itself to end by then. Its result
   * then depends on the machine.
   *
   * @throws IllegalArgumentException if {@code limit} is not positive
   */
  public Design withTimeLimit(Duration limit) {
    Checks.nanos(Objects.requireNonNull(limit, "limit"));
    return new Design(stepper, target, generations, weights, held, seed, steps, limit);
  }

  /**
   * Returns this design with a count of steps for each search. A soft start's step moves every
   * cell, and a crisp one's tries as many changes as there are cells. With neither steps nor a time
   * limit, each takes from 1,500 on a small grid down to 500 on a large one.
   *
   * @throws IllegalArgumentException if {@code steps} is below 1
   */
  public Design withSteps(long steps) {
    return new Design(
        stepper,
        target,
        generations,
        weights,
        held,
        seed,
        Checks.atLeast(1, steps, "The number of steps"),
        limit);
  }

  /**
   * Returns this design with each cell's squared error counting by a weight. Cells of weight 0 are
   * left out of the target.
   *
   * @throws IllegalArgumentException if the weights are another size, or all 0
   */
  public Design withWeights(Grid weights) {
    if (fitting(Objects.requireNonNull(weights, "weights"), "A grid of weights").population()
        == 0) {
      throw new IllegalArgumentException("The weights are all 0, which leaves no target.");
    }
    return new Design(stepper, target, generations, weights, held, seed, steps, limit);
  }

  /**
   * Returns this design with the start's cells held at some values where a mask is 1.
   *
   * @throws IllegalArgumentException if either is another size, or the mask is not crisp
   */
  public Design withFixed(Grid mask, Grid values) {
    fitting(Objects.requireNonNull(values, "values"), "A grid of fixed cells");
    fitting(Objects.requireNonNull(mask, "mask"), "A mask");
    if (!mask.isCrisp()) {
      throw new IllegalArgumentException(
          "A cell is fixed or free, so the mask can hold only 0 and 1.");
    }
    return new Design(
        stepper, target, generations, weights, new Held(values, mask), seed, steps, limit);
  }

  private Shape shape() {
    return CORE.board(target).shape();
  }

  private Cells fitting(Grid grid, String use) {
    Cells cells = CORE.board(grid).plain(use);
    if (!cells.shape().equals(shape())) {
      throw new IllegalArgumentException(
          use + " of " + cells.shape() + " doesn't fit a target of " + shape() + ".");
    }
    return cells;
  }

  /**
   * Returns a start of chances, found by gradient descent.
   *
   * @throws IllegalArgumentException if the work wouldn't fit in the heap
   */
  public Grid softStart() {
    return search(
        goal -> Descent.search(goal, effort(Descent.MOST_STEPS), seed, stepper.threads()));
  }

  /**
   * Returns a start of 0s and 1s, found by simulated annealing. It stops at once on a perfect one.
   * It is quickest where a rule has no chances or states, and counts at most eight neighbours.
   *
   * @throws IllegalArgumentException if a fixed cell is neither 0 nor 1, the model has a
   *     temperature, or the work wouldn't fit in the heap
   */
  public Grid crispStart() {
    return search(goal -> Annealing.search(goal, effort(Long.MAX_VALUE), seed, stepper.threads()));
  }

  private Effort effort(long mostIfTimed) {
    double work = (double) shape().cells() * generations;
    long usual = (long) Math.max(500, Math.min(1500, 1e9 / work));
    return new Effort(
        steps > 0 ? steps : limit == null ? usual : mostIfTimed,
        limit == null ? Long.MAX_VALUE : Checks.nanos(limit),
        CORE.execution(stepper).progress());
  }

  private Grid search(Function<Goal, Cells> search) {
    Description description = CORE.description(stepper);
    Board board = CORE.board(target);
    Board window = description.cover(board, generations);
    Function<Grid, Cells> placed =
        grid -> board.with(CORE.board(grid).cells()).over(window).cells();
    Cells start =
        search.apply(
            new Goal(
                description.compile(window.shape()),
                description.first(),
                generations,
                placed.apply(target),
                placed.apply(weights),
                placed.apply(held.mask.map(fixed -> 1 - fixed)),
                Windows.combine(
                    placed.apply(held.values),
                    placed.apply(held.mask),
                    (value, fixed) -> value * fixed)));
    return CORE.grid(window.with(start).over(board));
  }

  /**
   * Returns how near a start comes: the root of the weighted mean square of its last generation's
   * distance from the target. For a crisp target under a crisp rule, the square of that is the
   * share of wrong cells.
   *
   * @throws IllegalArgumentException if the start is another size
   */
  public double error(Grid start) {
    fitting(Objects.requireNonNull(start, "start"), "A start");
    Grid last =
        stepper.withProgress((done, total) -> {}).evolve(start.withOrigin(0, 0, 0), generations);
    Board goal = CORE.board(target.withOrigin(0, 0, 0));
    Cells reached = CORE.board(last.withoutStates()).over(goal).cells();
    Cells squares =
        Windows.combine(reached, goal.cells(), (got, wanted) -> (got - wanted) * (got - wanted));
    return Math.sqrt(
        Windows.combine(squares, CORE.board(weights).cells(), (square, weight) -> square * weight)
                .population()
            / weights.population());
  }

  @Override
  public String toString() {
    return stepper
        + ", to reach a grid of "
        + shape()
        + " in "
        + generations
        + " generations, seed "
        + seed;
  }
}
