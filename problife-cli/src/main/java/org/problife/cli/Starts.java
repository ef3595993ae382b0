package org.problife.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.problife.Boundary;
import org.problife.Grid;
import org.problife.ProbLife;
import org.problife.Ruleset;
import org.problife.io.Snapshot;

/** The built-in starts: the paper's under its rule, and some of Life's on the open plane. */
final class Starts {
  private static final Map<String, String> LIFE =
      Map.of(
          "glider", ".O.\n..O\nOOO",
          "r-pentomino", ".OO\nOO.\n.O.",
          "acorn", ".O.....\n...O...\nOO..OOO",
          "cell", "O");

  private Starts() {}

  static List<String> names() {
    var names = new ArrayList<>(ProbLife.startNames());
    names.addAll(new TreeMap<>(LIFE).keySet());
    return names;
  }

  static Snapshot named(String name) {
    String picture = LIFE.get(name);
    return picture == null
        ? Snapshot.of(ProbLife.start(name))
        : Snapshot.of(
            Grid.parse(picture), Ruleset.parse("life").stepper().withBoundary(Boundary.open()));
  }
}
