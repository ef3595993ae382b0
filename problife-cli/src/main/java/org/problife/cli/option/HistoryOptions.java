package org.problife.cli.option;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.problife.cli.catalogue.Input;
import org.problife.cli.terminal.Console;
import org.problife.io.ImageType;
import org.problife.kernel.runtime.Checks;
import picocli.CommandLine.Option;

/** The options that show more generations than the last. */
public final class HistoryOptions {
  @Option(names = "--strip", description = "Draws the generations side by side, in a picture.")
  public boolean strip;

  @Option(names = "--watch", description = "Animates the generations on the terminal.")
  public boolean watch;

  @Option(
      names = "--every",
      paramLabel = "K",
      description = "Shows every Kth generation in a strip, a film, numbered files or --watch.")
  public int every = 1;

  @Option(
      names = "--fps",
      paramLabel = "N",
      description = "Frames a second, up to 50: 10, or 3 for design.")
  private double framesPerSecond = 10;

  @Option(
      names = "--history",
      paramLabel = "OUT",
      description =
          "Also writes the population, or each state's, by generation: a table as csv or tsv, or a plot as png or svg.")
  public @Nullable Path table;

  /** The options for a few frames, each of which is worth a look. */
  public static HistoryOptions slow() {
    var options = new HistoryOptions();
    options.framesPerSecond = 3;
    return options;
  }

  public void check(int generations, List<Input> inputs, OutputOptions output, Console console)
      throws IOException {
    Checks.atLeast(1, every, "--every");
    if (!(framesPerSecond >= 0.01 && framesPerSecond <= 50)) {
      throw new IllegalArgumentException(
          "--fps is " + framesPerSecond + ", but must be 0.01 to 50.");
    } else if (strip && output.files().stream().noneMatch(file -> isStrip(file, output))) {
      throw new IllegalArgumentException("--strip needs a picture to draw in, as in -o strip.png.");
    } else if (watch && console.screen().isEmpty()) {
      throw new IllegalArgumentException("--watch needs a terminal. For a file, use -o out.gif.");
    } else if (every > 1 && !watch && films(output).isEmpty()) {
      throw new IllegalArgumentException(
          "--every is for --strip, --watch or -o out.gif, out.mp4 or numbered frames.");
    } else if (table != null) {
      Destination.checkTable(table, true, inputs);
    }
    FrameNames.check(
        Stream.concat(Stream.ofNullable(table), output.files().stream()).toList(),
        (generations + every - 1L) / every + 1,
        inputs);
  }

  /** Whether a file has the generations side by side. */
  public boolean isStrip(Path file, OutputOptions output) {
    return strip
        && !FrameNames.isNumbered(file)
        && output.picture(file).filter(type -> type != ImageType.MP4).isPresent();
  }

  /** The output files that show the generations. */
  public List<Path> films(OutputOptions output) {
    return output.files().stream()
        .filter(
            file ->
                FrameNames.isNumbered(file)
                    || output
                        .picture(file)
                        .filter(type -> strip || type == ImageType.GIF || type == ImageType.MP4)
                        .isPresent())
        .toList();
  }

  public Duration frameTime() {
    return Duration.ofNanos(Math.round(1e9 / framesPerSecond));
  }
}
