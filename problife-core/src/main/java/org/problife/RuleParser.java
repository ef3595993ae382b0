package org.problife;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.problife.RuleDraft.Clause;
import org.problife.kernel.runtime.Checks;

/** Reads every form of rule text; {@link Ruleset#parse} lists them. */
final class RuleParser {
  private static final Map<String, String> NAMES =
      Map.of(
          "PROBLIFE", "B3@0.8/S23@0.9",
          "LIFE", "B3/S23",
          "CONWAY", "B3/S23",
          "HIGHLIFE", "B36/S23",
          "FLOCK", "B3/S12",
          "DAYANDNIGHT", "B3678/S34678",
          "DAY&NIGHT", "B3678/S34678");
  private static final Pattern OWN_NEIGHBOURHOOD = Pattern.compile("(?i)[/,;\\n]\\s*N\\s*=");

  /** A MAP of any of its lengths, and a number of states. Base 64 has slashes too. */
  private static final Pattern AGEING_MAP =
      Pattern.compile("(?!(?:.{6}|.{22}|.{86})$)((?:.{6}|.{22}|.{86})(?:==)?)/(\\d{1,9})");

  /** The rule in capitals, with no spaces and without a neighbourhood of its own. */
  private final String text;

  private final @Nullable Neighbourhood own;
  private final RuleDraft draft = new RuleDraft();
  private final RuleScanner in;

  private RuleParser(String whole) {
    String[] parts = OWN_NEIGHBOURHOOD.split(NeighbourhoodText.withPlainDashes(whole), 2);
    own = parts.length == 2 ? Neighbourhood.parse(parts[1]) : null;
    // A space between numbers parts them: "0.9 3" must not become 0.93.
    String squeezed = parts[0].replaceAll("(?<=[\\d.])\\s+(?=[\\d.])", ",").replaceAll("\\s", "");
    String capitals = squeezed.toUpperCase(Locale.ROOT);
    text = NAMES.getOrDefault(capitals.replace("-", "").replace("_", ""), capitals);
    in = new RuleScanner(text);
  }

  static Ruleset parse(String text) {
    try {
      String bare = text.strip();
      if (StatesText.suits(bare)) {
        String[] parts = OWN_NEIGHBOURHOOD.split(bare, 2);
        return StatesText.parse(
            parts[0], parts.length == 2 ? Neighbourhood.parse(parts[1]) : Neighbourhood.moore());
      } else if (bare.regionMatches(true, 0, "MAP", 0, 3) && !bare.contains(":")) {
        Matcher ageing = AGEING_MAP.matcher(bare.substring(3));
        return ageing.matches()
            ? Generations.of(MapText.parse(ageing.group(1)), Integer.parseInt(ageing.group(2)))
            : MapText.parse(bare.substring(3));
      }
      return new RuleParser(text).rule();
    } catch (IllegalArgumentException e) {
      String shown = text.length() > 80 ? text.substring(0, 77) + "..." : text;
      throw new IllegalArgumentException(
          "Can't use the rule \"" + shown + "\". " + e.getMessage(), e);
    }
  }

  private Ruleset rule() {
    if (text.matches("DB[(\\d.][^:]*")) {
      String[] parts = text.split("/C(?=\\d{1,9}$)", 2);
      return Generations.of(
          DiagramText.parse(parts[0], own == null ? Neighbourhood.moore() : own),
          parts.length == 2 ? Integer.parseInt(parts[1]) : 2);
    }
    refuseOtherFamilies();
    Neighbourhood neighbourhood;
    if (text.startsWith("PS(") || text.startsWith("PB(")) {
      neighbourhood = paper();
    } else if (text.matches("R\\d.*")) {
      neighbourhood = ranged();
    } else if (text.matches("\\d+(,\\d+){4}")) {
      neighbourhood = evans();
    } else {
      neighbourhood = lifeLike();
    }
    in.requireEnd();
    return draft.finish(own == null ? neighbourhood : own);
  }

  private void refuseOtherFamilies() {
    String reason = null;
    if (text.isEmpty()) {
      reason = "It is empty. The paper's rule is B3@0.8/S23@0.9.";
    } else if (text.matches("W\\d+(:.*)?")) {
      reason = "It is one of Wolfram's one-dimensional W rules, which ProbLife doesn't run.";
    } else if (text.matches("[\\d/_BS]*\\d-?[OMP][-\\d/_A-Z]*H(:.*)?")) {
      reason =
          "It has hexagonal Hensel letters, which ProbLife doesn't read. Give it as a MAP rule.";
    } else if (text.contains(":")) {
      reason = "The part from \":\" is a bounded grid, which is a boundary and not part of a rule.";
    } else if (!text.matches("([BS]+([^A-Z].*)?|[BS]+[HV]|[\\d/].*|[RG]\\d.*|P[SB]\\(.*)")) {
      reason =
          "It is not a rule such as B3@0.8/S23@0.9, nor one of the names problife, life, highlife,"
              + " flock and day-and-night.";
    }
    if (reason != null) {
      throw new IllegalArgumentException(reason);
    }
  }

  /** Reads {@code PS(2)=0.9,PB(3)=0.8}. */
  private Neighbourhood paper() {
    while (in.hasMore()) {
      boolean survival = in.take("PS(");
      if (!survival && !in.take("PB(")) {
        throw in.expected("ps( or pb(");
      }
      int count = integer();
      in.require(")=");
      draft.clauses.add(new Clause(survival, count, count, chance()));
      if (!in.take(",")) {
        in.take(";");
      }
    }
    return Neighbourhood.moore();
  }

