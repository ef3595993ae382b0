package org.problife.cli.editor;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import org.problife.Grid;
import org.problife.ProgressListener;
import org.problife.Ruleset;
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
    this.starts = starts;
    this.threads = threads;
    jobs = new Jobs(limit);
  }

  Message answer(String route, Message sent) throws IOException {
    Message request = sent.fields().has("cellsKey") ? withCells(sent) : sent;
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
      case "recipes" -> {
        var recipes =
            new Recipes(
                Documents.question(request, threads), Documents.generation(request, "generation"));
        yield Message.of(
            Map.of(
                "command",
                recipes.command(),
                "java",
                recipes.java(),
                "needsFile",
                recipes.needsFile()));
      }
      case "progress" -> Message.of(Map.of("share", jobs.progress(request.text("job"))));
      case "cancel" -> Message.of(Map.of("found", jobs.cancel(request.text("job"))));
      case "open", "frame", "curve", "export" ->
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
      return Documents.toPage(
          GridFiles.read(new ByteArrayInputStream(request.bytes()), name), name);
    }
    Question question = Documents.question(request, threads);
    if (route.equals("curve")) {
      return Message.of(
          Answers.curve(question, Documents.generation(request, "horizon"), progress));
    } else if (route.equals("export")) {
      return Exports.export(request, question, answers, progress);
    }
    Answer answer = answers.at(question, Documents.generation(request, "generation"), progress);
    // Only on the open plane is there more of a result than lies where the start does.
    Grid window = question.start().grid();
    return Message.of(
        Map.of(
            "method",
            answer.method() + answer.margin(),
            "population",
            answer.untrimmed().population()),
        answer
            .grid()
            .project()
            .view(window.originX(), window.originY(), window.width(), window.height()));
  }

  private Message setup() {
    var held =
        starts.entrySet().stream()
            .filter(start -> Documents.canHold(start.getValue()))
            .map(Map.Entry::getKey)
            .toList();
    var palettes = Arrays.stream(Palette.values()).map(Routes::colours).toList();
    return Message.of(
        Map.of("launch", first.isPresent() ? launch : "", "starts", held, "palettes", palettes));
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
    return Documents.toPage(start, name);
  }

  @Override
  public void close() {
    jobs.close();
  }
}
