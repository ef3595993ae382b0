package org.problife.cli.editor;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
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
import org.problife.cli.query.Method;
import org.problife.cli.query.Provenance;
import org.problife.cli.query.Question;
import org.problife.io.Format;
import org.problife.io.GridFiles;
import org.problife.io.Snapshot;

/**
 * Turns a snapshot into the page's fields, and back. Two fields are the text of a {@code .plife}
 * file: {@code extras} has any zones, temperature and schedule, and {@code whole} has a start that
 * {@link StartCells} can't hold.
 */
final class Documents {
  static final int LONGEST_SIDE = 1024;
  static final int LAST_GENERATION = 2000;
  private static final int MOST_RUNS = 1_000_000;
  private static final long EXACT_BYTES = 1L << 30;
  private static final int MOST_NEIGHBOURS = 440;
  private static final int FURTHEST_NEIGHBOUR = 10;
  private static final int ROOM = 12;
  private static final int MOST_CELLS = 1 << 22;
  private static final int LONGEST_TEXT = 16 << 20;

  private Documents() {}

  /** A snapshot for the page. A pattern on the open plane is given room to move in. */
  static Message toPage(Snapshot snapshot, String name) throws IOException {
    Grid grid = checkSize(snapshot.grid(), name);
    Boundary boundary = snapshot.stepper().boundary();
    int across = boundary.isOpenInX() ? room(grid.width()) : 0;
    int down = boundary.isOpenInY() ? room(grid.height()) : 0;
    return describe(snapshot.withGrid(grid.pad(across, down, across, down)), name);
  }

  /** A multiple of 4, so that the cells of a tiling keep their shapes. */
  private static int room(int side) {
    return Math.min(ROOM, (LONGEST_SIDE - side) / 8 * 4);
  }

  /** A snapshot for the page, at the size that it has. */
  static Message describe(Snapshot snapshot, String name) throws IOException {
    Dynamics model = Dynamics.of(snapshot);
    Stepper stepper = check(snapshot.stepper());
    Grid grid = checkSize(model.prepare(snapshot).grid(), name);
    var cells = StartCells.of(grid, model, stepper.ruleset());
    var fields = new HashMap<String, Object>(toPage(stepper.ruleset()));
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
    boolean varied =
        stepper instanceof Schedule || !stepper.zones().isEmpty() || stepper.temperature() > 0;
    fields.put("extras", varied ? text(bare, name) : "");
    fields.put(
        "whole",
        StartCells.loses(grid) ? text(Snapshot.of(grid, stepper.ruleset().stepper()), name) : "");
    return Message.of(
        Map.of("doc", fields, "seed", snapshot.notes().getOrDefault(Provenance.SEED, "")),
        cells.life);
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
    checkSize(read.grid(), name);
    return read;
  }

  /** A rule's text, and its sliders if it counts and has no states. */
  static Map<String, Object> toPage(Ruleset rules) {
    boolean slides =
        rules.states().isEmpty() && rules.isCounting() && hasSliders(check(rules.neighbourhood()));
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
    int width = request.whole("width", 1, LONGEST_SIDE);
    int height = request.whole("height", 1, LONGEST_SIDE);
    Ruleset rules = rulesFromPage(request);
    var cells = StartCells.read(request.grid(width, height), optional(request, "states"), rules);
    long left = request.large("left");
    long top = request.large("top");
    Snapshot start =
        modelFromPage(request, rules)
            .withGrid(cells.grid(rules).withOrigin(left, top, 0))
            .withNote(Catalogue.NOTE, optional(request, "model"));
    Dynamics model = Dynamics.of(start);
    start = model.prepare(start);
    String whole = optional(request, "whole");
    return whole.isEmpty()
        ? start
        : start.withGrid(
            cells.over(
                checkSize(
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
            check(boundary.equals(stepper.boundary()) ? stepper : stepper.withBoundary(boundary)))
        .withGeneration(request.large("first"));
  }

  /** A field that work kept by an earlier release doesn't have. */
  static String optional(Message request, String name) {
    return request.fields().has(name) ? request.text(name) : "";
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
    Neighbourhood neighbourhood = check(Neighbourhood.parse(request.text("neighbourhood")));
    if (!hasSliders(neighbourhood)) {
      throw new IllegalArgumentException(
          "The weights give counts of %s to %s, and the editor has sliders for 0 to %s. Type the rule instead."
              .formatted(neighbourhood.minCount(), neighbourhood.maxCount(), MOST_NEIGHBOURS));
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
    return neighbourhood.minCount() >= 0 && neighbourhood.maxCount() <= MOST_NEIGHBOURS;
  }

  private static Grid checkSize(Grid grid, String name) {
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

  private static Stepper check(Stepper stepper) {
    for (Stepper part :
        stepper instanceof Schedule schedule ? schedule.steppers() : List.of(stepper)) {
      check(part.ruleset().neighbourhood());
      part.zones().forEach(zone -> check(zone.ruleset().neighbourhood()));
    }
    return stepper;
  }

  private static Neighbourhood check(Neighbourhood neighbourhood) {
    if (neighbourhood.size() > MOST_NEIGHBOURS || neighbourhood.radius() > FURTHEST_NEIGHBOUR) {
      throw new IllegalArgumentException(
          "The editor's limit is %s neighbours, at most %s cells away. The command can run more."
              .formatted(MOST_NEIGHBOURS, FURTHEST_NEIGHBOUR));
    }
    return neighbourhood;
  }

  /** What a pane asks for, within the editor's limits. */
  static Question question(Message request, int threads) throws IOException {
    Snapshot start = fromPage(request);
    Method method =
        switch (request.text("method").toLowerCase(Locale.ROOT)) {
          case "formula" -> new Method.Formula();
          case "world" -> new Method.World(request.large("seed"));
          case "ensemble" ->
              new Method.Ensemble(request.large("seed"), request.whole("runs", 1, MOST_RUNS), null);
          case "exact" ->
              new Method.Exact(request.number("tolerance"), null, EXACT_BYTES, OptionalInt.empty());
          default ->
              throw new IllegalArgumentException(
                  "The method is formula, world, ensemble or exact.");
        };
    return Question.of(start.withStepper(start.stepper().withThreads(threads)), method);
  }

  static int generation(Message request, String field) {
    return request.whole(field, 0, LAST_GENERATION);
  }
}
