package org.problife.kernel.formula;

import static org.problife.kernel.formula.graph.Graph.ONE;
import static org.problife.kernel.formula.graph.Graph.ZERO;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.ToIntFunction;
import org.problife.kernel.formula.graph.Graph;
import org.problife.kernel.model.Rule;
import org.problife.kernel.model.Rule.Slot;

/**
 * The formula's algebra, written once: the expectation of a table of chances by index, when the
 * neighbours are independent.
 *
 * <p>What a few neighbours add to the index is distributed as the coefficients of the product of
 * their polynomials {@code (1 - p) + p z^weight}. Summing over that leaves a shorter table, by the
 * index of the rest, and so on down to one entry. They are taken three at a time in the rule's
 * order. That makes each of Moore's rows a group, so that in a graph of several cells one row's
 * product serves three. No term is ever negative, and crisp cells stay exact.
 */
final class Algebra {
  private static final int GROUP = 3;

  private final Graph<Row> graph;

  /** Past this a rule is left to a {@link CountTree}. */
  private static final int MOST_NODES = 3000;

  /** The numbers of each misread slot, so that a graph holds them once. */
  private final IdentityHashMap<Slot, int[]> numbers = new IdentityHashMap<>();

  Algebra(Graph<Row> graph) {
    this.graph = graph;
  }

  /** Whether an expectation of a rule's would take too many nodes. */
  static boolean isLarge(Rule rule) {
    long cost = 0;
    long sums = 1;
    for (Slot slot : rule.slots()) {
      sums = Math.min(2 * sums, sums + slot.weight());
      cost += Math.min(sums, Math.min(rule.highest(), rule.indices() - rule.lowest()) + 1);
    }
    return !rule.isByArrangement() && cost * 4 / 3 > MOST_NODES;
  }

  /** One table with chance {@code p}, and otherwise another. Each is 0 past its end. */
  int[] mix(int p, int[] ifOne, int[] ifZero) {
    int[] mixed = new int[Math.max(ifOne.length, ifZero.length)];
    for (int i = 0; i < mixed.length; i++) {
      mixed[i] =
          graph.mix(p, i < ifOne.length ? ifOne[i] : ZERO, i < ifZero.length ? ifZero[i] : ZERO);
    }
    return mixed;
  }

  /** A table's expectation plus {@code addend}, given each slot's chance of life. */
  int expectation(int[] table, Rule rule, ToIntFunction<Slot> neighbours, int addend) {
    if (table.length == 0) {
      return addend;
    } else if (rule.isByArrangement()) {
      return graph.add(
          diagram(Arrays.copyOf(table, rule.indices()), rule.slots(), neighbours), addend);
    }
    int remaining = rule.indices() - 1;
    for (List<Slot> group : groups(rule.slots())) {
      int[] polynomial = polynomial(group, neighbours);
      remaining -= polynomial.length - 1;
      int[] shorter = new int[Math.min(table.length, remaining + 1)];
      for (int k = shorter.length - 1; k >= 0; k--) {
        shorter[k] = remaining == 0 ? addend : ZERO;
        for (int j = Math.min(polynomial.length, table.length - k) - 1; j >= 0; j--) {
          shorter[k] = graph.fma(polynomial[j], table[k + j], shorter[k]);
        }
      }
      table = shorter;
    }
    return table[0];
  }

  /** The chance of each of a counting rule's first so many indices. */
  int[] distribution(Rule rule, ToIntFunction<Slot> neighbours, int length) {
    int[] product = Arrays.copyOf(new int[] {ONE}, length);
    for (List<Slot> group : groups(rule.slots())) {
      int[] polynomial = polynomial(group, neighbours);
      for (int k = length - 1; k >= 0; k--) {
        int sum = ZERO;
        for (int j = Math.min(k, polynomial.length - 1); j >= 0; j--) {
          sum = graph.fma(polynomial[j], product[k - j], sum);
        }
        product[k] = sum;
      }
    }
    return product;
  }

  /** The cell's own row goes first and the row below it last, which holds the fewest values. */
  private static List<List<Slot>> groups(List<Slot> slots) {
    var groups = new ArrayList<List<Slot>>();
    for (int i = 0; i < slots.size(); i += GROUP) {
      groups.add(slots.subList(i, Math.min(slots.size(), i + GROUP)));
    }
    Collections.rotate(groups, 1);
    return groups;
  }

  private int[] polynomial(List<Slot> group, ToIntFunction<Slot> neighbours) {
    int[] polynomial = {ONE};
    for (Slot slot : group) {
      polynomial = times(polynomial, reading(slot, neighbours.applyAsInt(slot)), slot.weight());
    }
    return polynomial;
  }

  /**
   * Sums out one neighbour at a time. Equal terms are one node, so the result is the table's
   * reduced decision diagram. The next neighbour is always the one that needs the fewest new nodes.
   */
  private int diagram(int[] table, List<Slot> slots, ToIntFunction<Slot> neighbours) {
    var left = new ArrayList<>(slots);
    for (int bits = table.length - 1; bits != 0; ) {
      int all = bits;
      Slot slot =
          Collections.min(left, Comparator.comparingInt(one -> choices(table, all, one.weight())));
      left.remove(slot);
      bits &= ~slot.weight();
      int p = reading(slot, neighbours.applyAsInt(slot));
      int index = 0;
      do {
        table[index] = graph.mix(p, table[index | slot.weight()], table[index]);
        index = (index - bits) & bits;
      } while (index != 0);
    }
    return table[0];
  }

  /** The different pairs of entries that one of some bits chooses between. */
  private static int choices(int[] table, int bits, int bit) {
    var pairs = new HashSet<Long>();
    int others = bits & ~bit;
    int index = 0;
    do {
      if (table[index] != table[index | bit]) {
        pairs.add(table[index] * 0x9e3779b97f4a7c15L + table[index | bit]);
      }
      index = (index - others) & others;
    } while (index != 0);
    return pairs.size();
  }

  /** Subtracting what moves up spares a multiplication, and many processors add on other ports. */
  private int[] times(int[] polynomial, int p, int weight) {
    int[] product = new int[polynomial.length + weight];
    for (int k = polynomial.length - 1; k >= 0; k--) {
      if (polynomial[k] != ZERO) {
        int moved = graph.mul(polynomial[k], p);
        product[k + weight] = graph.add(product[k + weight], moved);
        product[k] = graph.sub(polynomial[k], moved);
      }
    }
    return product;
  }

  /** The chance that a slot is read as alive. */
  private int reading(Slot slot, int alive) {
    if (slot.isFaithful()) {
      return alive;
    }
    int[] chances =
        numbers.computeIfAbsent(
            slot, key -> new int[] {graph.number(slot.ifAlive()), graph.number(slot.ifDead())});
    return graph.mix(alive, chances[0], chances[1]);
  }
}
