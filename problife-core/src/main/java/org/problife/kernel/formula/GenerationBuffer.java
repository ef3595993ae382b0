package org.problife.kernel.formula;

import java.util.Arrays;
import org.problife.kernel.model.Frame;

/**
 * One channel of one generation of a frame, with a note of where it is not dead.
 *
 * <p>Each line is cut into at most 64 chunks, and has a bit for each that may hold life. The side
 * margins count with the first and last chunk. A line with no bit set is the shared array of zeros.
 */
final class GenerationBuffer {
  final double[][] lines;
  final long[] live;

  /** The lines that only the margin keeps from being dead. {@link HaloWriter} owns their arrays. */
  final boolean[] lent;

  /** Whether the other lines are a grid's own, which are read in place and must not be reused. */
  boolean borrowed;

  /** Every channel of the generation, the first being this. It is set only in that first. */
  GenerationBuffer[] channels = {this};

  final double[] deadLine;
  final int chunk;
  final long allChunks;
  private final int left;
  private final int right;

  GenerationBuffer(Frame frame, double[] deadLine) {
    this.deadLine = deadLine;
    lines = new double[frame.lines()][];
    Arrays.fill(lines, deadLine);
    live = new long[frame.lines()];
    lent = new boolean[frame.lines()];
    int width = frame.shape().width();
    left = frame.marginX();
    right = left + width;
    // No narrower than the margin, so that life spreads by one chunk a generation at most.
    chunk = (Math.max((width + 63) / 64, left) + 63) / 64 * 64;
    allChunks = -1L >>> (64 - (width + chunk - 1) / chunk);
  }

  /** The column at which a chunk starts; the one after the last starts at the right margin. */
  int start(int index) {
    return Math.min(left + index * chunk, right);
  }

  /** The bits of the chunks that a run of columns touches. */
  long chunksOf(int from, int length) {
    return (-1L << indexOf(from)) & (-1L >>> (63 - indexOf(from + length - 1)));
  }

  private int indexOf(int column) {
    return (Math.max(left, Math.min(column, right - 1)) - left) / chunk;
  }

  /** The chunks that life in {@code chunks} can reach in one generation. */
  long spread(long chunks) {
    return (chunks | chunks << 1 | chunks >>> 1) & allChunks;
  }

  /** Those of {@code chunks} in which a line holds life. */
  long survey(double[] line, long chunks) {
    long found = 0;
    for (long rest = chunks; rest != 0; rest &= rest - 1) {
      int index = Long.numberOfTrailingZeros(rest);
      int from = start(index);
      int to = start(index + 1);
      if (line[from] != 0 || !Arrays.equals(line, from, to, deadLine, from, to)) {
        found |= 1L << index;
      }
    }
    return found;
  }

  void clear(double[] line, long chunks) {
    for (long rest = chunks; rest != 0; rest &= rest - 1) {
      int index = Long.numberOfTrailingZeros(rest);
      Arrays.fill(line, start(index), start(index + 1), 0);
    }
  }

  /** Leaves what a kernel overran beyond the margin, which no cell ever reads. */
  void clearMargins(double[] line) {
    for (int i = 0; i < left; i++) {
      line[i] = 0;
      line[right + i] = 0;
    }
  }
}
