package org.problife.cli.query;

import org.problife.Grid;
import org.problife.ProgressListener;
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

  @Override
  public Answer advance(Snapshot from, int count, ProgressListener progress) {
    return new Answer(
        from.withGrid(from.stepper().withProgress(progress).evolve(from.grid(), count)), "formula");
  }

  /** Adds the shape of the cells, and a dot in each cell of a lone crisp zone. */
  @Override
  public Style suit(Style style, Grid state) {
    Style tiled =
        style.withTiling(Tiling.find(stepper.ruleset().neighbourhood()).orElse(Tiling.SQUARES));
    return stepper.zones().size() == 1
            && stepper.zones().get(0).mask().isCrisp()
            && state.depth() == 1
        ? tiled.withMarks(stepper.zones().get(0).mask())
        : tiled;
  }
}
