package org.problife.sampling;

import static org.problife.sampling.Sampler.CORE;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.problife.Boundary;
import org.problife.Grid;
import org.problife.Neighbourhood;
import org.problife.ProbLife;
import org.problife.Ruleset;
import org.problife.Stepper;
import org.problife.inference.Evidence;
import org.problife.kernel.grid.CrispCells;
import org.problife.kernel.grid.States;
import org.problife.kernel.model.TransitionCounts;

/**
 * The chances of a ruleset, estimated from generations that were observed.
 *
 * <p>From whole, consecutive generations, each cell of each but the last is one trial of {@code
 * ps(n)} or {@code pb(n)}, and the share that lived is the most likely chance. Cells beside a
 * boundary of uncertain cells are left out, as their count can't be known.
 *
 * <p>From {@link Evidence}, which may be partial and noisy and have gaps, the trials are those that
 * belief propagation expects. Such a fit is approximate, and has no intervals.
 *
 * <pre>{@code
 * Fit fit = Fit.of(Ruleset.parse("B3@0.5/S23@0.5").stepper(), start, evidence);
 * boolean usable = fit.chances().stream().allMatch(Fit.Chance::isSettled);
 * }</pre>
 */
public final class Fit {
  /**
   * A chance that a guess left free.
   *
   * @param name such as {@code ps(2)}, {@code I->R}, {@code S->I each}, {@code S->I alone} or
   *     {@code R->S on 3}
   * @param from the state that its change leaves
   * @param to the state that its change leads to
   * @param value where the guess led, which is the guess itself if no cell could have tried it
   * @param isSettled whether the evidence seems to fix it to within about 0.1, and {@link
   *     Fit#startsAgree}
   */
  public record Chance(String name, String from, String to, double value, boolean isSettled) {
    @Override
    public String toString() {
      return String.format(Locale.ROOT, "%s %.4g%s", name, value, isSettled ? "" : ", unsettled");
    }
  }

  private final Neighbourhood neighbourhood;

  /** A fit has one of these two. */
  private final @Nullable TransitionCounts seen;

  private final ExpectationMaximisation.@Nullable Result found;

  private Fit(Neighbourhood neighbourhood, TransitionCounts seen) {
    this.neighbourhood = neighbourhood;
    this.seen = seen;
    found = null;
  }

  private Fit(ExpectationMaximisation.Result found) {
    neighbourhood = found.ruleset().neighbourhood();
    seen = null;
    this.found = found;
  }

