package org.problife.kernel.exact;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;
import org.problife.kernel.Heap;

/** Holds one query, on all its threads, to a budget of memory and time. */
public final class Meter {
  /** The budget is spent, or clearly would be. */
  public static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Whether it is memory that ran short, rather than time. */
    public final boolean memory;

    Exhausted(boolean memory) {
      super(null, null, false, false);
      this.memory = memory;
    }
  }

  /** No forecast is trusted before this, while the JIT compiler is still at work. */
  private static final long WARM_UP_NANOS = 1_500_000_000L;

  private static final long MARK = 1 << 22;

  private final long memoryLimit;
  private final long nanosLimit;
  private final DoubleConsumer progress;
  private final long start = System.nanoTime();
  private final Thread owner = Thread.currentThread();
  private final AtomicLong held = new AtomicLong();
  private double reported;

  /** Takes a listener for the share of the work that is done, which is called on this thread. */
  public Meter(long memoryLimit, long nanosLimit, DoubleConsumer progress) {
    this.memoryLimit = Math.min(memoryLimit, Heap.usable());
    this.nanosLimit = nanosLimit;
    this.progress = progress;
  }

  long memoryLimit() {
    return memoryLimit;
  }

  /** Books memory that is about to be allocated. */
  void take(long bytes) {
    long total = held.addAndGet(bytes);
    // Small amounts are checked against the heap as they add up, with room for as many again.
    boolean passesMark = total / MARK > (total - bytes) / MARK;
    if (total > memoryLimit || (passesMark && !Heap.has(bytes + MARK))) {
      give(bytes);
      throw new Exhausted(true);
    }
  }

  void give(long bytes) {
    held.addAndGet(-bytes);
  }

  long elapsed() {
    return System.nanoTime() - start;
  }

  void check() {
    if (owner.isInterrupted()) {
      throw new CancellationException("The query was interrupted.");
    } else if (elapsed() > nanosLimit) {
      throw new Exhausted(false);
    }
  }

  /** Gives up if a forecast that may be {@code margin} times too high still breaks the limit. */
  void forecast(double nanos, double margin) {
    if (elapsed() > WARM_UP_NANOS && nanos / margin > (double) nanosLimit) {
      throw new Exhausted(false);
    }
  }

  void report(double share) {
    if (Thread.currentThread().equals(owner) && share > reported) {
      reported = share;
      progress.accept(share);
    }
  }
}
