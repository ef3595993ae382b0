package org.problife.kernel.model;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.problife.kernel.grid.Board;
import org.problife.kernel.grid.Cells;
import org.problife.kernel.grid.Shape;
import org.problife.kernel.grid.States;
import org.problife.kernel.runtime.Log;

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

  /**
   * A phase to be, for so many generations. Its first region is the whole grid, and the others are
   * zones.
   */
  public record Stage(List<Region> regions, Edges edges, double temperature, int length) {}

  /** The stages in turn. The last holds for ever, unless they are repeated. All are open alike. */
  final List<Stage> stages;

  final boolean repeated;
  private final long first;
  private final Supplier<String> name;
  private final Function<Shape, Optional<String>> seams;

  /** The model for the size of grid last seen. A race only makes two. */
  private final AtomicReference<@Nullable Model> last;

  /**
   * Takes what errors call the model.
   *
   * @param seams says where the boundary cuts a tile, on a size of grid
   */
  public Description(
      List<Stage> stages,
      boolean repeated,
      Supplier<String> name,
      Function<Shape, Optional<String>> seams) {
    this(stages, repeated, 0, name, seams, new AtomicReference<>());
  }

  private Description(
      List<Stage> stages,
      boolean repeated,
      long first,
      Supplier<String> name,
      Function<Shape, Optional<String>> seams,
      AtomicReference<@Nullable Model> last) {
    this.stages = stages;
    this.repeated = repeated;
    this.first = first;
    this.name = name;
    this.seams = seams;
    this.last = last;
  }

  /** The same model for starts that are another generation. The two share what is compiled. */
  public Description from(long generation) {
    return new Description(stages, repeated, generation, name, seams, last);
  }

  /** The generation that a start is taken to be. */
  public long first() {
    return first;
  }

  /**
   * The model for a size of grid.
   *
   * @throws IllegalArgumentException if the zones are of another size
   */
  public Model compile(Shape shape) {
    Model model = last.get();
    if (model == null || !model.shape().equals(shape)) {
      requireFits(shape);
      model = ModelCompiler.compile(this, shape);
      Model before = last.getAndSet(model);
      // A grid that grows on the open plane would otherwise be warned of at each size.
      if (before == null || !cutsATile(before.shape())) {
        seams.apply(shape).ifPresent(Log::warn);
      }
    }
    return model;
  }

  /** Whether the boundary joins the edges of a grid in the middle of a tile. */
  public boolean cutsATile(Shape shape) {
    return seams.apply(shape).isPresent();
  }

  /**
   * Refuses a grid of another size than the zones, and a model that can't run on the open plane.
   */
  public void requireFits(Shape shape) {
    for (Region region : regions()) {
      States own = region.tile.get(0).states();
      if (!own.equals(states())) {
        throw new IllegalArgumentException(
            "All of a model's rules need the same states, and here are "
                + states()
                + " beside "
                + own
                + ".");
      }
    }
    if (!states().isPlain() && hasTemperature()) {
      throw new IllegalArgumentException(
          "A temperature mixes life with the grid's density, which has no meaning for states. Use a rule without states, or give a change a chance at every count.");
    }
    if (isOpen()) {
      OpenPlane.requireSuits(this);
    }
    for (Region region : regions()) {
      if (region.mask != null && !region.mask.shape().equals(shape)) {
        throw new IllegalArgumentException(
            "A grid of " + shape + " doesn't fit zones of " + region.mask.shape() + ".");
      }
    }
  }

  /**
   * The start in the model's states, padded on any open axis to hold all that can become of it in
   * some generations.
   */
  public Board cover(Board start, int generations) {
    return (isOpen() ? new OpenPlane(this).cover(start, generations, 1) : start).as(states());
  }

  /** A board, padded by whole tiles on any open axis to hold a place on the plane. */
  public Board including(Board board, long planeX, long planeY) {
    long x = planeX - board.origin().x();
    long y = planeY - board.origin().y();
    int width = edges().isOpenInX() ? period(Region::tileWidth) : 1;
    int height = edges().isOpenInY() ? period(Region::tileHeight) : 1;
    return board.covering(
        new Shape(width, height, 1),
        edges().isOpenInX() ? x - Math.floorMod(x, width) : 0,
        edges().isOpenInY() ? y - Math.floorMod(y, height) : 0,
        0);
  }

  public States states() {
    return stages.get(0).regions.get(0).tile.get(0).states();
  }

  /** The states from which a cell can come to be alive with no live neighbour. */
  public List<String> latentStates() {
    var leading = new BitSet();
    for (int before = -1; before < leading.cardinality(); ) {
      before = leading.cardinality();
      for (int state = 0; state < states().size(); state++) {
        for (Region region : regions()) {
          for (Rule rule : region.tile) {
            if (rule.amongDead(state).anyMatch(to -> states().isAlive(to) || leading.get(to))) {
              leading.set(state);
            }
          }
        }
      }
    }
    return leading.stream().mapToObj(states().names()::get).toList();
  }

  /**
   * The rule of each place of a stage's tile: outside the zones for region 0, and otherwise in a
   * zone. They are the very rules that a model holds.
   */
  public List<Rule> tile(int stage, int region) {
    return stages.get(stage).regions.get(region).tile;
  }

  List<Region> regions() {
    return stages.stream().flatMap(stage -> stage.regions.stream()).toList();
  }

  Edges edges() {
    return stages.get(0).edges;
  }

  /** The least length that is a whole number of every tile's side. */
  int period(ToIntFunction<Region> side) {
    int period = 1;
    for (Region region : regions()) {
      for (int step = period; period % side.applyAsInt(region) != 0; ) {
        period += step;
      }
    }
    return period;
  }

  public boolean hasTemperature() {
    return stages.stream().anyMatch(stage -> stage.temperature > 0);
  }

  /** Whether the grid grows on some axis. */
  public boolean isOpen() {
    return edges().isOpenInX() || edges().isOpenInY();
  }

  @Override
  public String toString() {
    return name.get();
  }
}
