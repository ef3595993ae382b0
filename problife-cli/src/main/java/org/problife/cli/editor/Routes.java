package org.problife.cli.editor;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import org.problife.Grid;
import org.problife.ProgressListener;
import org.problife.Ruleset;
import org.problife.cli.catalogue.Catalogue;
import org.problife.cli.query.Answer;
import org.problife.cli.query.Question;
import org.problife.io.GridFiles;
import org.problife.io.Palette;
import org.problife.io.Snapshot;

/** What the page can ask for, at {@code /api/NAME}. */
final class Routes implements AutoCloseable {
  /** Both 240 and 255 divide this, so the page's colours are the palettes' own. */
  private static final int COLOUR_STEPS = 4080;

  private static final int CELLS_KEPT = 4;

  private final Map<String, byte[]> recentCells = new LinkedHashMap<>(8, 1, true);
  private final String launch = UUID.randomUUID().toString();
  private final Optional<Message> first;

  /** The model that the command line gave, which alone may name a file. */
  private final String ownModel;

  private final Map<String, Snapshot> starts;
  private final int threads;
  private final Answers answers = new Answers();
  private final Jobs jobs;

  Routes(Optional<Snapshot> first, Map<String, Snapshot> starts, int threads, Duration limit)
      throws IOException {
    this.first =
        first.isEmpty()
            ? Optional.empty()
            : Optional.of(Documents.toPage(first.get(), "The start"));
    ownModel = first.map(start -> start.notes().get(Catalogue.NOTE)).orElse("");
    this.starts = starts;
    this.threads = threads;
    jobs = new Jobs(limit);
  }

  Message answer(String route, Message sent) throws IOException {
    Message request = sent.fields().has("cellsKey") ? withCells(sent) : sent;
    requireNoFile(Documents.optional(request, "model"));
    return switch (route) {
      case "setup" -> setup();
      case "first" -> first.orElseThrow(() -> new Refusal(404, "No file was given."));
      case "start" -> start(request.text("name"));

      case "parse" -> Message.of(Documents.toPage(Ruleset.parse(request.text("rule"))));
      case "format" -> Message.of(Documents.toPage(Documents.rulesFromPage(request)));
      case "soup" ->
          Message.of(
              Map.of(),
              Grid.soup(
                  request.whole("width", 1, Documents.LONGEST_SIDE),
                  request.whole("height", 1, Documents.LONGEST_SIDE),
                  request.number("density"),
                  request.large("seed")));
      case "recipes" ->
          Recipes.of(question(request), Documents.generation(request, "generation"), request)
              .toPage();
      case "progress" -> Message.of(Map.of("share", jobs.progress(request.text("job"))));
      case "cancel" -> Message.of(Map.of("found", jobs.cancel(request.text("job"))));
      case "open", "change", "frame", "curve", "export", "design" ->
          jobs.run(request.text("job"), progress -> work(route, request, progress));
      default -> throw new Refusal(404, "There is no such request.");
    };
  }

  /** Keeps a request's cells under their key, or gives back those of an earlier request. */
  private synchronized Message withCells(Message request) {
    String key = request.text("cellsKey");
    byte[] cells = request.bytes().length > 0 ? request.bytes() : recentCells.get(key);
    if (cells == null) {
      throw new Refusal(410, "The cells must be sent again.");
    }
    recentCells.put(key, cells);
    if (recentCells.size() > CELLS_KEPT) {
      recentCells.remove(recentCells.keySet().iterator().next());
    }
    return new Message(request.fields(), cells);
  }

  private Message work(String route, Message request, ProgressListener progress)
      throws IOException {
    if (route.equals("open")) {
      // The name only labels messages. It is never a path here.
      String name = request.text("name");
      Snapshot file = GridFiles.read(new ByteArrayInputStream(request.bytes()), name);
      requireNoFile(file.notes().getOrDefault(Catalogue.NOTE, ""));
      return Documents.toPage(file, name);
    } else if (route.equals("change")) {
      Snapshot start = Documents.fromPage(request);
      return Documents.describe(Models.change(start, request), "The start");
    }
    Question question = question(request);
    if (route.equals("curve")) {
      return Message.of(
          answers.curve(question, Documents.generation(request, "horizon"), progress));
    } else if (route.equals("design")) {
      return Reasoning.design(question, request, progress);
    } else if (route.equals("export")) {
      return Exports.export(request, question, answers, progress);
    }
    Answer answer = answers.at(question, Documents.generation(request, "generation"), progress);
    return Frames.of(answer, question, request);
  }

  private Question question(Message request) throws IOException {
    return Reasoning.given(Documents.question(request, threads), request);
  }

  private void requireNoFile(String model) {
    if (!model.equals(ownModel)) {
      Models.requireNoFile(model);
    }
  }

  private Message setup() {
    var palettes = Arrays.stream(Palette.values()).map(Routes::colours).toList();
    return Message.of(
        Map.of(
            "launch",
            first.isPresent() ? launch : "",
            "starts",
            List.copyOf(starts.keySet()),
            "palettes",
            palettes,
            "models",
            Models.catalogue(),
            "tilings",
            Models.tilings()));
  }

  /** The colour of exactly 0, and then of each step from just above 0 to 1. */
  private static int[] colours(Palette palette) {
    return IntStream.rangeClosed(-1, COLOUR_STEPS)
        .map(i -> palette.rgb(i < 0 ? 0 : Math.max(Double.MIN_VALUE, (double) i / COLOUR_STEPS)))
        .toArray();
  }

  private Message start(String name) throws IOException {
    Snapshot start = starts.get(name);
    if (start == null) {
      throw new IllegalArgumentException("There is no such built-in start.");
    }
    Message page = Documents.toPage(start, name);
    // Unlike a file, it is shown at whatever generation the timeline has.
    page.fields().addProperty("builtIn", true);
    return page;
  }

  @Override
  public void close() {
    jobs.close();
  }
}
