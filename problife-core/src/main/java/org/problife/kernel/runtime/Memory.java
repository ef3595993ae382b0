package org.problife.kernel.runtime;

import java.util.function.Supplier;

/**
 * The one judge of what fits in memory. A job states all that it holds at once, and that is weighed
 * against the heap's maximum. What is in use now can't be told from garbage without a collection,
 * which a library has no business asking for, so the answer depends on the job alone.
 */
public final class Memory {
  private static final long USABLE = Runtime.getRuntime().maxMemory() / 8 * 7;

  private Memory() {}

  /** The part of the heap that data may fill; the rest is room for the collector. */
  public static long usable() {
    return USABLE;
  }

  /** Half the heap, which is what work takes when it could use any amount. */
  public static long half() {
    return usable() / 7 * 4;
  }

  /**
   * Checks that a job of so many bytes fits.
   *
   * @param what the subject of the error's sentence, such as "A grid of 9 x 9"
   * @throws IllegalArgumentException if it doesn't
   */
  public static void require(long bytes, Supplier<String> what) {
    if (bytes > usable()) {
      throw new IllegalArgumentException(
          what.get()
              + " needs "
              + (bytes >> 20)
              + " MB of memory, and the heap has room for "
              + (usable() >> 20)
              + " MB. Ask for less, or give Java more with -Xmx.");
    }
  }

  /** How many threads, from 1 to {@code wanted}, can each have {@code bytes} in half the heap. */
  public static int copiesThatFit(long bytes, int wanted) {
    return (int) Math.max(1, Math.min(wanted, usable() / 2 / Math.max(1, bytes)));
  }
}
