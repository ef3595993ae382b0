package org.problife.cli.editor;

import org.problife.Grid;
import org.problife.Neighbourhood;
import org.problife.Stepper;
import org.problife.cli.query.Timetable;

/** The largest grid, neighbourhood and generation that the editor takes. */
final class Capacity {
  static final int LONGEST_SIDE = 1024;
  static final int LAST_GENERATION = 2000;
  static final int MOST_NEIGHBOURS = 440;
  private static final int FURTHEST_NEIGHBOUR = 10;
  private static final int MOST_CELLS = 1 << 22;

  private Capacity() {}

  static int side(Message request, String field) {
    return request.whole(field, 1, LONGEST_SIDE);
  }

  static int generation(Message request, String field) {
    return request.whole(field, 0, LAST_GENERATION);
  }

  static Grid check(Grid grid, String name) {
    if (Math.max(grid.width(), grid.height()) > LONGEST_SIDE) {
      throw new IllegalArgumentException(
          "%s is %s x %s cells, past the editor's limit of %s a side. The command can run it."
              .formatted(name, grid.width(), grid.height(), LONGEST_SIDE));
    } else if ((long) grid.width() * grid.height() * grid.depth() > MOST_CELLS) {
      throw new IllegalArgumentException(
          "%s has %s layers, and so is past the editor's limit of %s cells. The command can run it."
              .formatted(name, grid.depth(), MOST_CELLS));
    }
    return grid;
  }

  static Stepper check(Stepper stepper) {
    Timetable.of(stepper).rulesets().forEach(rules -> check(rules.neighbourhood()));
    return stepper;
  }

  static Neighbourhood check(Neighbourhood neighbourhood) {
    if (neighbourhood.size() > MOST_NEIGHBOURS || neighbourhood.radius() > FURTHEST_NEIGHBOUR) {
      throw new IllegalArgumentException(
          "The editor's limit is %s neighbours, at most %s cells away. The command can run more."
              .formatted(MOST_NEIGHBOURS, FURTHEST_NEIGHBOUR));
    }
    return neighbourhood;
  }
}
