package org.problife;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.problife.kernel.grid.States;
import org.problife.kernel.model.Rule;
import org.problife.kernel.model.Rule.Change;

/**
 * Golly's Generations: only state 1 is alive, and a cell that doesn't survive ages through 2, 3 and
 * so on to 0.
 */
final class Generations {
  private Generations() {}

  /** A plain ruleset with so many states. */
  static Ruleset of(Ruleset plain, int count) {
    if (count <= 2) {
      return plain;
    }
    // Each state's chance of leaving it. Rounding may leave a table that only counts.
    RuleTable table = plain.table.map((state, p) -> state == Rule.ALIVE ? complement(p) : p);
    List<String> names = names(count);
    var places = new ArrayList<List<Change>>();
    for (int place = 0; place < table.places(); place++) {
      var changes =
          new ArrayList<>(
              List.of(
                  new Change(0, 1, table.rows(place)[Rule.DEAD]),
                  new Change(1, 2, table.rows(place)[Rule.ALIVE])));
      IntStream.range(2, count)
          .forEach(state -> changes.add(new Change(state, (state + 1) % count, new double[] {1})));
      places.add(changes);
    }
    if (!table.counting) {
      return new Ruleset(
          new RuleTable(table.neighbourhood, false, new States(names, List.of("1")), places));
    }
    var builder = new StatesBuilder(names).alive("1").neighbourhood(table.neighbourhood);
    for (Change change : places.get(0)) {
      builder.set(names.get(change.from()), names.get(change.to()), around -> change.chances());
    }
    return builder.build();
  }

  /** The plain ruleset that gives a table, if there is one. */
  static Optional<Ruleset> plain(RuleTable table) {
    int count = table.states.size();
    if (count == 2 || !table.states.names().equals(names(count))) {
      return Optional.empty();
    }
    double[][] byCount = new double[2][table.counting ? table.neighbourhood.counts() : 0];
    Arrays.setAll(byCount[Rule.DEAD], i -> table.change(0, 0, 1, i));
    Arrays.setAll(byCount[Rule.ALIVE], i -> complement(table.change(0, 1, 2, i)));
    var plain =
        new Ruleset(
            table.counting
                ? RuleTable.byCount(table.neighbourhood, byCount)
                : RuleTable.byArrangement(
                    table.neighbourhood,
                    (place, state, bits) ->
                        state == Rule.DEAD
                            ? table.change(place, 0, 1, bits)
                            : complement(table.change(place, 1, 2, bits))));
    return Optional.of(plain).filter(rules -> of(rules, count).table.equals(table));
  }

  private static List<String> names(int count) {
    return IntStream.range(0, StatesBuilder.requireCount(count))
        .mapToObj(Integer::toString)
        .toList();
  }

  /** In decimals, so that the text of a chance comes back as it was. */
  private static double complement(double chance) {
    return chance % 1 == 0
        ? 1 - chance
        : BigDecimal.ONE.subtract(BigDecimal.valueOf(chance)).doubleValue();
  }
}
