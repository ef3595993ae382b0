package org.problife;

import java.util.ArrayList;
import java.util.List;
import org.problife.kernel.model.Rule;

/** Every kind of ruleset becomes a {@link Rule} here. */
final class RuleLowering {
  private RuleLowering() {}

  /** The rule of each place in the neighbourhood's tile. */
  static List<Rule> tile(Ruleset rules) {
    var tile = new ArrayList<Rule>();
    for (List<Neighbour> place : rules.neighbourhood().places()) {
      var slots = new ArrayList<Rule.Slot>();
      for (Neighbour n : place) {
        slots.add(new Rule.Slot(n.dx(), n.dy(), n.dz(), n.ifAlive(), n.ifDead(), 1));
      }
      tile.add(new Rule(slots, new double[][] {rules.birth, rules.survival}));
    }
    return tile;
  }
}
