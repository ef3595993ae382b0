package org.problife.io.internal.text;

/** A problem at a place in a text. One that has no place is a plain illegal argument. */
public final class FormatException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** What follows the file's name in a message. */
  public final String place;

  public FormatException(long line, String problem) {
    super(problem);
    place = ", line " + line;
  }

  public FormatException(long line, long column, String problem) {
    super(problem);
    place = ", line " + line + ", column " + column;
  }

  /** Shortens a user's text for a message. */
  public static String quote(String text) {
    return '"' + (text.length() > 30 ? text.substring(0, 27) + "..." : text) + '"';
  }
}
