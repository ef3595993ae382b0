package org.problife.kernel.formula.graph;

import java.util.BitSet;
import java.util.function.IntPredicate;

/** Linear-scan allocation: a place for each value, which is used again after its last reader. */
final class Registers {
  /** Each node's place, or -1 if it needs none. */
  final int[] places;

  final int count;

  Registers(Program program, IntPredicate needsPlace) {
    int[] last = program.lastUses();
    places = new int[last.length];
    var taken = new BitSet();
    int most = 0;
    for (int i = 0; i < last.length; i++) {
      places[i] = needsPlace.test(i) ? taken.nextClearBit(0) : -1;
      if (places[i] >= 0) {
        taken.set(places[i], last[i] > i);
        most = Math.max(most, places[i] + 1);
      }
      Program.Node node = program.nodes().get(i);
      for (int k = 0; k < node.op().operands; k++) {
        if (last[node.operand(k)] == i && places[node.operand(k)] >= 0) {
          taken.clear(places[node.operand(k)]);
        }
      }
    }
    count = most;
  }
}
