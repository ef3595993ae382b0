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

  /** Moves a line out of a sheet, leaving it dead there. */
  void reclaim(Sheet sheet, int line) {
    if (sheet.lines[line] != sheet.deadLine && !sheet.lent[line]) {
      if (size == lines.length) {
        lines = Arrays.copyOf(lines, 2 * size);
        dirty = Arrays.copyOf(dirty, 2 * size);
      }
      lines[size] = sheet.lines[line];
      dirty[size++] = sheet.live[line];
      sheet.lines[line] = sheet.deadLine;
      sheet.live[line] = 0;
    }
  }

  /** Gives a line whose chunks are dead, but for {@code kept}, which hold anything. */
  double[] take(Sheet sheet, long kept) {
    if (size == 0) {
      return new double[sheet.deadLine.length];
    }
    double[] line = lines[--size];
    sheet.clear(line, dirty[size] & ~kept);
    return line;
  }
}
