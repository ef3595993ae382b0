package org.problife.kernel.exact.elimination;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.problife.kernel.exact.network.AncestorGraph;
import org.problife.kernel.exact.network.ConditionalTable;

/** Adds up, over the worlds at the end of an order, the chance of each variable asked about. */
final class Readout implements WorldVisitor {
  /** Summing in blocks keeps rounding errors small over millions of worlds. */
  private static final int BLOCK = 1 << 10;

  private final EliminationOrder order;
  private final int[] bits;

  /** The variables whose chances the queries are made from, and a table for each formula. */
  private final int[] inputs;

  private final List<ConditionalTable> tables = new ArrayList<>();
  private final int[] gated;
  private final double[] chances;
  private final double[] parentChances;
  private final double[] counts;

  /** For each query and then for all worlds, the weight of this block and of earlier ones. */
  private final double[] block;

  private final double[] sums;
  private int inBlock;

  Readout(EliminationOrder order, int[] bits) {
    this.order = order;
    this.bits = bits;
    AncestorGraph graph = order.graph;
    Set<Integer> needed = new LinkedHashSet<>();
    int most = 0;
    for (int query : order.queries) {
      if (order.formulas.get(query)) {
        Arrays.stream(graph.parents[query]).forEach(needed::add);
        most = Math.max(most, graph.parents[query].length + graph.variables[query].birth.length);
      } else {
        needed.add(query);
      }
    }
    inputs = needed.stream().filter(v -> !order.formulas.get(v)).mapToInt(v -> v).toArray();
    gated = needed.stream().filter(order.formulas::get).mapToInt(v -> v).toArray();
    for (int v : gated) {
      tables.add(
          new ConditionalTable(
              graph.variables[v], Arrays.stream(graph.parents[v]).map(p -> bits[p]).toArray()));
    }
    chances = new double[graph.size()];
    parentChances = new double[most];
    counts = new double[most];
    block = new double[order.queries.length + 1];
    sums = new double[block.length];
  }

  @Override
  public void visit(long[] keys, int at, double weight) {
    for (int v : inputs) {
      chances[v] = (double) (keys[at + (bits[v] >>> 6)] >>> bits[v] & 1);
    }
    for (int i = 0; i < gated.length; i++) {
      chances[gated[i]] = tables.get(i).chance(keys, at);
    }
    for (int i = 0; i < order.queries.length; i++) {
      block[i] += weight * chance(order.queries[i]);
    }
    block[block.length - 1] += weight;
    if (++inBlock == BLOCK) {
      endBlock();
    }
  }

  private double chance(int query) {
    if (!order.formulas.get(query)) {
      return chances[query];
    }
    int[] parents = order.graph.parents[query];
    for (int i = 0; i < parents.length; i++) {
      parentChances[i] = chances[parents[i]];
    }
    return order.graph.variables[query].chance(parentChances, counts);
  }

  private void endBlock() {
    Arrays.setAll(sums, i -> sums[i] + block[i]);
    Arrays.fill(block, 0);
    inBlock = 0;
  }

  /** The weight with each query alive, and then the whole weight. */
  double[] sums() {
    endBlock();
    return sums;
  }
}
