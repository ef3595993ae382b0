package org.problife.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.problife.Grid;
import org.problife.ProbLife;
import org.problife.io.GridFiles;

/** A {@code FILE} argument: a path, {@code -} for standard input, or a built-in start. */
record Input(String name) {
  static final String DESCRIPTION =
      "A table of chances (CSV); - for standard input; soup:WxH[,DENSITY[,SEED]];"
          + " uniform:WxH[,DENSITY]; or a built-in start: figure-2,"
          + " unamused-tree, reverse-butterfly or fata-morgana.";

  /** The file that the name stands for. One that exists comes before a built-in start. */
  Optional<Path> file() {
    Path path = Path.of(name);
    boolean exists = !name.equals("-") && Files.exists(path) && !Files.isDirectory(path);
    return exists ? Optional.of(path) : Optional.empty();
  }

  Grid read(Console console) throws IOException {
    if (name.equals("-")) {
      return GridFiles.read(console.in(), "standard input");
    } else if (file().isPresent()) {
      return GridFiles.read(file().get());
    } else if (ProbLife.startNames().contains(name)) {
      return ProbLife.start(name);
    } else if (Soups.describes(name)) {
      return Soups.make(name);
    } else if (Files.isDirectory(Path.of(name))) {
      throw new IllegalArgumentException(name + " is a folder, not a file.");
    }
    throw new IllegalArgumentException(
        name
            + ": there is no such file. The built-in starts are "
            + String.join(", ", ProbLife.startNames())
            + ".");
  }
}
