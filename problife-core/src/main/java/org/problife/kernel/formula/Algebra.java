package org.problife.kernel.formula;

import static org.problife.kernel.formula.graph.Graph.ONE;
import static org.problife.kernel.formula.graph.Graph.ZERO;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.problife.kernel.formula.graph.Graph;
import org.problife.kernel.model.Rule;
import org.problife.kernel.model.Rule.Slot;

/**
 * The formula's algebra, written once: the expectation of a rule's table when the neighbours are
 * independent.
 *
 * <p>The index is then distributed as the coefficients of the product of the neighbours'
 * polynomials {@code (1 - p) + p z^weight}. They are multiplied three at a time, in the rule's
 * order. That makes each of Moore's rows a group, so that in a graph of several cells one row's
 * product serves three. No term is ever negative, crisp cells stay exact, and coefficients that the
 * table has no use for are dropped with the graph's dead code.
 */
final class Algebra {
  private static final int GROUP = 3;

  private final Graph<Row> graph;

  /** The numbers of each table and of each misread slot, so that a graph holds them once. */
  private final Map<Object, int[]> numbers = new IdentityHashMap<>();

  Algebra(Graph<Row> graph) {
    this.graph = graph;
  }

  /** Roughly the nodes that a rule's expectations take. */
  static long cost(Rule rule) {
    return (long) rule.size()
        * Math.min(rule.indices() / 2, Math.min(rule.highest(), rule.indices() - rule.lowest()) + 1)
        * 4
        / 3;
  }

  /** The expectation of each of some of a rule's tables, given each slot's chance of life. */
  int[] expectations(Rule rule, List<double[]> tables, ToIntFunction<Slot> neighbours) {
    int[] distribution = distribution(rule.slots(), rule.lowest(), rule.highest(), neighbours);
    int[] expected = new int[tables.size()];
    for (int t = 0; t < expected.length; t++) {
      // Zeros between the ends are numbers too, so that changing a chance changes no program.
      int[] chances =
          numbers.computeIfAbsent(
              tables.get(t),
              table ->
                  Arrays.stream((double[]) table, rule.lowest(), rule.highest() + 1)
                      .mapToInt(graph::number)
                      .toArray());
      for (int i = 0; i < chances.length; i++) {
        expected[t] = graph.fma(distribution[rule.lowest() + i], chances[i], expected[t]);
      }
    }
    return expected;
  }

  /** The chance of each index up to {@code highest}. Those below {@code lowest} are not formed. */
  int[] distribution(List<Slot> slots, int lowest, int highest, ToIntFunction<Slot> neighbours) {
    int remaining = 0;
    for (Slot slot : slots) {
      remaining += slot.weight();
    }
    int[] product = {ONE};
    for (int first = 0; first < slots.size(); first += GROUP) {
      int[] group = {ONE};
      for (Slot slot : slots.subList(first, Math.min(slots.size(), first + GROUP))) {
        group = times(group, reading(slot, neighbours.applyAsInt(slot)), slot.weight());
        remaining -= slot.weight();
      }
      int[] next = new int[Math.min(highest + 1, product.length + group.length - 1)];
      for (int k = Math.max(0, lowest - remaining); k < next.length; k++) {
        for (int j = Math.max(0, k + 1 - product.length); j <= Math.min(k, group.length - 1); j++) {
          next[k] = graph.fma(product[k - j], group[j], next[k]);
        }
      }
      product = next;
    }
    return product;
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
