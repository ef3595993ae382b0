package org.problife.kernel.runtime;

import java.util.function.IntConsumer;

/** How a run is carried out. None of it changes a result. */
public record Execution(int threads, Progress progress) {
  /** Is told, on the thread that asked for the work, how much of it is done. */
  @FunctionalInterface
  public interface Progress {
    void report(long done, long total);
  }

  public Execution silent() {
    return new Execution(threads, (done, total) -> {});
  }

  /** What to tell the number of generations done, out of so many. */
  public IntConsumer counting(long generations) {
    return done -> progress.report(done, generations);
  }
}
