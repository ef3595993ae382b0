package org.problife.kernel.formula;

import static org.problife.kernel.formula.graph.Graph.ONE;
import static org.problife.kernel.formula.graph.Graph.ZERO;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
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

  /** The numbers of each table and of each misread slot, so that a graph holds them once. */
  private final Map<Object, int[]> numbers = new IdentityHashMap<>();

  Algebra(Graph<Row> graph) {
    this.graph = graph;
  }

  /** Roughly the nodes that an expectation of a rule's takes. */
  static long cost(Rule rule) {
    long cost = 0;
    long sums = 1;
    for (Slot slot : rule.slots()) {
      sums = Math.min(2 * sums, sums + slot.weight());
      cost += Math.min(sums, Math.min(rule.highest(), rule.indices() - rule.lowest()) + 1);
    }
    return cost * 4 / 3;
  }

  /** A rule's chance of life by index, for a cell that is alive with some chance. */
  int[] table(Rule rule, int self) {
    int[][] chances = new int[2][];
    for (int state = 0; state < 2; state++) {
      chances[state] = numbers.get(rule.tables().get(state));
      if (chances[state] == null) {
        // Zeros between the ends are numbers too, so that changing a chance changes no program.
        chances[state] = new int[rule.highest() + 1];
        for (int index = rule.lowest(); index <= rule.highest(); index++) {
          chances[state][index] = graph.number(rule.life(state, index));
        }
        numbers.put(rule.tables().get(state), chances[state]);
      }
    }
    return mix(self, chances[Rule.ALIVE], chances[Rule.DEAD]);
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
  int expectation(int[] table, List<Slot> slots, ToIntFunction<Slot> neighbours, int addend) {
    var groups = new ArrayList<List<Slot>>();
    int remaining = 0;
    for (int i = 0; i < slots.size(); i++) {
      remaining += slots.get(i).weight();
      if (i % GROUP == 0) {
        groups.add(slots.subList(i, Math.min(slots.size(), i + GROUP)));
      }
    }
    // The cell's own row goes first and the row below it last, which holds the fewest values.
    Collections.rotate(groups, 1);

    for (List<Slot> group : groups) {
      int[] polynomial = {ONE};
      for (Slot slot : group) {
        polynomial = times(polynomial, reading(slot, neighbours.applyAsInt(slot)), slot.weight());
        remaining -= slot.weight();
      }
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
