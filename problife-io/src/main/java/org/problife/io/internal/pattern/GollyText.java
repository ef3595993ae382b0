package org.problife.io.internal.pattern;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.problife.Boundary;
import org.problife.Grid;
import org.problife.Neighbourhood;
import org.problife.Outside;
import org.problife.Ruleset;
import org.problife.Stepper;
import org.problife.io.internal.text.Kernel;
import org.problife.kernel.grid.States;

/** Writes the rule that Golly can run, and that is nearest to a model. */
public final class GollyText {
  /** So long a side that no shift wraps around it. */
  private static final int FAR = Integer.MAX_VALUE;

  private GollyText() {}

  public static String nearest(Stepper stepper, Grid grid) {
    States states = Kernel.board(grid).states();
    int count = Math.max(2, states.isPlain() ? stepper.ruleset().states().size() : states.size());
    String rule =
        plain(stepper.ruleset())
            .filter(plain -> states.isPlain() || names(stepper, states))
            .flatMap(
                plain ->
                    rule(
                        plain.mapChances(p -> (double) Math.round(p), p -> (double) Math.round(p))))
            .map(text -> ageing(text, count))
            .orElse(states.isPlain() ? "B3/S23" : ageing("B3/S23", count));
    String bounds = bounds(stepper.boundary(), grid.width(), grid.height());
    if (rule.startsWith("R") && !bounds.isEmpty()) {
      // Larger than Life has only the endless plane, a bounded one and a plain torus.
      bounds =
          stepper.boundary().isOpen()
              ? ""
              : (bounds.startsWith(":P") ? ":P" : ":T") + grid.width() + "," + grid.height();
    }
    return rule + bounds;
  }

  /** Whether a model's rule is of Generations, with just these states. */
  public static boolean names(Stepper stepper, States states) {
    return Kernel.states(stepper.ruleset()).equals(states) && plain(stepper.ruleset()).isPresent();
  }

  /** A ruleset without states itself, or the one beneath a rule of Generations. */
  static Optional<Ruleset> plain(Ruleset rules) {
    if (rules.states().isEmpty()) {
      return Optional.of(rules);
    }
    String text = rules.toString();
    return text.startsWith("states")
        ? Optional.empty()
        : Optional.of(
            Ruleset.parse(
                text.startsWith("MAP")
                    ? text.replaceFirst("/\\d+$", "")
                    : text.replaceFirst(
                        text.startsWith("R") ? "(?<=,C)\\d+" : "/C\\d+",
                        text.startsWith("R") ? "2" : "")));
  }

  /** The text of a plain rule with so many states, in the form that Golly itself writes. */
  private static String ageing(String rule, int states) {
    if (states == 2) {
      return rule;
    } else if (rule.startsWith("MAP")) {
      return rule + "/" + states;
    }
    return rule.startsWith("R")
        ? rule.replaceFirst(",C\\d+", ",C" + states)
        : rule.replaceFirst("B(.*)/S([^HV]*)", "$2/$1/" + states);
  }

  private static Optional<String> rule(Ruleset crisp) {
    Neighbourhood own = crisp.neighbourhood();
    if (!crisp.isCounting()
        || own.maxCount() != own.size()
        || own.minCount() < 0
        || own.centreWeight() != 0) {
      // Golly has letters, MAP and NW, but no listed neighbours and no negative counts.
      return Optional.of(crisp.toString())
          .filter(text -> !text.contains("N=") && !text.matches("R.*[SB,]-.*"));
    }
    int[] survival = counts(crisp::survivalChance, own.maxCount());
    int[] birth = counts(crisp::birthChance, own.maxCount());
    int small =
        List.of(Neighbourhood.moore(), Neighbourhood.vonNeumann(), Neighbourhood.hexagonal())
            .indexOf(own);
    if (small >= 0) {
      return Optional.of(
          "B" + digits(birth) + "/S" + digits(survival) + List.of("", "V", "H").get(small));
    }
    int radius = own.radius();
    String shape =
        own.equals(Neighbourhood.moore(radius))
            ? "M"
            : own.equals(Neighbourhood.vonNeumann(radius))
                ? "N"
                : own.equals(Neighbourhood.disc(radius)) ? "C" : "";
    return shape.isEmpty() || !isRange(survival) || !isRange(birth)
        ? Optional.empty()
        : Optional.of(
            "R" + radius + ",C0,M0,S" + range(survival) + ",B" + range(birth) + ",N" + shape);
  }

  /** The counts that give life. */
  private static int[] counts(IntToDoubleFunction chances, int size) {
    return IntStream.rangeClosed(0, size).filter(n -> chances.applyAsDouble(n) == 1).toArray();
  }

  private static String digits(int[] counts) {
    return IntStream.of(counts).mapToObj(Integer::toString).collect(Collectors.joining());
  }

  private static boolean isRange(int[] counts) {
    return counts.length > 0 && counts[counts.length - 1] - counts[0] == counts.length - 1;
  }

  private static String range(int[] counts) {
    return counts[0] + ".." + counts[counts.length - 1];
  }

  private static String bounds(Boundary boundary, int width, int height) {
    Predicate<String> is = name -> Boundary.parse(name).equals(boundary);
    // A boundary of the user's own is never asked, as it may know only its own grid.
    boolean shifted = boundary.getClass() == Boundary.parse("torus:x+1").getClass();
    if (shifted || is.test("torus") || is.test("klein")) {
      String across = mark(x -> ((Outside.Cell) boundary.at(x, FAR, FAR, FAR)).x());
      String down = mark(y -> ((Outside.Cell) boundary.at(FAR, y, FAR, FAR)).y());
      return ((across + down).contains("*") ? ":K" : ":T") + width + across + "," + height + down;
    } else if (is.test("open")) {
      return "";
    } else if (is.test("sphere") && width == height) {
      return ":S" + width;
    }
    String kind =
        is.test("tube:x") || is.test("tube:y") ? ":T" : is.test("cross-surface") ? ":C" : ":P";
    return kind
        + (is.test("open:x") || is.test("tube:x") ? 0 : width)
        + ","
        + (is.test("open:y") || is.test("tube:y") ? 0 : height);
  }

  /** Golly's mark for a side, from where each place along it leads when it is crossed. */
  private static String mark(IntUnaryOperator beyond) {
    int first = beyond.applyAsInt(0);
    int shift = first > FAR / 2 ? first - FAR : first;
    if (beyond.applyAsInt(1) != (first + 1) % FAR) {
      return shift == -1 ? "*" : "*+1";
    }
    return shift == 0 ? "" : (shift > 0 ? "+" : "") + shift;
  }
}
