package org.problife.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.problife.Grid;
import org.problife.ProgressListener;
import org.problife.cli.option.FrameNames;
import org.problife.cli.option.HistoryOptions;
import org.problife.cli.option.OutputOptions;
import org.problife.cli.option.TableOutput;
import org.problife.cli.query.Answer;
import org.problife.cli.query.NamedStates;
import org.problife.cli.query.Question;
import org.problife.cli.terminal.Console;
import org.problife.cli.terminal.ProgressBar;
import org.problife.io.Picture;
import org.problife.io.Plot;
import org.problife.io.Report;
import org.problife.io.Snapshot;
import org.problife.io.Style;
import org.problife.sampling.Estimate;

/** Shows a run's generations as the options ask: on the terminal, in pictures, or as a table. */
final class Showing {
  private final int generations;
  private final OutputOptions output;
  private final HistoryOptions history;
  private final Console console;
  private final List<Path> films;

  /** The answer that was found last. */
  private @Nullable Answer latest;

  /** Refuses what can't be shown of a start. */
  Showing(
      Snapshot start,
      int generations,
      OutputOptions output,
      HistoryOptions history,
      Console console) {
    this.generations = generations;
    this.output = output;
    this.history = history;
    this.console = console;
    films = history.films(output);
    if (history.watch || history.table != null || !films.isEmpty()) {
      output.state.requireBounded(start);
    }
  }

  /** The files that hold one grid. */
  List<Path> stills() {
    return output.files().stream().filter(path -> !films.contains(path)).toList();
  }

  /** Whether one grid is wanted, besides what is played. */
  boolean wantsGrid() {
    return films.isEmpty() ? !history.watch || !output.isDrawn(console) : !stills().isEmpty();
  }

  /** Animates and draws the generations, and returns the last if any was shown. */
  @Nullable Answer play(Question question, Duration pause) throws IOException {
    if (history.watch) {
      Supplier<Stream<Snapshot>> shown =
          () -> frames(question, Question.SILENT).map(frame -> frame.withGrid(output.shown(frame)));
      output
          .style
          .terminal(console, () -> shown.get().map(Snapshot::grid))
          .play(shown.get().iterator(), history.frameTime(), console);
    }
    for (Path film : films) {
      if (output.picture(film).isPresent()) {
        drawHistory(question, film, pause);
      } else {
        writeFrames(question, film);
      }
    }
    return latest;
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

  private void writeFrames(Question question, Path numbered) throws IOException {

    try (var progress = new ProgressBar(console)) {
      Iterator<Snapshot> all = frames(question, progress).iterator();
      for (int frame = 0; all.hasNext(); frame++) {
        output.deliver(all.next(), List.of(FrameNames.of(numbered, frame)), console);
      }
    }
  }

  private void drawHistory(Question question, Path film, Duration pause) throws IOException {
    Snapshot start = question.start();
    try (var progress = new ProgressBar(console)) {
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
          history.isStrip(film, output)
              ? Picture.strip(grids).withTitles(title)
              : Picture.animation(grids);
      Style style =
          output.style.suiting(
              start, () -> frames(question, Question.SILENT).map(output::pictured));
      picture = picture.withStyle(style.withFrameTime(history.frameTime()).withPause(pause));
      if (FrameNames.isNumbered(film)) {
        picture.writeFrames(frame -> FrameNames.of(film, frame));
      } else {
        picture.write(film);
      }
    }
  }

  void writePopulations(Question question, Answer answer) throws IOException {
    var table = new TableOutput(history.table, console);
    Optional<String> state = output.state.among(question.start().grid().states());
    Plot plot =
        Plot.ofPopulation()
            .withTitle(state.map(name -> "state " + name + ", ").orElse("") + answer.method())
            .withStyle(output.style.style());
    Optional<String> endless =
        NamedStates.endless(question.start()).filter(name -> !output.state.isGiven());
    endless.ifPresent(
        name ->
            console.say(
                "The state "
                    + name
                    + " fills the open plane, so the history is of live cells only. For more, give --boundary dead or --state."));
    Estimate whole = answer.estimate();
    if (whole != null) {
      Estimate estimate = endless.isPresent() ? whole.withoutStates() : output.state.of(whole);
      table.deliver(() -> Report.of(estimate), () -> plot.withCurve("mean", estimate));
      return;
    }
    try (var progress = new ProgressBar(console)) {
      Stream<Grid> grids =
          question
              .frames(generations, 1, progress)
              .map(frame -> question.model().values(frame.grid()))
              .map(grid -> endless.isPresent() ? grid.withoutStates() : output.state.of(grid));
      table.deliver(() -> Report.ofPopulation(grids), () -> plot.withCurve("population", grids));
    }
  }
}
