package org.problife.kernel.sampling.ensemble;

import java.util.Arrays;
import java.util.List;
import org.problife.kernel.grid.Bits;
import org.problife.kernel.grid.Shape;
import org.problife.kernel.sampling.Layout;

/** Counts the worlds of a layout into a tally. An instance serves one thread. */
final class PopulationCounter {
  /**
   * Some of a batch's runs, and where to count them. Across runs, {@code lanes} has a word for each
   * of a cell's words, whose bits are those runs. Across cells it is ignored.
   */
  record Group(long[] lanes, Tally tally) {}

  private final Layout layout;
  private final Shape shape;

  /** Across runs, each cell's first word; filled up to a multiple of four with a dead one's. */
  private final int[] cells;

  /** The bits of 64 runs' populations. */
  private final long[] planes;

  PopulationCounter(Layout layout) {
    this.layout = layout;
    shape = layout.shape();
    cells = new int[layout.cellBits == 1 ? 0 : (shape.cells() + 3) / 4 * 4];
    for (int i = 0; i < Math.min(cells.length, shape.cells()); i++) {
      cells[i] = layout.rowStart(i / shape.width()) + i % shape.width() * layout.cellWords;
    }
    planes = new long[Math.max(2, 32 - Integer.numberOfLeadingZeros(shape.cells()))];
  }

  void countPopulations(long[] words, List<Group> groups, int generation) {
    if (layout.cellBits == 1) {
      Tally tally = groups.get(0).tally;
      long alive = layout.population(words);
      tally.population[generation] += alive;
      tally.addSquares(generation, 0, alive * alive);
      tally.extinct[generation] += alive == 0 ? 1 : 0;
      return;
    }
    for (int word = 0; word < layout.cellWords; word++) {
      addCells(words, word);
      for (Group group : groups) {
        if (group.lanes[word] != 0) {
          addRuns(group.lanes[word], group.tally, generation);
        }
      }
    }
  }

  private void addRuns(long lanes, Tally tally, int generation) {
    long living = 0;
    long squares = 0;
    for (int j = 0; j < planes.length; j++) {
      long plane = planes[j] & lanes;
      living |= plane;
      tally.population[generation] += (long) Long.bitCount(plane) << j;
      squares += (long) Long.bitCount(plane) << (2 * j);
      for (int k = 0; k < j; k++) {
        squares += (long) Long.bitCount(plane & planes[k]) << (j + k + 1);
      }
    }
    tally.addSquares(generation, 0, squares);
    tally.extinct[generation] += Long.bitCount(lanes & ~living);
  }

  /** Adds up 64 runs' cells, four at a time, so that only one carry in four goes past the twos. */
  private void addCells(long[] words, int word) {
    Arrays.fill(planes, 0);
    long ones = 0;
    long twos = 0;
    for (int i = 0; i < cells.length; i += 4) {
      long a = words[cells[i] + word];
      long b = words[cells[i + 1] + word];
      long c = words[cells[i + 2] + word];
      long d = words[cells[i + 3] + word];
      long first = majority(ones, a, b);
      ones ^= a ^ b;
      long second = majority(ones, c, d);
      ones ^= c ^ d;
      long carry = majority(twos, first, second);
      twos ^= first ^ second;
      for (int bit = 2; bit < planes.length; bit++) {
        long plane = planes[bit];
        planes[bit] = plane ^ carry;
        carry &= plane;
      }
    }
    planes[0] = ones;
    planes[1] = twos;
  }

  private static long majority(long a, long b, long c) {
    return (b & c) | (a & (b ^ c));
  }

  void countCells(long[] words, long[] lanes, Tally tally) {
    if (layout.cellBits > 1) {
      for (int cell = 0; cell < tally.alive.length; cell++) {
        for (int word = 0; word < lanes.length; word++) {
          tally.alive[cell] += Long.bitCount(words[cells[cell] + word] & lanes[word]);
        }
      }
      return;
    }
    for (int row = 0; row < shape.rows(); row++) {
      long first = 64L * layout.rowStart(row);
      for (int x = 0; x < shape.width(); x += 64) {
        long bits = Bits.read(words, first + x, Math.min(64, shape.width() - x));
        for (; bits != 0; bits &= bits - 1) {
          tally.alive[row * shape.width() + x + Long.numberOfTrailingZeros(bits)]++;
        }
      }
    }
  }
}
