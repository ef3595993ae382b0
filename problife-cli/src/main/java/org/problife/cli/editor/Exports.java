package org.problife.cli.editor;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.problife.Grid;
import org.problife.ProgressListener;
import org.problife.Tiling;
import org.problife.cli.query.Answer;
import org.problife.cli.query.Question;
import org.problife.io.Format;
import org.problife.io.GridFiles;
import org.problife.io.ImageType;
import org.problife.io.Palette;
import org.problife.io.Picture;
import org.problife.io.ProbLogProgram;
import org.problife.io.Snapshot;
import org.problife.io.Style;

/** Makes the files that the page offers. They go to the browser, and never to this disk. */
final class Exports {
  private static final long MOST_ANIMATED_PIXELS = 400_000_000;

  private Exports() {}

  static Message export(
      Message request, Question question, Answers answers, ProgressListener progress)
      throws IOException {
    String kind = request.text("kind");
    Snapshot start = question.start();
    var out = new ByteArrayOutputStream();
    int generation = Documents.generation(request, kind.equals("gif") ? "horizon" : "generation");
    switch (kind) {
      case "start" -> GridFiles.write(start, Format.PLIFE, out);
      case "pl" -> ProbLogProgram.of(start.stepper(), start.grid(), generation).write(out);
      case "plife", "csv" -> {
        Answer answer = answers.at(question, generation, progress);
        Snapshot result =
            answer
                .snapshot()
                .withGrid(kind.equals("csv") ? whole(answer.grid(), start) : answer.untrimmed());
        GridFiles.write(result, Format.valueOf(kind.toUpperCase(Locale.ROOT)), out);
      }
      case "png", "svg" ->
          Picture.of(whole(answers.at(question, generation, progress).grid(), start))
              .withStyle(style(request, start))
              .write(ImageType.valueOf(kind.toUpperCase(Locale.ROOT)), out);
      case "gif" ->
          animation(question, generation, answers, progress)
              .withStyle(style(request, start))
              .write(ImageType.GIF, out);
      default ->
          throw new IllegalArgumentException(
              "The editor exports plife, csv, png, svg, gif and pl.");
    }
    return Message.of(Map.of(), out.toByteArray());
  }

  /** The page's window, widened to hold any life that has left it on the open plane. */
  private static Grid whole(Grid result, Snapshot start) {
    Grid flat = result.project();
    Grid box = flat.max() == 0 ? start.grid() : start.grid().covering(flat.trim());
    return flat.view(box.originX(), box.originY(), box.width(), box.height());
  }

  private static Picture animation(
      Question question, int last, Answers answers, ProgressListener progress) {
    Grid grid = question.start().grid();
    if ((last + 1L) * Math.max(400_000, grid.width() * grid.height()) > MOST_ANIMATED_PIXELS) {
      throw new IllegalArgumentException(
          "A GIF of " + (last + 1) + " frames is past the editor's limit. Shorten the timeline.");
    }
    int[] frames = {0};
    IntFunction<Grid> frame =
        t -> {
          progress.progressed(frames[0]++, 2 * (last + 1L));
          return whole(answers.at(question, t, Question.SILENT).grid(), question.start());
        };
    return Picture.animation(() -> IntStream.rangeClosed(0, last).mapToObj(frame));
  }

  private static Style style(Message request, Snapshot start) {
    int side = Math.max(start.grid().width(), start.grid().height());
    Palette palette =
        List.of(Palette.values()).get(request.whole("palette", 0, Palette.values().length - 1));
    return Style.plain()
        .withPalette(palette)
        .withGridLines(side <= 64)
        .withTiling(Tiling.find(start.stepper().ruleset().neighbourhood()).orElse(Tiling.SQUARES));
  }
}
