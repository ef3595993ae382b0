package org.problife.kernel.runtime;

import java.util.concurrent.CancellationException;

/** All work is cancelled in one way: by interrupting the thread that asked for it. */
public final class Cancellation {
  private Cancellation() {}

  /**
   * Throws {@link CancellationException} if this thread is interrupted, and leaves its flag set.
   */
  public static void check() {
    check(Thread.currentThread());
  }

  /** Likewise, for work that is done on behalf of another thread. */
  public static void check(Thread owner) {
    if (owner.isInterrupted()) {
      throw new CancellationException("The run was interrupted.");
    }
  }
}
