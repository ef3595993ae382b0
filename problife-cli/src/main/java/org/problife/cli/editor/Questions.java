package org.problife.cli.editor;

import java.io.IOException;
import java.util.Locale;
import java.util.OptionalInt;
import org.problife.cli.query.Method;
import org.problife.cli.query.Question;
import org.problife.io.Snapshot;

/** Reads what a pane asks for, within the editor's limits. */
final class Questions {
  static final int LAST_GENERATION = 2000;
  private static final int MOST_RUNS = 1_000_000;
  private static final long EXACT_BYTES = 1L << 30;

  private Questions() {}

  static Question of(Message request, int threads) throws IOException {
    Snapshot start = Documents.fromPage(request);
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
