package org.problife.cli.catalogue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.problife.Boundary;
import org.problife.Grid;
import org.problife.ProbLife;
import org.problife.Ruleset;
import org.problife.io.Snapshot;
import org.problife.models.SmoothLife;
import org.problife.models.Variants;

/**
 * The built-in starts: the paper's under its rule, some of Life's on the open plane, and gliders of
 * its relatives.
 */
public final class Starts {
  private static final Map<String, String> LIFE =
      Map.of(
          "glider", ".O.\n..O\nOOO",
          "r-pentomino", ".OO\nOO.\n.O.",
          "acorn", ".O.....\n...O...\nOO..OOO",
          "cell", "O");

  private Starts() {}

  public static List<String> names() {
    var names = new ArrayList<>(ProbLife.startNames());
    names.addAll(new TreeMap<>(LIFE).keySet());
    names.addAll(List.of("glider-3d", "smooth-glider"));
    return names;
  }

  public static Snapshot named(String name) {
    if (name.equals("glider-3d")) {
      Grid glider = Grid.parse(".OO.\nO..O\nO..O\n\n....\n.OO.\n.OO.");
      return Snapshot.of(
          glider, Variants.life3d(4, 5, 5, 5).stepper().withBoundary(Boundary.open()));
    } else if (name.equals("smooth-glider")) {
      Snapshot start = Snapshot.of(SmoothLife.gliderStart().pad(48));
      return start
          .withStepper(start.stepper().withBoundary(Boundary.torus()))
          .withNote(Catalogue.NOTE, "smoothlife:preset=glider");
    }
    String picture = LIFE.get(name);
    return picture == null
        ? Snapshot.of(ProbLife.start(name))
        : Snapshot.of(
            Grid.parse(picture), Ruleset.parse("life").stepper().withBoundary(Boundary.open()));
  }
}
