package org.problife.inference;

import static org.problife.inference.Inference.CORE;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import org.problife.Grid;
import org.problife.Schedule;
import org.problife.Stepper;
import org.problife.kernel.formula.backward.Propagation;
import org.problife.kernel.grid.Board;
import org.problife.kernel.model.Description;
import org.problife.kernel.runtime.Checks;

/**
 * The formula's answer given evidence, by belief propagation through space and time.
 *
 * <pre>{@code
 * Beliefs beliefs = Beliefs.of(stepper, start, evidence);
 * Grid then = beliefs.marginals(3);
 * }</pre>
 *
 * <p>It is approximate: like the formula it takes neighbours as independent, and with nothing seen
 * it is the formula. Time and memory go with the cells, times their neighbours, times the
 * generations up to the last that was seen. Threads, progress and interruption are the {@link
 * Stepper}'s, and threads change no bit.
 */
public final class Beliefs {
  private static final int SWEEPS = 50;

  /** Sweeps end early at this change, and count as converged at the other. */
  private static final double SETTLED = 1e-10;

  private static final double CONVERGED = 1e-3;

  private final Stepper stepper;
  private final List<Grid> generations;
  private final int sweeps;
  private final Propagation.Change change;
  private final int contradictions;

  private Beliefs(
      Stepper stepper,
      List<Grid> generations,
      int sweeps,
      Propagation.Change change,
      int contradictions) {
    this.stepper = stepper;
    this.generations = generations;
    this.sweeps = sweeps;
    this.change = change;
    this.contradictions = contradictions;
  }

  /**
   * Propagates evidence for up to 50 sweeps back and forth, from a start whose cells are
   * independent.
   *
   * @throws IllegalArgumentException if a cell is outside the grid, the model has no such state, or
   *     the messages wouldn't fit in the heap
   */
  public static Beliefs of(Stepper stepper, Grid start, Evidence evidence) {
    return of(stepper, start, evidence, SWEEPS);
  }

  /**
   * Likewise, with another limit on the sweeps.
   *
   * @throws IllegalArgumentException if {@code sweeps} is below 1
   */
  public static Beliefs of(Stepper stepper, Grid start, Evidence evidence, int sweeps) {
    Description description = CORE.description(Objects.requireNonNull(stepper, "stepper"));
    Board board = CORE.board(Objects.requireNonNull(start, "start"));
    Checks.atLeast(1, sweeps, "The number of sweeps");
    description.requireFits(board.shape());
    if (Objects.requireNonNull(evidence, "evidence").size() == 0) {
      return new Beliefs(
          stepper, List.of(stepper.ruleset().start(start)), 0, new Propagation.Change(0, 0), 0);
    }
    Board window = evidence.sightings.window(description, board, 0);
    try (var run =
        new Propagation(
            description.compile(window.shape()),
            description.first(),
            window,
            evidence.sightings.on(window, board),
            stepper.threads())) {
      int contradictions = run.contradictions();
      int done = 0;
      var change = new Propagation.Change(1, 1);
      while (done < sweeps && change.most() > SETTLED) {
        change = run.sweep();
        CORE.execution(stepper)
            .progress()
            .report(change.most() > SETTLED ? done + 1 : sweeps, sweeps);
        done++;
      }
      List<Grid> generations =
          IntStream.rangeClosed(0, run.last()).mapToObj(run::beliefs).map(CORE::grid).toList();
      return new Beliefs(stepper, generations, done, change, contradictions);
    }
  }

  /**
   * Returns each cell's chances at a generation. Past the last that was seen, the formula carries
   * them on. With an open boundary, the result's origin says where it lies.
   *
   * @throws IllegalArgumentException if {@code generation} is negative
   */
  public Grid marginals(int generation) {
    int last = generations.size() - 1;
    if (Checks.atLeast(0, generation, "The generation") <= last) {
      return generations.get(generation);
    }
    Stepper later =
        stepper instanceof Schedule schedule
            ? schedule.fromGeneration(CORE.description(stepper).first() + last)
            : stepper;
    return later.evolve(generations.get(last), generation - last);
  }

  /**
   * Returns whether the last sweep moved no chance of life by more than 0.001. On a large grid a
   * few cells often keep swinging while the rest have settled, and {@link #toString} says how far.
   * Converged or not, the beliefs may be far from the truth.
   */
  public boolean hasConverged() {
    return change.most() <= CONVERGED;
  }

  /**
   * Returns the number of times that a cell was seen, with certainty, in a state to which the model
   * and earlier observations give no chance. Such a cell is taken to be as it was seen.
   */
  public int contradictions() {
    return contradictions;
  }

  /** Says whether it converged, and whether the evidence is contradictory. */
  @Override
  public String toString() {
    return "belief propagation, "
        + (hasConverged()
            ? "converged in " + sweeps + (sweeps == 1 ? " sweep" : " sweeps")
            : String.format(
                Locale.ROOT,
                "not converged: sweep %d moved chances by %.2g RMS and %.2g at most",
                sweeps,
                change.typical(),
                change.most()))
        + (contradictions == 0
            ? ""
            : ", with "
                + contradictions
                + " impossible "
                + (contradictions == 1 ? "observation" : "observations"));
  }
}
