package org.problife.io;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.problife.Grid;
import org.problife.Stepper;
import org.problife.io.internal.array.ImageFormat;
import org.problife.io.internal.pattern.GollyRule;
import org.problife.io.internal.pattern.GollyText;
import org.problife.io.internal.text.Kernel;
import org.problife.kernel.grid.Board;
import org.problife.kernel.grid.States;

/**
 * The formats in which a grid can be written and read back. For looking at, see {@link Picture}.
 */
public enum Format {
  /** ProbLife's own, which keeps a {@link Snapshot} whole. */
  PLIFE(".plife"),
  /** Comma-separated chances at full precision, or the names of a crisp grid's states. */
  CSV(".csv"),
  /** The same as {@link #CSV}, with tabs. */
  TSV(".tsv"),
  /** A NumPy array of 64-bit floats, with two axes or three, and one before them for any states. */
  NPY(".npy"),
  /** A grey PNG with a pixel for each cell, in which light is alive. */
  GREY_PNG(".grey.png", ".gray.png"),
  /** Run-length encoding, with the nearest rule and bounded grid that Golly has. Crisp only. */
  RLE(".rle"),
  /** Plaintext, with {@code O} for a live cell. Crisp only. */
  CELLS(".cells"),
  /** Life 1.06, a list of the live cells. Crisp only. */
  LIFE_106(".lif", ".life"),

  /**
   * An ESRI ASCII raster, with the position and cell size of the one that was read, if any. A crisp
   * grid's states are written as their numbers.
   */
  ASC(".asc");

  @SuppressWarnings("ImmutableEnumChecker")
  private final List<String> extensions;

  Format(String... extensions) {
    this.extensions = List.of(extensions);
  }

  /**
   * Returns the format that a file's extension names, if any. It may be followed by {@code .gz}.
   */
  public static Optional<Format> find(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
    return Arrays.stream(values())
        .filter(format -> format.extensions.stream().anyMatch(name::endsWith))
        .findFirst();
  }

  /**
   * Returns the format that a file's extension names.
   *
   * @throws FileFormatException if it names none
   */
  static Format of(Path file) throws FileFormatException {
    String known = Arrays.stream(values()).map(Format::extension).collect(Collectors.joining(" "));
    return find(file).orElseThrow(() -> new FileFormatException(file, "Use one of " + known));
  }

  /** Returns the usual extension, with its dot. */
  public String extension() {
    return extensions.get(0);
  }

  /** Returns whether the format holds no chances but 0 and 1. */
  public boolean isCrisp() {
    return this == RLE || this == CELLS || this == LIFE_106;
  }

  /**
   * Returns a warning if a file in this format would have other values than a snapshot, or would
   * name another model. That a table has no model, or plaintext no edges, needs none.
   */
  public Optional<String> warning(Snapshot snapshot) {
    Grid grid = snapshot.grid();
    Optional<String> states = grid.states().isEmpty() ? Optional.empty() : lostStates(snapshot);
    if (states.isPresent()) {
      return states;
    } else if (this == GREY_PNG && !ImageFormat.fits(grid, 65_535)) {
      return Optional.of("A grey PNG rounds chances to 16 bits. Use .plife or .npy to keep them.");
    } else if (this != RLE) {
      return Optional.empty();
    }
    String text = GollyText.nearest(snapshot.stepper(), grid);
    GollyRule written = GollyRule.parse(text);
    Stepper meant = written.ruleset().stepper().withBoundary(written.boundary());
    return meant.equals(snapshot.stepper())
            && written.width() <= grid.width()
            && written.height() <= grid.height()
        ? written.difference()
        : Optional.of(
            "RLE can't hold this model, so the file says " + text + ". Use .plife to keep it.");
  }

  private Optional<String> lostStates(Snapshot snapshot) {
    Board board = Kernel.board(snapshot.grid());
    States states = board.states();
    String advice = " Use .plife or .npy to keep the states.";
    if (this == PLIFE || this == NPY || ((this == CSV || this == TSV) && board.isCrisp())) {
      return Optional.empty();
    } else if (this == RLE) {
      return GollyText.names(snapshot.stepper(), states)
          ? Optional.empty()
          : Optional.of(
              "RLE holds the states by number, without their names or rule, so give the rule when you read it. Use .plife to keep them.");
    } else if (this == ASC && board.isCrisp()) {
      boolean misread =
          (states.code(0) != 0 || states.code(1) != 1)
              && IntStream.range(2, states.size())
                  .allMatch(state -> board.in(state).population() == 0);
      return Optional.of(
              "The raster has only 0 for %s and 1 for %s, which would be read back as dead and alive."
                      .formatted(states.names().get(0), states.names().get(1))
                  + advice)
          .filter(warning -> misread);
    }
    return Optional.of(
        "The file holds only the chance of being alive ("
            + String.join(", ", states.liveNames())
            + ")."
            + advice);
  }
}
