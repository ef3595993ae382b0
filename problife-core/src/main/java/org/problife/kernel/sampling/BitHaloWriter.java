package org.problife.kernel.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.problife.kernel.grid.Bits;
import org.problife.kernel.model.Halo;
import org.problife.kernel.runtime.Memory;
import org.problife.kernel.sampling.random.CounterRng;

/**
 * Writes a boundary into the margin of a layout.
 *
 * <p>What a strip shows of its own cells is written with the strip, while it is in one core's
 * cache. Only the rest waits for the whole generation.
 */
final class BitHaloWriter {
  /** A copy of the bits of one word that land under a mask, or of several whole words. */
  private record Move(int from, int to, int rotation, long mask, int words) {}

  /** Coins for the bits of one word. */
  private record Toss(int word, long lanes, double chance, long place) {}

  /** The moves that wait for all strips; then for each, those within it and those to the last. */
  private final Move[][] moves;

  private final List<Toss> tosses = new ArrayList<>();

  BitHaloWriter(Halo halo, Layout layout) {
    Memory.require(
        64L * halo.copies().size() + 64L * layout.cellWords * halo.coins().size(),
        () -> "The boundary of this grid");
    var groups = new ArrayList<List<Move>>();
    for (int i = 0; i <= 2 * layout.strips(); i++) {
      groups.add(new ArrayList<>());
    }
    for (Halo.Copy run : halo.copies()) {
      long from = layout.bit(run.sourceLine(), run.sourceColumn());
      long to = layout.bit(run.line(), run.column());
      for (long left = (long) run.length() * layout.cellBits; left > 0; ) {
        int bits = (int) Math.min(left, 64 - Math.max(from & 63, to & 63));
        int words = bits == 64 ? (int) (left >>> 6) : 0;
        long mask = Bits.low(bits) << to;
        var move = new Move((int) (from >>> 6), (int) (to >>> 6), (int) (to - from), mask, words);
        int strip = layout.stripOf(move.from);
        int target = layout.stripOf(move.to);
        boolean near =
            target >= 0
                && (target == strip || target == strip - 1)
                && target == layout.stripOf(move.to + Math.max(0, words - 1));
        groups.get(near ? 2 * strip + 1 + strip - target : 0).add(move);
        long moved = Math.max(bits, 64L * words);
        from += moved;
        to += moved;
        left -= moved;
      }
    }
    moves = new Move[groups.size()][];
    Arrays.setAll(moves, i -> groups.get(i).toArray(new Move[0]));
    halo.coins().forEach(run -> addTosses(run, layout));
  }

  private void addTosses(Halo.Coins run, Layout layout) {
    long end = layout.bit(run.line(), run.column() + run.length());
    for (long at = layout.bit(run.line(), run.column()); at < end; ) {
      int bits = (int) Math.min(end - at, 64 - (at & 63));
      int word = (int) (at >>> 6);
      tosses.add(new Toss(word, Bits.low(bits) << at, run.chance(), layout.place(word)));
      at += bits;
    }
  }

  /** Writes the margin within a strip that shows that strip's cells. */
  void writeOwn(long[] words, int strip) {
    apply(moves[2 * strip + 1], words);
  }

  /** Writes the margin that shows a strip's cells and lies at the end of the strip before. */
  void writeBehind(long[] words, int strip) {
    apply(moves[2 * strip + 2], words);
  }

  void writeRest(long[] words, long counter) {
    apply(moves[0], words);
    for (Toss toss : tosses) {
      long heads = CounterRng.toss(toss.chance, counter + toss.place, toss.lanes);
      words[toss.word] = (words[toss.word] & ~toss.lanes) | heads;
    }
  }

  private static void apply(Move[] moves, long[] words) {
    for (Move move : moves) {
      if (move.words > 1) {
        System.arraycopy(words, move.from, words, move.to, move.words);
      } else {
        long moved = Long.rotateLeft(words[move.from], move.rotation);
        words[move.to] = (words[move.to] & ~move.mask) | (moved & move.mask);
      }
    }
  }
}
