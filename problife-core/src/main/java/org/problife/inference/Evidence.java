package org.problife.inference;

import static org.problife.inference.Inference.CORE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.problife.Grid;
import org.problife.kernel.grid.Board;
import org.problife.kernel.model.Sightings;
import org.problife.kernel.model.Sightings.Report;
import org.problife.kernel.model.Sightings.Sighting;
import org.problife.kernel.runtime.Checks;
import org.problife.kernel.runtime.Memory;

/**
 * What was seen of a run, and how far to trust it. It is immutable, and all three answers take it.
 *
 * <pre>{@code
 * Evidence tests = Evidence.frame(tested, results, 3).withErrors(0.01, 0.2);
 * Evidence all = tests.and(Evidence.state(4, 7, 5, "R"));
 * }</pre>
 *
 * <p>Places count from the start's first cell, and generations from the start. A cell may be seen
 * more than once, and each observation errs independently of the others.
 */
public final class Evidence {
  private static final int BYTES_PER_OBSERVATION = 100;

  static {
    Sightings.install(evidence -> ((Evidence) evidence).sightings);
  }

  final Sightings sightings;

  private Evidence(Sightings sightings) {
    this.sightings = sightings;
  }

  /**
   * Returns the evidence of some cells, each certainly alive or dead. With none, nothing was seen.
   */
  public static Evidence of(Observation... observations) {
    return of(List.of(Objects.requireNonNull(observations, "observations")));
  }

  /** Returns the evidence of some cells, each certainly alive or dead. */
  public static Evidence of(List<Observation> observations) {
    requireRoom(observations.size());
    return new Evidence(new Sightings(observations.stream().map(Observation::sighting).toList()));
  }

  /**
   * Returns the evidence that a cell of layer 0 was in a state.
   *
   * @throws IllegalArgumentException if {@code generation} is negative
   */
  public static Evidence state(int x, int y, int generation, String state) {
    return state(x, y, 0, generation, state);
  }

  /**
   * Returns the evidence that a cell of layer {@code z} was in a state.
   *
   * @throws IllegalArgumentException if {@code generation} is negative
   */
  public static Evidence state(int x, int y, int z, int generation, String state) {
    Report report = Report.of(Objects.requireNonNull(state, "state"));
    Checks.atLeast(0, generation, "The generation");
    return new Evidence(new Sightings(List.of(new Sighting(x, y, z, generation, report))));
  }

  /**
   * Returns the evidence of a whole generation: each cell's state, or its life if the grid has
   * none.
   *
   * @throws IllegalArgumentException if the grid is not crisp, or {@code generation} is negative
   */
  public static Evidence frame(Grid seen, int generation) {
    return cells(generation, Objects.requireNonNull(seen, "seen"), null);
  }

  /**
   * Returns the evidence of a generation's cells where a mask is 1.
   *
   * @throws IllegalArgumentException if either grid is not crisp, their sizes differ, or {@code
   *     generation} is negative
   */
  public static Evidence frame(Grid mask, Grid seen, int generation) {
    return cells(
        generation, Objects.requireNonNull(seen, "seen"), Objects.requireNonNull(mask, "mask"));
  }

  private static Evidence cells(int generation, Grid seen, @Nullable Grid mask) {
    Checks.atLeast(0, generation, "The generation");
    Board board = CORE.board(seen);
    if (!seen.isCrisp() || (mask != null && !mask.isCrisp())) {
      throw new IllegalArgumentException(
          "A frame and its mask hold only 0 and 1. For tests that can be wrong, give their rates with withErrors.");
    } else if (mask != null && !CORE.board(mask).shape().equals(board.shape())) {
      throw new IllegalArgumentException(
          "A mask of "
              + CORE.board(mask).shape()
              + " doesn't fit a frame of "
              + board.shape()
              + ".");
    }
    requireRoom(mask == null ? board.shape().cells() : (long) mask.population());
    List<Report> reports =
        board.states().isPlain()
            ? List.of(Report.DEAD, Report.ALIVE)
            : board.states().names().stream().map(Report::of).toList();
    var all = new ArrayList<Sighting>();
    for (int row = 0; row < board.shape().rows(); row++) {
      for (int x = 0, y = row % seen.height(), z = row / seen.height(); x < seen.width(); x++) {
        if (mask == null || mask.get(x, y, z) == 1) {
          all.add(new Sighting(x, y, z, generation, reports.get(board.stateAt(x, row))));
        }
      }
    }
    return new Evidence(new Sightings(all));
  }

  private static void requireRoom(long observations) {
    Memory.require(
        BYTES_PER_OBSERVATION * observations,
        () -> "Evidence of " + observations + " observations");
  }

  /**
   * Returns the evidence of both. Each keeps its own rates of error. A loop can gather millions
   * this way.
   */
  public Evidence and(Evidence other) {
    requireRoom((long) size() + other.size());
    return new Evidence(sightings.plus(other.sightings));
  }

  /**
   * Returns this evidence as tests that can be wrong. An observation of a state is a test for that
   * state, which came out positive.
   *
   * @param falsePositive the chance that a dead cell is seen alive, or a cell is seen in a state
   *     that it isn't in
   * @param falseNegative the chance that a live cell is seen dead, or that a cell's state is missed
   * @throws IllegalArgumentException if either is not in [0, 1]
   */
  public Evidence withErrors(double falsePositive, double falseNegative) {
    double positive = Checks.chance(falsePositive, "The chance of a false positive");
    double negative = Checks.chance(falseNegative, "The chance of a false negative");
    var reports = new HashMap<Report, Report>();
    var all = new ArrayList<Sighting>(size());
    for (Sighting seen : sightings.all()) {
      Report report =
          reports.computeIfAbsent(
              seen.report(), old -> new Report(old.state(), old.alive(), positive, negative));
      all.add(new Sighting(seen.x(), seen.y(), seen.z(), seen.generation(), report));
    }
    return new Evidence(new Sightings(all));
  }

  /** Returns the number of observations. */
  public int size() {
    return sightings.all().size();
  }

  /** Returns the last generation that was seen, or 0 if none was. */
  public int lastGeneration() {
    return sightings.last();
  }

  /** Evidence is equal if it has the same observations and rates in the same order. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Evidence that && sightings.equals(that.sightings);
  }

  @Override
  public int hashCode() {
    return sightings.hashCode();
  }

  @Override
  public String toString() {
    return size() == 0 ? "nothing" : sightings.toString();
  }
}
