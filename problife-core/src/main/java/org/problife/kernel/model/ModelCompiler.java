package org.problife.kernel.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import org.problife.kernel.grid.Cells;
import org.problife.kernel.grid.CrispCells;
import org.problife.kernel.grid.Shape;
import org.problife.kernel.grid.SoftCells;
import org.problife.kernel.grid.Windows;
import org.problife.kernel.model.Description.Region;
import org.problife.kernel.model.Description.Stage;
import org.problife.kernel.runtime.Memory;

/** Works a description out for one size of grid: tiles and zones become masks, and edges a halo. */
final class ModelCompiler {
  private ModelCompiler() {}

  static Model compile(Description description, Shape shape) {
    Frame frame = frame(description, shape);
    var halos = new HashMap<Edges, Halo>();
    var phases = new ArrayList<Phase>();
    long rules = description.regions().stream().mapToLong(region -> region.tile().size()).sum();
    Memory.require(
        rules * (shape.crispBytes() + 500),
        () -> "A model of " + rules + " rules on a grid of " + shape);
    for (Stage stage : description.stages) {
      phases.add(
          phase(
              stage, shape, halos.computeIfAbsent(stage.edges(), edges -> Halo.of(edges, frame))));
    }
    return new Model(frame, phases, description.repeated);
  }

  /** A frame whose margins hold the furthest neighbour. */
  static Frame frame(Description description, Shape shape) {
    int x = 0;
    int y = 0;
    int z = 0;
    for (Region region : description.regions()) {
      for (Rule rule : region.tile()) {
        for (Rule.Slot slot : rule.slots()) {
          x = Math.max(x, Math.abs(slot.dx()));
          y = Math.max(y, Math.abs(slot.dy()));
          z = Math.max(z, Math.abs(slot.dz()));
        }
      }
    }
    return new Frame(shape, x, y, z);
  }

  private static Phase phase(Stage stage, Shape shape, Halo halo) {
    var patches = new ArrayList<Phase.Patch>();
    for (Region region : stage.regions()) {
      for (int place = region.mask() == null ? 1 : 0; place < region.tile().size(); place++) {
        patches.add(new Phase.Patch(region.tile().get(place), mask(region, place, shape)));
      }
    }
    return new Phase(
        stage.regions().get(0).tile().get(0),
        List.copyOf(patches),
        halo,
        stage.temperature(),
        stage.length());
  }

  private static Cells mask(Region region, int place, Shape shape) {
    Cells zone = region.mask();
    if (zone != null && region.tile().size() == 1) {
      return zone;
    }
    long[] columns = new long[shape.words()];
    for (int x = place % region.tileWidth(); x < shape.width(); x += region.tileWidth()) {
      columns[x >>> 6] |= 1L << x;
    }
    long[] words = CrispCells.allocate(shape);
    for (int row = 0; row < shape.rows(); row++) {
      if (row % shape.height() % region.tileHeight() == place / region.tileWidth()) {
        for (int i = 0, at = row * columns.length; i < columns.length; i++, at++) {
          words[at] =
              zone instanceof CrispCells crisp ? columns[i] & crisp.words()[at] : columns[i];
        }
      }
    }
    var tiled = new CrispCells(shape, words);
    if (!(zone instanceof SoftCells)) {
      return tiled;
    }
    Memory.require(
        8L * shape.cells() * region.tile().size(),
        () -> "A soft zone of tiles on a grid of " + shape);
    return Windows.combine(tiled, zone, (inPlace, chance) -> inPlace * chance);
  }
}
