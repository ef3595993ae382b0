package org.problife.io;

import java.io.IOException;
import java.nio.file.Path;
import org.problife.io.internal.text.FormatException;

/** A file that can't be read or written as asked. The message names the place and the cause. */
public final class FileFormatException extends IOException {
  private static final long serialVersionUID = 1;

  FileFormatException(String place, String problem) {
    super(place + ": " + problem);
  }

  FileFormatException(Path file, String advice) {
    this(file.toString(), "The extension picks the format. " + advice);
  }

  FileFormatException(String file, IllegalArgumentException problem) {
    this(
        problem instanceof FormatException at ? file + at.place : file,
        String.valueOf(problem.getMessage()));
  }
}
