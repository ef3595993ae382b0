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
      settled += ((int) reading) * weight;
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

  /** A chance by the pattern of some selectors and the rule's index; NaN where they can't occur. */
  interface Table {
    double chance(int pattern, int index);
  }

  /**
   * The variable of a table, whose pattern has a bit for each selector. Idle parents are dropped.
   */
  Variable build(List<Variable> selectors, Table chances) {
    int most = 0;
    for (Share share : shares) {
      most += Math.max(share.ifDead().highest(), share.ifAlive().highest());
    }
    var open = new ArrayList<Variable>();
    List<double[]> tables = tables(selectors, chances, most, open);
    boolean counts =
        tables.stream()
            .anyMatch(table -> Arrays.stream(table).anyMatch(p -> Math.abs(p - any(table)) > 0));
    if (!counts) {
      parents.clear();
      shares.clear();
      indices.clear();
    }
    // The first selector picks the table, and the others add multiples of its length to the index.
    int stride = counts ? most + 1 : 1;
    double[][] both = new double[2][stride * Math.max(1, tables.size() / 2)];
    int length = 1;
    for (int i = 0; i < 2 * both[0].length; i++) {
      double[] table = tables.get((i / 2 / stride * 2 + i % 2) % tables.size());
      double chance = table[i / 2 % stride];
      both[i % 2][i / 2] = Double.isNaN(chance) ? any(table) : chance;
      length = both[i % 2][i / 2] > 0 ? i / 2 + 1 : length;
    }
    int self = open.isEmpty() ? -1 : indexOf(open.get(0));
    for (int i = 1; i < open.size(); i++) {
      int index = indexOf(open.get(i));
      shares.set(index, shares.get(index).withSlot(1, 0, stride << (i - 1)));
    }
    return parents.isEmpty()
        ? Variable.of(both[0][0])
        : new Variable(
            parents.toArray(new Variable[0]),
            shares.toArray(new Share[0]),
            self,
            Arrays.copyOf(both[0], length),
            Arrays.copyOf(both[1], length));
  }

  private static double any(double[] table) {
    for (double chance : table) {
      if (!Double.isNaN(chance)) {
        return chance;
      }
    }
    return 0;
  }

  /**
   * A table for each pattern of the selectors that are uncertain and matter, which go in {@code
   * open}.
   */
  private List<double[]> tables(
      List<Variable> selectors, Table chances, int most, List<Variable> open) {
    List<Integer> patterns = List.of(0);
    for (int i = 0; i < selectors.size(); i++) {
      int bit = 1 << i;
      var more = new ArrayList<>(selectors.get(i).equals(Variable.ALIVE) ? List.of() : patterns);
      if (!selectors.get(i).equals(Variable.DEAD)) {
        patterns.forEach(pattern -> more.add(pattern | bit));
      }
      patterns = more;
    }
    selectors.stream().filter(selector -> !selector.isCertain()).forEach(open::add);
    var tables = new ArrayList<double[]>();
    patterns.forEach(pattern -> tables.add(table(index -> chances.chance(pattern, index), most)));
    for (int i = open.size() - 1; i >= 0; i--) {
      var merged = new ArrayList<double[]>();
      boolean matters = false;
      for (int pattern = 0; pattern < tables.size() && !matters; pattern++) {
        if ((pattern >> i & 1) == 0) {
          double[] one = tables.get(pattern).clone();
          double[] other = tables.get(pattern | 1 << i);
          for (int n = 0; n <= most; n++) {
            matters |= Math.abs(one[n] - other[n]) > 0;
            one[n] = Double.isNaN(one[n]) ? other[n] : one[n];
          }
          merged.add(one);
        }
      }
      if (!matters) {
        open.remove(i);
        tables.clear();
        tables.addAll(merged);
      }
    }
    return tables;
  }

  /** The chances by what the uncertain neighbours alone add. */
  private double[] table(IntToDoubleFunction chances, int most) {
    double[] table = new double[most + 1];
    for (int n = 0; n <= most; n++) {
      double first = chances.applyAsDouble(ruleIndex(n + certain.lowest()));
      boolean same = true;
      for (int term = 0; term < certain.amounts().length; term++) {
        double chance = chances.applyAsDouble(ruleIndex(n + certain.amounts()[term]));
        table[n] += certain.chances()[term] * chance;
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
