package org.problife;

/** Hears how far a long piece of work has got. An exception that it throws ends the work. */
@FunctionalInterface
public interface ProgressListener {
  /**
   * Is called on the thread that asked for the work, with {@code done} rising to at most {@code
   * total}.
   */
  void progressed(long done, long total);
}
