package org.problife.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.problife.Grid;
import org.problife.io.Format;
import org.problife.io.GridFiles;
import org.problife.io.Palette;
import org.problife.io.Report;
import picocli.CommandLine.Option;

/** Where a resulting grid goes: to a file, drawn on a terminal, or as CSV down a pipe. */
final class OutputOptions {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "Writes a file, in the format that its extension names: csv or tsv.")
  private @Nullable Path file;

  Optional<Path> file() {
    return Optional.ofNullable(file);
  }

  /** Refuses, before any work is done, a file that couldn't or shouldn't be written. */
  void check(Input input) throws IOException {
    if (file != null) {
      Format.of(file);
      checkWritable(file, input);
    }
  }

  /** Checks a second file of results likewise. */
  void checkAnother(Path other, Input input) throws IOException {
    Format.of(other);
    checkWritable(other, input);
    if (file != null
        && file.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize())) {
      throw new IllegalArgumentException(
          other + " is named for two results. Give each its own file.");
    }
  }

  static void checkWritable(Path file, Input input) throws IOException {
    Path folder = file.toAbsolutePath().getParent();
    if (Files.isDirectory(file) || folder == null) {
      throw new IllegalArgumentException(file + " is a folder, not a file.");
    } else if (!Files.isDirectory(folder)) {
      throw new IllegalArgumentException(file + ": its folder doesn't exist.");
    }
    Path source = input.name().equals("-") ? Path.of("/dev/stdin") : input.file().orElse(folder);
    if (Files.exists(file) && Files.exists(source) && Files.isSameFile(file, source)) {
      throw new IllegalArgumentException(file + " is the input. Give the result another name.");
    }
  }

  void deliver(Grid grid, Console console) throws IOException {
    if (file != null) {
      GridFiles.write(grid, file);
    } else if (console.screen().isPresent()) {
      console.print(new TerminalPicture(console.screen().get(), Palette.PAPER).draw(grid));
    } else {
      console.print(out -> GridFiles.write(grid, Format.CSV, out));
    }
  }

  void deliver(Report report, Console console) throws IOException {
    if (file != null) {
      report.write(file);
    } else if (console.screen().isPresent()) {
      console.print(report.toString());
    } else {
      console.print(out -> report.write(Format.CSV, out));
    }
  }
}
