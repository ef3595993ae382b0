package org.problife.cli.query;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.problife.Grid;
import org.problife.ProgressListener;
import org.problife.Ruleset;
import org.problife.Schedule;
import org.problife.Stepper;
import org.problife.Tiling;
import org.problife.Zone;
import org.problife.cli.terminal.Numbers;
import org.problife.io.Snapshot;
import org.problife.io.Style;
import org.problife.kernel.Bridge;
import org.problife.kernel.grid.Shape;

/** A model in which each cell holds its chance of being alive. */
public record Chances(@Override Stepper stepper) implements Dynamics {
  private static final int MOST_LISTED = 12;

  /**
   * The first dead state of rules that have states, in which a cell is unless something is said of
   * it.
   */
  public static String background(Ruleset rules) {
    return rules.states().stream()
        .filter(state -> !rules.liveStates().contains(state))
        .findFirst()
        .orElseThrow();
  }

  /**
   * Whether a boundary joins the edges of a grid in the middle of a tile of a stepper's own rules.
   */
  public static boolean cutsATile(Stepper stepper, Grid grid) {
    return Bridge.to(Grid.class, Stepper.class)
        .description(stepper.ruleset().stepper().withBoundary(stepper.boundary()))
        .cutsATile(new Shape(grid.width(), grid.height(), 1));
  }

  /** The state that has no total, as it fills the open plane. */
  public static Optional<String> endless(Snapshot snapshot) {
    return snapshot.grid().states().isEmpty() || !snapshot.stepper().boundary().isOpen()
        ? Optional.empty()
        : Optional.of(background(snapshot.stepper().ruleset()));
  }

  /** The states that have a total. */
  public static List<String> counted(Snapshot snapshot) {
    Optional<String> endless = endless(snapshot);
    return snapshot.grid().states().stream()
        .filter(state -> !endless.equals(Optional.of(state)))
        .toList();
  }

  /** Says each state's total, after a semicolon; for a plain grid, nothing. */
  public static String totals(Snapshot snapshot) {
    List<String> totals =
        counted(snapshot).stream()
            .map(state -> state + "=" + Numbers.brief(snapshot.grid().in(state).population(), 6))
            .toList();
    return totals.isEmpty() ? "" : "; " + brief(totals);
  }

  /** Lists states, or the first of very many. */
  public static String brief(List<String> states) {
    return String.join(", ", states.subList(0, Math.min(MOST_LISTED, states.size())))
        + (states.size() > MOST_LISTED ? " and " + (states.size() - MOST_LISTED) + " more" : "");
  }

  /** The parts of a schedule, or else the one stepper. */
  static List<Stepper> parts(Stepper stepper) {
    return stepper instanceof Schedule schedule ? schedule.steppers() : List.of(stepper);
  }

  @Override
  public String describe() {
    return stepper.toString();
  }

  /** Puts a start in the rules' states. */
  @Override
  public Snapshot prepare(Snapshot start) {
    List<String> named =
        parts(stepper).stream()
            .flatMap(
                part ->
                    Stream.concat(
                        Stream.of(part.ruleset()), part.zones().stream().map(Zone::ruleset)))
            .map(Ruleset::states)
            .distinct()
            .map(states -> states.isEmpty() ? "none" : brief(states))
            .toList();
    if (named.size() > 1) {
      throw new IllegalArgumentException(
          "The rules of all zones and times need the same states, but one has "
              + named.get(0)
              + " and another has "
              + named.get(1)
              + ".");
    }
    return stepper.ruleset().states().isEmpty()
        ? Dynamics.super.prepare(start)
        : start.withGrid(stepper.ruleset().start(start.grid()));
  }

  @Override
  public Answer advance(Snapshot from, int count, ProgressListener progress) {
    return new Answer(
        from.withGrid(from.stepper().withProgress(progress).evolve(from.grid(), count)), "formula");
  }

  /** Adds the shape of the cells, and a dot in each cell of a lone crisp zone. */
  @Override
  public Style suit(Style style, Grid state) {
    Style tiled =
        style
            .withTiling(Tiling.find(stepper.ruleset().neighbourhood()).orElse(Tiling.SQUARES))
            .withBoundary(stepper.boundary());
    return stepper.zones().size() == 1
            && stepper.zones().get(0).mask().isCrisp()
            && state.depth() == 1
        ? tiled.withMarks(stepper.zones().get(0).mask())
        : tiled;
  }
}
