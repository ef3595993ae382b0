package org.problife.kernel.formula;

import java.util.Arrays;

/**
 * Spare lines. The last one given back is the first handed out, as it is still in the cache: so a
 * generation overwrites the one before it just behind where it reads.
 */
final class LinePool {
  private double[][] lines = new double[8][];
  private long[] dirty = new long[8];
  private int size;

  /** Moves a line out of a buffer, leaving it dead there. */
  void reclaim(GenerationBuffer buffer, int line) {
    if (buffer.lines[line] != buffer.deadLine && !buffer.lent[line]) {
      if (!buffer.borrowed) {
        give(buffer, line);
      }
      buffer.lines[line] = buffer.deadLine;
      buffer.live[line] = 0;
    }
  }

  void give(GenerationBuffer buffer, int line) {
    if (size == lines.length) {
      lines = Arrays.copyOf(lines, 2 * size);
      dirty = Arrays.copyOf(dirty, 2 * size);
    }
    lines[size] = buffer.lines[line];
    dirty[size++] = buffer.live[line];
  }

  /** Lets go of the lines that it has handed out, and of all but a few spare ones. */
  void trim() {
    size = Math.min(size, 16);
    Arrays.fill(lines, size, lines.length, null);
  }

  /** Gives a line whose chunks are dead, but for {@code kept}, which hold anything. */
  double[] take(GenerationBuffer buffer, long kept) {
    if (size == 0) {
      return new double[buffer.deadLine.length];
    }
    double[] line = lines[--size];
    buffer.clear(line, dirty[size] & ~kept);
    return line;
  }
}
