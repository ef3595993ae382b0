package org.problife;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.problife.kernel.grid.Cells;
import org.problife.kernel.grid.Shape;
import org.problife.kernel.model.Description;
import org.problife.kernel.model.Edges;

/** Puts a stepper into the terms that kernels know. */
final class Lowering {
  private Lowering() {}

  static Description of(Stepper model) {
    Schedule schedule = model.asSchedule();
    var stages = new ArrayList<Description.Stage>();
    for (Stepper part : schedule.steppers()) {
      stages.add(stage(part, schedule.lengths().get(stages.size())));
    }

    return new Description(
            List.copyOf(stages),
            schedule.isRepeated(),
            model::toString,
            shape -> schedule.steppers().stream().flatMap(part -> seams(part, shape)).findFirst())
        .from(schedule.first());
  }

  private static Description.Stage stage(Stepper stepper, int length) {
    var regions = new ArrayList<Description.Region>();
    regions.add(region(stepper.ruleset(), null));
    for (Zone zone : stepper.zones()) {
      regions.add(region(zone.ruleset(), zone.mask().board.plain("A zone's mask")));
    }
    return new Description.Stage(
        regions, new BoundaryEdges(stepper.boundary()), stepper.temperature(), length);
  }

  private static Description.Region region(Ruleset rules, @Nullable Cells mask) {
    return new Description.Region(
        RuleLowering.tile(rules), rules.neighbourhood().tileWidth(), mask);
  }

  private static Stream<String> seams(Stepper part, Shape shape) {
    return Stream.concat(Stream.of(part.ruleset()), part.zones().stream().map(Zone::ruleset))
        .map(Ruleset::neighbourhood)
        .filter(
            tile -> !new TileSeams(tile, part.boundary(), shape.width(), shape.height()).areWhole())
        .map(
            tile ->
                "The boundary %s cuts a tile of %s x %s cells on a grid of %s, so cells across that seam are not each other's neighbours."
                    .formatted(part.boundary(), tile.tileWidth(), tile.tileHeight(), shape));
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
