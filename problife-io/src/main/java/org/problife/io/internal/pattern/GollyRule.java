package org.problife.io.internal.pattern;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.problife.Boundary;
import org.problife.Grid;
import org.problife.Neighbourhood;
import org.problife.Ruleset;
import org.problife.io.internal.text.Contents;
import org.problife.io.internal.text.FormatException;
import org.problife.io.internal.text.Kernel;
import org.problife.io.internal.text.Limits;
import org.problife.io.internal.text.Text;
import org.problife.kernel.grid.States;

/**
 * A rule as Golly writes it, which may end in a bounded grid such as {@code :T30+5,20}.
 *
 * @param width the grid's width, or 0 if it is endless; likewise its height
 * @param marked whether it is a History or Super rule, whose further states only mark cells
 */
public record GollyRule(Ruleset ruleset, Boundary boundary, int width, int height, boolean marked) {
  private static final Pattern MARKED = Pattern.compile("(?i)(.+?)\\s*(?:History|Super)(\\s*:.*)?");
  private static final Pattern SUFFIX = Pattern.compile("(?i)(.*):\\s*([A-Z][-+*,\\d\\s]*)");
  private static final String SIDE = "(\\d{0,10})(\\*?)([-+]\\d{1,9})?";
  private static final Pattern BOUNDS = Pattern.compile("([PTKCS])" + SIDE + "(?:," + SIDE + ")?");

  static GollyRule life() {
    return parse("B3/S23");
  }

  public static boolean hasSuffix(String text) {
    return SUFFIX.matcher(text.strip()).matches();
  }

  /** Reads the rule that a pattern file names, on the line that was read last. */
  static GollyRule read(String text, Text in) {
    GollyRule rule;
    try {
      rule = in.parse(text, GollyRule::parse);
    } catch (FormatException unknown) {
      if (!in.anyRule) {
        throw unknown;
      }
      rule =
          in.parse(
              "life" + (hasSuffix(text) ? text.substring(text.lastIndexOf(':')) : ""),
              GollyRule::parse);
      in.warnings.add("Passed over its rule, " + FormatException.quote(text.strip()) + ".");
    }
    rule.difference().ifPresent(in.warnings::add);
    return rule;
  }

  /**
   * The states that a pattern in this rule may use: those that the reader has at hand, or its own.
   */
  States allowed(Text in) {
    return marked || in.legend.states.isPlain() ? Kernel.states(ruleset) : in.legend.states;
  }

  /**
   * The states of a pattern's grid. One of only 0 and 1 is plain, unless it stays in a rule with
   * states.
   */
  States used(Text in, int highest) {
    States allowed = allowed(in);
    if (highest >= allowed.size()) {
      throw new IllegalArgumentException(
          "It has a cell in state " + highest + ", which its last rule lacks.");
    } else if (highest < 2
        && (ruleset.states().isEmpty() || (in.anyRule && in.legend.states.isPlain()))) {
      return States.PLAIN;
    }
    if (!allowed.names().get(1).equals("1")) {
      in.warnings.add(
          "Took its states as the rule's, by number: 1 is "
              + allowed.names().get(RunLengths.state(1, allowed))
              + ", and so on.");
    }
    return allowed;
  }

  /** Says how Golly would run this rule otherwise than ProbLife does, if it would. */
  public Optional<String> difference() {
    if (!ruleset.states().isEmpty()) {
      return GollyText.plain(ruleset)
          .filter(GollyRule::hasB0)
          .map(plain -> "Golly 3.3 doesn't run a Generations rule with B0.");
    } else if (!ruleset.isCounting() && ruleset.neighbourhood().equals(Neighbourhood.hexagonal())) {
      return Optional.of(
          "ProbLife takes a hexagonal MAP rule's neighbours in reading order. Golly 3.3's QuickLife and HashLife take another order, so their generations can differ.");
    }
    return Optional.of(
            "Golly stands in for a rule with B0 by inverting cells, and ProbLife runs it as written, so their generations can differ.")
        .filter(warning -> hasB0(ruleset));
  }

  private static boolean hasB0(Ruleset plain) {
    return plain.neighbourhood().radius() == 1
        && Kernel.description(plain.stepper()).latentStates().contains("dead");
  }

  public static GollyRule parse(String text) {
    Matcher marks = MARKED.matcher(text.strip());
    return marks.matches()
        ? parse(marks.group(1) + (marks.group(2) == null ? "" : marks.group(2)), true)
        : parse(text, false);
  }

  private static GollyRule parse(String text, boolean marked) {
    Matcher whole = SUFFIX.matcher(text.strip());
    if (!whole.matches()) {
      return new GollyRule(Ruleset.parse(text), Boundary.open(), 0, 0, marked);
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
        rules, Boundary.parse(surface(parts, width, height)), (int) width, (int) height, marked);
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
    long shift = shiftX % width + shiftY % height;
    return switch (kind) {
      case 'P' -> "dead";
      case 'T' -> "torus:" + (shiftY == 0 ? "x" : "y") + (shift < 0 ? "" : "+") + shift;
      // Golly runs every shift of a twisted side as -1, though its help draws +1. An odd side has
      // none.
      case 'K' ->
          "klein:"
              + (twistX ? "x" : "y")
              + (shifted && (twistX ? width : height) % 2 == 0 ? "-1" : "");
      case 'C' -> "cross-surface";
      default -> "sphere";
    };
  }

  private static IllegalArgumentException notBounds(String suffix, String reason) {
    return new IllegalArgumentException(
        FormatException.quote(":" + suffix) + " is not a bounded grid. " + reason);
  }

  boolean isBounded() {
    return width > 0 || height > 0;
  }

  /** Puts a pattern, whose origin is its place, into the whole of the bounded grid. */
  public Grid place(Grid pattern) {
    long left = width == 0 ? pattern.originX() : -(width / 2);
    long top = height == 0 ? pattern.originY() : -(height / 2);
    int across = width == 0 ? pattern.width() : width;
    int down = height == 0 ? pattern.height() : height;
    Limits.check(across, down, pattern.depth());
    Grid life = pattern.trim();
    long x = life.originX() - left;
    long y = life.originY() - top;
    if ((Math.min(x, y) < 0 || x + life.width() > across || y + life.height() > down)
        && !Kernel.board(life).isBlank()) {
      String own = life.width() + " x " + life.height() + " cells";
      throw new IllegalArgumentException(
          "The pattern, %s at (%s, %s), sticks out of its bounded grid of %s x %s at (%s, %s)."
              .formatted(own, life.originX(), life.originY(), across, down, left, top));
    }
    return pattern.view(left, top, across, down);
  }

  Contents contents(Grid pattern) {
    return Contents.of(
        isBounded() ? place(pattern) : pattern, ruleset.stepper().withBoundary(boundary));
  }
}
