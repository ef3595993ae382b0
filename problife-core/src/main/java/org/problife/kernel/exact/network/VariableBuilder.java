package org.problife.kernel.exact.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.problife.kernel.exact.network.Variable.Share;
import org.problife.kernel.model.Rule;

/** Collects what one cell sees, and makes a variable of it with all that is certain folded in. */
final class VariableBuilder {
  private final List<Variable> parents = new ArrayList<>();
  private final List<Share> shares = new ArrayList<>();
  private final Map<Variable, Integer> indices = new HashMap<>();
  private final boolean byArrangement;

  /** What the certain neighbours add to the index. */
  private Polynomial certain = Polynomial.ONE;

  /** In an arrangement, the weights of the slots that are in doubt. They get 1, 2, 4 and so on. */
  private final List<Integer> doubtful = new ArrayList<>();

  private int settled;

  VariableBuilder(boolean byArrangement) {
    this.byArrangement = byArrangement;
  }

  void add(Variable neighbour, Rule.Slot slot) {
    double reading = neighbour.equals(Variable.ALIVE) ? slot.ifAlive() : slot.ifDead();
    int weight = slot.weight();
    if (neighbour.isCertain() && (reading == 0 || reading == 1)) {
      settled += (int) reading * weight;
      return;
    } else if (byArrangement) {
      doubtful.add(weight);
      weight = 1 << (doubtful.size() - 1);
    }
    if (neighbour.isCertain()) {
      certain = certain.timesCoin(reading, weight);
    } else {
      int index = indexOf(neighbour);
      Share share = shares.get(index);
      boolean usual = share.equals(Share.NONE) && slot.isFaithful() && weight == 1;
      shares.set(index, usual ? Share.ONCE : share.withSlot(slot.ifAlive(), slot.ifDead(), weight));
    }
  }

  private int indexOf(Variable parent) {
    Integer known = indices.putIfAbsent(parent, parents.size());
    if (known != null) {
      return known;
    }
    parents.add(parent);
    shares.add(Share.NONE);
    return parents.size() - 1;
  }

  /**
   * The variable whose chance, by the rule's index, is one table's if {@code self} is dead and else
   * the other's.
   */
  Variable build(Variable self, IntToDoubleFunction ifDead, IntToDoubleFunction ifAlive) {
    int most = 0;
    for (Share share : shares) {
      most += Math.max(share.ifDead().highest(), share.ifAlive().highest());
    }
    double[] birth = table(self.equals(Variable.ALIVE) ? ifAlive : ifDead, most);
    double[] survival = self.isCertain() ? birth : table(ifAlive, most);
    boolean constant = true;
    int length = 1;
    for (int n = 0; n <= most; n++) {
      constant &= birth[n] == birth[0] && survival[n] == survival[0];
      length = birth[n] > 0 || survival[n] > 0 ? n + 1 : length;
    }
    if (constant) {
      parents.clear();
      shares.clear();
      indices.clear();
      length = 1;
    }
    int index = Arrays.equals(birth, survival) ? -1 : indexOf(self);
    return parents.isEmpty()
        ? Variable.of(birth[0])
        : new Variable(
            parents.toArray(new Variable[0]),
            shares.toArray(new Share[0]),
            index,
            Arrays.copyOf(birth, length),
            Arrays.copyOf(survival, length));
  }

  /** The chances by what the uncertain neighbours alone add. */
  private double[] table(IntToDoubleFunction chances, int most) {
    double[] table = new double[most + 1];
    for (int n = 0; n <= most; n++) {
      double first = chances.applyAsDouble(ruleIndex(n + certain.lowest()));
      boolean same = true;
      for (int term = 0; term < certain.amounts.length; term++) {
        double chance = chances.applyAsDouble(ruleIndex(n + certain.amounts[term]));
        table[n] += certain.chances[term] * chance;
        same &= chance == first;
      }
      // Rounding must not make a certain outcome uncertain.
      table[n] = same ? first : Math.min(1, table[n]);
    }
    return table;
  }

  private int ruleIndex(int sum) {
    int index = settled + (byArrangement ? 0 : sum);
    for (int bit = 0; bit < doubtful.size(); bit++) {
      index += (sum >> bit & 1) * doubtful.get(bit);
    }
    return index;
  }
}
