package org.problife.cli.terminal;

import java.util.Locale;
import org.problife.ProgressListener;

/** A line on standard error, if that is a terminal, for work that takes over half a second. */
public final class ProgressBar implements ProgressListener, AutoCloseable {
  private static final int WIDTH = 30;

  private final Console console;
  private final long start = System.nanoTime();
  private long nextDrawing = start + 500_000_000L;
  private final Thread eraser = new Thread(this::erase);
  private boolean drawn;
  private boolean erased;

  public ProgressBar(Console console) {
    this.console = console;
  }

  @Override
  public synchronized void progressed(long done, long total) {
    long now = System.nanoTime();
    if (console.errorIsTerminal() && now - nextDrawing >= 0 && done > 0 && !erased) {
      nextDrawing = now + 100_000_000L;
      if (!drawn) {
        // Ctrl-C ends the JVM without closing anything.
        Runtime.getRuntime().addShutdownHook(eraser);
      }
      drawn = true;
      double share = (double) done / total;
      int filled = (int) (WIDTH * share);
      console
          .err()
          .printf(
              Locale.ROOT,
              "\r[%s%s] %3.0f%%, %s left\u001b[K",
              "#".repeat(filled),
              "-".repeat(WIDTH - filled),
              100 * share,
              time(Math.round((now - start) / 1e9 * (1 - share) / share)));
    }
  }

  public static String time(long seconds) {
    if (seconds < 3600) {
      return (seconds < 60 ? "" : seconds / 60 + " min ") + seconds % 60 + " s";
    }
    return seconds < 48 * 3600
        ? seconds / 3600 + " h " + seconds / 60 % 60 + " min"
        : seconds / 86_400 + " days";
  }

  private synchronized void erase() {
    erased = true;
    console.err().print("\r\u001b[K");
  }

  @Override
  public synchronized void close() {
    if (drawn && !erased) {
      erase();
      Runtime.getRuntime().removeShutdownHook(eraser);
    }
  }
}
