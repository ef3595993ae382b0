package org.problife.cli.query;

import org.problife.Grid;
import org.problife.Stepper;
import org.problife.io.Snapshot;
import org.problife.kernel.Bridge;
import org.problife.kernel.grid.Shape;

/** What a model's boundary means for the size of a grid. */
public final class Edges {
  private Edges() {}

  /**
   * Whether a boundary joins the edges of a grid in the middle of a tile of a stepper's own rules.
   */
  public static boolean cutsATile(Stepper stepper, Grid grid) {
    return Bridge.to(Grid.class, Stepper.class)
        .description(stepper.ruleset().stepper().withBoundary(stepper.boundary()))
        .cutsATile(new Shape(grid.width(), grid.height(), 1));
  }

  /** Whether a model is on the open plane, and has no tiles that trimming would move. */
  public static boolean trims(Stepper model) {
    return model.boundary().isOpenInX()
        && model.boundary().isOpenInY()
        && Timetable.of(model).steppers().values().stream()
            .map(stepper -> stepper.ruleset().neighbourhood())
            .allMatch(tile -> tile.tileWidth() * tile.tileHeight() == 1);
  }

  /** On the open plane, cuts a grid of all that life could reach down to what it did. */
  static Snapshot trimmed(Grid grid, Snapshot start) {
    if (!trims(start.stepper())) {
      return start.withGrid(grid);
    }
    Grid cut = grid.trim();
    boolean blank =
        cut.width() == 1
            && cut.height() == 1
            && cut.distance(Grid.builder(1, 1, cut.depth()).build()) == 0;
    return start.withGrid(
        blank ? grid.view(start.grid().originX(), start.grid().originY(), 1, 1) : cut);
  }
}
