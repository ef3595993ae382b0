package org.problife.kernel.runtime;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;

/** Holds one query, on all its threads, to a budget of memory and time. */
public final class Budget {
  /** The budget is spent, or clearly would be. */
  public static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Whether it is memory that ran short, rather than time. */
    public final boolean memory;

    public Exhausted(boolean memory) {
      super(null, null, false, false);
      this.memory = memory;
    }
  }

  /** No forecast is trusted before this, while the JIT compiler is still at work. */
  private static final long WARM_UP_NANOS = 1_500_000_000L;

  private final long memoryLimit;
  private final long nanosLimit;
  private final DoubleConsumer progress;
  private final long start = System.nanoTime();
  private final Thread owner = Thread.currentThread();
  private final AtomicLong held = new AtomicLong();
  private double reported;

  /** Takes a listener for the share of the work that is done, which is called on this thread. */
  public Budget(long memoryLimit, long nanosLimit, DoubleConsumer progress) {
    this.memoryLimit = Math.min(memoryLimit, Memory.usable());
    this.nanosLimit = nanosLimit;
    this.progress = progress;
  }

  public long memoryLimit() {
    return memoryLimit;
  }

  /** Books memory that is about to be allocated. */
  public void take(long bytes) {
    if (held.addAndGet(bytes) > memoryLimit) {
      give(bytes);
      throw new Exhausted(true);
    }
  }

  public void give(long bytes) {
    held.addAndGet(-bytes);
  }

  public long elapsed() {
    return System.nanoTime() - start;
  }

  public void check() {
    Cancellation.check(owner);
    if (elapsed() > nanosLimit) {
      throw new Exhausted(false);
    }
  }

  /** Gives up if a forecast that may be {@code margin} times too high still breaks the limit. */
  public void forecast(double nanos, double margin) {
    if (elapsed() > WARM_UP_NANOS && nanos / margin > (double) nanosLimit) {
      throw new Exhausted(false);
    }
  }

  public void report(double share) {
    if (Thread.currentThread().equals(owner) && share > reported) {
      reported = share;
      progress.accept(share);
    }
  }
}
