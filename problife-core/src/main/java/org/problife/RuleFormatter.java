package org.problife;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.problife.kernel.runtime.Checks;

/** The one text of each ruleset: Life-like if every count is one digit, and HROT otherwise. */
final class RuleFormatter {
  private RuleFormatter() {}

  static String format(Ruleset rules) {
    Neighbourhood neighbourhood = rules.neighbourhood();
    Optional<Family> family = Family.containing(neighbourhood);
    if (neighbourhood.size() <= 9) {
      String ending = family.map(known -> known.suffix).orElseGet(() -> "/N=" + neighbourhood);
      return "B" + groups(rules.birth) + "/S" + groups(rules.survival) + ending;
    }
    String ending =
        family
            .map(known -> known == Family.MOORE ? "" : ",N" + known.letter)
            .orElseGet(() -> ",N=" + neighbourhood);
    return "R"
        + neighbourhood.radius()
        + ",C2,S"
        + ranges(rules.survival)
        + ",B"
        + ranges(rules.birth)
        + ending;
  }

  /** For a message: the same, but with a long list of neighbours summed up. */
  static String brief(Ruleset rules) {
    String text = format(rules);
    int list = text.indexOf("N=");
    if (list < 0 || text.length() - list < 60) {
      return text;
    }
    Neighbourhood own = rules.neighbourhood();
    return text.substring(0, list - 1)
        + " on "
        + Tiling.find(own)
            .map(tiling -> tiling.name().toLowerCase(Locale.ROOT))
            .orElse(own.size() + " listed neighbours");
  }

  private static String groups(double[] chances) {
    Map<Double, String> counts = new LinkedHashMap<>();
    for (int count = 0; count < chances.length; count++) {
      if (chances[count] > 0) {
        counts.merge(chances[count], Integer.toString(count), String::concat);
      }
    }
    var text = new StringJoiner(",");
    counts.forEach((chance, digits) -> text.add(digits + suffix(chance)));
    return text.toString();
  }

  private static String ranges(double[] chances) {
    var text = new StringJoiner(",");
    int first = 0;
    for (int count = 0; count < chances.length; count++) {
      if (count + 1 == chances.length || chances[count + 1] != chances[count]) {
        if (chances[count] > 0) {
          text.add((first == count ? "" : first + "-") + count + suffix(chances[count]));
        }
        first = count + 1;
      }
    }
    return text.toString();
  }

  private static String suffix(double chance) {
    return chance == 1 ? "" : "@" + Checks.text(chance);
  }
}
