package org.problife;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.problife.kernel.runtime.Checks;

/** Reads the names of the built-in boundaries. */
final class BoundaryText {
  private BoundaryText() {}

  static Boundary parse(String text) {
    String name = text.strip().toLowerCase(Locale.ROOT);
    if (name.startsWith("constant:")) {
      String chance = text.strip().substring("constant:".length()).strip();
      return Boundary.constant(Checks.parseChance(chance, "The chance of an outside cell"));
    }
    var named = new ArrayList<Boundary>(List.of(Boundary.dead()));
    named.addAll(List.of(JoinedBoundary.values()));
    named.addAll(List.of(OpenBoundary.values()));
    for (Boundary boundary : named) {
      if (boundary.toString().equals(name)) {
        return boundary;
      }
    }
    Matcher shifted = Pattern.compile("(torus|klein):([xy])([-+]\\d{1,9})?").matcher(name);
    if (shifted.matches()) {
      boolean twisted = shifted.group(1).equals("klein");
      boolean alongX = shifted.group(2).equals("x");
      int shift = shifted.group(3) == null ? 0 : Integer.parseInt(shifted.group(3));
      if (shift == 0 && (alongX || !twisted)) {
        return twisted ? Boundary.klein() : Boundary.torus();
      }
      return new ShiftedBoundary(twisted, alongX, shift);
    }
    throw new IllegalArgumentException(
        "There is no boundary called \""
            + text
            + "\". Name one of "
            + String.join(", ", named.stream().map(Boundary::toString).toList())
            + ", constant:P, torus:x+SHIFT and klein:y.");
  }
}
