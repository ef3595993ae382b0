package org.problife;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A place in rule text, which moves on as the text is read. */
final class RuleScanner {
  private final String text;
  private int at;

  RuleScanner(String text) {
    this.text = text;
  }

  int position() {
    return at;
  }

  boolean hasMore() {
    return at < text.length();
  }

  /** The character so far ahead, or a space past the end. */
  char peek(int ahead) {
    return at + ahead < text.length() ? text.charAt(at + ahead) : ' ';
  }

  boolean isDigit(int ahead) {
    return peek(ahead) >= '0' && peek(ahead) <= '9';
  }

  /** A matcher on what is left. It moves nothing on. */
  Matcher rest(Pattern pattern) {
    return pattern.matcher(text).region(at, text.length());
  }

  boolean take(String next) {
    boolean found = text.startsWith(next, at);
    at += found ? next.length() : 0;
    return found;
  }

  void require(String next) {
    if (!take(next)) {
      throw expected("\"" + next + "\"");
    }
  }

  String require(Pattern pattern, String what) {
    Matcher matcher = rest(pattern);
    if (!matcher.lookingAt()) {
      throw expected(what);
    }
    at = matcher.end();
    return matcher.group();
  }

  void requireEnd() {
    if (hasMore()) {
      throw expected("the end of the rule");
    }
  }

  IllegalArgumentException expected(String what) {
    return expected(what, at);
  }

  IllegalArgumentException expected(String what, int position) {
    String rest = text.substring(position, Math.min(text.length(), position + 20));
    return new IllegalArgumentException(
        "Expected " + what + (rest.isEmpty() ? " at its end." : " at \"" + rest + "\"."));
  }
}
