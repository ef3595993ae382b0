package org.problife;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.problife.kernel.grid.CrispCells;
import org.problife.kernel.grid.Shape;
import org.problife.kernel.model.Frame;
import org.problife.kernel.model.Halo;
import org.problife.kernel.model.Model;
import org.problife.kernel.model.Rule;
import org.problife.kernel.runtime.Cancellation;
import org.problife.kernel.runtime.Memory;

/** Works a stepper's description out for one size of grid, in the terms that kernels know. */
final class Planner {
  private final Shape shape;
  private final List<Model.Patch> patches = new ArrayList<>();
  private int marginX;
  private int marginY;
  private int marginZ;

  private Planner(Shape shape) {
    this.shape = shape;
  }

  static Model plan(Stepper stepper, Shape shape) {
    var planner = new Planner(shape);
    Rule base = planner.rule(stepper.ruleset(), 0);
    planner.addPatches(stepper.ruleset(), 1, null);
    for (Zone zone : stepper.zones()) {
      planner.addPatches(zone.ruleset(), 0, (CrispCells) zone.mask().cells);
    }
    var frame = new Frame(shape, planner.marginX, planner.marginY, planner.marginZ);
    return new Model(
        frame,
        base,
        List.copyOf(planner.patches),
        halo(stepper.boundary(), frame),
        stepper.temperature());
  }

  private Rule rule(Ruleset rules, int place) {
    Rule rule = rules.lowered().get(place);
    marginX = Math.max(marginX, rule.reach().dx());
    marginY = Math.max(marginY, rule.reach().dy());
    marginZ = Math.max(marginZ, rule.reach().dz());
    return rule;
  }

  /** Adds a patch for each place of the tile from {@code firstPlace} on, within a zone if given. */
  private void addPatches(Ruleset rules, int firstPlace, @Nullable CrispCells zone) {
    Neighbourhood neighbourhood = rules.neighbourhood();
    int places = neighbourhood.places().size();
    Memory.require(
        (places - 1) * (8L * shape.words() * shape.rows() + 500),
        () -> "A tile of " + places + " places on a grid of " + shape);
    for (int place = firstPlace; place < places; place++) {
      CrispCells mask = zone != null && places == 1 ? zone : mask(neighbourhood, place, zone);
      patches.add(new Model.Patch(rule(rules, place), mask));
    }
  }

  private CrispCells mask(Neighbourhood tile, int place, @Nullable CrispCells zone) {
    long[] columns = new long[shape.words()];
    for (int x = place % tile.tileWidth(); x < shape.width(); x += tile.tileWidth()) {
      columns[x >>> 6] |= 1L << x;
    }
    long[] words = CrispCells.allocate(shape);
    for (int row = 0; row < shape.rows(); row++) {
      if (row % shape.height() % tile.tileHeight() == place / tile.tileWidth()) {
        for (int i = 0, at = row * columns.length; i < columns.length; i++, at++) {
          words[at] = zone == null ? columns[i] : columns[i] & zone.words()[at];
        }
      }
    }
    return new CrispCells(shape, words);
  }

  private static Halo halo(Boundary boundary, Frame frame) {
    var halo = new Halo.Builder();
    if (boundary.equals(Boundary.dead())) {
      return halo.build();
    }
    Shape shape = frame.shape();
    for (int z = -frame.marginZ(); z < shape.depth() + frame.marginZ(); z++) {
      for (int y = -frame.marginY(); y < shape.height() + frame.marginY(); y++) {
        Cancellation.check();
        for (int x = -frame.marginX(); x < shape.width() + frame.marginX(); x++) {
          if (shape.contains(x, y, z)) {
            x = shape.width() - 1;
          } else {
            link(boundary, frame, x, y, z, halo);
          }
        }
      }
    }
    return halo.build();
  }

  private static void link(Boundary boundary, Frame frame, int x, int y, int z, Halo.Builder halo) {
    Shape shape = frame.shape();
    Outside outside =
        Objects.requireNonNull(
            boundary.at(x, y, z, shape.width(), shape.height(), shape.depth()),
            () -> "The boundary gave null for " + shape.name(x, y, z) + ".");
    int column = frame.marginX() + x;
    if (outside instanceof Outside.Cell cell) {
      if (!shape.contains(cell.x(), cell.y(), cell.z())) {
        throw new IllegalArgumentException(
            "The boundary says that "
                + shape.name(x, y, z)
                + " shows cell "
                + shape.name(cell.x(), cell.y(), cell.z())
                + ", which is outside a grid of "
                + shape
                + " too.");
      }
      halo.copy(
          frame.line(y, z), column, frame.line(cell.y(), cell.z()), frame.marginX() + cell.x());
    } else if (outside instanceof Outside.Chance own && own.chance() > 0) {
      halo.coin(frame.line(y, z), column, own.chance());
    }
  }
}
