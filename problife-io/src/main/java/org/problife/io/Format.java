package org.problife.io;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** The formats in which a grid can be written. */
public enum Format {
  /** Comma-separated chances at full precision. */
  CSV(".csv"),
  /** Tab-separated chances at full precision. */
  TSV(".tsv");

  private final String extension;

  Format(String extension) {
    this.extension = extension;
  }

  /**
   * Returns the format that a file's extension names.
   *
   * @throws FileFormatException if it names none
   */
  public static Format of(Path file) throws FileFormatException {
    for (Format format : values()) {
      if (file.toString().toLowerCase(Locale.ROOT).endsWith(format.extension)) {
        return format;
      }
    }
    throw new FileFormatException(
        file.toString(),
        "The extension picks the format. Use one of "
            + Arrays.stream(values()).map(f -> f.extension).collect(Collectors.joining(" ")));
  }
}
