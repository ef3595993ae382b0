package org.problife.kernel.model;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.problife.kernel.grid.Board;
import org.problife.kernel.grid.Cells;
import org.problife.kernel.grid.Shape;

/** A stepper in the terms that kernels know, before the size of the grid is. */
public final class Description {
  /**
   * The rule of each place of a repeating tile, in reading order, within a mask if there is one.
   */
  public record Region(List<Rule> tile, int tileWidth, @Nullable Cells mask) {
    int tileHeight() {
      return tile.size() / tileWidth;
    }
  }

  /** A phase to be. Its first region is the whole grid, and the others are its zones. */
  public record Stage(List<Region> regions, Edges edges, double temperature) {}

  final Stage stage;
  private final Supplier<String> name;
  private final Consumer<Shape> inspection;

  /** The model for the size of grid last seen. A race only makes two. */
  private volatile @Nullable Model last;

  /**
   * Takes what errors call the model.
   *
   * @param inspection is shown each size that the model is compiled for
   */
  public Description(Stage stage, Supplier<String> name, Consumer<Shape> inspection) {
    this.stage = stage;
    this.name = name;
    this.inspection = inspection;
  }

  /**
   * The model for a size of grid.
   *
   * @throws IllegalArgumentException if the zones are of another size
   */
  public Model compile(Shape shape) {
    Model model = last;
    if (model == null || !model.shape().equals(shape)) {
      requireFits(shape);
      model = ModelCompiler.compile(this, shape);
      last = model;
      inspection.accept(shape);
    }
    return model;
  }

  /**
   * Refuses a grid of another size than the zones, and a model that can't run on the open plane.
   */
  public void requireFits(Shape shape) {
    if (isOpen()) {
      OpenPlane.requireSuits(this);
    }
    for (Region region : stage.regions) {
      if (region.mask != null && !region.mask.shape().equals(shape)) {
        throw new IllegalArgumentException(
            "A grid of " + shape + " doesn't fit zones of " + region.mask.shape() + ".");
      }
    }
  }

  /** The start, padded on any open axis to hold all that can become of it in some generations. */
  public Board cover(Board start, int generations) {
    return isOpen() ? new OpenPlane(this).cover(start, generations, 1) : start;
  }

  /** A board, padded by whole tiles on any open axis to hold a place on the plane. */
  public Board including(Board board, long planeX, long planeY) {
    long x = planeX - board.origin().x();
    long y = planeY - board.origin().y();
    Region base = stage.regions.get(0);
    int width = stage.edges.isOpenInX() ? base.tileWidth : 1;
    int height = stage.edges.isOpenInY() ? base.tileHeight() : 1;
    return board.covering(
        new Shape(width, height, 1),
        stage.edges.isOpenInX() ? x - Math.floorMod(x, width) : 0,
        stage.edges.isOpenInY() ? y - Math.floorMod(y, height) : 0,
        0);
  }

  /** Whether the grid grows on some axis. */
  public boolean isOpen() {
    return stage.edges.isOpenInX() || stage.edges.isOpenInY();
  }

  @Override
  public String toString() {
    return name.get();
  }
}
