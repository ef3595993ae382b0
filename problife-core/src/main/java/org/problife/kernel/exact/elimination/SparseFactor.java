package org.problife.kernel.exact.elimination;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import org.problife.kernel.runtime.Budget;

/** Worlds with their weights, in pages that are let go as they are read. */
final class SparseFactor implements AutoCloseable {
  private static final int LONGEST_PAGE = 1 << 11;
  private static final int WORLDS_PER_PART = 1 << 11;
  private static final int MOST_PARTS = 1 << 11;
  private static final long[] NO_PAGE = {};

  final int keyWords;
  private final Budget budget;

  /** Each entry is a key and then its weight's bits, which are 0 only past the last entry. */
  private final Deque<long[]> pages = new ArrayDeque<>();

  private long[] last = NO_PAGE;
  private int used;
  private long size;

  SparseFactor(int keyWords, Budget budget) {
    this.keyWords = keyWords;
    this.budget = budget;
  }

  long size() {
    return size;
  }

  void add(long[] keys, int at, double weight) {
    if (weight == 0) {
      return;
    }
    if (used == last.length) {
      int entries = (int) Math.max(1, Math.min(16 + size / 2, LONGEST_PAGE / (keyWords + 1)));
      budget.take(8L * entries * (keyWords + 1));
      last = new long[entries * (keyWords + 1)];
      pages.add(last);
      used = 0;
    }
    for (int i = 0; i < keyWords; i++) {
      last[used++] = keys[at + i];
    }
    last[used++] = Double.doubleToRawLongBits(weight);
    size++;
  }

  /** Takes over another list's worlds. */
  void append(SparseFactor other) {
    pages.addAll(other.pages);
    size += other.size;
    last = NO_PAGE;
    used = 0;
    other.pages.clear();
  }

  /** Empties the list into a few, to be read side by side. Their sizes are not kept. */
  SparseFactor[] cut() {
    SparseFactor[] parts = new SparseFactor[Math.min(64, 1 + pages.size() / 64)];
    Arrays.setAll(parts, i -> new SparseFactor(keyWords, budget));
    for (int i = 0; !pages.isEmpty(); i++) {
      parts[i % parts.length].pages.add(pages.remove());
    }
    return parts;
  }

  /** Shows every world, and leaves the list empty. */
  void drain(WorldVisitor visitor) {
    for (; !pages.isEmpty(); budget.give(8L * pages.remove().length)) {
      budget.check();
      long[] page = pages.element();
      for (int at = 0; at < page.length && page[at + keyWords] != 0; at += keyWords + 1) {
        visitor.visit(page, at, Double.longBitsToDouble(page[at + keyWords]));
      }
    }
    close();
  }

  /** Empties the list into short ones, so that worlds that agree on some bits are in the same. */
  SparseFactor[] part(BitSet bits) {
    int count = (int) Math.min(MOST_PARTS, size / WORLDS_PER_PART);
    if (count <= 1 || bits.isEmpty()) {
      return new SparseFactor[] {this};
    }
    long[] mask = Arrays.copyOf(bits.toLongArray(), keyWords);
    SparseFactor[] parts = new SparseFactor[count];
    Arrays.setAll(parts, i -> new SparseFactor(keyWords, budget));
    try {
      drain(
          (keys, at, weight) -> {
            long hash = 0;
            for (int i = 0; i < keyWords; i++) {
              hash = (hash ^ (keys[at + i] & mask[i])) * 0xbf58476d1ce4e5b9L;
              hash ^= hash >>> 29;
            }
            parts[Math.floorMod(hash, count)].add(keys, at, weight);
          });
    } catch (Budget.Exhausted e) {
      Arrays.stream(parts).forEach(SparseFactor::close);
      throw e;
    }
    return parts;
  }

  @Override
  public void close() {
    while (!pages.isEmpty()) {
      budget.give(8L * pages.remove().length);
    }
    last = NO_PAGE;
    used = 0;
    size = 0;
  }
}
