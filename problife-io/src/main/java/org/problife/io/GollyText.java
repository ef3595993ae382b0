package org.problife.io;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.problife.Grid;
import org.problife.Neighbourhood;
import org.problife.Ruleset;
import org.problife.Stepper;

/** Writes the rule that Golly can run, and that is nearest to a model. */
final class GollyText {
  private static final Pattern SHIFTED = Pattern.compile("(torus|klein):([xy])([-+]\\d+)?");

  private GollyText() {}

  static String nearest(Stepper stepper, Grid grid) {
    Ruleset rules = stepper.ruleset();
    Ruleset.Builder rounded = rules.toBuilder();
    for (int n = 0; n <= rules.neighbourhood().size(); n++) {
      rounded.survive(n, (double) Math.round(rules.survivalChance(n)));
      rounded.birth(n, (double) Math.round(rules.birthChance(n)));
    }
    String rule = rule(rounded.build()).orElse("B3/S23");
    String bounds = bounds(stepper.boundary().toString(), grid.width(), grid.height());
    if (rule.startsWith("R") && !bounds.isEmpty()) {
      // Larger than Life has only the endless plane, a bounded one and a plain torus.
      bounds =
          stepper.boundary().isOpen()
              ? ""
              : (bounds.startsWith(":P") ? ":P" : ":T") + grid.width() + "," + grid.height();
    }
    return rule + bounds;
  }

  private static Optional<String> rule(Ruleset crisp) {
    String text = crisp.toString();
    if (text.matches("B\\d*/S\\d*[HV]?")) {
      return Optional.of(text);
    }
    Neighbourhood own = crisp.neighbourhood();
    int radius = own.radius();
    String shape =
        own.equals(Neighbourhood.moore(radius))
            ? "M"
            : own.equals(Neighbourhood.vonNeumann(radius))
                ? "N"
                : own.equals(Neighbourhood.disc(radius)) ? "C" : "";
    String survival = range(crisp::survivalChance, own.size());
    String birth = range(crisp::birthChance, own.size());
    return shape.isEmpty() || survival.isEmpty() || birth.isEmpty()
        ? Optional.empty()
        : Optional.of("R" + radius + ",C0,M0,S" + survival + ",B" + birth + ",N" + shape);
  }

  /** The counts that give life as {@code FROM..TO}, or nothing if they are not one such range. */
  private static String range(IntToDoubleFunction chances, int size) {
    int first = -1;
    int last = -1;
    for (int n = 0; n <= size; n++) {
      if (chances.applyAsDouble(n) == 1) {
        if (first >= 0 && last != n - 1) {
          return "";
        }
        first = first < 0 ? n : first;
        last = n;
      }
    }
    return first < 0 ? "" : first + ".." + last;
  }

  private static String bounds(String boundary, int width, int height) {
    Matcher shifted = SHIFTED.matcher(boundary);
    if (shifted.matches()) {
      boolean klein = shifted.group(1).equals("klein");
      String mark =
          (klein ? "*" : "") + (shifted.group(3) == null ? "" : klein ? "+1" : shifted.group(3));
      return (klein ? ":K" : ":T")
          + (shifted.group(2).equals("x")
              ? width + mark + "," + height
              : width + "," + height + mark);
    }
    return switch (boundary) {
      case "open" -> "";
      case "open:x" -> ":P0," + height;
      case "open:y" -> ":P" + width + ",0";
      case "tube:x" -> ":T0," + height;
      case "tube:y" -> ":T" + width + ",0";
      case "torus" -> ":T" + width + "," + height;
      case "klein" -> ":K" + width + "*," + height;
      case "cross-surface" -> ":C" + width + "," + height;
      default ->
          boundary.equals("sphere") && width == height ? ":S" + width : ":P" + width + "," + height;
    };
  }
}
