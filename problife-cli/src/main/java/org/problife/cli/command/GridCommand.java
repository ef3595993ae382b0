package org.problife.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.problife.Grid;
import org.problife.ProgressListener;
import org.problife.cli.catalogue.Input;
import org.problife.cli.option.EvidenceOption;
import org.problife.cli.option.HistoryOptions;
import org.problife.cli.option.ModelOptions;
import org.problife.cli.option.OutputOptions;
import org.problife.cli.option.TableOutput;
import org.problife.cli.query.Answer;
import org.problife.cli.query.Chances;
import org.problife.cli.query.Provenance;
import org.problife.cli.query.Question;
import org.problife.cli.query.Seen;
import org.problife.cli.terminal.Numbers;
import org.problife.cli.terminal.ProgressBar;
import org.problife.cli.terminal.TerminalPicture;
import org.problife.io.Picture;
import org.problife.io.Plot;
import org.problife.io.Report;
import org.problife.io.Snapshot;
import org.problife.io.Style;
import org.problife.sampling.Estimate;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that takes a start and a model to some generation, and gives a grid. */
abstract class GridCommand extends Subcommand {

  @Parameters(paramLabel = "FILE", description = Input.DESCRIPTION)
  private String file = "";

  @Option(
      names = {"-n", "--generations"},
      paramLabel = "N",
      required = true,
      description = "The number of generations after the start.")
  int generations;

  @Mixin private final EvidenceOption evidence = new EvidenceOption();
  @Mixin private final ModelOptions model = new ModelOptions();
  @Mixin private final OutputOptions output = OutputOptions.ofAnswer();
  @Mixin private final HistoryOptions history = new HistoryOptions();

  /** The answer that was found last. */
  private @Nullable Answer latest;

  abstract Question question(Snapshot start, Seen seen);

  /** What else to say after the population. */
  String remarks() {
    return "";
  }

  @Override
  final void run() throws IOException {
    var input = new Input(file);
    if (generations < 0) {
      throw new IllegalArgumentException(
          "The number of generations is " + generations + ", but must be 0 or more.");
    }
    List<Input> inputs = evidence.inputs(model.inputs(input));
    output.check(inputs);
    history.check(inputs, output, console());
    Snapshot start = model.load(input, console());
    output.check(start, console());
    List<Path> films = history.pictures(output);
    List<Path> stills = output.files().stream().filter(path -> !films.contains(path)).toList();
    if (history.watch || history.table != null || !films.isEmpty()) {
      output.state.requireBounded(start);
    }
    Question question = question(start, evidence.read(start, console()));
    if (history.watch) {
      var picture = new TerminalPicture(console().screen().orElseThrow(), output.style.palette());
      Stream<Snapshot> shown =
          frames(question, Question.SILENT).map(frame -> frame.withGrid(output.shown(frame)));
      picture.play(shown.iterator(), history.frameTime(), console());
    }
    for (Path film : films) {
      drawHistory(question, film);
    }
    if (!films.isEmpty() ? !stills.isEmpty() : !history.watch || !output.isDrawn(console())) {
      latest = withProgress(progress -> question.answer(generations, progress));
      output.deliver(latest.snapshot(), stills, console());
    }
    Answer answer = Objects.requireNonNull(latest);
    if (history.table != null) {
      writePopulations(question, answer);
    }
    report(question, answer);
  }

  private Stream<Snapshot> frames(Question question, ProgressListener progress) {
    return question
        .frames(generations, history.every, progress)
        .map(
            answer -> {
              latest = answer;
              return answer.snapshot();
            });
  }

  private void drawHistory(Question question, Path film) throws IOException {
    Snapshot start = question.start();
    try (var progress = new ProgressBar(console())) {
      // A picture goes through its grids twice, and draws them the second time.
      int[] passes = {0};
      Supplier<Stream<Grid>> grids =
          () -> {
            long before = passes[0]++ * (long) generations;
            ProgressListener pass = (done, total) -> progress.progressed(before + done, 2 * total);
            return frames(question, pass).map(output::pictured);
          };
      IntFunction<String> title =
          i ->
              "generation "
                  + (start.generation() + Math.min(generations, (long) i * history.every));
      Picture picture =
          history.strip ? Picture.strip(grids).withTitles(title) : Picture.animation(grids);
      Style style = output.style.suiting(start).withFrameTime(history.frameTime());
      picture.withStyle(style).write(film);
    }
  }

  private void writePopulations(Question question, Answer answer) throws IOException {
    var table = new TableOutput(history.table, console());
    Optional<String> state = output.state.among(question.start().grid().states());
    Plot plot =
        Plot.ofPopulation()
            .withTitle(state.map(name -> "state " + name + ", ").orElse("") + answer.method())
            .withStyle(output.style.style());
    Optional<String> endless =
        Chances.endless(question.start()).filter(name -> !output.state.isGiven());
    endless.ifPresent(
        name ->
            console()
                .say(
                    "The state "
                        + name
                        + " fills the open plane, so the history is of live cells only. For more, give --boundary dead or --state."));
    Estimate whole = answer.estimate();
    if (whole != null) {
      Estimate estimate = endless.isPresent() ? whole.withoutStates() : output.state.of(whole);
      table.deliver(() -> Report.of(estimate), () -> plot.withCurve("mean", estimate));
      return;
    }
    try (var progress = new ProgressBar(console())) {
      Stream<Grid> grids =
          question
              .frames(generations, 1, progress)
              .map(frame -> question.model().values(frame.grid()))
              .map(grid -> endless.isPresent() ? grid.withoutStates() : output.state.of(grid));
      table.deliver(() -> Report.ofPopulation(grids), () -> plot.withCurve("population", grids));
    }
  }

  private void report(Question question, Answer answer) {
    Grid grid = question.model().values(answer.grid());
    console().say(Provenance.describe(answer.snapshot()));
    console()
        .say(
            "generation %s, population %s%s%s%s%s"
                .formatted(
                    answer.snapshot().generation(),
                    Numbers.brief(grid.population(), 6),
                    answer.remarks() + remarks(),
                    answer.margin(),
                    place(grid, question.start()),
                    Chances.totals(answer.snapshot())));
    Provenance.cautions(question).forEach(console()::say);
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
}
