package org.problife.cli.option;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.problife.cli.catalogue.Input;
import org.problife.io.Format;
import org.problife.io.ImageType;
import org.problife.io.internal.Targets;

/** Checks on a file to be written, which are made before any work is done. */
public final class Destination {
  private Destination() {}

  public static void check(Path file, List<Input> inputs) throws IOException {
    Targets.requireWritable(file);
    for (Input input : inputs) {
      Path source = input.name().equals("-") ? Path.of("/dev/stdin") : input.file().orElse(null);
      if (source != null
          && Files.isRegularFile(file)
          && Files.exists(source)
          && Files.isSameFile(file, source)) {
        throw new IllegalArgumentException(file + " is the input. Give the result another name.");
      }
    }
  }

  /** Checks a file for a table, or if {@code plots} for a plot of it too. */
  public static void checkTable(@Nullable Path file, boolean plots, List<Input> inputs)
      throws IOException {
    if (file == null) {
      return;
    }
    boolean table =
        Format.find(file)
            .filter(format -> format == Format.CSV || format == Format.TSV)
            .isPresent();
    if (!table
        && !(plots
            && picture(file)
                .filter(type -> type == ImageType.PNG || type == ImageType.SVG)
                .isPresent())) {
      throw new IllegalArgumentException(
          file
              + ": the extension picks the format. Use .csv or .tsv"
              + (plots ? ", or .png or .svg for a plot." : "."));
    }
    check(file, inputs);
  }

  /** Refuses one file for two results. */
  public static void requireDifferent(@Nullable Path one, @Nullable Path other) {
    if (one != null
        && other != null
        && one.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize())) {
      throw new IllegalArgumentException(
          one + " is named for two results. Give each its own file.");
    }
  }

  static boolean is(Path file, ImageType type) {
    return picture(file).equals(Optional.of(type));
  }

  /** The type of picture that a name asks for. A grey PNG is data, not a picture. */
  public static Optional<ImageType> picture(Path file) {
    return Format.find(file).isPresent() ? Optional.empty() : ImageType.find(file);
  }
}
