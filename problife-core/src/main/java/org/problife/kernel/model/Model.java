package org.problife.kernel.model;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.problife.kernel.grid.CrispCells;
import org.problife.kernel.grid.Shape;

/**
 * Everything that an engine needs to know, for one size of grid.
 *
 * <p>Zones and the places of a repeating tile both come down to patches: another rule where a mask
 * is set. A cell follows the last patch that covers it, or else the base rule.
 *
 * @param temperature T, where a chance L of life becomes (L + density * T) / (1 + T)
 */
public record Model(Frame frame, Rule base, List<Patch> patches, Halo halo, double temperature)
    implements Serializable {
  /** A rule for the cells of a mask. */
  public record Patch(Rule rule, CrispCells mask) implements Serializable {}

  public Shape shape() {
    return frame.shape();
  }

  /** The base rule and then each patch's. */
  public List<Rule> rules() {
    var rules = new ArrayList<Rule>(List.of(base));
    for (Patch patch : patches) {
      rules.add(patch.rule);
    }
    return rules;
  }

  /** Whether life can appear in the middle of a dead region. */
  public boolean isSpontaneous() {
    return temperature > 0 || rules().stream().anyMatch(Rule::isSpontaneous);
  }

  /** The place in {@link #rules} of the rule that a cell follows. */
  public int ruleIndex(int x, int row) {
    int index = patches.size();
    while (index > 0 && !patches.get(index - 1).mask.isAlive(x, row)) {
      index--;
    }
    return index;
  }

  /** Whether every chance is 0 or 1, so that no coin is ever tossed. */
  public boolean isCrisp() {
    boolean crisp = temperature == 0 && base.isCrisp();
    for (Patch patch : patches) {
      crisp &= patch.rule.isCrisp();
    }
    for (Halo.Coins run : halo.coins()) {
      crisp &= run.chance() == 1;
    }
    return crisp;
  }

  /** What the temperature makes of a rule's chance of life, in a grid of some density. */
  public double warmed(double chance, double density) {
    return Math.min(1, chance / (1 + temperature) + density * (temperature / (1 + temperature)));
  }
}
