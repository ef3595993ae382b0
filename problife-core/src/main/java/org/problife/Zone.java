package org.problife;

import java.util.Objects;

/**
 * A region with rules of its own. Its cells still count neighbours outside it.
 *
 * @param mask a crisp grid of the size of those to be run, 1 inside the zone
 * @param ruleset the rules of the cells inside
 */
public record Zone(Grid mask, Ruleset ruleset) {
  /**
   * Checks the mask.
   *
   * @throws IllegalArgumentException if it is not crisp
   */
  public Zone {
    Objects.requireNonNull(ruleset, "ruleset");
    if (!mask.isCrisp()) {
      throw new IllegalArgumentException(
          "A zone's mask may hold only 0 and 1. Use mask.threshold(0.5) to decide the rest.");
    }
  }

  @Override
  public String toString() {
    return RuleFormatter.brief(ruleset) + " in " + (long) mask.population() + " cells";
  }
}
