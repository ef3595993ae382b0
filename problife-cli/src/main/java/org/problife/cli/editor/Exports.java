package org.problife.cli.editor;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.problife.Grid;
import org.problife.ProgressListener;
import org.problife.cli.query.Answer;
import org.problife.cli.query.Chances;
import org.problife.cli.query.Dynamics;
import org.problife.cli.query.Question;
import org.problife.io.Format;
import org.problife.io.GridFiles;
import org.problife.io.ImageType;
import org.problife.io.Picture;
import org.problife.io.ProbLogProgram;
import org.problife.io.Snapshot;
import org.problife.io.WholeFile;

/** Makes the files that the page offers. They go to the browser, and never to this disk. */
final class Exports {
  private static final long MOST_PIXELS = 70_000_000;
  private static final long MOST_ANIMATED_PIXELS = 400_000_000;

  private Exports() {}

  static Message export(
      Message request, Question question, Answers answers, ProgressListener progress)
      throws IOException {
    String kind = request.text("kind");
    Snapshot start = question.start();
    int generation = Capacity.generation(request, kind.equals("gif") ? "horizon" : "generation");
    Supplier<Answer> answer = () -> answers.at(question, generation, progress);
    return switch (kind) {
      case "start" -> file(out -> GridFiles.write(start, Format.PLIFE, out));
      case "start-rle" -> rle(start);
      case "rle" -> rle(answer.get().snapshot());
      case "plife" -> {
        Answer found = answer.get();
        yield file(
            out ->
                GridFiles.write(found.snapshot().withGrid(found.untrimmed()), Format.PLIFE, out));
      }
      case "csv" -> {
        Grid values = question.model().values(answer.get().grid());

        String warning = "CSV is flat, so this shows the layers end on. Use .plife to keep them.";
        yield file(
            Map.of("warning", values.depth() > 1 ? warning : ""),
            out -> GridFiles.write(Snapshot.of(whole(values, start)), Format.CSV, out));
      }
      case "pl" ->
          file(
              ProbLogProgram.of(question.model().stepper(), start.grid(), generation)
                      .given(question.seen().evidence())
                  ::write);
      case "png", "svg" -> {
        Look look = Look.of(request, start);
        Grid grid = pictured(question, answer.get().grid());
        Picture picture =
            Picture.of(kind.equals("png") ? checkSize(look, grid) : grid).withStyle(look.style());
        yield file(out -> picture.write(ImageType.valueOf(kind.toUpperCase(Locale.ROOT)), out));
      }
      case "gif" -> {
        Picture film = animation(question, generation, Look.of(request, start), answers, progress);
        yield file(out -> film.write(ImageType.GIF, out));
      }
      default ->
          throw new IllegalArgumentException(
              "The editor exports plife, rle, csv, png, svg, gif and pl.");
    };
  }

  private static Message file(WholeFile.Content content) throws IOException {
    return file(Map.of(), content);
  }

  private static Message file(Map<String, Object> fields, WholeFile.Content content)
      throws IOException {
    var out = new ByteArrayOutputStream();
    content.writeTo(out);
    return Message.of(fields, out.toByteArray());
  }

  /** A pattern for Golly, with a warning of whatever it has lost. */
  private static Message rle(Snapshot snapshot) throws IOException {
    Grid grid = Dynamics.of(snapshot).values(snapshot.grid());
    Snapshot crisp = snapshot.withGrid(grid.isCrisp() ? grid : grid.withoutStates().threshold(0.5));
    var warnings = new ArrayList<String>();
    if (!grid.isCrisp()) {
      warnings.add(
          "RLE holds no chances, so cells of 0.5 or more are alive and the rest dead. Use .plife to keep them.");
    }
    if (Dynamics.of(snapshot) instanceof Chances) {
      Format.RLE.warning(crisp).ifPresent(warnings::add);
    } else {
      warnings.add("RLE can't hold this model. Use .plife to keep it.");
    }
    return file(
        Map.of("warning", String.join(" ", warnings)),
        out -> GridFiles.write(crisp, Format.RLE, out));
  }

  /** What the command draws of a result. */
  private static Grid pictured(Question question, Grid result) {
    return question.model().picture(result, question.model().values(result));
  }

  private static Grid checkSize(Look look, Grid grid) {
    if (look.pixels(grid) > MOST_PIXELS) {
      throw new IllegalArgumentException(
          "A picture of %s x %s pixels is past the editor's limit of %s million. Choose a smaller size."
              .formatted(
                  (long) grid.width() * look.scale(),
                  (long) grid.height() * look.scale(),
                  MOST_PIXELS / 1_000_000));
    }
    return grid;
  }

  /** The page's window, widened to hold any life that has left it on the open plane. */
  private static Grid whole(Grid result, Snapshot start) {
    Grid flat = result.project();
    Grid box = flat.max() == 0 ? start.grid() : start.grid().covering(flat.trim());
    return flat.view(box.originX(), box.originY(), box.width(), box.height());
  }

  private static Picture animation(
      Question question, int last, Look look, Answers answers, ProgressListener progress) {
    Grid grid = question.start().grid();
    long least = Math.max(400_000, grid.width() * grid.height());
    if ((last + 1L) * Math.max(least, look.pixels(grid)) > MOST_ANIMATED_PIXELS) {
      throw new IllegalArgumentException(
          "A GIF of "
              + (last + 1)
              + " frames is past the editor's limit. Shorten the timeline, or choose a smaller size.");
    }
    int[] frames = {0};
    IntFunction<Grid> frame =
        t -> {
          progress.progressed(frames[0]++, 2 * (last + 1L));
          Grid shown = pictured(question, answers.at(question, t, Question.SILENT).grid());
          return checkSize(
              look,
              shown.depth() > 1 || !question.start().stepper().boundary().isOpen()
                  ? shown
                  : whole(shown, question.start()));
        };
    return Picture.animation(() -> IntStream.rangeClosed(0, last).mapToObj(frame))
        .withStyle(look.style());
  }
}
