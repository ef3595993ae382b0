package org.problife.kernel.model;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.problife.kernel.grid.Cells;

/**
 * The rules of every cell for as long as they don't change. Zones and the places of a repeating
 * tile both come down to patches: another rule where a mask is set. A cell follows the last patch
 * that covers it, or else the base rule.
 *
 * @param temperature T, where a chance L of life becomes (L + density * T) / (1 + T)
 */
public record Phase(Rule base, List<Patch> patches, Halo halo, double temperature)
    implements Serializable {
  /** A rule for the cells of a mask. */
  public record Patch(Rule rule, Cells mask) implements Serializable {}

  /** The base rule and then each patch's. */
  public List<Rule> rules() {
    return Stream.concat(Stream.of(base), patches.stream().map(Patch::rule)).toList();
  }

  /** The place in {@link #rules} of the rule that a cell follows. */
  public int ruleIndex(int x, int row) {
    int index = patches.size();
    while (index > 0 && patches.get(index - 1).mask.get(x, row) == 0) {
      index--;
    }
    return index;
  }

  public Rule rule(int index) {
    return index == 0 ? base : patches.get(index - 1).rule;
  }

  /** Whether life can appear in the middle of a dead region. */
  public boolean isSpontaneous() {
    return temperature > 0 || rules().stream().anyMatch(Rule::isSpontaneous);
  }

  /** Whether every chance is 0 or 1, so that no coin is ever tossed. */
  boolean isCrisp() {
    return temperature == 0
        && rules().stream().allMatch(Rule::isCrisp)
        && halo.coins().stream().allMatch(run -> run.chance() == 1);
  }

  /** What the temperature makes of a rule's chance of life, in a grid of some density. */
  public double warmed(double chance, double density) {
    return Math.min(1, chance / (1 + temperature) + density * (temperature / (1 + temperature)));
  }
}
