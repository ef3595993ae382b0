package org.problife.cli.editor;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import org.problife.cli.query.Dynamics;
import org.problife.cli.query.Method;
import org.problife.cli.query.Question;
import org.problife.cli.query.Seen;
import org.problife.inference.Evidence;
import org.problife.inference.Observation;
import org.problife.io.Snapshot;

/** Reads what a pane asks for. */
final class Questions {
  private static final int MOST_RUNS = 1_000_000;
  private static final long EXACT_BYTES = 1L << 30;
  private static final int MOST_OBSERVATIONS = 1000;

  private Questions() {}

  /** No work is done on the evidence yet, so {@link Answers} must answer the result. */
  static Question of(Message request, int threads) throws IOException {
    Snapshot start = Documents.fromPage(request);
    start = start.withStepper(start.stepper().withThreads(threads));
    return new Question(start, Dynamics.of(start), method(request), seen(request));
  }

  private static Method method(Message request) {
    return switch (request.text("method").toLowerCase(Locale.ROOT)) {
      case "formula" -> new Method.Formula();
      case "world" -> new Method.World(request.large("seed"));
      case "ensemble" ->
          new Method.Ensemble(request.large("seed"), request.whole("runs", 1, MOST_RUNS), null);
      case "exact" ->
          new Method.Exact(request.number("tolerance"), null, EXACT_BYTES, OptionalInt.empty());
      default ->
          throw new IllegalArgumentException("The method is formula, world, ensemble or exact.");
    };
  }

  private static Seen seen(Message request) {
    Evidence evidence = Evidence.of(observations(request));
    if (evidence.lastGeneration() > Capacity.LAST_GENERATION) {
      throw new IllegalArgumentException(
          "An observation is past the editor's last generation, " + Capacity.LAST_GENERATION + ".");
    }
    return evidence.size() == 0 ? Seen.NOTHING : new Seen(evidence, evidence.toString());
  }

  /** What the page has seen, which it sends as words like {@code 2,3,5=alive}. */
  static List<Observation> observations(Message request) {
    String text = request.optional("seen").strip();
    String[] words = text.isEmpty() ? new String[0] : text.split(" +", MOST_OBSERVATIONS + 1);
    if (words.length > MOST_OBSERVATIONS) {
      throw new IllegalArgumentException(
          "The editor's limit is " + MOST_OBSERVATIONS + " observations. The command takes more.");
    }
    return Arrays.stream(words).map(Observation::parse).toList();
  }
}
