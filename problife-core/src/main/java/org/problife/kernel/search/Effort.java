package org.problife.kernel.search;

import org.problife.kernel.runtime.Cancellation;
import org.problife.kernel.runtime.Execution;

/** The steps and the time that a search may take, from now. It serves all the search's threads. */
public final class Effort {
  private static final int PROGRESS_STEPS = 1000;

  /** What is left of the time is for handing the result back. */
  private static final double USED = 0.98;

  private final long steps;
  private final long nanos;
  private final Execution.Progress progress;
  private final long began = System.nanoTime();
  private final Thread owner = Thread.currentThread();
  private long reported;

  /** Takes {@link Long#MAX_VALUE} for no limit. */
  public Effort(long steps, long nanos, Execution.Progress progress) {
    this.steps = steps;
    this.nanos = nanos;
    this.progress = progress;
  }

  boolean isTimed() {
    return nanos < Long.MAX_VALUE;
  }

  /** The share that is spent after some steps, which is 1 or more at the end. */
  double spent(double done) {
    Cancellation.check(owner);
    return Math.max(
        done / (double) steps,
        isTimed() ? (double) (System.nanoTime() - began) / (USED * (double) nanos) : 0);
  }

  void report(double share) {
    long done = (long) (Math.min(1, share) * PROGRESS_STEPS);
    if (Thread.currentThread().equals(owner) && done > reported) {
      reported = done;
      progress.report(done, PROGRESS_STEPS);
    }
  }
}
