package org.problife.kernel.exact.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.problife.kernel.exact.network.Variable.Share;
import org.problife.kernel.model.Rule;

/** Collects what one cell sees, and makes its next variable with all that is certain folded in. */
final class VariableBuilder {
  private final List<Variable> parents = new ArrayList<>();
  private final List<Share> shares = new ArrayList<>();
  private final Map<Variable, Integer> indices = new HashMap<>();
  private Polynomial certain = Polynomial.ONE;

  void add(Variable neighbour, Rule.Slot slot) {
    if (neighbour.isCertain()) {
      certain =
          certain.timesCoin(neighbour.equals(Variable.ALIVE) ? slot.ifAlive() : slot.ifDead());
    } else {
      int index = indexOf(neighbour);
      Share share = shares.get(index);
      boolean usual = share.equals(Share.NONE) && slot.isFaithful();
      shares.set(index, usual ? Share.ONCE : share.withSlot(slot.ifAlive(), slot.ifDead()));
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

  /** Returns the variable that follows {@code self}, and is then ready for another cell. */
  Variable next(Variable self, Rule rule) {
    int most = 0;
    for (Share share : shares) {
      most += Math.max(share.ifDead().highest(), share.ifAlive().highest());
    }
    double[] birth =
        table(n -> rule.life(self.equals(Variable.ALIVE) ? Rule.ALIVE : Rule.DEAD, n), most);
    double[] survival = self.isCertain() ? birth : table(n -> rule.life(Rule.ALIVE, n), most);
    boolean constant = true;
    int length = 1;
    for (int n = 0; n <= most; n++) {
      constant &= birth[n] == birth[0] && survival[n] == survival[0];
      length = birth[n] > 0 || survival[n] > 0 ? n + 1 : length;
    }
    if (constant) {
      forgetParents();
      length = 1;
    }
    int index = Arrays.equals(birth, survival) ? -1 : indexOf(self);
    Variable next =
        parents.isEmpty()
            ? Variable.of(birth[0])
            : new Variable(
                parents.toArray(new Variable[0]),
                shares.toArray(new Share[0]),
                index,
                Arrays.copyOf(birth, length),
                Arrays.copyOf(survival, length));
    forgetParents();
    certain = Polynomial.ONE;
    return next;
  }

  private void forgetParents() {
    if (!parents.isEmpty()) {
      parents.clear();
      shares.clear();
      indices.clear();
    }
  }

  /** The chances by the count of the uncertain neighbours alone. */
  private double[] table(IntToDoubleFunction chances, int most) {
    double[] table = new double[most + 1];
    for (int n = 0; n <= most; n++) {
      double first = chances.applyAsDouble(n + certain.lowest);
      boolean same = true;
      for (int k = certain.lowest; k <= certain.highest(); k++) {
        table[n] += certain.at(k) * chances.applyAsDouble(n + k);
        same &= chances.applyAsDouble(n + k) == first;
      }
      // Rounding must not make a certain outcome uncertain.
      table[n] = same ? first : Math.min(1, table[n]);
    }
    return table;
  }
}
