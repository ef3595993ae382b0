package org.problife.kernel.sampling;

import org.problife.kernel.grid.Cells;
import org.problife.kernel.grid.CrispCells;
import org.problife.kernel.grid.Shape;
import org.problife.kernel.sampling.random.CounterRng;

/** A mask in a layout. Where it is soft, each cell tosses a coin for it in each generation. */
final class MaskCoins {
  /** The digits that are kept as planes. A lane seldom needs more, and then looks its chance up. */
  private static final int LEVELS = 14;

  private final Cells mask;
  private final Layout layout;

  /** The lanes whose chance is 1. */
  private final long[] certain;

  /** For each word of one world, the lanes that need a coin and then their digits. */
  private final long[] planes;

  /** Or for each word of many worlds, its cell's chance. */
  private final double[] chances;

  MaskCoins(Cells mask, Layout layout) {
    this.mask = mask;
    this.layout = layout;
    boolean soft = !(mask instanceof CrispCells);
    certain = new long[layout.length];
    planes = new long[soft && layout.cellBits == 1 ? (LEVELS + 1) * layout.length : 0];
    chances = new double[soft && layout.cellBits > 1 ? layout.length : 0];
    if (mask instanceof CrispCells crisp) {
      layout.write(crisp, certain);
    }
    Shape shape = layout.shape();
    for (int row = 0; soft && row < shape.rows(); row++) {
      for (int x = 0; x < shape.width(); x++) {
        add(layout.bit(layout.frame.line(row), layout.frame.marginX() + x), mask.get(x, row));
      }
    }
  }

  static long bytes(Cells mask, Layout layout) {
    return 8L
        * layout.length
        * (mask instanceof CrispCells ? 1 : layout.cellBits == 1 ? LEVELS + 2 : 2);
  }

  private void add(long bit, double chance) {
    int word = (int) (bit >>> 6);
    for (int i = 0; i < layout.cellWords && layout.cellBits > 1; i++) {
      chances[word + i] = chance;
    }
    if (layout.cellBits == 1 && chance == 1) {
      certain[word] |= 1L << bit;
    } else if (layout.cellBits == 1 && chance > 0) {
      planes[(LEVELS + 1) * word] |= 1L << bit;
      for (int level = 0; level < LEVELS; level++) {
        planes[(LEVELS + 1) * word + 1 + level] |= CounterRng.digits(chance) << level >>> 63 << bit;
      }
    }
  }

  /** Writes the lanes of a chunk that the mask covers now, and returns whether there are any. */
  boolean draw(int first, int n, long counter, long[] places, long[] out) {
    System.arraycopy(certain, first, out, 0, n);
    for (int i = 0; i < n && chances.length > 0; i++) {
      out[i] = CounterRng.toss(chances[first + i], counter + places[i], -1);
    }
    for (int i = 0; i < n && planes.length > 0; i++) {
      out[i] |= toss(first + i, counter + places[i]);
    }
    return !StripStepper.isDead(out, 0, n);
  }

  private long toss(int word, long counter) {
    long heads = 0;
    long open = planes[(LEVELS + 1) * word];
    for (int level = 0; open != 0 && level < LEVELS; level++) {
      long stopped = open & CounterRng.mix(counter + level * CounterRng.LEVEL);
      heads |= stopped & planes[(LEVELS + 1) * word + 1 + level];
      open ^= stopped;
    }
    for (; open != 0; open &= open - 1) {
      int cell = layout.cell(word, Long.numberOfTrailingZeros(open));
      int width = layout.shape().width();
      heads |=
          CounterRng.toss(mask.get(cell % width, cell / width), counter, Long.lowestOneBit(open));
    }
    return heads;
  }
}
