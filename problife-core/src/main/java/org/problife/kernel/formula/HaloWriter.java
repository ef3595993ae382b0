package org.problife.kernel.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.problife.kernel.model.Frame;
import org.problife.kernel.model.Halo;

/**
 * Writes a boundary into the margin of a buffer.
 *
 * <p>Most boundaries show a row's own cells at its sides. Those are written with the row, while it
 * is in the cache, and only the rest waits for the whole generation.
 */
final class HaloWriter {
  /** Line i's own cells are those from {@code ownStart[i]} to {@code ownStart[i + 1]}. */
  private final int[] ownStart;

  private final int[] ownTargets;
  private final int[] ownSources;
  private final List<Halo.Copy> others = new ArrayList<>();
  private final List<Halo.Coins> coins;
  private final int marginX;
  private final boolean onlyEndsWait;
  private final LinePool pool = new LinePool();

  /** The lines that were dead until the margin was written. */
  private int[] lent = new int[8];

  private int lentCount;

  HaloWriter(Halo halo, Frame frame) {
    coins = halo.coins();
    marginX = frame.marginX();
    ownStart = new int[frame.lines() + 1];
    for (Halo.Copy run : halo.copies()) {
      if (run.line() == run.sourceLine()) {
        ownStart[run.line() + 1] += run.length();
      } else {
        others.add(run);
      }
    }
    for (int line = 0; line < frame.lines(); line++) {
      ownStart[line + 1] += ownStart[line];
    }
    ownTargets = new int[ownStart[frame.lines()]];
    ownSources = new int[ownTargets.length];
    int at = 0;
    for (Halo.Copy run : halo.copies()) {
      for (int i = 0; run.line() == run.sourceLine() && i < run.length(); i++, at++) {
        ownTargets[at] = run.column() + i;
        ownSources[at] = run.sourceColumn() + i;
      }
    }
    boolean ends = frame.marginZ() == 0 && frame.shape().depth() == 1;
    for (Halo.Copy run : others) {
      ends &= isNearEnd(frame, run.line(), 1) && isNearEnd(frame, run.sourceLine(), 2);
    }
    for (Halo.Coins run : coins) {
      ends &= isNearEnd(frame, run.line(), 1);
    }
    onlyEndsWait = ends;
  }

  private static boolean isNearEnd(Frame frame, int line, int margins) {
    return Math.min(line, frame.lines() - 1 - line) < margins * frame.marginY();
  }

  /** Whether {@link #writeRest} only copies a flat grid's first and last rows to beyond them. */
  boolean onlyEndsWait() {
    return onlyEndsWait;
  }

  /** Writes the side margins that show a live line's own cells. */
  void writeOwn(GenerationBuffer buffer, int line) {
    double[] values = buffer.lines[line];
    for (int i = ownStart[line]; i < ownStart[line + 1]; i++) {
      double value = values[ownSources[i]];
      values[ownTargets[i]] = value;
      if (value != 0) {
        buffer.live[line] |= ownTargets[i] < marginX ? 1 : Long.highestOneBit(buffer.allChunks);
      }
    }
  }

  void writeRest(GenerationBuffer buffer) {
    for (Halo.Copy run : others) {
      long live = buffer.live[run.sourceLine()];
      if (live != 0 && (live & buffer.chunksOf(run.sourceColumn(), run.length())) != 0) {
        double[] source = buffer.lines[run.sourceLine()];
        double[] target = wake(buffer, run.line(), buffer.chunksOf(run.column(), run.length()));
        System.arraycopy(source, run.sourceColumn(), target, run.column(), run.length());
      }
    }
    for (Halo.Coins run : coins) {
      double[] target = wake(buffer, run.line(), buffer.chunksOf(run.column(), run.length()));
      Arrays.fill(target, run.column(), run.column() + run.length(), run.chance());
    }
  }

  private double[] wake(GenerationBuffer buffer, int line, long chunks) {
    if (buffer.lines[line] == buffer.deadLine) {
      buffer.lines[line] = pool.take(buffer, 0);
      buffer.clearMargins(buffer.lines[line]);
      buffer.lent[line] = true;
      if (lentCount == lent.length) {
        lent = Arrays.copyOf(lent, 2 * lentCount);
      }
      lent[lentCount++] = line;
    }
    buffer.live[line] |= chunks;
    return buffer.lines[line];
  }

  /** Takes back the lines that {@link #writeRest} added. */
  void reclaim(GenerationBuffer buffer) {
    while (lentCount > 0) {
      int line = lent[--lentCount];
      buffer.lent[line] = false;
      pool.give(buffer, line);
      buffer.lines[line] = buffer.deadLine;
      buffer.live[line] = 0;
    }
  }
}
