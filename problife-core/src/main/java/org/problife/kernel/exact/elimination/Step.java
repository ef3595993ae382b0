package org.problife.kernel.exact.elimination;

import java.util.Arrays;
import org.problife.kernel.exact.network.ConditionalTable;
import org.problife.kernel.exact.network.Variable;

/** One step of an order: weigh a world by one variable, forget some bits, and set its own. */
final class Step {
  final ConditionalTable table;
  final Variable.Seen seen;

  /** Its own bit, or -1 if it was observed. */
  final int bit;

  /** The bits of the parents that it is the last child of. Its own may be one of them. */
  final int[] forgotten;

  Step(EliminationOrder order, int[] bits, int step) {
    int v = order.steps[step];
    int[] parents = order.graph.parents[v];
    int[] parentBits = new int[parents.length];
    int[] last = new int[parents.length];
    int count = 0;
    for (int i = 0; i < parents.length; i++) {
      parentBits[i] = bits[parents[i]];
      if (order.lastUse[parents[i]] == step) {
        last[count++] = parentBits[i];
      }
    }
    table = new ConditionalTable(order.graph.variables[v], parentBits);
    seen = order.graph.variables[v].seen;
    bit = bits[v];
    forgotten = Arrays.copyOf(last, count);
  }

  /** The chance of what was observed, given the chance of life. */
  double likelihood(double alive) {
    return seen == Variable.Seen.ALIVE ? alive : 1 - alive;
  }
}
