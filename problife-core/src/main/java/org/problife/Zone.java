package org.problife;

import java.util.Objects;

/**
 * A region with rules of its own. Its cells still count neighbours outside it.
 *
 * @param mask a grid of the size of those to be run, 1 inside the zone and 0 outside. A value m
 *     between gives a cell m times the zone's chance, plus 1 - m times the chance it had without
 *     it.
 * @param ruleset the rules of the cells inside
 */
public record Zone(Grid mask, Ruleset ruleset) {
  /** Checks that both are given. */
  public Zone {
    Objects.requireNonNull(ruleset, "ruleset");
    Objects.requireNonNull(mask, "mask");
  }

  @Override
  public String toString() {
    return RuleFormatter.brief(ruleset)
        + (mask.isCrisp()
            ? " in " + (long) mask.population() + " cells"
            : " by a map of " + mask.shape());
  }
}
