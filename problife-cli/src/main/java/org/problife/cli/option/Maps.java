package org.problife.cli.option;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.problife.Grid;
import org.problife.cli.catalogue.Input;
import org.problife.cli.option.SizeOptions.Sizing;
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

  /** Lays a map over a start, which has been sized. */
  Overlay over(Snapshot start, Input input, Sizing sizing, Console console) throws IOException {
    Snapshot whole = read.get(input);
    if (whole == null) {
      whole = input.readMap(console);
      read.put(input, whole);
    }
    Snapshot map = sizing.along(whole);
    Grid mask = map.grid();
    if (!Numbers.size(mask).equals(Numbers.size(start.grid()))) {
      throw new IllegalArgumentException(
          "The map %s is %s, but the start is %s%s."
              .formatted(
                  input.name(), Numbers.size(mask), Numbers.size(start.grid()), sizing.after()));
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
