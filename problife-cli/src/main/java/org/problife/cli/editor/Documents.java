package org.problife.cli.editor;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.problife.Boundary;
import org.problife.Grid;
import org.problife.Neighbourhood;
import org.problife.ProbLife;
import org.problife.Ruleset;
import org.problife.Schedule;
import org.problife.Stepper;
import org.problife.cli.catalogue.Catalogue;
import org.problife.cli.query.Chances;
import org.problife.cli.query.Dynamics;
import org.problife.cli.query.Provenance;
import org.problife.io.Format;
import org.problife.io.GridFiles;
import org.problife.io.Snapshot;

/**
 * Turns a snapshot into the page's fields, and back. Two fields are the text of a {@code .plife}
 * file: {@code extras} has any zones, temperature and schedule, and {@code whole} has a start that
 * {@link StartCells} can't hold.
 */
final class Documents {
  private static final int ROOM = 12;
  private static final int LONGEST_TEXT = 16 << 20;

  private Documents() {}

  /** A snapshot for the page. A pattern on the open plane is given room to move in. */
  static Message toPage(Snapshot snapshot, String name) throws IOException {
    Grid grid = Capacity.check(snapshot.grid(), name);
    Boundary boundary = snapshot.stepper().boundary();
    int across = boundary.isOpenInX() ? room(grid.width()) : 0;
    int down = boundary.isOpenInY() ? room(grid.height()) : 0;
    return describe(snapshot.withGrid(grid.pad(across, down, across, down)), name);
  }

  /** A multiple of 4, so that the cells of a tiling keep their shapes. */
  private static int room(int side) {
    return Math.min(ROOM, (Capacity.LONGEST_SIDE - side) / 8 * 4);
  }

  /** A snapshot for the page, at the size that it has. */
  static Message describe(Snapshot snapshot, String name) throws IOException {
    Dynamics model = Dynamics.of(snapshot);
    Stepper stepper = Capacity.check(snapshot.stepper());
    Grid grid = Capacity.check(model.prepare(snapshot).grid(), name);
    var cells = StartCells.of(grid, model, stepper.ruleset());
    var fields = new HashMap<String, Object>(rulesToPage(stepper.ruleset()));
    if (stepper instanceof Schedule || !(model instanceof Chances)) {
      fields.put("birth", List.of());
      fields.put("survival", List.of());
    }
    fields.put("name", name);
    fields.put("width", grid.width());
    fields.put("height", grid.height());
    fields.put("left", Long.toString(grid.originX()));
    fields.put("top", Long.toString(grid.originY()));
    fields.put("first", Long.toString(snapshot.generation()));
    fields.put("boundary", stepper.boundary().toString());
    fields.put("model", snapshot.notes().getOrDefault(Catalogue.NOTE, ""));
    fields.put("states", cells.statesText());
    Snapshot bare =
        snapshot.withGrid(Grid.builder(grid.width(), grid.height(), grid.depth()).build());
    for (String note : snapshot.notes().keySet()) {
      bare = bare.withNote(note, "");
    }
    fields.put("extras", hasExtras(stepper) ? text(bare, name) : "");
    fields.put(
        "whole",
        StartCells.loses(grid) ? text(Snapshot.of(grid, stepper.ruleset().stepper()), name) : "");
    return Message.of(
        Map.of("doc", fields, "seed", snapshot.notes().getOrDefault(Provenance.SEED, "")),
        cells.life);
  }

  /** Whether a model is more than a rule and a boundary. */
  static boolean hasExtras(Stepper stepper) {
    return stepper instanceof Schedule || !stepper.zones().isEmpty() || stepper.temperature() > 0;
  }

  private static String text(Snapshot snapshot, String name) throws IOException {
    var out = new ByteArrayOutputStream();
    GridFiles.write(snapshot, Format.PLIFE, out);
    if (out.size() > LONGEST_TEXT) {
      throw new IllegalArgumentException(
          "%s has layers, states or zones past the editor's limit of %s MB. The command can run it."
              .formatted(name, LONGEST_TEXT >> 20));
    }
    return out.toString(StandardCharsets.UTF_8);
  }

