package org.problife;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import org.problife.kernel.grid.Shape;
import org.problife.kernel.model.Description;
import org.problife.kernel.model.Edges;
import org.problife.kernel.runtime.Log;

/** Puts a stepper into the terms that kernels know. */
final class Lowering {
  private Lowering() {}

  static Description of(Stepper model) {
    Schedule schedule = model.asSchedule();
    var stages = new ArrayList<Description.Stage>();
    for (Stepper part : schedule.steppers()) {
      stages.add(stage(part, schedule.lengths().get(stages.size())));
    }
    var warned = new AtomicBoolean();
    return new Description(
            List.copyOf(stages),
            schedule.isRepeated(),
            model::toString,
            shape -> {
              for (Stepper part : schedule.steppers()) {
                warnOfSeam(part.ruleset().neighbourhood(), part.boundary(), shape, warned);
                for (Zone zone : part.zones()) {
                  warnOfSeam(zone.ruleset().neighbourhood(), part.boundary(), shape, warned);
                }
              }
            })
        .from(schedule.first());
  }

  private static Description.Stage stage(Stepper stepper, int length) {
    var regions = new ArrayList<Description.Region>();
    regions.add(
        new Description.Region(
            RuleLowering.tile(stepper.ruleset()),
            stepper.ruleset().neighbourhood().tileWidth(),
            null));
    for (Zone zone : stepper.zones()) {
      Ruleset rules = zone.ruleset();
      regions.add(
          new Description.Region(
              RuleLowering.tile(rules),
              rules.neighbourhood().tileWidth(),
              zone.mask().board.plain("A zone's mask")));
    }
    return new Description.Stage(
        regions, new BoundaryEdges(stepper.boundary()), stepper.temperature(), length);
  }

  private static void warnOfSeam(
      Neighbourhood tile, Boundary boundary, Shape shape, AtomicBoolean warned) {
    if (!tile.fits(boundary, shape.width(), shape.height()) && !warned.getAndSet(true)) {
      Log.warn(
          "The boundary "
              + boundary
              + " cuts a tile of "
              + tile.tileWidth()
              + " x "
              + tile.tileHeight()
              + " cells on a grid of "
              + shape
              + ", so cells across that seam are not each other's neighbours.");
    }
  }

  private record BoundaryEdges(Boundary boundary) implements Edges {
    @Override
    public Place at(int x, int y, int z, Shape shape) {
      Outside outside =
          Objects.requireNonNull(
              boundary.at(x, y, z, shape.width(), shape.height(), shape.depth()),
              () -> "The boundary gave null for " + shape.name(x, y, z) + ".");
      return outside instanceof Outside.Cell cell
          ? new Place(cell.x(), cell.y(), cell.z(), Double.NaN)
          : new Place(x, y, z, ((Outside.Chance) outside).chance());
    }

    @Override
    public boolean isDead() {
      return boundary.equals(Boundary.dead()) || boundary.equals(Boundary.open());
    }

    @Override
    public boolean isOpenInX() {
      return boundary.isOpenInX();
    }

    @Override
    public boolean isOpenInY() {
      return boundary.isOpenInY();
    }
  }
}
