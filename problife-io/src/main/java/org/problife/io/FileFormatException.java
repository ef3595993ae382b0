package org.problife.io;

import java.io.IOException;

/** A file that can't be read or written as asked. The message names the place and the cause. */
public final class FileFormatException extends IOException {
  private static final long serialVersionUID = 1;

  FileFormatException(String place, String problem) {
    super(place + ": " + problem);
  }

  static FileFormatException at(String file, long line, String problem) {
    return new FileFormatException(file + ", line " + line, problem);
  }

  static FileFormatException at(String file, long line, long column, String problem) {
    return new FileFormatException(file + ", line " + line + ", column " + column, problem);
  }

  /** Shortens a user's text for a message. */
  static String quote(String text) {
    return '"' + (text.length() > 30 ? text.substring(0, 27) + "..." : text) + '"';
  }
}
