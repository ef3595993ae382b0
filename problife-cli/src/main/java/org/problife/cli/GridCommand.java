package org.problife.cli;

import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.problife.Boundary;
import org.problife.Grid;
import org.problife.Neighbourhood;
import org.problife.ProgressListener;
import org.problife.io.Picture;
import org.problife.io.Plot;
import org.problife.io.Report;
import org.problife.io.Snapshot;
import org.problife.sampling.Estimate;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that takes a start and a model to some generation, and gives a grid. */
abstract class GridCommand implements Callable<Integer> {
  /**
   * A result.
   *
   * @param method which of the three answers it is, with whatever is needed to repeat it
   * @param seed that of a single world, with which it can go on; or nothing
   * @param remarks what else to say about it, or nothing
   */
  record Answer(
      Grid grid, String method, String seed, String remarks, @Nullable Estimate estimate) {
    Answer(Grid grid, String method, String remarks) {
      this(grid, method, "", remarks, null);
    }
  }

  private static final ProgressListener SILENT = (done, total) -> {};

  final Console console;

  @Parameters(paramLabel = "FILE", description = Input.DESCRIPTION)
  private String file = "";

  @Option(
      names = {"-n", "--generations"},
      paramLabel = "N",
      required = true,
      description = "The number of generations after the start.")
  int generations;

  @Mixin private final ModelOptions model = new ModelOptions();
  @Mixin private final OutputOptions output = new OutputOptions();
  @Mixin private final HistoryOptions history = new HistoryOptions();

  /** The answer that was found last. */
  private @Nullable Answer latest;

  GridCommand(Console console) {
    this.console = console;
  }

  /** Finds the grid some generations after a start. */
  abstract Answer answer(Snapshot start, int count, ProgressListener progress);

  /** Whether an answer can be found from an earlier one, as well as from the start. */
  abstract boolean resumes();

  @Override
  public final Integer call() throws IOException {
    var input = new Input(file);
    if (generations < 0) {
      throw new IllegalArgumentException(
          "The number of generations is " + generations + ", but must be 0 or more.");
    }
    for (Input read : model.inputs(input)) {
      output.check(read);
      history.check(read, output, console);
    }
    Snapshot start = model.load(input, console);
    if (history.watch) {
      var picture = new TerminalPicture(console.screen().orElseThrow(), output.style.palette());
      Animation.play(
          frames(start, history.every, SILENT)
              .map(frame -> frame.withGrid(output.shown(frame)))
              .iterator(),
          picture,
          history.frameTime(),
          console);
    }
    if (history.isPictured(output)) {
      drawHistory(start);
    } else if (!history.watch || !output.isDrawn(console)) {
      Snapshot result;
      try (var progress = new ProgressBar(console)) {
        result = advance(start, generations, progress);
      }
      output.deliver(result, console);
    }
    Answer answer = Objects.requireNonNull(latest);
    if (history.table != null) {
      writePopulations(start, answer);
    }
    report(start, answer);
    return 0;
  }

  private Snapshot advance(Snapshot start, int count, ProgressListener progress) {
    Snapshot later = start.withGeneration(start.generation() + count);
    Answer answer = answer(start, count, progress);
    latest = answer;
    return later
        .withGrid(answer.grid)
        .withNote(Method.NOTE, Method.following(start, answer.method, resumes()))
        .withNote("seed", answer.seed);
  }

  /** Every so many generations from the start, and the last. */
  private Stream<Snapshot> frames(Snapshot start, int every, ProgressListener progress) {
    long count = (generations + (every - 1L)) / every + 1;
    return Stream.iterate(
            advance(start, 0, SILENT),
            before -> {
              int done = (int) (before.generation() - start.generation());
              int more = Math.min(every, generations - done);
              progress.progressed(done, generations);
              return resumes()
                  ? advance(before, more, SILENT)
                  : advance(start, done + more, SILENT);
            })
        .limit(count);
  }

  private void drawHistory(Snapshot start) throws IOException {
    try (var progress = new ProgressBar(console)) {
      // A picture goes through its grids twice, and draws them the second time.
      int[] passes = {0};
      Supplier<Stream<Grid>> grids =
          () -> {
            long before = passes[0]++ * (long) generations;
            return frames(
                    start,
                    history.every,
                    (done, total) -> progress.progressed(before + done, 2 * total))
                .map(output::pictured);
          };
      Picture picture =
          history.strip
              ? Picture.strip(grids)
                  .withTitles(
                      i ->
                          "generation "
                              + (start.generation()
                                  + Math.min(generations, (long) i * history.every)))
              : Picture.animation(grids);
      picture
          .withStyle(
              StyleOptions.suiting(output.style.style(), start).withFrameTime(history.frameTime()))
          .write(output.file().orElseThrow());
    }
  }

  private void writePopulations(Snapshot start, Answer answer) throws IOException {
    var table = new TableOutput(history.table, console);
    Plot plot = Plot.ofPopulation().withTitle(answer.method);
    Estimate estimate = answer.estimate;
    if (estimate != null) {
      table.deliver(Report.of(estimate), () -> plot.withCurve("mean", estimate));
      return;
    }
    double[] populations;
    try (var progress = new ProgressBar(console)) {
      populations =
          frames(start, 1, progress)
              .mapToDouble(frame -> Continuous.values(frame).population())
              .toArray();
    }
    table.deliver(
        Report.ofPopulation(populations), () -> plot.withCurve("population", populations));
  }

  private void report(Snapshot start, Answer answer) {
    Grid grid = Continuous.values(start.withGrid(answer.grid));
    console.say(
        Method.following(start, answer.method, resumes()) + ", " + Continuous.describe(start));
    console.say(
        "generation "
            + (start.generation() + generations)
            + ", population "
            + Numbers.brief(grid.population(), 6)
            + answer.remarks
            + place(grid, start));
    if (Method.startsAfresh(start, answer.method)) {
      console.say(Method.AFRESH);
    }
  }

  /** Says where a result lies on the open plane, and the start too, as --given counts from it. */
  static String place(Grid grid, Snapshot start) {
    if (!start.stepper().boundary().isOpen()) {
      return "";
    }
    String size = ", " + grid.width() + " x " + grid.height() + " cells from " + origin(grid);
    return start.grid().originX() == 0 && start.grid().originY() == 0
        ? size
        : size + ", and the start from " + origin(start.grid());
  }

  private static String origin(Grid grid) {
    return "(" + grid.originX() + ", " + grid.originY() + ")";
  }

  /** On the open plane, cuts a grid of all that life could reach down to what it did. */
  static Grid trimmed(Grid grid, Snapshot start) {
    Neighbourhood tile = start.stepper().ruleset().neighbourhood();
    Boundary boundary = start.stepper().boundary();
    if (tile.tileWidth() * tile.tileHeight() > 1
        || !boundary.isOpenInX()
        || !boundary.isOpenInY()) {
      return grid;
    }
    return grid.max() > 0
        ? grid.trim()
        : grid.view(start.grid().originX(), start.grid().originY(), 1, 1);
  }
}