  /**
   * Reads {@code B3@0.8/S23@0.9H}, {@code S23B3} or {@code 23/3}; with states, {@code 345/2/4} or
   * {@code G4B2S345}.
   */
  private Neighbourhood lifeLike() {
    if (in.take("G")) {
      states();
      in.take("/");
    }
    boolean birthFirst = in.take("B");
    boolean lettered = birthFirst || in.take("S");
    groups(!birthFirst);
    boolean parted = in.take("/") || in.take("_");
    if (in.take(birthFirst ? "S" : "B") || parted) {
      groups(birthFirst);
    } else if (!lettered) {
      throw in.expected("a / between the survival and birth counts");
    }
    if (in.take("/C") || in.take("/G") || in.take("G") || (in.isDigit(1) && in.take("/"))) {
      states();
    }
    if (own == null && in.take("H")) {
      return Neighbourhood.hexagonal();
    }
    return own == null && in.take("V") ? Neighbourhood.vonNeumann() : Neighbourhood.moore();
  }

  private void states() {
    draft.states = integer();
    if (draft.states < 2) {
      throw new IllegalArgumentException(
          "A Generations rule has at least 2 states, not " + draft.states + ".");
    }
  }

  private void groups(boolean survival) {
    while (in.isDigit(0)) {
      var counts = new ArrayList<String>();
      while (in.isDigit(0)) {
        counts.add(match("\\d(-?[ACEIJKNQRTWYZ]+)?", "a count"));
      }
      double chance = in.take("@") ? chance() : 1;
      for (String count : counts) {
        int n = count.charAt(0) - '0';
        draft.clauses.add(
            new Clause(survival, n, n, chance, count.substring(1).toLowerCase(Locale.ROOT)));
      }
      if (!in.isDigit(1) || !in.take(",")) {
        return;
      }
    }
  }

  /** Reads Kellie Evans's radius, birth limits and survival limits. */
  private Neighbourhood evans() {
    int radius = integer();
    for (boolean survival : new boolean[] {false, true}) {
      in.require(",");
      int from = integer();
      in.require(",");
      draft.clauses.add(new Clause(survival, from, integer(), 1));
    }
    draft.countsItself = true;
    return Family.MOORE.of(radius);
  }

  /** Reads Larger than Life and HROT, which differ only in {@code M} and in {@code ..}. */
  private Neighbourhood ranged() {
    in.require("R");
    int radius = integer();
    draft.states = in.take(",C") ? integer() : 2;
    draft.countsItself = in.take(",M1");
    if (!draft.countsItself) {
      in.take(",M0");
    }
    in.require(",S");
    ranges(true);
    in.require(",B");
    ranges(false);
    Neighbourhood shape =
        own != null
            ? own
            : in.take(",NW")
                ? weights(radius)
                : (in.take(",N") ? family() : Family.MOORE).of(radius);
    if (in.take(",P")) {
      double survival = percentage();
      draft.scale(survival, in.take(",") ? percentage() : survival);
      draft.immunity = in.take(",") ? percentage() : 0;
    }
    if (own != null && own.radius() != radius) {
      throw new IllegalArgumentException(
          "Its radius is " + radius + ", but its neighbourhood's is " + own.radius() + ".");
    }
    if (draft.countsItself && shape.isWeighted()) {
      throw new IllegalArgumentException(
          "M1 can't go with weights. Give the centre a weight instead.");
    }
    return shape;
  }

  private Neighbourhood weights(int radius) {
    return NeighbourhoodText.parseWeights(match("[\\dA-F]+", "hexadecimal weights"), radius);
  }

  /** A count, which is negative only where a weight is. */
  private int count() {
    return in.take("-") ? -integer() : integer();
  }

  private boolean isCount(int ahead) {
    return in.isDigit(in.peek(ahead) == '-' ? ahead + 1 : ahead);
  }

  private void ranges(boolean survival) {
    while (isCount(0)) {
      int from = count();
      int to = in.take("..") || in.take("-") ? count() : from;
      draft.clauses.add(new Clause(survival, from, to, in.take("@") ? chance() : 1));
      if (!isCount(1) || !in.take(",")) {
        return;
      }
    }
  }

  private Family family() {
    for (Family family : Family.values()) {
      if (in.take(String.valueOf(family.letter))) {
        return family;
      }
    }
    throw in.expected(
        "the neighbourhood M (square), N (diamond), C (disc), H (hexagon) or W (weights)");
  }

  private double percentage() {
    var value = new BigDecimal(match("\\d+(\\.\\d+)?", "a percentage"));
    if (value.doubleValue() > 100) {
      throw new IllegalArgumentException(value + " is not a percentage between 0 and 100.");
    }
    return Checks.percent(value);
  }

  private double chance() {
    String number = in.require(Checks.Decimal.WHOLE, "a chance between 0 and 1");
    Matcher decimals =
        in.rest(Pattern.compile(number.equals("1") ? ",0++(?![-.@\\d])" : ",\\d++(?![-.@])"));
    if (number.matches("0|1") && decimals.lookingAt()) {
      throw new IllegalArgumentException(
          "A comma parts counts, so "
              + number
              + decimals.group()
              + " is not one chance. Write "
              + number
              + decimals.group().replace(',', '.')
              + " if it is meant to be, or else "
              + number
              + ".0"
              + decimals.group()
              + ".");
    }
    return Checks.chance(Double.parseDouble(number), "A chance");
  }

  private int integer() {
    return Integer.parseInt(match("\\d{1,9}(?!\\d)", "a whole number below a billion"));
  }

  private String match(String regex, String what) {
    return in.require(Pattern.compile(regex), what);
  }
}
