package org.problife.io;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.problife.Boundary;
import org.problife.Grid;
import org.problife.Ruleset;

/**
 * A rule as Golly writes it, which may end in a bounded grid such as {@code :T30+5,20}.
 *
 * @param width the grid's width, or 0 if it is endless; likewise its height
 */
record GollyRule(Ruleset ruleset, Boundary boundary, int width, int height) {
  private static final Pattern SUFFIX = Pattern.compile("(?i)(.*):\\s*([A-Z][-+*,\\d\\s]*)");
  private static final String SIDE = "(\\d{0,10})(\\*?)([-+]\\d{1,9})?";
  private static final Pattern BOUNDS = Pattern.compile("([PTKCS])" + SIDE + "(?:," + SIDE + ")?");

  static GollyRule life() {
    return parse("B3/S23");
  }

  static boolean hasSuffix(String text) {
    return SUFFIX.matcher(text.strip()).matches();
  }

  static GollyRule parse(String text) {
    Matcher whole = SUFFIX.matcher(text.strip());
    if (!whole.matches()) {
      return new GollyRule(Ruleset.parse(text), Boundary.open(), 0, 0);
    }
    Ruleset rules = Ruleset.parse(whole.group(1));
    String suffix = whole.group(2).replaceAll("\\s", "").toUpperCase(Locale.ROOT);
    Matcher parts = BOUNDS.matcher(suffix);
    if (!parts.matches()) {
      throw notBounds(suffix, "Write :P, :T, :K, :C or :S and a size, as in :T30,20.");
    }
    long width = parts.group(2).isEmpty() ? 0 : Long.parseLong(parts.group(2));
    long height =
        parts.group(5) == null || parts.group(5).isEmpty() ? width : Long.parseLong(parts.group(5));
    if (whole.group(1).strip().matches("(?i)(R\\d.*,M[01],.*|\\d+(,\\d+){4})")) {
      // Golly gives Larger than Life at least twice its range.
      width = Math.max(width, 2L * rules.neighbourhood().radius());
      height = Math.max(height, 2L * rules.neighbourhood().radius());
    }
    Limits.check(width, height, 1);
    return new GollyRule(
        rules, Boundary.parse(surface(parts, width, height)), (int) width, (int) height);
  }

  private static String surface(Matcher parts, long width, long height) {
    char kind = parts.group(1).charAt(0);
    boolean twistX = "*".equals(parts.group(3));
    boolean twistY = "*".equals(parts.group(6));
    int shiftX = parts.group(4) == null ? 0 : Integer.parseInt(parts.group(4));
    int shiftY = parts.group(7) == null ? 0 : Integer.parseInt(parts.group(7));
    boolean shifted = shiftX != 0 || shiftY != 0;
    boolean endless = width == 0 || height == 0;
    if (((twistX || twistY) && kind != 'K') || (twistX && twistY)) {
      throw notBounds(parts.group(), "Only a Klein bottle has a *, on one of its sides.");
    } else if (endless && (shifted || (kind != 'P' && kind != 'T'))) {
      throw notBounds(parts.group(), "Only a plane or an unshifted torus can be endless.");
    } else if (shifted
        && (kind == 'T'
            ? shiftX != 0 && shiftY != 0
            : kind != 'K' || (twistX ? shiftY : shiftX) != 0)) {
      throw notBounds(
          parts.group(), "Only one side of a torus, or a twisted side, can be shifted.");
    } else if (kind == 'S' && width != height) {
      throw notBounds(parts.group(), "A sphere is square.");
    } else if (endless) {
      return width == height
          ? "open"
          : (kind == 'P' ? "open:" : "tube:") + (width == 0 ? "x" : "y");
    }
    return switch (kind) {
      case 'P' -> "dead";
      case 'T' ->
          String.format(
              Locale.ROOT,
              "torus:%s%+d",
              shiftY == 0 ? "x" : "y",
              shiftX % width + shiftY % height);
      // To Golly every shift of a twisted side is 1, and an odd side has none.
      case 'K' ->
          "klein:"
              + (twistX ? "x" : "y")
              + (shifted && (twistX ? width : height) % 2 == 0 ? "+1" : "");
      case 'C' -> "cross-surface";
      default -> "sphere";
    };
  }

  private static IllegalArgumentException notBounds(String suffix, String reason) {
    return new IllegalArgumentException(
        FileFormatException.quote(":" + suffix) + " is not a bounded grid. " + reason);
  }

  boolean isBounded() {
    return width > 0 || height > 0;
  }

  /** Puts a pattern, whose origin is its place, into the whole of the bounded grid. */
  Grid place(Grid pattern) {
    long left = width == 0 ? pattern.originX() : -(width / 2);
    long top = height == 0 ? pattern.originY() : -(height / 2);
    int across = width == 0 ? pattern.width() : width;
    int down = height == 0 ? pattern.height() : height;
    Limits.check(across, down, pattern.depth());
    Grid life = pattern.trim();
    long x = life.originX() - left;
    long y = life.originY() - top;
    if ((Math.min(x, y) < 0 || x + life.width() > across || y + life.height() > down)
        && life.population() > 0) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "The pattern, %d x %d cells at (%d, %d), sticks out of its bounded grid of %d x %d at (%d, %d).",
              life.width(),
              life.height(),
              life.originX(),
              life.originY(),
              across,
              down,
              left,
              top));
    }
    return pattern.view(left, top, across, down);
  }

  Snapshot snapshot(Grid pattern) {
    return Snapshot.of(
        isBounded() ? place(pattern) : pattern, ruleset.stepper().withBoundary(boundary));
  }
}
