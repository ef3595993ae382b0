package org.problife.models;

import java.util.Arrays;
import org.problife.Boundary;
import org.problife.Grid;
import org.problife.Neighbour;
import org.problife.Neighbourhood;
import org.problife.ProbLife;
import org.problife.Stepper;
import org.problife.kernel.Bridge;
import org.problife.kernel.model.Halo;
import org.problife.kernel.model.Model;
import org.problife.kernel.runtime.Memory;

/** Flat grids as arrays, for the automata that work on those. */
final class Field {
  private static final Bridge<Grid, Stepper> CORE = Bridge.to(Grid.class, Stepper.class);

  private Field() {}

  /** Refuses a grid whose working arrays, of so many bytes for a cell, wouldn't fit. */
  static void requireRoom(long width, long height, int bytesPerCell, String model) {
    String what = model + " on " + width + " x " + height + " cells";
    if (width * height > 1 << 26) {
      throw new IllegalArgumentException(what + " is past the limit of 2^26 cells.");
    }
    Memory.require(width * height * bytesPerCell, () -> what);
  }

  /** A model that has no rule to speak of, but a boundary and a margin of some width. */
  static Stepper frame(Boundary boundary, int margin, String model) {
    if (boundary.isOpen()) {
      throw new IllegalArgumentException(
          model
              + " needs a grid of fixed size, and the boundary is "
              + boundary
              + ". Use a torus.");
    }
    return ProbLife.rules()
        .neighbourhood(Neighbourhood.of(Neighbour.at(margin, margin)))
        .build()
        .stepper()
        .withBoundary(boundary);
  }

  /** The rows of a grid, with what a {@link #frame} puts around them. */
  static double[][] framed(Grid grid, Stepper frame) {
    if (grid.depth() > 1) {
      throw new IllegalArgumentException(
          "This model is flat, and the grid has " + grid.depth() + " layers.");
    }
    Model model = CORE.description(frame).compile(CORE.board(grid).shape());
    double[][] rows = new double[model.frame().lines()][model.frame().width()];
    for (int y = 0; y < grid.height(); y++) {
      CORE.board(grid).cells().read(y, rows[model.frame().line(y)], model.frame().marginX());
    }
    model.phase(0).halo().copyWithin(rows);
    for (Halo.Coins run : model.phase(0).halo().coins()) {
      Arrays.fill(rows[run.line()], run.column(), run.column() + run.length(), run.chance());
    }
    return rows;
  }

  static Grid placedLike(Grid result, Grid start) {
    return result.withOrigin(start.originX(), start.originY(), start.originZ());
  }
}
