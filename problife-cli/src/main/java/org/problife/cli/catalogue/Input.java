package org.problife.cli.catalogue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.problife.Ruleset;
import org.problife.cli.terminal.Console;
import org.problife.cli.terminal.Numbers;
import org.problife.io.GridFiles;
import org.problife.io.Snapshot;

/** A {@code FILE} argument: a path, {@code -} for standard input, or a built-in start. */
public record Input(String name) {
  public static final String DESCRIPTION =
      "A pattern, table, array or image; - for standard input; soup:WxH[,DENSITY[,SEED]]; or a"
          + " start that problife examples lists.";

  /** The file that the name stands for. One that exists comes before a built-in start. */
  public Optional<Path> file() {
    try {
      Path path = Path.of(name);
      boolean exists = !name.equals("-") && Files.exists(path) && !Files.isDirectory(path);
      return exists ? Optional.of(path) : Optional.empty();
    } catch (InvalidPathException e) {
      // On Windows, soup:64x64 is not even a name.
      return Optional.empty();
    }
  }

  /** Says what a reader passed over, beside the size that it read. */
  private static Snapshot read(
      InputStream in, String called, @Nullable Ruleset rules, Console console) throws IOException {
    Snapshot read = rules == null ? GridFiles.read(in, called) : GridFiles.read(in, called, rules);
    if (!read.warnings().isEmpty()) {
      console.say(
          "%s: read %s. %s"
              .formatted(called, Numbers.size(read.grid()), String.join(" ", read.warnings())));
    }
    return read;
  }

  /** Reads a map, which has one chance for each cell. */
  public Snapshot readMap(Console console) throws IOException {
    Snapshot map = read(Ruleset.parse("life"), console);
    if (!map.grid().states().isEmpty()) {
      throw new IllegalArgumentException(
          name
              + " has states, and a map has one chance for each cell. Write one out first, with convert --state NAME.");
    }
    return map;
  }

  /**
   * Reads the start.
   *
   * @param rules those whose states it may be in, if its own rule is to be replaced
   */
  public Snapshot read(@Nullable Ruleset rules, Console console) throws IOException {
    if (name.equals("-")) {
      return read(console.in(), "standard input", rules, console);
    } else if (file().isPresent()) {
      try (InputStream in = Files.newInputStream(file().get())) {
        return read(in, name, rules, console);
      }
    } else if (Starts.names().contains(name)) {
      return Starts.named(name);
    } else if (Soups.describes(name)) {
      return Snapshot.of(Soups.make(name));
    } else if (Files.isDirectory(Path.of(name))) {
      throw new IllegalArgumentException(name + " is a folder, not a file.");
    }
    throw new IllegalArgumentException(
        "%s: there is no such file. The built-in starts are %s."
            .formatted(name, String.join(", ", Starts.names())));
  }
}
