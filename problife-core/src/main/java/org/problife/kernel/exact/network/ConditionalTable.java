package org.problife.kernel.exact.network;

import java.util.Arrays;

/** A variable's chance of life in a world, read from the world's key. It serves one thread. */
public final class ConditionalTable {
  private static final int MOST_PARENTS_REMEMBERED = 12;

  private final Variable variable;
  private final int[] parentBits;

  /** The chance by count, for a dead cell and then for a live one. */
  private final double[] table;

  /** For a plain variable, the counted bits of each word of the key from the first that has any. */
  private final long[] masks;

  private final int firstWord;
  private final int selfBit;
  private final int selfOffset;

  // For any other variable.
  private final double[] states;
  private final double[] counts;
  private final double[] remembered;

  public ConditionalTable(Variable variable, int[] parentBits) {
    this.variable = variable;
    this.parentBits = parentBits;
    int lowest = parentBits.length == 0 ? 0 : Integer.MAX_VALUE;
    int highest = 0;
    for (int bit : parentBits) {
      lowest = Math.min(lowest, bit);
      highest = Math.max(highest, bit);
    }
    firstWord = lowest >>> 6;
    masks = new long[(highest >>> 6) - firstWord + 1];
    for (int i = 0; i < parentBits.length; i++) {
      masks[(parentBits[i] >>> 6) - firstWord] |= i == variable.self ? 0 : 1L << parentBits[i];
    }
    int half = Math.max(parentBits.length + 1, variable.birth.length);
    table = Arrays.copyOf(variable.birth, 2 * half);
    System.arraycopy(variable.survival, 0, table, half, variable.survival.length);
    selfBit = variable.self < 0 ? 0 : parentBits[variable.self];
    selfOffset = variable.self < 0 ? 0 : half;

    states = new double[variable.plain ? 0 : parentBits.length];
    counts = new double[variable.plain ? 0 : variable.birth.length];
    remembered = new double[states.length > MOST_PARENTS_REMEMBERED ? 0 : 1 << states.length];
    Arrays.fill(remembered, -1);
  }

  /** The chance in the world whose key begins at {@code keys[at]}. */
  public double chance(long[] keys, int at) {
    if (!variable.plain) {
      return unusualChance(keys, at);
    }
    int index = (int) (keys[at + (selfBit >>> 6)] >>> selfBit & 1) * selfOffset;
    for (int i = 0; i < masks.length; i++) {
      index += Long.bitCount(keys[at + firstWord + i] & masks[i]);
    }
    return table[index];
  }

  /** The chance in a world whose key is one word. */
  public double chance(long key) {
    return variable.plain
        ? table[Long.bitCount(key & masks[0]) + (int) (key >>> selfBit & 1) * selfOffset]
        : unusualChance(new long[] {key}, 0);
  }

  private double unusualChance(long[] keys, int at) {
    int pattern = 0;
    for (int i = 0; i < states.length; i++) {
      int bit = (int) (keys[at + (parentBits[i] >>> 6)] >>> parentBits[i]) & 1;
      states[i] = bit;
      pattern = pattern << 1 | bit;
    }
    if (remembered.length == 0) {
      return variable.chance(states, counts);
    } else if (remembered[pattern] < 0) {
      remembered[pattern] = variable.chance(states, counts);
    }
    return remembered[pattern];
  }
}
