package org.problife.cli;

import java.util.Locale;
import org.problife.ProgressListener;

/** A line on standard error, if that is a terminal, for work that takes over half a second. */
final class ProgressBar implements ProgressListener, AutoCloseable {
  private static final int WIDTH = 30;

  private final Console console;
  private final long start = System.nanoTime();
  private long nextDrawing = start + 500_000_000L;
  private boolean drawn;

  ProgressBar(Console console) {
    this.console = console;
  }

  @Override
  public void progressed(long done, long total) {
    long now = System.nanoTime();
    if (console.errorIsTerminal() && now - nextDrawing >= 0 && done > 0) {
      nextDrawing = now + 100_000_000L;
      drawn = true;
      double share = (double) done / total;
      int filled = (int) (WIDTH * share);
      console
          .err()
          .printf(
              Locale.ROOT,
              "\r[%s%s] %3.0f%%, %.0f s left\u001b[K",
              "#".repeat(filled),
              "-".repeat(WIDTH - filled),
              100 * share,
              (now - start) / 1e9 * (1 - share) / share);
    }
  }

  @Override
  public void close() {
    if (drawn) {
      console.err().print("\r\u001b[K");
    }
  }
}
