package org.problife.kernel.grid;

/** Runs of bits in arrays of words, counted from the lowest bit of the first word. */
public final class Bits {
  private Bits() {}

  /** A word with its lowest {@code count} bits set, for 1 to 64. */
  public static long low(int count) {
    return -1L >>> -count;
  }

  /** Reads 1 to 64 bits. */
  public static long read(long[] words, long at, int count) {
    int word = (int) (at >>> 6);
    int shift = (int) at & 63;
    long bits = words[word] >>> shift;
    if (shift + count > 64) {
      bits |= words[word + 1] << -shift;
    }
    return bits & low(count);
  }

  /** Copies a run to one that doesn't overlap it. */
  public static void copy(long[] source, long from, long[] target, long to, int length) {
    for (int done = 0; done < length; ) {
      int word = (int) ((to + done) >>> 6);
      int shift = (int) (to + done) & 63;
      int count = Math.min(64 - shift, length - done);
      long bits = read(source, from + done, count);
      target[word] = (target[word] & ~(low(count) << shift)) | (bits << shift);
      done += count;
    }
  }
}
