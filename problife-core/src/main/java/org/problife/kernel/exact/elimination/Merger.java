package org.problife.kernel.exact.elimination;

import java.util.Arrays;
import org.problife.kernel.runtime.Budget;

/** Adds up the weights of worlds that have the same key, in a hash table that is used again. */
final class Merger implements AutoCloseable {
  private static final int MOST_WORDS = 1 << 30;

  private final int keyWords;
  private final Budget budget;

  /** Each slot is 0, or 1 more than the number of an entry. */
  private int[] slots = {};

  private long[] keys = {};
  private double[] weights = {};
  private int shift;
  private int size;

  Merger(int keyWords, Budget budget) {
    this.keyWords = keyWords;
    this.budget = budget;
    reserve(64);
  }

  private long bytes(int entries) {
    return (8L * keyWords + 24) * entries;
  }

  private void reserve(int entries) {
    if ((long) entries * Math.max(4, keyWords) > MOST_WORDS) {
      throw new Budget.Exhausted(true);
    }
    budget.take(bytes(entries));
    budget.give(bytes(weights.length));
    keys = Arrays.copyOf(keys, entries * keyWords);
    weights = Arrays.copyOf(weights, entries);
    slots = new int[4 * entries];
    shift = Long.numberOfLeadingZeros(slots.length - 1L);
    for (int entry = 0; entry < size; entry++) {
      slots[find(keys, entry * keyWords)] = entry + 1;
    }
  }

  void add(long[] key, int at, double weight) {
    int slot = find(key, at);
    if (slots[slot] != 0) {
      weights[slots[slot] - 1] += weight;
      return;
    }
    for (int i = 0; i < keyWords; i++) {
      keys[size * keyWords + i] = key[at + i];
    }
    weights[size++] = weight;
    slots[slot] = size;
    if (size == weights.length) {
      reserve(2 * size);
    }
  }

  /** The slot that holds a key, or else the empty one where it goes. */
  private int find(long[] key, int at) {
    long hash = key[at];
    for (int i = 1; i < keyWords; i++) {
      hash = Long.rotateLeft(hash * 0x9e3779b97f4a7c15L, 31) ^ key[at + i];
    }
    int slot = (int) (((hash ^ (hash >>> 17)) * 0x9e3779b97f4a7c15L) >>> shift);
    while (slots[slot] != 0 && !matches((slots[slot] - 1) * keyWords, key, at)) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  private boolean matches(int from, long[] key, int at) {
    return keyWords == 1
        ? keys[from] == key[at]
        : Arrays.equals(keys, from, from + keyWords, key, at, at + keyWords);
  }

  /** Shows every world in the order that they first came, and leaves the table empty. */
  void drain(WorldVisitor visitor) {
    for (int entry = 0; entry < size; entry++) {
      visitor.visit(keys, entry * keyWords, weights[entry]);
    }
    if (size > slots.length / 64) {
      Arrays.fill(slots, 0);
    } else {
      // Latest first, so that no entry's run of probes is cut before it is found.
      for (int entry = size - 1; entry >= 0; entry--) {
        slots[find(keys, entry * keyWords)] = 0;
      }
    }
    size = 0;
  }

  @Override
  public void close() {
    budget.give(bytes(weights.length));
  }
}
