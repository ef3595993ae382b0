package org.problife.cli.editor;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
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
import org.problife.cli.query.Chances;
import org.problife.cli.query.Dynamics;
import org.problife.cli.query.Method;
import org.problife.cli.query.Provenance;
import org.problife.cli.query.Question;
import org.problife.io.Format;
import org.problife.io.GridFiles;
import org.problife.io.Snapshot;

/**
 * Turns a snapshot into the page's fields, and back. Zones and a temperature have no controls, so
 * the page carries them unread, as the text of a {@code .plife} file.
 */
final class Documents {
  static final int LONGEST_SIDE = 1024;
  static final int LAST_GENERATION = 2000;
  private static final int MOST_RUNS = 1_000_000;
  private static final long EXACT_BYTES = 1L << 30;
  private static final int MOST_NEIGHBOURS = 440;
  private static final int FURTHEST_NEIGHBOUR = 10;
  private static final int ROOM = 12;
  private static final String NO_STATES =
      " has states, and the editor's cells are only alive or dead. The command can run it.";

  private Documents() {}

  static boolean canHold(Snapshot snapshot) {
    return snapshot.grid().depth() == 1
        && Dynamics.of(snapshot) instanceof Chances
        && !(snapshot.stepper() instanceof Schedule)
        && !hasStates(snapshot);
  }

  private static boolean hasStates(Snapshot snapshot) {
    return !snapshot.grid().states().isEmpty() || !snapshot.stepper().ruleset().states().isEmpty();
  }

  /** A snapshot for the page. A pattern on the open plane is given room to move in. */
  static Message toPage(Snapshot snapshot, String name) throws IOException {
    Grid grid = snapshot.grid();
    Stepper stepper = snapshot.stepper();
    if (stepper instanceof Schedule) {
      throw new IllegalArgumentException(
          name
              + " has a schedule, and the editor has one rule for all generations. The command can run it.");
    } else if (hasStates(snapshot)) {
      throw new IllegalArgumentException(name + NO_STATES);
    } else if (!canHold(snapshot)) {
      throw new IllegalArgumentException(
          name + " has layers or continuous states, and the editor shows flat grids of chances.");
    } else if (Math.max(grid.width(), grid.height()) > LONGEST_SIDE) {
      throw new IllegalArgumentException(
          "%s is %s x %s cells, past the editor's limit of %s a side. The command can run it."
              .formatted(name, grid.width(), grid.height(), LONGEST_SIDE));
    }
    int across =
        stepper.boundary().isOpenInX() ? Math.min(ROOM, (LONGEST_SIDE - grid.width()) / 2) : 0;
    int down =
        stepper.boundary().isOpenInY() ? Math.min(ROOM, (LONGEST_SIDE - grid.height()) / 2) : 0;
    grid = grid.pad(across, down, across, down);
    var fields = new HashMap<String, Object>(toPage(stepper.ruleset()));
    fields.put("name", name);
    fields.put("width", grid.width());
    fields.put("height", grid.height());
    fields.put("left", Long.toString(grid.originX()));
    fields.put("top", Long.toString(grid.originY()));
    fields.put("first", Long.toString(snapshot.generation()));
    fields.put("boundary", stepper.boundary().toString());
    var extras = new ByteArrayOutputStream();
    if (!stepper.zones().isEmpty() || stepper.temperature() > 0) {
      GridFiles.write(
          Snapshot.of(Grid.empty(grid.width(), grid.height()), stepper), Format.PLIFE, extras);
    }
    fields.put("extras", extras.toString(StandardCharsets.UTF_8));
    return Message.of(
        Map.of("doc", fields, "seed", snapshot.notes().getOrDefault(Provenance.SEED, "")), grid);
  }

  static Map<String, Object> toPage(Ruleset rules) {
    if (!rules.states().isEmpty()) {
      throw new IllegalArgumentException("The rule" + NO_STATES);
    } else if (!rules.isCounting()) {
      throw new IllegalArgumentException(
          "The rule goes by arrangement, as Hensel and MAP rules do, and the editor has only a slider for each count. The command can run it.");
    }
    int counts = checkCounts(rules.neighbourhood()).maxCount() + 1;
    return Map.of(
        "rule", rules.toString(),
        "neighbourhood", rules.neighbourhood().toString(),
        "birth", IntStream.range(0, counts).mapToDouble(rules::birthChance).toArray(),
        "survival", IntStream.range(0, counts).mapToDouble(rules::survivalChance).toArray());
  }

  static Snapshot fromPage(Message request) throws IOException {
    Grid grid =
        request.grid(
            request.whole("width", 1, LONGEST_SIDE), request.whole("height", 1, LONGEST_SIDE));
    Ruleset rules = rulesFromPage(request);
    byte[] extras = request.text("extras").getBytes(StandardCharsets.UTF_8);
    Stepper stepper =
        extras.length == 0
            ? rules.stepper()
            : GridFiles.read(new ByteArrayInputStream(extras), "the zones")
                .stepper()
                .withRuleset(rules);
    stepper.zones().forEach(zone -> check(zone.ruleset().neighbourhood()));
    return Snapshot.of(
            grid.withOrigin(request.large("left"), request.large("top"), 0),
            stepper.withBoundary(Boundary.parse(request.text("boundary"))))
        .withGeneration(request.large("first"));
  }

  /** The sliders' rules. Counts that the neighbourhood can't give are dropped. */
  static Ruleset rulesFromPage(Message request) {
    Neighbourhood neighbourhood = checkCounts(Neighbourhood.parse(request.text("neighbourhood")));
    double[] birth = request.numbers("birth");
    double[] survival = request.numbers("survival");
    Ruleset.Builder rules = ProbLife.rules().neighbourhood(neighbourhood);
    for (int n = 0; n <= neighbourhood.maxCount(); n++) {
      rules
          .birth(n, n < birth.length ? birth[n] : 0)
          .survive(n, n < survival.length ? survival[n] : 0);
    }
    return rules.build();
  }

  private static Neighbourhood checkCounts(Neighbourhood neighbourhood) {
    if (check(neighbourhood).minCount() < 0 || neighbourhood.maxCount() > MOST_NEIGHBOURS) {
      throw new IllegalArgumentException(
          "The weights give counts of %s to %s, and the editor has sliders for 0 to %s. The command can run them."
              .formatted(neighbourhood.minCount(), neighbourhood.maxCount(), MOST_NEIGHBOURS));
    }
    return neighbourhood;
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
