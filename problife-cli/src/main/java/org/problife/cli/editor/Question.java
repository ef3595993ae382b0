package org.problife.cli.editor;

import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import org.problife.Grid;
import org.problife.ProgressListener;
import org.problife.Stepper;
import org.problife.inference.GridBounds;
import org.problife.inference.Inference;
import org.problife.io.Snapshot;
import org.problife.sampling.Estimate;
import org.problife.sampling.Sampler;

/** What a pane shows, but for the generation. Settings that its method doesn't use are 0. */
record Question(Snapshot start, Method method, long seed, int runs, double tolerance) {
  enum Method {
    FORMULA,
    WORLD,
    ENSEMBLE,
    EXACT;

    /** Whether a generation can be found from the one before. */
    boolean resumes() {
      return this == FORMULA || this == WORLD;
    }
  }

  /** A grid, and a line that says which answer it is and how sure. */
  record Answer(Grid grid, String method) {}

  static final int LAST_GENERATION = 2000;
  private static final int MOST_RUNS = 1_000_000;
  private static final long EXACT_BYTES = 1L << 30;

  static Question of(Message request, int threads) throws IOException {
    Snapshot start = Documents.fromPage(request);
    String name = request.text("method").toUpperCase(Locale.ROOT);
    Method method =
        Arrays.stream(Method.values())
            .filter(known -> known.name().equals(name))
            .findFirst()
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "The method is formula, world, ensemble or exact."));
    return new Question(
        start.withStepper(start.stepper().withThreads(threads)),
        method,
        method == Method.WORLD || method == Method.ENSEMBLE ? request.large("seed") : 0,
        method == Method.ENSEMBLE ? request.whole("runs", 1, MOST_RUNS) : 0,
        method == Method.EXACT ? request.number("tolerance") : 0);
  }

  /** The answer {@code count} generations after {@code from}, which is generation {@code done}. */
  Answer answer(Grid from, int done, int count, ProgressListener progress) {
    Stepper stepper = start.stepper().withProgress(progress);
    return switch (method) {
      case FORMULA -> new Answer(stepper.evolve(from, count), "formula");
      case WORLD ->
          new Answer(
              Sampler.of(stepper, seed)
                  .fromGeneration(start.generation() + done)
                  .evolve(from, count),
              "one sample, seed " + seed);
      case ENSEMBLE -> {
        Estimate estimate = estimate(count, progress);
        yield new Answer(
            estimate.mean(),
            String.format(
                Locale.ROOT,
                "mean of %d samples, seed %d, each cell \u00b1%.2g",
                runs,
                seed,
                estimate.precision()));
      }
      case EXACT -> {
        GridBounds bounds =
            Inference.of(stepper, from)
                .withMemoryLimit(EXACT_BYTES)
                .marginalBounds(count, tolerance);
        yield new Answer(
            bounds.midpoint(),
            tolerance == 0
                ? "exact"
                : String.format(Locale.ROOT, "midpoint of bounds, gap %.2g", bounds.gap()));
      }
    };
  }

  Estimate estimate(int generations, ProgressListener progress) {
    return Sampler.of(start.stepper().withProgress(progress), seed)
        .fromGeneration(start.generation())
        .estimate(start.grid(), generations, runs);
  }

  /** The part of a result that lies where the start does. Only on the open plane is there more. */
  Grid inView(Grid grid) {
    Grid window = start.grid();
    return grid.project().view(window.originX(), window.originY(), window.width(), window.height());
  }
}
