package org.problife.cli.editor;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.problife.Boundary;
import org.problife.Grid;
import org.problife.Neighbourhood;
import org.problife.Ruleset;
import org.problife.Schedule;
import org.problife.Stepper;
import org.problife.Tiling;
import org.problife.cli.catalogue.Catalogue;
import org.problife.cli.catalogue.Settings;
import org.problife.cli.query.Chances;
import org.problife.cli.query.Dynamics;
import org.problife.cli.query.Edges;
import org.problife.cli.terminal.Console;
import org.problife.io.Snapshot;

/** The models that the page offers, and what becomes of its start when the model changes. */
final class Models {
  /** Every tiling repeats after this many columns and rows. */
  private static final int COLUMNS = 4;

  private static final int ROWS = 2;

  private Models() {}

  static List<Map<String, String>> catalogue() {
    return Arrays.stream(Catalogue.values())
        .map(
            model ->
                Map.of(
                    "name",
                    model.label(),
                    "settings",
                    model.defaults.replaceAll(",?(mask|weights)=", "").replaceFirst("^,", ""),
                    "description",
                    withoutFlags(model.description)))
        .toList();
  }

  /** The page has no flags, and names no files. */
  private static String withoutFlags(String description) {
    return description
        .replace("--rule, or else Life,", "Life")
        .replaceAll(", or the counts of --rule|, or by a crisp or soft mask file", "");
  }

  /**
   * For each tiling but squares, the corners of the cells of one repeat and of the next ones'
   * first.
   */
  static List<Map<String, Object>> tilings() {
    return Arrays.stream(Tiling.values())
        .filter(tiling -> tiling != Tiling.SQUARES)
        .map(
            tiling ->
                Map.<String, Object>of(
                    "neighbourhood",
                    tiling.neighbourhood().toString(),
                    "shapes",
                    IntStream.range(0, COLUMNS * ROWS)
                        .mapToObj(i -> tiling.corners(i % COLUMNS, i / COLUMNS))
                        .toList(),
                    "right",
                    tiling.corners(COLUMNS, 0),
                    "below",
                    tiling.corners(0, ROWS)))
        .toList();
  }

  /** Refuses a model that reads a file, as no path that a request names is ever opened. */
  static void requireNoFile(String model) {
    Settings settings = Settings.parse(model);
    if (settings.name().equals(Catalogue.NEURAL.label())) {
      throw new IllegalArgumentException(
          "The neural automaton reads its weights from a file, which only the command line can name: problife edit cell --pad 28 --model neural:weights=FILE, or problife edit FILE for a saved state.");
    } else if (!settings.files().isEmpty()) {
      throw new IllegalArgumentException(
          "The page can't name a file. Paint a zone instead, or give problife edit the --model.");
    }
  }

  /**
   * Applies a request's {@code text}, which is a rule, a model, a neighbourhood or a new zone's
   * rule.
   */
  static Snapshot change(Snapshot start, Message request) throws IOException {
    String text = request.text("text");
    Stepper stepper = start.stepper();
    Snapshot changed =
        switch (request.text("part")) {
          case "rule" -> withRule(start, text);
          case "model" -> withModel(start, text);
          case "neighbourhood" ->
              withRule(
                  start, stepper.ruleset().withNeighbourhood(Neighbourhood.parse(text)).toString());
          case "zone" -> withZone(start, text);
          default ->
              throw new IllegalArgumentException("The part is rule, model, neighbourhood or zone.");
        };
    Grid grid = changed.grid();
    Ruleset rules = changed.stepper().ruleset();
    if (!(Dynamics.of(start) instanceof Chances) && !changed.notes().equals(start.notes())) {
      grid = grid.depth() == 1 ? grid : Dynamics.of(start).values(grid);
    } else if (!rules.states().equals(stepper.ruleset().states())
        || !rules.liveStates().equals(stepper.ruleset().liveStates())) {
      grid = grid.withoutStates();
    }
    return Dynamics.of(changed).prepare(changed.withGrid(grid));
  }

  /** As on the command line, a rule replaces a whole schedule. */
  private static Snapshot withRule(Snapshot start, String text) {
    Stepper stepper =
        start.stepper() instanceof Schedule schedule ? schedule.steppers().get(0) : start.stepper();
    Snapshot ruled = start.withStepper(stepper).withNote(Catalogue.NOTE, "").withRule(text);
    if (!stepper.zones().isEmpty()
        && (ruled.grid().width() != start.grid().width()
            || ruled.grid().height() != start.grid().height())) {
      throw new IllegalArgumentException(
          "The zones fit the present size. Remove them first, or change the width and height.");
    }
    return ruled;
  }

  private static Snapshot withModel(Snapshot start, String text) throws IOException {
    requireNoFile(text);
    Settings settings = Settings.parse(text);
    Catalogue model = Catalogue.named(settings.name());
    Grid grid = start.grid();
    boolean flattened = model != Catalogue.LIFE3D && Dynamics.of(start) instanceof Chances;
    Snapshot changed =
        model.apply(
            settings,
            start.withGrid(flattened ? grid.project() : grid),
            Optional.empty(),
            Console.system());
    Neighbourhood tile = changed.stepper().ruleset().neighbourhood();
    if (model.isContinuous()) {
      // A bad setting is refused now, while the user can see which.
      model.automaton(settings, changed.stepper().boundary());
    } else if (Edges.cutsATile(changed.stepper(), grid)) {
      return changed.withGrid(
          changed
              .grid()
              .pad(
                  0,
                  0,
                  Math.floorMod(-grid.width(), tile.tileWidth()),
                  Math.floorMod(-grid.height(), tile.tileHeight())));
    }
    return changed;
  }

  /** Adds a zone with no cells yet. A map has edges, so it closes the open plane. */
  private static Snapshot withZone(Snapshot start, String rule) {
    Grid grid = start.grid();
    Stepper stepper = start.stepper();
    if (!(Dynamics.of(start) instanceof Chances)
        || grid.depth() > 1
        || stepper instanceof Schedule) {
      throw new IllegalArgumentException(
          "A zone can't be added to a schedule, layers or continuous states here.");
    }
    return start.withStepper(
        (stepper.boundary().isOpen() ? stepper.withBoundary(Boundary.dead()) : stepper)
            .withZone(Grid.empty(grid.width(), grid.height()), Ruleset.parse(rule)));
  }
}
