package org.problife.cli.query;

import java.util.List;
import org.problife.Grid;
import org.problife.ProgressListener;
import org.problife.Ruleset;
import org.problife.Stepper;
import org.problife.Tiling;
import org.problife.io.Snapshot;
import org.problife.io.Style;

/** A model in which each cell holds its chance of being alive. */
public record Chances(@Override Stepper stepper) implements Dynamics {

  @Override
  public String describe() {
    return stepper.toString();
  }

  /** Puts a start in the rules' states. */
  @Override
  public Snapshot prepare(Snapshot start) {
    List<String> named =
        Timetable.of(stepper)
            .rulesets()
            .map(Ruleset::states)
            .distinct()
            .map(states -> states.isEmpty() ? "none" : NamedStates.brief(states))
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

  /** Adds the shape of the cells, and any marks. */
  @Override
  public Style suit(Style style, Grid state) {
    Style tiled = style.withTiling(tiling()).withBoundary(stepper.boundary());
    return hasMarks(state) ? tiled.withMarks(stepper.zones().get(0).mask()) : tiled;
  }

  public Tiling tiling() {
    return Tiling.find(stepper.ruleset().neighbourhood()).orElse(Tiling.SQUARES);
  }

  /** Whether a picture has a dot in each cell of a lone crisp zone. */
  public boolean hasMarks(Grid state) {
    return stepper.zones().size() == 1
        && stepper.zones().get(0).mask().isCrisp()
        && state.depth() == 1;
  }
}
