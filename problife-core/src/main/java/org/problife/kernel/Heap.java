package org.problife.kernel;

import java.util.function.Supplier;

/** Refuses work that would not fit in the heap, before the memory is taken. */
public final class Heap {
  private static final long TRIFLE = 1 << 22;

  private Heap() {}

  /**
   * Checks that {@code bytes} more can be allocated.
   *
   * @param what the subject of the error's sentence, such as "A grid of 9 x 9"
   * @throws IllegalArgumentException if they can't
   */
  public static void require(long bytes, Supplier<String> what) {
    if (has(bytes)) {
      return;
    }
    throw new IllegalArgumentException(
        what.get()
            + " needs "
            + (bytes >> 20)
            + " MB more memory, and the heap has "
            + (Math.max(0, spare()) >> 20)
            + " MB to spare. Ask for less, or give Java more with -Xmx.");
  }

  /** Whether {@code bytes} more can be allocated. */
  public static boolean has(long bytes) {
    if (bytes < TRIFLE || bytes <= spare()) {
      return true;
    }
    if (bytes <= usable()) {
      // What looks taken may be garbage. Only a collection tells, and the alternative is to fail.
      System.gc();
    }
    return bytes <= spare();
  }

  /** How many threads, from 1 to {@code wanted}, can each have {@code bytes} in half the heap. */
  public static int copiesThatFit(long bytes, int wanted) {
    return (int) Math.max(1, Math.min(wanted, usable() / 2 / Math.max(1, bytes)));
  }

  /** The part of the heap that data may fill; the rest is room for the collector. */
  public static long usable() {
    return Runtime.getRuntime().maxMemory() / 8 * 7;
  }

  private static long spare() {
    Runtime runtime = Runtime.getRuntime();
    return usable() - (runtime.totalMemory() - runtime.freeMemory());
  }
}
