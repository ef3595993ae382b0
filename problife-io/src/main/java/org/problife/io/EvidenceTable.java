package org.problife.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.problife.Grid;
import org.problife.Stepper;
import org.problife.inference.Evidence;
import org.problife.io.internal.Detection;
import org.problife.io.internal.table.ObservationReader;
import org.problife.io.internal.text.Warnings;

/**
 * A table with a row for each observation, as read from a file.
 *
 * <pre>{@code
 * Evidence tests = EvidenceTable.read(file, stepper, start).evidence().withErrors(0.01, 0.2);
 * }</pre>
 *
 * <p>Its columns are {@code x}, {@code y}, {@code t}, and {@code alive} (0 or 1) or {@code state},
 * in any order, with {@code z} for layers. Places count from the start's first cell, and
 * generations from the start. Separators, encodings, titles, comments and gzip are as for any table
 * that {@link GridFiles} reads.
 */
public final class EvidenceTable {
  private final Evidence evidence;
  private final List<String> warnings;

  private EvidenceTable(Evidence evidence, List<String> warnings) {
    this.evidence = evidence;
    this.warnings = warnings;
  }

  /**
   * Reads what was seen of a model's run from a start.
   *
   * @throws FileFormatException if a column is missing; or, with its line, if a cell is outside the
   *     grid, the model has no such state, or a value is not what its column holds
   */
  public static EvidenceTable read(Path file, Stepper stepper, Grid start) throws IOException {
    Objects.requireNonNull(stepper, "stepper");
    Objects.requireNonNull(start, "start");
    try (InputStream in = Files.newInputStream(Objects.requireNonNull(file, "file"))) {
      return read(in, file.toString(), stepper, start);
    }
  }

  /**
   * Reads a stream as {@link #read(Path, Stepper, Grid)} does a file, and leaves it open.
   *
   * @param name what errors call it
   */
  public static EvidenceTable read(InputStream in, String name, Stepper stepper, Grid start)
      throws IOException {
    Objects.requireNonNull(in, "in");
    Objects.requireNonNull(name, "name");
    Objects.requireNonNull(stepper, "stepper");
    Objects.requireNonNull(start, "start");
    var warnings = new Warnings();
    try {
      Evidence evidence =
          new Detection(name, stepper.ruleset())
              .readTable(in, warnings, text -> ObservationReader.read(text, stepper, start));
      return new EvidenceTable(evidence, warnings.sentences());
    } catch (IllegalArgumentException e) {
      throw new FileFormatException(name, e);
    }
  }

  /** Returns the observations, each taken as certain. */
  public Evidence evidence() {
    return evidence;
  }

  /**
   * Returns a sentence for each thing that was passed over or assumed. Show them to whoever brought
   * the file.
   */
  public List<String> warnings() {
    return warnings;
  }
}
