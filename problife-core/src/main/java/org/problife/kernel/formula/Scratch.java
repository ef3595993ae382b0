package org.problife.kernel.formula;

import java.util.Arrays;
import org.problife.kernel.runtime.Memory;

/**
 * The working arrays of one plain kernel.
 *
 * <p>C2 aligns a loop to the cache lines of one of its arrays, and the loop takes twice as long if
 * the others are aligned otherwise. Java can't ask for alignment. But arrays that are allocated
 * together, and with their headers each fill whole cache lines, end up aligned alike.
 */
final class Scratch {
  /** Few enough cells for the cache, and enough to make light of each loop's scalar ends. */
  static final int STRETCH = 512;

  private final double[][] arrays;
  private int taken;

  Scratch(int count, int cells) {
    Memory.require(8L * count * (cells + 16), () -> "The formula for a neighbourhood this large");
    arrays = new double[count][(cells + 7) / 8 * 8 + 6];
  }

  double[][] take(int count) {
    taken += count;
    return Arrays.copyOfRange(arrays, taken - count, taken);
  }
}
