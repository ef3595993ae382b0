package org.problife;

import java.util.function.IntPredicate;

/** Lets tests read a rule by arrangement. */
public final class Tables {
  private Tables() {}

  /** The chance of life, given which neighbours are read as alive, by their place in the list. */
  public static double chance(Ruleset rules, int x, int y, boolean alive, IntPredicate live) {
    return rules.table.chance(rules.neighbourhood().place(x, y), alive ? 1 : 0, live);
  }
}