  private static Snapshot read(String text, String name) throws IOException {
    Snapshot read =
        GridFiles.read(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), name);
    Capacity.check(read.grid(), name);
    return read;
  }

  /** A rule's text, and its sliders if it counts and has no states. */
  static Map<String, Object> rulesToPage(Ruleset rules) {
    boolean slides =
        rules.states().isEmpty()
            && rules.isCounting()
            && hasSliders(Capacity.check(rules.neighbourhood()));
    int counts = slides ? rules.neighbourhood().maxCount() + 1 : 0;
    return Map.of(
        "rule",
        rules.toString(),
        "neighbourhood",
        rules.neighbourhood().toString(),
        "key",
        StartCells.key(rules),
        "birth",
        IntStream.range(0, counts).mapToDouble(rules::birthChance).toArray(),
        "survival",
        IntStream.range(0, counts).mapToDouble(rules::survivalChance).toArray());
  }

  static Snapshot fromPage(Message request) throws IOException {
    int width = Capacity.side(request, "width");
    int height = Capacity.side(request, "height");
    Ruleset rules = rulesFromPage(request);
    var cells = StartCells.read(request.grid(width, height), request.optional("states"), rules);
    long left = request.large("left");
    long top = request.large("top");
    Snapshot start =
        modelFromPage(request, rules)
            .withGrid(cells.grid(rules).withOrigin(left, top, 0))
            .withNote(Catalogue.NOTE, request.optional("model"));
    Dynamics model = Dynamics.of(start);
    start = model.prepare(start);
    String whole = request.optional("whole");
    return whole.isEmpty()
        ? start
        : start.withGrid(
            cells.over(
                Capacity.check(
                    read(whole, "The start").grid().view(left, top, width, height), "The start"),
                start.grid(),
                model,
                rules));
  }

  /** The page's rules and generation, with no cells yet. A schedule has rules of its own. */
  private static Snapshot modelFromPage(Message request, Ruleset rules) throws IOException {
    String extras = request.text("extras");
    Snapshot carried =
        extras.isEmpty()
            ? Snapshot.of(Grid.empty(1, 1), rules.stepper())
            : read(extras, "The zones");
    Stepper stepper =
        carried.stepper() instanceof Schedule
            ? carried.stepper()
            : carried.stepper().withRuleset(rules);
    Boundary boundary = Boundary.parse(request.text("boundary"));
    // The parts of a schedule keep their own edges until the user picks others.
    return carried
        .withStepper(
            Capacity.check(
                boundary.equals(stepper.boundary()) ? stepper : stepper.withBoundary(boundary)))
        .withGeneration(request.large("first"));
  }

  /**
   * The sliders' rules, or with no sliders the text's. Counts that the neighbourhood can't give are
   * dropped.
   */
  static Ruleset rulesFromPage(Message request) {
    double[] birth = request.numbers("birth");
    double[] survival = request.numbers("survival");
    if (birth.length == 0) {
      return Ruleset.parse(request.text("rule"));
    }
    Neighbourhood neighbourhood =
        Capacity.check(Neighbourhood.parse(request.text("neighbourhood")));
    if (!hasSliders(neighbourhood)) {
      throw new IllegalArgumentException(
          "The weights give counts of %s to %s, and the editor has sliders for 0 to %s. Type the rule instead."
              .formatted(
                  neighbourhood.minCount(), neighbourhood.maxCount(), Capacity.MOST_NEIGHBOURS));
    }
    Ruleset.Builder rules = ProbLife.rules().neighbourhood(neighbourhood);
    for (int n = 0; n <= neighbourhood.maxCount(); n++) {
      rules
          .birth(n, n < birth.length ? birth[n] : 0)
          .survive(n, n < survival.length ? survival[n] : 0);
    }
    return rules.build();
  }

  private static boolean hasSliders(Neighbourhood neighbourhood) {
    return neighbourhood.minCount() >= 0 && neighbourhood.maxCount() <= Capacity.MOST_NEIGHBOURS;
  }
}
