package org.problife.io.internal.text;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Text in whatever encoding it was saved, with a look at its first lines. It is read either through
 * its reader or a character at a time, which keeps the place and makes every kind of line end one
 * '\n'.
 */
public final class Text {
  public static final int SAMPLE_LINES = 10_000;

  private static final int SAMPLE_CHARS = 1 << 20;
  private static final int LONGEST_LINE = 1 << 25;
  private static final int LONGEST_WORD = 1 << 10;
  private static final Pattern SPACES = Pattern.compile("[\\s\\u00a0]+");

  public final BufferedReader reader;

  /** The first lines. The last may be cut short. */
  public final List<String> sample;

  /** Whether a rule that ProbLife doesn't run is passed over, rather than refused. */
  public final boolean anyRule;

  public final Warnings warnings;
  public final Legend legend;

  private final char[] buffer = new char[1 << 14];
  private int at;
  private int end;
  private long line = 1;
  private long column;
  private boolean lineEnded;

  public Text(BufferedInputStream bytes, boolean anyRule, Legend legend, Warnings warnings)
      throws IOException {
    this.legend = legend;

    this.anyRule = anyRule;
    this.warnings = warnings;
    bytes.mark(4);
    Charset charset = charset(bytes.readNBytes(4));
    bytes.reset();
    reader = new BufferedReader(new InputStreamReader(bytes, charset), 1 << 16);
    reader.mark(1);
    if (reader.read() != '\uFEFF') {
      reader.reset();
    }
    reader.mark(SAMPLE_CHARS + 1);
    var head = new StringBuilder();
    while (head.length() < SAMPLE_CHARS) {
      int read = reader.read(buffer, 0, Math.min(buffer.length, SAMPLE_CHARS - head.length()));
      if (read < 0) {
        break;
      }
      head.append(buffer, 0, read);
    }
    reader.reset();
    if (head.indexOf("\0") >= 0) {
      throw new IllegalArgumentException(
          "This is not text, nor any format that ProbLife reads. Save a workbook as CSV.");
    }
    sample = head.toString().lines().limit(SAMPLE_LINES).toList();
  }

  /** Whether a file that begins so has no control codes, and so is surely not an image. */
  public static boolean isText(byte[] head) {
    Charset charset = charset(head);
    boolean wide = !charset.equals(StandardCharsets.UTF_8);
    return new String(head, charset)
        .chars()
        .noneMatch(c -> (c < ' ' && !Character.isWhitespace(c)) || (wide && c == '\uFFFD'));
  }

  /** The first lines that aren't blank, stripped, and cut to a length that patterns can take. */
  public Stream<String> filled() {
    return sample.stream()
        .map(
            line -> line.substring(0, Math.min(line.length(), 2000)).replace('\u00a0', ' ').strip())
        .filter(line -> !line.isEmpty());
  }

  /**
   * A user's text as one line, with nothing in it that XML or a terminal would not take as text.
   */
  public static String oneLine(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]+", " ").strip();
  }

  /** A buffered writer of UTF-8, which the caller must flush. */
  public static Writer writer(OutputStream out) {
    return new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
  }

  /**
   * Goes by a byte-order mark, or by where the zero bytes of ASCII fall. Anything else is read as
   * UTF-8: only titles and comments can differ in a legacy code page, and they are skipped.
   */
  private static Charset charset(byte[] head) {
    int a = head.length > 0 ? head[0] & 255 : -1;
    int b = head.length > 1 ? head[1] & 255 : -1;
    int c = head.length > 2 ? head[2] : -1;
    int d = head.length > 3 ? head[3] : -1;
    if (a == 0 && b == 0) {
      return Charset.forName("UTF-32BE");
    } else if (c == 0 && d == 0) {
      return Charset.forName("UTF-32LE");
    } else if ((a == 0xFE && b == 0xFF) || a == 0) {
      return StandardCharsets.UTF_16BE;
    } else if ((a == 0xFF && b == 0xFE) || b == 0) {
      return StandardCharsets.UTF_16LE;
    }
    return StandardCharsets.UTF_8;
  }

  /** The next character without taking it, or -1 at the end. */
  public int peek() throws IOException {
    int c = peekRaw();
    return c == '\r' ? '\n' : c;
  }

  private int peekRaw() throws IOException {
    if (at == end) {
      at = 0;
      end = Math.max(0, reader.read(buffer));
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
