package org.problife.kernel.exact;

import java.util.Arrays;

/** One step of a schedule: weigh a world by one variable, forget some bits, and set its own. */
final class Step {
  final Gate gate;
  final Variable.Seen seen;

  /** Its own bit, or -1 if it was observed. */
  final int bit;

  /** The bits of the parents that it is the last child of. Its own may be one of them. */
  final int[] forgotten;

  Step(Schedule schedule, int[] bits, int step) {
    int v = schedule.steps[step];
    int[] parents = schedule.graph.parents[v];
    int[] parentBits = new int[parents.length];
    int[] last = new int[parents.length];
    int count = 0;
    for (int i = 0; i < parents.length; i++) {
      parentBits[i] = bits[parents[i]];
      if (schedule.lastUse[parents[i]] == step) {
        last[count++] = parentBits[i];
      }
    }
    gate = new Gate(schedule.graph.variables[v], parentBits);
    seen = schedule.graph.variables[v].seen;
    bit = bits[v];
    forgotten = Arrays.copyOf(last, count);
  }

  /** The chance of what was observed, given the chance of life. */
  double likelihood(double alive) {
    return seen == Variable.Seen.ALIVE ? alive : 1 - alive;
  }
}
