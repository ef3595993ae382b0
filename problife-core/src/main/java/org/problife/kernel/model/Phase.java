package org.problife.kernel.model;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.problife.kernel.grid.Cells;
import org.problife.kernel.grid.CrispCells;

/**
 * The rules of every cell for as long as they don't change. Zones and the places of a repeating
 * tile both come down to patches: another rule where a mask is set. A cell follows the last patch
 * with the chance in its mask, and otherwise the patches before it, and in the end the base rule.
 *
 * @param temperature T, where a chance L of life becomes (L + density * T) / (1 + T)
 * @param length the generations for which it holds
 */
public record Phase(Rule base, List<Patch> patches, Halo halo, double temperature, int length)
    implements Serializable {
  /** A rule for the cells of a mask. */
  public record Patch(Rule rule, Cells mask) implements Serializable {}

  /** The base rule and then each patch's. */
  public List<Rule> rules() {
    return Stream.concat(Stream.of(base), patches.stream().map(Patch::rule)).toList();
  }

  /**
   * One of the rules that a cell may follow, by its place in {@link #rules}, and the chance that it
   * does.
   */
  public record Share(int rule, double chance) {}

  /** The rules that a cell may follow. There is one unless a mask is soft there. */
  public List<Share> shares(int x, int row) {
    var shares = new ArrayList<Share>(2);
    double left = 1;
    for (int index = patches.size(); index >= 0 && left > 0; index--) {
      double mask = index == 0 ? 1 : patches.get(index - 1).mask.get(x, row);
      if (mask > 0) {
        shares.add(new Share(index, left * mask));
        left *= 1 - mask;
      }
    }
    return shares;
  }

  /** The place in {@link #rules} of the last rule that a cell may follow. */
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
        && patches.stream().allMatch(patch -> patch.mask instanceof CrispCells)
        && halo.coins().stream().allMatch(run -> run.chance() == 1);
  }

  /** What the temperature makes of a rule's chance of life, in a grid of some density. */
  public double warmed(double chance, double density) {
    return Math.min(1, chance / (1 + temperature) + density * (temperature / (1 + temperature)));
  }
}
