package org.problife;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.problife.kernel.model.Rule;
import org.problife.kernel.runtime.Checks;

/**
 * A ruleset's text. One that counts is Life-like if every count is one digit, and HROT otherwise.
 */
final class RuleFormatter {
  private RuleFormatter() {}

  static String format(Ruleset rules) {
    return rules.states().isEmpty()
        ? format(rules, 2)
        : Generations.plain(rules.table)
            .map(plain -> format(plain, rules.states().size()))
            .orElseGet(() -> StatesText.format(rules.table));
  }

  /** A plain ruleset, or the Generations rule of so many states that it gives. */
  private static String format(Ruleset rules, int states) {
    Neighbourhood neighbourhood = rules.neighbourhood();
    String ageing = states == 2 ? "" : "/C" + states;
    if (!rules.isCounting()) {
      return byArrangement(rules.table, ageing);
    }
    double[] birth = rules.table.rows(0)[Rule.DEAD];
    double[] survival = rules.table.rows(0)[Rule.ALIVE];
    Optional<Family> family = Family.containing(neighbourhood);
    if (neighbourhood.size() <= 9 && !neighbourhood.isWeighted()) {
      String ending = family.map(known -> known.suffix).orElseGet(() -> "/N=" + neighbourhood);
      return "B" + groups(birth) + "/S" + groups(survival) + ageing + ending;
    }
    String ending =
        family
            .map(known -> known == Family.MOORE ? "" : ",N" + known.letter)
            .or(() -> NeighbourhoodText.formatWeights(neighbourhood).map(digits -> ",NW" + digits))
            .orElseGet(() -> ",N=" + neighbourhood);
    return "R"
        + neighbourhood.radius()
        + ",C"
        + states
        + ",S"
        + ranges(survival, neighbourhood.minCount())
        + ",B"
        + ranges(birth, neighbourhood.minCount())
        + ending;
  }

  /** Hensel's letters if they can say it, or else MAP, or else a diagram. */
  private static String byArrangement(RuleTable table, String ageing) {
    Neighbourhood own = table.neighbourhood;
    if (own.hasOffsetsOf(Neighbourhood.moore()) && !own.isWeighted()) {
      Optional<String> birth = HenselText.format(table.rows(0)[Rule.DEAD]);
      Optional<String> survival = HenselText.format(table.rows(0)[Rule.ALIVE]);
      if (birth.isPresent() && survival.isPresent()) {
        return "B"
            + birth.get()
            + "/S"
            + survival.get()
            + ageing
            + (own.equals(Neighbourhood.moore()) ? "" : "/N=" + own);
      }
    }
    return MapText.format(table)
        .map(map -> map + ageing.replace("C", ""))
        .orElseGet(() -> DiagramText.format(table) + ageing + "/N=" + own);
  }

  /** For a message: the same, but with a long list of neighbours summed up. */
  static String brief(Ruleset rules) {
    String text = format(rules);
    int list = text.indexOf("N=");
    if (text.startsWith("states") && (list < 0 ? text.length() : list) > 200) {
      return text.substring(0, 160) + "...";
    }
    if (text.startsWith("DB") && list > 100) {
      return text.substring(0, 60) + "...";
    }
    if (list < 0 || text.length() - list < 60) {
      return text;
    }
    Neighbourhood own = rules.neighbourhood();
    return text.substring(0, list).replaceFirst("[/,;] ?$", "")
        // After a state's chance, "on 8" would be read as a count.
        + (text.startsWith("states") ? "; with " : " on ")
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

  static String ranges(double[] chances, int least) {
    var text = new StringJoiner(",");
    int first = 0;
    for (int count = 0; count < chances.length; count++) {
      if (count + 1 == chances.length || chances[count + 1] != chances[count]) {
        if (chances[count] > 0) {
          text.add(
              (first == count ? "" : (first + least) + (first + least < 0 ? ".." : "-"))
                  + (count + least)
                  + suffix(chances[count]));
        }
        first = count + 1;
      }
    }
    return text.toString();
  }

  static String suffix(double chance) {
    return chance == 1 ? "" : "@" + Checks.text(chance);
  }
}
