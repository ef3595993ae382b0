package org.problife.io.internal.text;

import java.io.IOException;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Reads text a character at a time, knowing its place. Every kind of line end is one '\n'. */
public final class Cursor {
  private static final int LONGEST_LINE = 1 << 25;
  private static final int LONGEST_WORD = 1 << 10;
  private static final Pattern SPACES = Pattern.compile("[\\s\\u00a0]+");

  public final Text text;
  private final char[] buffer = new char[1 << 14];
  private int at;
  private int end;
  private long line = 1;
  private long column;
  private boolean lineEnded;

  public Cursor(Text text) {
    this.text = text;
  }

  /** The next character without taking it, or -1 at the end. */
  public int peek() throws IOException {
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

  public int next() throws IOException {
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

  public static boolean isSpace(int c) {
    return c == ' ' || c == '\t' || c == '\u00a0' || c == '\u001a';
  }

  public static String[] words(String text) {
    return SPACES.splitAsStream(text).filter(word -> !word.isEmpty()).toArray(String[]::new);
  }

  /** Passes over spaces within a line, and returns the next character without taking it. */
  public int skipSpace() throws IOException {
    while (isSpace(peek())) {
      next();
    }
    return peek();
  }

  /** Takes characters up to a space or the end of the line. */
  public String word() throws IOException {
    var word = new StringBuilder();
    while (peek() >= 0 && peek() != '\n' && !isSpace(peek()) && word.length() < LONGEST_WORD) {
      word.append((char) next());
    }
    return word.toString();
  }

  /** Takes the rest of the line with its end. */
  public String restOfLine() throws IOException {
    var rest = new StringBuilder();
    for (int c = next(); c >= 0 && c != '\n'; c = next()) {
      if (rest.length() == LONGEST_LINE) {
        throw lineError("The line is past the limit of " + LONGEST_LINE + " characters.");
      }
      rest.append(isSpace(c) ? ' ' : (char) c);
    }
    return rest.toString();
  }

  /** The line of the character last taken. */
  public long line() {
    return line;
  }

  /** The column of the character last taken. */
  public long column() {
    return column;
  }

  /** A problem with the character last taken. */
  public FormatException error(String problem) {
    return new FormatException(line, column, problem);
  }

  /** A problem with the line of the character last taken. */
  public FormatException lineError(String problem) {
    return new FormatException(line, problem);
  }

  /** Reads part of that line with a parser that throws {@link IllegalArgumentException}. */
  public <T> T parse(String part, Function<String, T> parser) {
    try {
      return parser.apply(part.strip());
    } catch (IllegalArgumentException e) {
      throw lineError(String.valueOf(e.getMessage()));
    }
  }

  /** Reads part of that line as a whole number. */
  public long whole(String part) {
    try {
      return Long.parseLong(part.replace('\u2212', '-'));
    } catch (NumberFormatException e) {
      throw lineError(FormatException.quote(part) + " is not a whole number that fits in 64 bits.");
    }
  }
}
