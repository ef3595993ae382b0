package org.problife.kernel.formula.graph;

import java.util.BitSet;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.IntPredicate;

/** Linear-scan allocation: a place for each value, which is used again after its last reader. */
final class Registers {
  /** Each node's place, or -1 if it needs none. */
  final int[] places;

  final int count;

  Registers(int[] lastUses, IntPredicate needsPlace) {
    places = new int[lastUses.length];
    var taken = new BitSet();
    var active = new PriorityQueue<Integer>(Comparator.comparingInt(node -> lastUses[node]));
    int most = 0;
    for (int i = 0; i < places.length; i++) {
      while (!active.isEmpty() && lastUses[active.element()] < i) {
        taken.clear(places[active.remove()]);
      }
      places[i] = needsPlace.test(i) ? taken.nextClearBit(0) : -1;
      if (places[i] >= 0) {
        taken.set(places[i]);
        active.add(i);
        most = Math.max(most, places[i] + 1);
      }
    }
    count = most;
  }
}
