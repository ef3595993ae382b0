package org.problife.kernel.exact.elimination;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.problife.kernel.exact.network.AncestorGraph;
import org.problife.kernel.exact.network.Variable;

/**
 * An order in which to decide the variables of one sum, and a bit of a world's key for each.
 *
 * <p>A variable holds its bit from its own step until its last child's, or to the end if the
 * readout needs it. The work grows exponentially with the bits held at once, so several orders are
 * costed and the cheapest is kept.
 */
public final class EliminationOrder {
  /** Even a nearly certain variable adds some worlds. */
  private static final double LEAST_ENTROPY = 0.2;

  /** A readout's formula costs about as much as this many steps. */
  private static final int STEPS_PER_FORMULA = 3;

  public final AncestorGraph graph;

  /** The variables whose chances are wanted. */
  final int[] queries;

  /** The variables that the readout works out by formula, and that are therefore not steps. */
  final BitSet formulas;

  final int[] steps;

  /** For each variable, the step after which it is forgotten: past the end if it never is. */
  final int[] lastUse;

  /** A rough estimate of the work. */
  public final double cost;

  private EliminationOrder(
      AncestorGraph graph, int[] queries, BitSet formulas, boolean byTime, boolean all) {
    this.graph = graph;
    this.queries = queries;
    this.formulas = formulas;
    var kept = new BitSet();
    for (int query : queries) {
      kept.set(query);
    }
    for (int v = formulas.nextSetBit(0); v >= 0; v = formulas.nextSetBit(v + 1)) {
      for (int parent : graph.parents[v]) {
        kept.set(parent);
      }
    }
    kept.andNot(formulas);
    steps = order(kept, byTime, all);
    lastUse = new int[graph.size()];
    for (int step = 0; step < steps.length; step++) {
      lastUse[steps[step]] = step;
      for (int parent : graph.parents[steps[step]]) {
        lastUse[parent] = step;
      }
    }
    kept.stream().forEach(v -> lastUse[v] = steps.length);
    cost = estimate();
  }

  /** The cheapest order that gives the chances of {@code asked} along with {@code observed}. */
  public static EliminationOrder of(List<Variable> asked, List<Variable> observed) {
    var targets = new ArrayList<>(asked);
    targets.addAll(observed);
    var graph = new AncestorGraph(targets);
    int[] queries = asked.stream().mapToInt(graph::indexOf).toArray();

    // What an observation depends on must be decided in the worlds that it weighs.
    boolean[] weighed = new boolean[graph.size()];
    for (int v = graph.size() - 1; v >= 0; v--) {
      weighed[v] |= graph.variables[v].seen != Variable.Seen.NOTHING;
      for (int parent : graph.parents[v]) {
        weighed[parent] |= weighed[v];
      }
    }
    // A parent is left to the formula only if no step needs it.
    var wanted = new BitSet();
    Arrays.stream(queries).filter(query -> !weighed[query]).forEach(wanted::set);
    boolean[] decided = weighed.clone();
    for (int v = wanted.nextClearBit(0); v < graph.size(); v = wanted.nextClearBit(v + 1)) {
      for (int parent : graph.parents[v]) {
        decided[parent] = true;
      }
    }
    var oneDeep = new BitSet();
    var twoDeep = new BitSet();
    for (int query : queries) {
      if (!weighed[query]) {
        oneDeep.set(query);
        for (int parent : graph.parents[query]) {
          twoDeep.set(parent, !decided[parent]);
          oneDeep.set(parent, !decided[parent] && graph.parents[parent].length == 0);
        }
      }
    }
    twoDeep.or(oneDeep);

    EliminationOrder best = new EliminationOrder(graph, queries, twoDeep, true, false);
    for (int other = 0; other < 2 && best.cost > 300 + 20.0 * graph.size(); other++) {
      var candidate = new EliminationOrder(graph, queries, oneDeep, other == 0, false);
      // Guesses fade faster than the truth does, which flatters an order with more steps.
      best =
          candidate.cost * (best.formulas.equals(twoDeep) ? 16 : 1) < best.cost ? candidate : best;
    }
    return best;
  }

  /**
   * The cheapest order that decides every one of some variables, which include their ancestors, and
   * keeps none.
   */
  public static EliminationOrder ofAll(List<Variable> variables) {
    var graph = new AncestorGraph(variables);
    var byTime = new EliminationOrder(graph, new int[0], new BitSet(), true, true);
    var byPlace = new EliminationOrder(graph, new int[0], new BitSet(), false, true);
    return 16 * byPlace.cost < byTime.cost ? byPlace : byTime;
  }

  /**
   * Goes generation by generation, or else across the grid with all generations abreast. Either way
   * a variable without parents waits until something needs it.
   */
  private int[] order(BitSet kept, boolean byTime, boolean all) {
    Variable[] variables = graph.variables;
    Comparator<Integer> byGeneration = Comparator.comparingInt(v -> variables[v].generation);
    Comparator<Integer> byPlace = Comparator.comparingLong(v -> variables[v].place);
    List<Integer> goals =
        IntStream.range(0, variables.length)
            .filter(v -> !formulas.get(v))
            .filter(
                v ->
                    kept.get(v)
                        || (all && (variables[v].parents.length > 0 || variables.length == 1))
                        || variables[v].seen != Variable.Seen.NOTHING
                        || (byTime && variables[v].parents.length > 0))
            .boxed()
            .sorted(
                byTime ? byGeneration.thenComparing(byPlace) : byPlace.thenComparing(byGeneration))
            .toList();
    int[] order = new int[variables.length - formulas.cardinality()];
    int placed = 0;
    int[] visited = new int[variables.length];
    int[] stack = new int[variables.length];
    for (int goal : goals) {
      stack[0] = goal;
      for (int top = 0; top >= 0; ) {
        int v = stack[top];
        int next = visited[v]++;
        if (next < graph.parents[v].length) {
          int parent = graph.parents[v][next];
          if (visited[parent] == 0) {
            stack[++top] = parent;
          }
        } else {
          if (next == graph.parents[v].length) {
            order[placed++] = v;
          }
          top--;
        }
      }
    }
    return order;
  }

  private double estimate() {
    double[] change = new double[steps.length + 1];
    for (int step = 0; step < steps.length; step++) {
      // Renyi's entropy of order 1/2, which is nearer than Shannon's to counting rare worlds too.
      double p = graph.variables[steps[step]].guess;
      double bits = 2 * Math.log(Math.sqrt(p) + Math.sqrt(1 - p)) / Math.log(2);
      change[step] += Math.max(LEAST_ENTROPY, bits);
      change[lastUse[steps[step]]] -= Math.max(LEAST_ENTROPY, bits);
    }
    double total = 0;
    double bits = 0;
    double worlds = 1;
    for (int step = 0; step < steps.length; step++) {
      bits += change[step];
      worlds = Math.pow(2, Math.min(bits, 900));
      total += worlds;
    }
    return total + worlds * STEPS_PER_FORMULA * formulas.cardinality();
  }

  /** Gives each variable the lowest bit that is free at its step, or -1 if nothing reads it. */
  int[] assignBits() {
    int[] bits = new int[graph.size()];
    Arrays.fill(bits, -1);
    var held = new BitSet();
    for (int step = 0; step < steps.length; step++) {
      for (int parent : graph.parents[steps[step]]) {
        held.set(bits[parent], lastUse[parent] > step);
      }
      if (lastUse[steps[step]] > step) {
        bits[steps[step]] = held.nextClearBit(0);
        held.set(bits[steps[step]]);
      }
    }
    return bits;
  }
}
