package org.problife.io;

import java.io.IOException;

/** Reads text a character at a time, knowing its place. Every kind of line end is one '\n'. */
final class Cursor {
  private static final int LONGEST_LINE = 1 << 16;

  final String name;
  private final Text text;
  private final char[] buffer = new char[1 << 14];
  private int at;
  private int end;
  private long line = 1;
  private long column;
  private boolean lineEnded;

  Cursor(Text text) {
    this.text = text;
    name = text.name;
  }

  /** The next character without taking it, or -1 at the end. */
  int peek() throws IOException {
    int c = peekRaw();
    return c == '\r' ? '\n' : c;
  }

  private int peekRaw() throws IOException {
    if (at == end) {
      at = 0;
      end = Math.max(0, text.reader.read(buffer));
    }
    return at == end ? -1 : buffer[at];
  }

  int next() throws IOException {
    int c = peekRaw();
    if (c < 0) {
      return c;
    }
    at++;
    line += lineEnded ? 1 : 0;
    column = lineEnded ? 1 : column + 1;
    lineEnded = c == '\n' || c == '\r';
    if (c == '\r' && peekRaw() == '\n') {
      at++;
    }
    return lineEnded ? '\n' : c;
  }

  /** Takes the rest of the line with its end, and returns as much of it as any header needs. */
  String restOfLine() throws IOException {
    var rest = new StringBuilder();
    for (int c = next(); c >= 0 && c != '\n'; c = next()) {
      if (rest.length() < LONGEST_LINE) {
        rest.append((char) c);
      }
    }
    return rest.toString();
  }

  /** The line of the character last taken. */
  long line() {
    return line;
  }

  /** A problem with the character last taken. */
  FileFormatException error(String problem) {
    return FileFormatException.at(name, line, column, problem);
  }
}
