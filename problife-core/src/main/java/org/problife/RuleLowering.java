package org.problife;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.problife.kernel.grid.States;
import org.problife.kernel.model.Rule;

/** Every kind of ruleset becomes a {@link Rule} here. */
final class RuleLowering {
  private RuleLowering() {}

  /** The rule of each place in the neighbourhood's tile. */
  static List<Rule> tile(Ruleset rules) {
    Neighbourhood neighbourhood = rules.neighbourhood();
    States states = rules.table.states;
    var tile = new ArrayList<Rule>();
    for (Neighbourhood.Place place : neighbourhood.places()) {
      List<Rule.Change> changes = rules.table.changes(tile.size());
      var slots = new ArrayList<Rule.Slot>();
      for (int i = 0; i < place.neighbours().size(); i++) {
        slots.add(slot(place.neighbours().get(i), rules.isCounting() ? place.weights().get(i) : 1));
      }
      if (rules.isCounting()) {
        var own = new ArrayList<Rule.Change>();
        for (Rule.Change change : changes) {
          own.add(shifted(change, neighbourhood.firstIndex(place, states.isAlive(change.from()))));
        }
        tile.add(new Rule(slots, false, states, own));
      } else {
        tile.add(Rule.byArrangement(slots, states, changes));
      }
    }
    return tile;
  }

  /** A change whose index counts from a cell's own lowest count. */
  private static Rule.Change shifted(Rule.Change change, int first) {
    return change.isConstant()
        ? change
        : new Rule.Change(
            change.from(),
            change.to(),
            Arrays.copyOfRange(change.chances(), first, change.chances().length));
  }

  /** A negative weight becomes a positive one that is added when the neighbour is read as dead. */
  private static Rule.Slot slot(Neighbour n, int weight) {
    return weight > 0
        ? new Rule.Slot(n.dx(), n.dy(), n.dz(), n.ifAlive(), n.ifDead(), weight)
        : new Rule.Slot(n.dx(), n.dy(), n.dz(), 1 - n.ifAlive(), 1 - n.ifDead(), -weight);
  }
}
