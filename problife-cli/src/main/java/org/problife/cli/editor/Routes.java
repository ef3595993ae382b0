package org.problife.cli.editor;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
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

  private final Map<String, byte[]> recentCells = new RecentlyUsed<>(CELLS_KEPT);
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
    requireNoFile(request.optional("model"));
    return switch (route) {
      case "setup" -> setup();
      case "first" -> first.orElseThrow(() -> new Refusal(404, "No file was given."));
      case "start" -> start(request.text("name"));
      case "parse" -> Message.of(Documents.rulesToPage(Ruleset.parse(request.text("rule"))));
      case "format" -> Message.of(Documents.rulesToPage(Documents.rulesFromPage(request)));
      case "soup" ->
          Message.of(
              Map.of(),
              Grid.soup(
                  Capacity.side(request, "width"),
                  Capacity.side(request, "height"),
                  request.number("density"),
                  request.large("seed")));
      case "recipes" ->
          Recipes.of(question(request), Capacity.generation(request, "generation"), request)
              .toPage();
      case "progress" -> Message.of(Map.of("share", jobs.progress(request.text("job"))));
      case "cancel" -> Message.of(Map.of("found", jobs.cancel(request.text("job"))));
      case "open" -> asJob(request, progress -> open(request));
      case "change" -> asJob(request, progress -> change(request));
      case "frame" -> asJob(request, progress -> frame(request, progress));
      case "curve" -> asJob(request, progress -> curve(request, progress));
      case "export" ->
          asJob(request, progress -> Exports.export(request, question(request), answers, progress));
      case "design" ->
          asJob(request, progress -> Designs.design(question(request), request, progress));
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
    return new Message(request.fields(), cells);
  }

  private Message asJob(Message request, Jobs.Work work) throws IOException {
    return jobs.run(request.text("job"), work);
  }

  private Message open(Message request) throws IOException {
    // The name only labels messages. It is never a path here.
    String name = request.text("name");
    Snapshot file = GridFiles.read(new ByteArrayInputStream(request.bytes()), name);
    requireNoFile(file.notes().getOrDefault(Catalogue.NOTE, ""));
    return Documents.toPage(file, name);
  }

  private static Message change(Message request) throws IOException {
    return Documents.describe(Models.change(Documents.fromPage(request), request), "The start");
  }

  private Message frame(Message request, ProgressListener progress) throws IOException {
    Question question = question(request);
    Answer answer = answers.at(question, Capacity.generation(request, "generation"), progress);
    return Frames.of(answer, question, request);
  }

  private Message curve(Message request, ProgressListener progress) throws IOException {
    return Message.of(
        answers.curve(question(request), Capacity.generation(request, "horizon"), progress));
  }

  private Question question(Message request) throws IOException {
    return Questions.of(request, threads);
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