  /**
   * Fits, by expectation-maximisation, each chance that a guess's ruleset puts strictly between 0
   * and 1. Without states, each count has its own. With them, a change keeps its form: one chance,
   * one for each neighbour, or one for each count. Zones, the boundary, the temperature and the
   * evidence's rates of error stay as they are.
   *
   * <p>It climbs from the guess to a local optimum, and from two more starts as a check. One of
   * those takes its place if it leaves fewer {@link #contradictions}. Threads, progress and
   * interruption are the guess's, and threads change no bit.
   *
   * @param start what was believed of generation 0 before anything was seen
   * @throws IllegalArgumentException if the guess is a schedule, goes by arrangement, or leaves no
   *     chance free or over 256; nothing was seen after generation 0; a cell is outside the grid;
   *     or the work wouldn't fit in the heap
   */
  public static Fit of(Stepper guess, Grid start, Evidence seen) {
    return new Fit(
        new ExpectationMaximisation(
                Objects.requireNonNull(guess, "guess"),
                Objects.requireNonNull(start, "start"),
                Objects.requireNonNull(seen, "seen"))
            .run());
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
   * @throws IllegalStateException if either is a fit to evidence
   */
  public Fit merge(Fit other) {
    if (!neighbourhood.equals(other.neighbourhood)) {
      throw new IllegalArgumentException(
          "A fit on " + neighbourhood + " can't merge with one on " + other.neighbourhood + ".");
    }
    return new Fit(neighbourhood, counted().plus(other.counted()));
  }

  private TransitionCounts counted() {
    if (seen == null) {
      throw new IllegalStateException(
          "A fit to evidence has no counted trials, so it has no intervals and can't merge. Use ruleset or chances.");
    }
    return seen;
  }

  /** Returns the chances that the guess left free. A fit to whole generations has none. */
  public List<Chance> chances() {
    return found == null ? List.of() : found.chances();
  }

  /** Returns whether the climb from the guess came to rest. A counted fit needs none, and has. */
  public boolean hasConverged() {
    return found == null || found.converged();
  }

  /**
   * Returns whether two other starts came within 0.05 of the guess's result, in each chance that
   * the evidence seems to fix. If not, there are several optima, and this may be the wrong one. A
   * counted fit has only one.
   */
  public boolean startsAgree() {
    return found == null || found.startsAgree();
  }

  /**
   * Returns the number of certain observations to which the fitted rules give no chance, after the
   * start and what was seen before. With any, the fit is not to be trusted.
   */
  public int contradictions() {
    return found == null ? 0 : found.contradictions();
  }

  /**
   * Returns how many times a cell in a state had so many live neighbours, as counted or as
   * expected. A plain ruleset's states are {@code dead} and {@code alive}.
   *
   * @throws IllegalArgumentException if the state is unknown, or the neighbourhood can't give that
   *     count
   */
  public double trials(String state, int neighbours) {
    List<String> names =
        found == null || found.ruleset().states().isEmpty()
            ? States.PLAIN.names()
            : found.ruleset().states();
    int index = States.indexOf(Objects.requireNonNull(state, "state"), names);
    requireCount(neighbours);
    return found == null
        ? (double) lived(States.PLAIN.isAlive(index), neighbours).trials()
        : found.trials()[index][neighbours - neighbourhood.minCount()];
  }

  /**
   * Returns how often a live cell with so many live neighbours survived.
   *
   * @throws IllegalArgumentException if the neighbourhood can't give that count
   * @throws IllegalStateException if this is a fit to evidence
   */
  public Proportion survival(int neighbours) {
    return lived(true, neighbours);
  }

  /**
   * Returns how often a dead cell with so many live neighbours was born.
   *
   * @throws IllegalArgumentException if the neighbourhood can't give that count
   * @throws IllegalStateException if this is a fit to evidence
   */
  public Proportion birth(int neighbours) {
    return lived(false, neighbours);
  }

  private void requireCount(int count) {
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
  }

  private Proportion lived(boolean alive, int count) {
    requireCount(count);
    long lived = counted().get(alive, count, true);
    return new Proportion(lived, lived + counted().get(alive, count, false));
  }

  /** Returns the counts that no live cell had, so that the data say nothing of their survival. */
  public List<Integer> unseenSurvivalCounts() {
    return unseen(true);
  }

  /** Returns the counts that no dead cell had, so that the data say nothing of their birth. */
  public List<Integer> unseenBirthCounts() {
    return unseen(false);
  }

  private List<Integer> unseen(boolean alive) {
    States states =
        found == null ? States.PLAIN : CORE.description(found.ruleset().stepper()).states();
    List<String> names =
        states.names().stream().filter(name -> states.liveNames().contains(name) == alive).toList();
    return counts()
        .filter(n -> names.stream().allMatch(name -> trials(name, n) == 0))
        .boxed()
        .toList();
  }

  private IntStream counts() {
    return IntStream.rangeClosed(neighbourhood.minCount(), neighbourhood.maxCount());
  }

  /** Returns the most likely ruleset. Counts that were never seen have chance 0, or the guess's. */
  public Ruleset ruleset() {
    if (found != null) {
      return found.ruleset();
    }
    Ruleset.Builder rules = ProbLife.rules().neighbourhood(neighbourhood);
    counts()
        .filter(n -> survival(n).count() > 0)
        .forEach(n -> rules.survive(n, survival(n).value()));
    counts().filter(n -> birth(n).count() > 0).forEach(n -> rules.birth(n, birth(n).value()));
    return rules.build();
  }

  /**
   * Returns a line for each count, with its chances and their 95% intervals; or else for each free
   * chance, and each cause for doubt.
   */
  @Override
  public String toString() {
    var lines = new StringJoiner("\n");
    if (seen != null) {
      counts().forEach(n -> lines.add(n + ": survival " + survival(n) + ", birth " + birth(n)));
    }
    chances().forEach(chance -> lines.add(chance.toString()));
    if (!hasConverged()) {
      lines.add("not converged");
    }
    if (!startsAgree()) {
      lines.add("starts disagree");
    }
    if (contradictions() > 0) {
      lines.add("impossible observations: " + contradictions());
    }
    return lines.toString();
  }
}
