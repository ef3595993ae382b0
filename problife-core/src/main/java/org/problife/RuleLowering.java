package org.problife;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.problife.kernel.model.Rule;

/** Every kind of ruleset becomes a {@link Rule} here. */
final class RuleLowering {
  private RuleLowering() {}

  /** The rule of each place in the neighbourhood's tile. */
  static List<Rule> tile(Ruleset rules) {
    Neighbourhood neighbourhood = rules.neighbourhood();
    var tile = new ArrayList<Rule>();
    for (Neighbourhood.Place place : neighbourhood.places()) {
      double[][] rows = rules.table.rows(tile.size());
      var slots = new ArrayList<Rule.Slot>();
      for (int i = 0; i < place.neighbours().size(); i++) {
        slots.add(slot(place.neighbours().get(i), rules.isCounting() ? place.weights().get(i) : 1));
      }
      if (rules.isCounting()) {
        double[][] shifted = new double[rows.length][];
        Arrays.setAll(
            shifted,
            state ->
                Arrays.copyOfRange(
                    rows[state],
                    neighbourhood.firstIndex(place, state == Rule.ALIVE),
                    rows[state].length));
        tile.add(new Rule(slots, shifted));
      } else {
        tile.add(Rule.byArrangement(slots, rows));
      }
    }
    return tile;
  }

  /** A negative weight becomes a positive one that is added when the neighbour is read as dead. */
  private static Rule.Slot slot(Neighbour n, int weight) {
    return weight > 0
        ? new Rule.Slot(n.dx(), n.dy(), n.dz(), n.ifAlive(), n.ifDead(), weight)
        : new Rule.Slot(n.dx(), n.dy(), n.dz(), 1 - n.ifAlive(), 1 - n.ifDead(), -weight);
  }
}
