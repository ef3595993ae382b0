package org.problife.kernel.sampling;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.problife.kernel.model.Rule;
import org.problife.kernel.model.Rule.Slot;
import org.problife.kernel.sampling.random.BernoulliSampler;
import org.problife.kernel.sampling.random.ChanceCircuit;
import org.problife.kernel.sampling.random.CounterRng;
import org.problife.kernel.sampling.random.Planes;

/**
 * Counts any neighbours. Each bit of the count has up to two planes waiting, and a third is added
 * to them and carried, so a neighbour costs about one addition for each bit of its weight.
 */
final class SlotCounter implements NeighbourCounter {
  private final Layout layout;
  private final List<Slot> slots;
  private final long[] places;
  private final Map<List<Double>, BernoulliSampler> misreadings = new HashMap<>();
  private final long[][] planes;
  private final Deque<long[]> spare = new ArrayDeque<>();
  private final long[][][] waiting;
  private final int[] waitingCount;
  private final long[][] result;

  SlotCounter(Rule rule, Layout layout, long[] places) {
    this.layout = layout;
    slots = rule.slots();
    this.places = places;
    int bits = 32 - Integer.numberOfLeadingZeros(rule.indices() - 1);
    planes = Planes.allocate(2 * bits + 7, layout.chunk);
    waiting = new long[bits + 1][2][];
    waitingCount = new int[bits + 1];
    result = new long[bits + 1][];
    result[0] = planes[0];
  }

  @Override
  public long[][] count(long[] words, int first, int n, long key, long place) {
    spare.clear();
    spare.addAll(Arrays.asList(planes).subList(3, planes.length));
    Arrays.fill(waitingCount, 0);
    for (int i = 0; i < slots.size(); i++) {
      Slot slot = slots.get(i);
      long[] plane = gather(slot, words, first, n);
      if (!slot.isFaithful()) {
        long counter = CounterRng.derive(key, CounterRng.MISREAD + (long) i) + place;
        System.arraycopy(misreading(slot).draw(new long[][] {plane}, counter, n), 0, plane, 0, n);
      }
      for (int weight = slot.weight(); weight != 0; weight &= weight - 1) {
        long[] own = Integer.bitCount(weight) == 1 ? plane : spare.pop();
        System.arraycopy(plane, 0, own, 0, Integer.bitCount(weight) == 1 ? 0 : n);
        push(own, Integer.numberOfTrailingZeros(weight), n);
      }
    }
    for (int bit = 0; bit + 1 < result.length; bit++) {
      if (waitingCount[bit] == 2) {
        Planes.add(waiting[bit][0], waiting[bit][1], n);
        push(waiting[bit][1], bit + 1, n);
      }
      // The third plane is never written, and stands for a bit that no weight has.
      result[bit + 1] = waitingCount[bit] == 0 ? planes[2] : waiting[bit][0];
    }
    System.arraycopy(words, first, result[0], 0, n);
    return result;
  }

  private long[] gather(Slot slot, long[] words, int first, int n) {
    long bits = (long) slot.dx() * layout.cellBits;
    int from =
        first + layout.frame.lineOffset(slot.dy(), slot.dz()) * layout.stride + (int) (bits >> 6);
    long[] plane = spare.pop();
    System.arraycopy(words, from, plane, 0, n);
    if ((bits & 63) != 0) {
      System.arraycopy(words, from + 1, planes[1], 0, n);
      Planes.shift(plane, planes[1], (int) bits & 63, n);
    }
    return plane;
  }

  private BernoulliSampler misreading(Slot slot) {
    return misreadings.computeIfAbsent(
        List.of(slot.ifDead(), slot.ifAlive()),
        chances -> new BernoulliSampler(new ChanceCircuit(1, chances::get), places));
  }

  private void push(long[] plane, int bit, int n) {
    for (; waitingCount[bit] == 2; bit++) {
      Planes.add(waiting[bit][0], waiting[bit][1], plane, n);
      spare.push(plane);
      plane = waiting[bit][1];
      waitingCount[bit] = 1;
    }
    waiting[bit][waitingCount[bit]++] = plane;
  }
}
