package org.problife.cli.option;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.problife.Grid;
import org.problife.cli.catalogue.Input;
import org.problife.cli.query.Dynamics;
import org.problife.cli.terminal.Console;
import org.problife.io.Format;
import org.problife.io.GridFiles;
import org.problife.io.ImageType;
import org.problife.io.Picture;
import org.problife.io.Snapshot;
import org.problife.io.WholeFile;
import org.problife.io.internal.Targets;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Where a resulting grid goes: to a file, drawn on a terminal, or as CSV down a pipe. */
public final class OutputOptions {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description =
          "Writes a file in the format of its extension. Data: plife, csv, tsv, npy, asc, grey.png, rle,"
              + " cells, lif, each with .gz if you like. Pictures: png, svg, gif, mp4. A name such as frame%%03d.png gives a file for each generation. Repeat it for several.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--format",
      paramLabel = "EXTENSION",
      description = "Writes data in this format, whatever the file's name, or to standard output.")
  private @Nullable String format;

  @Option(
      names = "--threshold",
      paramLabel = "P",
      description = "Makes cells of P or more alive and the rest dead, as rle, cells and lif need.")
  private @Nullable Double threshold;

  @Mixin public final StateOption state = new StateOption();

  @Mixin public final StyleOptions style = new StyleOptions();

  private boolean answer;

  /**
   * The options for an answer, whose tables hold chances even if every state happens to be certain.
   */
  public static OutputOptions ofAnswer() {
    var options = new OutputOptions();
    options.answer = true;
    return options;
  }

  public List<Path> files() {
    return files;
  }

  public Optional<ImageType> picture(Path file) {
    return format == null ? Destination.picture(file) : Optional.empty();
  }

  private boolean hasPicture() {
    return files.stream().anyMatch(file -> picture(file).isPresent());
  }

  /** Whether the result is drawn on a terminal. */
  public boolean isDrawn(Console console) {
    return files.isEmpty() && format == null && console.screen().isPresent();
  }

  /** Refuses, before any work is done, what couldn't or shouldn't be written. */
  public void check(List<Input> inputs) throws IOException {
    style.style();
    thresholded(Grid.empty(1, 1));
    dataFormats();
    if (!hasPicture() && style.needsPicture()) {
      throw new IllegalArgumentException(
          "A scale, margin, grid lines, numbers, legend or caption needs a picture, as in -o out.png.");
    }
    for (int i = 0; i < files.size(); i++) {
      Path file = files.get(i);
      Destination.check(file, inputs);
      if (format == null && Destination.is(file, ImageType.MP4)) {
        Targets.requireFfmpeg();
      }
      files.subList(0, i).forEach(earlier -> Destination.requireDifferent(file, earlier));
    }
  }

  public boolean hasThreshold() {
    return threshold != null;
  }

  /** Refuses the formats that hold only 0 and 1. */
  public void requireChances(String advice) {
    for (Format chosen : dataFormats()) {
      if (chosen.isCrisp()) {
        throw new IllegalArgumentException(chosen.extension() + " holds only 0 and 1. " + advice);
      }
    }
  }

  private List<Format> dataFormats() {
    return files.isEmpty()
        ? List.of(format(null))
        : files.stream().filter(file -> picture(file).isEmpty()).map(this::format).toList();
  }

  /** Refuses what can't be given of a start's states, and says what will be left out. */
  public void check(Snapshot start, Console console) {
    List<String> states = start.grid().states();
    state.among(states);
    if (states.isEmpty()) {
      return;
    } else if (!state.isGiven() && threshold == null) {
      checkAllStates(start.grid());
    } else if (dataFormats().contains(Format.PLIFE)) {
      throw new IllegalArgumentException(
          "A .plife file keeps every state, so that the run can go on. Leave out --state and --threshold, or write another format.");
    } else if (!state.isGiven()) {
      console.say(
          "--threshold applies to the chance of being alive, and leaves out the states. --state picks one.");
    }
  }

  private void checkAllStates(Grid start) {
    if (style.hasRange()) {
      throw new IllegalArgumentException(
          "--range colours one chance for each cell. Pick it with --state.");
    } else if (style.projects() && start.depth() > 1) {
      throw new IllegalArgumentException(
          "--projection shows one chance for each cell. Pick it with --state.");
    }
    style.check(start);
  }

  private Format format(@Nullable Path file) {
    if (format == null && file == null) {
      return Format.CSV;
    }
    Path name = file != null && format == null ? file : Path.of("." + format);
    Optional<Format> found =
        "png".equals(format) ? Optional.of(Format.GREY_PNG) : Format.find(name);
    if (found.isPresent()) {
      return found.get();
    }
    List<String> data = Arrays.stream(Format.values()).map(Format::extension).toList();
    throw new IllegalArgumentException(
        (format == null
                ? file + ": the extension picks the format."
                : "There is no format called \"" + format + "\".")
            + " For data use %s, and for a picture -o with .png, .svg, .gif or .mp4."
                .formatted(String.join(" ", data)));
  }

  /** A grid as it is to be written or drawn. */
  public Grid shown(Snapshot snapshot) {
    return thresholded(state.of(Dynamics.of(snapshot).values(snapshot.grid())));
  }

  private Grid thresholded(Grid grid) {
    return threshold == null ? grid : grid.withoutStates().threshold(threshold);
  }

  /** A grid as it is to be drawn in a picture. */
  public Grid pictured(Snapshot snapshot) {
    return Dynamics.of(snapshot).picture(snapshot.grid(), projected(snapshot));
  }

  private Grid projected(Snapshot snapshot) {
    return style.projects() ? shown(snapshot).project() : shown(snapshot);
  }

  /** Writes a result to some of the files; or to standard output, if no file was named. */
  public void deliver(Snapshot result, List<Path> targets, Console console) throws IOException {
    if (files.isEmpty()) {
      deliverTo(null, result, console);
    }
    for (Path file : targets) {
      deliverTo(file, result, console);
    }
  }

  private void deliverTo(@Nullable Path file, Snapshot result, Console console) throws IOException {
    if (file != null && picture(file).isPresent()) {
      Grid grid = pictured(result);
      Picture.of(grid).withStyle(style.suiting(result, () -> Stream.of(grid))).write(file);
    } else if (isDrawn(console)) {
      Grid grid = projected(result);
      console.print(style.terminal(console, () -> Stream.of(grid)).draw(grid));
    } else {
      Format chosen = format(file);
      Grid saved = Dynamics.of(result).saved(result.grid(), shown(result), chosen);
      boolean table = List.of(Format.CSV, Format.TSV, Format.ASC).contains(chosen);
      if (table && (answer || (file == null && format == null)) && !saved.states().isEmpty()) {
        // What reads a pipe or an answer expects numbers, whether or not the states happen to be
        // certain.
        console.say(
            (file == null ? "This is" : file + " holds")
                + " the chance of being alive. --state picks a state's, and -o out.plife keeps them all.");
        saved = saved.withoutStates();
      }
      write(result.withGrid(saved), file, chosen, console);
    }
  }

  private void write(Snapshot snapshot, @Nullable Path file, Format chosen, Console console)
      throws IOException {
    if (chosen.isCrisp() && !snapshot.grid().isCrisp() && snapshot.grid().states().isEmpty()) {
      throw new IllegalArgumentException(
          "The grid has chances between 0 and 1, and "
              + chosen.extension()
              + " holds only 0 and 1. Give --threshold 0.5, or write .plife.");
    }
    WholeFile.Content content = out -> GridFiles.write(snapshot, chosen, out);
    if (file == null) {
      console.print(content);
    } else {
      WholeFile.write(file, content);
    }
    chosen.warning(snapshot).ifPresent(console::say);
  }
}
