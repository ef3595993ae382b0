package org.problife.kernel.sampling.random;

/**
 * Where all randomness comes from: SplitMix64 (Steele, Lea and Flood 2014), the generator of {@link
 * java.util.SplittableRandom}, used by counter.
 *
 * <p>Its nth output is {@code mix(start + n * gamma)}, so any output can be had at once. The start
 * is a hash of the seed, the generation and the purpose, and each coordinate of a word advances it
 * by a gamma of its own. A coin therefore depends on where and when it is tossed, and not on which
 * thread or machine tosses it, or on what was tossed before.
 *
 * <p>A cell that needs a coin takes one fair bit at each level, and stops at its first 1. That is
 * level k with chance 2^-k, and the coin is then the kth binary digit of the cell's chance. So 64
 * cells need about eight outputs, and a chance is honoured to 64 bits.
 */
public final class CounterRng {
  // The golden ratio, and the square roots of 2, 3, 7 and 11, as odd 64-bit fractions.
  public static final long COLUMN = 0x9e3779b97f4a7c15L;
  public static final long ROW = 0x6a09e667f3bcc909L;
  public static final long LAYER = 0xbb67ae8584caa73bL;
  public static final long RUN = 0xa54ff53a5f1d36f1L;
  public static final long LEVEL = 0x510e527fade682d1L;

  // Purposes. Misread neighbours take one each, from MISREAD on.
  public static final int START = 0;
  public static final int EDGE = 1;
  public static final int RULE = 2;
  public static final int TEMPERATURE = 3;
  public static final int MASK = 4;
  public static final int WEIGHT = 5;
  public static final int HISTORY = 6;
  public static final int MISREAD = 16;

  private CounterRng() {}

  public static long mix(long z) {
    return lastStage(secondStage(firstStage(z)));
  }

  // JDK 17 vectorises a loop over one stage, and not one that tosses with all three.
  static long firstStage(long z) {
    return (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
  }

  static long secondStage(long z) {
    return (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
  }

  static long lastStage(long z) {
    return z ^ (z >>> 31);
  }

  /** Hashes a value into a key, giving a key that is unrelated to either. */
  public static long derive(long key, long value) {
    return mix(mix(key + COLUMN) + value * COLUMN);
  }

  /** The first 64 binary digits of a chance below 1, the first in the top bit. */
  public static long digits(double chance) {
    double scaled = chance * 0x1p32;
    long high = (long) scaled;
    return high << 32 | (long) ((scaled - (double) high) * 0x1p32);
  }

  /** Tosses one coin, whose chance is below 1. */
  public static boolean toss(double chance, long counter) {
    return Long.compareUnsigned(mix(counter), digits(chance)) < 0;
  }

  /** Tosses a coin for each bit that is set in {@code lanes}. */
  public static long toss(double chance, long counter, long lanes) {
    if (chance == 1) {
      return lanes;
    }
    long heads = 0;
    for (long digits = digits(chance); digits != 0 && lanes != 0; digits <<= 1) {
      long stopped = lanes & mix(counter);
      heads |= stopped & (digits >> 63);
      lanes ^= stopped;
      counter += LEVEL;
    }
    return heads;
  }
}
