package org.problife.sampling;

import static org.problife.sampling.Sampler.CORE;

import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.problife.Boundary;
import org.problife.Grid;
import org.problife.Neighbourhood;
import org.problife.ProbLife;
import org.problife.Ruleset;
import org.problife.Stepper;
import org.problife.kernel.grid.CrispCells;
import org.problife.kernel.model.TransitionCounts;

/**
 * The chances of a ruleset, estimated from generations that were observed.
 *
 * <p>Each cell of each generation but the last is one trial of {@code ps(n)} or {@code pb(n)}, and
 * the share that lived is the most likely chance. Cells beside a boundary of uncertain cells are
 * left out, as their count can't be known.
 */
public final class Fit {
  private final Neighbourhood neighbourhood;
  private final TransitionCounts seen;

  private Fit(Neighbourhood neighbourhood, TransitionCounts seen) {
    this.neighbourhood = neighbourhood;
    this.seen = seen;
  }

  /**
   * Fits consecutive generations, holding only two of them at a time.
   *
   * @throws IllegalArgumentException if there are fewer than two, one is not crisp or has states,
   *     their sizes differ, or a neighbour may be misread
   */
  public static Fit of(Neighbourhood neighbourhood, Boundary boundary, Iterable<Grid> generations) {
    Stepper stepper =
        ProbLife.rules().neighbourhood(neighbourhood).build().stepper().withBoundary(boundary);
    if (!neighbourhood.map(n -> n.misread(1, 0)).equals(neighbourhood)) {
      throw new IllegalArgumentException(
          "Counts can't be observed where neighbours may be misread: " + neighbourhood);
    }
    var seen =
        new TransitionCounts(
            neighbourhood.minCount(), neighbourhood.maxCount(), neighbourhood.centreWeight());
    Grid before = null;
    int index = 0;
    for (Grid now : generations) {
      if (!now.states().isEmpty()) {
        throw new IllegalArgumentException(
            "Generation "
                + index
                + " has states, and a fit finds only chances of survival and birth.");
      } else if (!now.isCrisp()) {
        throw new IllegalArgumentException(
            "Generation " + index + " has cells between 0 and 1. An observed cell is 0 or 1.");
      }
      if (before != null && boundary.isOpen()) {
        Grid window =
            CORE.grid(CORE.description(stepper).cover(CORE.board(before.covering(now)), 1));
        count(stepper, window, now.covering(window), index, seen);
      } else if (before != null) {
        count(stepper, before, now, index, seen);
      }
      before = now;
      index++;
    }
    if (index < 2) {
      throw new IllegalArgumentException(
          "Fitting needs two generations or more, not " + index + ".");
    }
    return new Fit(neighbourhood, seen);
  }

  private static void count(
      Stepper stepper, Grid before, Grid now, int index, TransitionCounts seen) {
    var from = (CrispCells) CORE.board(before).cells();
    var to = (CrispCells) CORE.board(now).cells();
    if (!from.shape().equals(to.shape())) {
      throw new IllegalArgumentException(
          "Generation " + index + " is " + to.shape() + ", after " + from.shape() + ".");
    }
    seen.count(CORE.description(stepper).compile(to.shape()), from, to);
  }

  /**
   * Returns the fit to the data of both, such as two separate histories.
   *
   * @throws IllegalArgumentException if their neighbourhoods differ
   */
  public Fit merge(Fit other) {
    if (!neighbourhood.equals(other.neighbourhood)) {
      throw new IllegalArgumentException(
          "A fit on " + neighbourhood + " can't merge with one on " + other.neighbourhood + ".");
    }
    return new Fit(neighbourhood, seen.plus(other.seen));
  }

  /**
   * Returns how often a live cell with so many live neighbours survived.
   *
   * @throws IllegalArgumentException if the neighbourhood can't give that count
   */
  public Proportion survival(int neighbours) {
    return lived(true, neighbours);
  }

  /**
   * Returns how often a dead cell with so many live neighbours was born.
   *
   * @throws IllegalArgumentException if the neighbourhood can't give that count
   */
  public Proportion birth(int neighbours) {
    return lived(false, neighbours);
  }

  private Proportion lived(boolean alive, int count) {
    if (count < neighbourhood.minCount() || count > neighbourhood.maxCount()) {
      throw new IllegalArgumentException(
          "The count is "
              + count
              + ", but must be "
              + neighbourhood.minCount()
              + " to "
              + neighbourhood.maxCount()
              + ".");
    }
    long lived = seen.get(alive, count, true);
    return new Proportion(lived, lived + seen.get(alive, count, false));
  }

  /** Returns the counts that no live cell had, so that the data say nothing of their survival. */
  public List<Integer> unseenSurvivalCounts() {
    return counts().filter(n -> survival(n).trials() == 0).boxed().toList();
  }

  /** Returns the counts that no dead cell had, so that the data say nothing of their birth. */
  public List<Integer> unseenBirthCounts() {
    return counts().filter(n -> birth(n).trials() == 0).boxed().toList();
  }

  private IntStream counts() {
    return IntStream.rangeClosed(neighbourhood.minCount(), neighbourhood.maxCount());
  }

  /** Returns the most likely ruleset. Counts that were never seen have chance 0. */
  public Ruleset ruleset() {
    Ruleset.Builder rules = ProbLife.rules().neighbourhood(neighbourhood);
    counts()
        .filter(n -> survival(n).count() > 0)
        .forEach(n -> rules.survive(n, survival(n).value()));
    counts().filter(n -> birth(n).count() > 0).forEach(n -> rules.birth(n, birth(n).value()));
    return rules.build();
  }

  /** Returns a line for each count, with its chances and their 95% intervals. */
  @Override
  public String toString() {
    var lines = new StringJoiner("\n");
    counts().forEach(n -> lines.add(n + ": survival " + survival(n) + ", birth " + birth(n)));
    return lines.toString();
  }
}
