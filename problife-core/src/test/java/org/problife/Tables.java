package org.problife;

import java.util.List;
import java.util.function.IntPredicate;

/** Lets tests read a rule by arrangement. */
public final class Tables {
  private Tables() {}

  /** The chance of life, given which neighbours are read as alive, by their place in the list. */
  public static double chance(Ruleset rules, int x, int y, boolean alive, IntPredicate live) {
    Neighbourhood around = rules.neighbourhood();
    int place =
        Math.floorMod(y, around.tileHeight()) * around.tileWidth()
            + Math.floorMod(x, around.tileWidth());
    List<Integer> weights = around.weights(x, y);
    int index = rules.isCounting() ? (alive ? around.centreWeight() : 0) - around.minCount() : 0;
    for (int i = 0; i < weights.size(); i++) {
      if (live.test(i)) {
        index += rules.isCounting() ? weights.get(i) : 1 << i;
      }
    }
    return rules.table.rows(place)[alive ? 1 : 0][index];
  }
}
