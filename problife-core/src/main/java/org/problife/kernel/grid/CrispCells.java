package org.problife.kernel.grid;

import java.util.Arrays;
import org.problife.kernel.runtime.Memory;

/** Cells that are all 0 or 1. Cell x of a row is bit {@code x % 64} of word {@code x / 64}. */
public final class CrispCells implements Cells {
  private static final long serialVersionUID = 1;

  private final Shape shape;
  private final long[] words;

  /** Takes over {@code words}: whole words for each row, with the bits past the width clear. */
  public CrispCells(Shape shape, long[] words) {
    this.shape = shape;
    this.words = words;
  }

  public static CrispCells dead(Shape shape) {
    return new CrispCells(shape, allocate(shape));
  }

  /** Allocates the words of a dead grid. */
  public static long[] allocate(Shape shape) {
    Memory.require(shape.crispBytes(), () -> "A grid of " + shape);
    return new long[shape.words() * shape.rows()];
  }

  /** The words themselves, which the caller must not change. */
  public long[] words() {
    return words;
  }

  @Override
  public Shape shape() {
    return shape;
  }

  public boolean isAlive(int x, int row) {
    return (words[row * shape.words() + (x >>> 6)] >>> x & 1) != 0;
  }

  @Override
  public double get(int x, int row) {
    return isAlive(x, row) ? 1 : 0;
  }

  @Override
  public void read(int row, double[] into, int at) {
    unpack(words, row * shape.words(), into, at, shape.width());
  }

  static void unpack(long[] words, int first, double[] into, int at, int width) {
    Arrays.fill(into, at, at + width, 0);
    for (int x = 0; x < width; x += 64) {
      for (long bits = words[first + (x >>> 6)]; bits != 0; bits &= bits - 1) {
        into[at + x + Long.numberOfTrailingZeros(bits)] = 1;
      }
    }
  }

  /** Sets the bits of the cells that are not 0, in words that were clear. */
  static void pack(double[] values, int at, int width, long[] words, int first) {
    for (int x = 0; x < width; x++) {
      words[first + (x >>> 6)] |= (values[at + x] != 0 ? 1L : 0L) << x;
    }
  }

  @Override
  public boolean isDead(int row) {
    int first = row * shape.words();
    for (int i = first; i < first + shape.words(); i++) {
      if (words[i] != 0) {
        return false;
      }
    }
    return true;
  }

  @Override
  public double population() {
    long alive = 0;
    for (long word : words) {
      alive += Long.bitCount(word);
    }
    return (double) alive;
  }

  @Override
  public long bytes() {
    return 8L * words.length;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof CrispCells that
        && shape.equals(that.shape)
        && Arrays.equals(words, that.words);
  }

  @Override
  public int hashCode() {
    return 31 * shape.hashCode() + Arrays.hashCode(words);
  }
}
