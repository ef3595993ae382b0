package org.problife.cli.option;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.problife.Grid;
import org.problife.cli.catalogue.Input;
import org.problife.cli.query.Dynamics;
import org.problife.cli.terminal.Console;
import org.problife.cli.terminal.Numbers;
import org.problife.io.Snapshot;

/** The maps that options lay over a start. Each is read once, however many points a sweep has. */
final class Maps {
  private static final String RASTER = "raster";

  private final Map<Input, Snapshot> read = new HashMap<>();
  private final Set<Input> misplaced = new HashSet<>();

  /**
   * A map's chances, of the size of a start; and that start, which has the map's place if it had
   * none.
   */
  record Overlay(Snapshot start, Grid mask) {}

  /** Lays a map over a start, which has been padded. */
  Overlay over(Snapshot start, Input input, int pad, Console console) throws IOException {
    Snapshot map = read.get(input);
    if (map == null) {
      map = input.readMap(console);
      read.put(input, map);
    }
    Grid mask = pad == 0 ? map.grid() : Dynamics.of(start).padded(map.grid(), pad);
    if (!Numbers.size(mask).equals(Numbers.size(start.grid()))) {
      throw new IllegalArgumentException(
          "The map %s is %s, but the start is %s%s."
              .formatted(
                  input.name(),
                  Numbers.size(mask),
                  Numbers.size(start.grid()),
                  pad == 0 ? "" : ", after --pad"));
    }
    String place = map.notes().get(RASTER);
    if (place != null && !start.notes().containsKey(RASTER)) {
      Grid moved = start.grid().withOrigin(mask.originX(), mask.originY(), mask.originZ());
      return new Overlay(start.withNote(RASTER, place).withGrid(moved), mask);
    } else if (place != null && !place.equals(start.notes().get(RASTER)) && misplaced.add(input)) {
      console.say(
          "The raster "
              + input.name()
              + " lies elsewhere than the start. They are matched cell by cell.");
    }
    return new Overlay(start, mask);
  }
}
