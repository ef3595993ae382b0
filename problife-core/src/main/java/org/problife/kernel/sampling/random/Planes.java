package org.problife.kernel.sampling.random;

import org.problife.kernel.runtime.Memory;

/**
 * Bitwise operations on arrays of words, in loops that C2 vectorises with no JVM flag.
 *
 * <p>JDK 17 does so only for a small loop that uses one index for every array. Neighbours are
 * therefore copied into arrays of their own first, which costs less than a scalar loop would.
 */
public final class Planes {
  private Planes() {}

  /** Allocates arrays that each fill whole cache lines, and so are aligned alike. */
  public static long[][] allocate(int count, int words) {
    Memory.require(8L * count * (words + 16), () -> "Sampling a rule this intricate");
    return new long[count][(words + 7) / 8 * 8 + 6];
  }

  /** Leaves the sum of three planes in {@code a}, and the carry in {@code b}. */
  public static void add(long[] a, long[] b, long[] c, int n) {
    for (int i = 0; i < n; i++) {
      long x = a[i];
      long y = b[i];
      long z = c[i];
      long odd = x ^ y;
      a[i] = odd ^ z;
      b[i] = (x & y) | (odd & z);
    }
  }

  /** Leaves the sum of two planes in {@code a}, and the carry in {@code b}. */
  public static void add(long[] a, long[] b, int n) {
    for (int i = 0; i < n; i++) {
      long x = a[i];
      long y = b[i];
      a[i] = x ^ y;
      b[i] = x & y;
    }
  }

  /** Turns the words before and after each word into its bits' left and right neighbours. */
  public static void sides(long[] before, long[] words, long[] after, int n) {
    for (int i = 0; i < n; i++) {
      long word = words[i];
      before[i] = word << 1 | before[i] >>> 63;
      after[i] = word >>> 1 | after[i] << 63;
    }
  }

  /** Shifts each word down by 1 to 63 bits, and fills it from the word after. */
  public static void shift(long[] words, long[] after, int bits, int n) {
    int rest = 64 - bits;
    for (int i = 0; i < n; i++) {
      words[i] = words[i] >>> bits | after[i] << rest;
    }
  }

  public static void choose(long[] test, long[] ifSet, long[] ifClear, long[] out, int n) {
    for (int i = 0; i < n; i++) {
      long clear = ifClear[i];
      out[i] = clear ^ (test[i] & (clear ^ ifSet[i]));
    }
  }

  /** Fills {@code random} with all but the last stage of {@link CounterRng#mix}. */
  static void stir(long[] places, long counter, long[] random, int n) {
    for (int i = 0; i < n; i++) {
      random[i] = CounterRng.firstStage(places[i] + counter);
    }
    for (int i = 0; i < n; i++) {
      random[i] = CounterRng.secondStage(random[i]);
    }
  }

  /**
   * Takes one level of {@link CounterRng}: lanes that stop here leave {@code open} with their
   * digit.
   */
  static void toss(long[] stirred, long[] digit, long[] open, long[] heads, int n) {
    for (int i = 0; i < n; i++) {
      long lanes = open[i];
      long stopped = lanes & CounterRng.lastStage(stirred[i]);
      open[i] = lanes ^ stopped;
      heads[i] |= stopped & digit[i];
    }
  }
}
