package org.problife.kernel.formula;

import org.problife.kernel.grid.Cells;
import org.problife.kernel.model.Frame;

/**
 * A range of rows that one thread takes through one generation or several.
 *
 * <p>To cross memory once for several generations, {@link #sweep} has each follow just behind the
 * one before. A later generation can't reach the band's ends, which need the next band's rows or
 * the boundary, so each stops one more margin short. {@link #finishEnds} then fills those gaps.
 */
final class Band {
  /** What all bands of a run share. */
  record Context(
      Frame frame, boolean spontaneous, int[] lineOffsets, HaloWriter halo, Runnable checkpoint) {}

  /** The most columns between two looks for an interrupt, a multiple of 64. */
  private static final int STRETCH = 1 << 14;

  private final Context context;
  private final Frame frame;
  private final int first;
  private final int end;
  final LinePool pool = new LinePool();
  private long cellsComputed;

  Band(Context context, int first, int end) {
    this.context = context;
    frame = context.frame;
    this.first = first;
    this.end = end;
  }

  /** The cells of the last sweep, or of the start, that were not skipped as dead. */
  long cellsComputed() {
    return cellsComputed;
  }

  void load(Cells start, GenerationBuffer buffer, boolean hasHalo) {
    cellsComputed = hasHalo ? 0 : cellsComputed;
    for (int row = first; row < end; row++) {
      if (!start.isDead(row)) {
        int line = frame.line(row);
        buffer.lines[line] = pool.take(buffer, buffer.allChunks);
        start.read(row, buffer.lines[line], frame.marginX());
        Update.flush(buffer.lines[line], frame.marginX(), frame.marginX() + frame.shape().width());
        settle(buffer, line, buffer.allChunks, hasHalo);
        cellsComputed += (long) Long.bitCount(buffer.live[line]) * buffer.chunk;
      }
    }
  }

  /** Computes buffers 1 to {@code generations} from buffer 0, but for the gaps at the ends. */
  void sweep(GenerationBuffer[] buffers, int generations, Updates updates) {
    cellsComputed = 0;
    updates.review();
    int reach = frame.reach();
    int[] done = new int[generations];
    int[] reclaimed = new int[generations];
    for (int g = 0; g < generations; g++) {
      done[g] = first + g * reach;
      reclaimed[g] = frame.line(first) + (g + 1) * reach;
    }
    while (done[0] < end) {
      for (int g = 0; g < generations; g++) {
        int limit = g == 0 ? Math.min(end, done[0] + updates.block) : done[g - 1] - reach;
        if (limit > done[g]) {
          step(buffers[g], buffers[g + 1], done[g], limit, updates);
          done[g] = limit;
          for (; reclaimed[g] <= frame.line(limit - 1) - reach; reclaimed[g]++) {
            reclaim(buffers[g], reclaimed[g]);
          }
        }
      }
    }
    cellsComputed /= generations;
  }

  /** Fills the gaps that a sweep left in buffer {@code g + 1}. All of buffer g must be there. */
  void finishEnds(GenerationBuffer[] buffers, int g, Updates updates) {
    int gap = g * frame.reach();
    step(buffers[g], buffers[g + 1], first, first + gap, updates);
    step(buffers[g], buffers[g + 1], end - gap, end, updates);
  }

  /** Takes back what a sweep left of buffer {@code g}, once nobody reads it any more. */
  void reclaimEnds(GenerationBuffer[] buffers, int g) {
    int top = frame.line(first);
    int bottom = frame.line(end - 1) + 1;
    for (int i = 0; i < Math.min((g + 1) * frame.reach(), bottom - top); i++) {
      reclaim(buffers[g], top + i);
      reclaim(buffers[g], bottom - 1 - i);
    }
  }

  private void reclaim(GenerationBuffer generation, int line) {
    for (GenerationBuffer channel : generation.channels) {
      pool.reclaim(channel, line);
    }
  }

  private void step(
      GenerationBuffer now, GenerationBuffer next, int from, int to, Updates updates) {
    int height = frame.shape().height();
    for (int row = from; row < to; ) {
      int skipped = updates.aligned ? row % height % updates.block : 0;
      int rows = Math.min(updates.block - skipped, Math.min(to - row, height - row % height));
      long chunks = chunksToCompute(now, frame.line(row), rows);
      if (chunks != 0) {
        stepBlock(now, next, row, skipped, rows, chunks, updates.of(row, rows));
      }
      row += rows;
    }
  }

  private long chunksToCompute(GenerationBuffer now, int line, int rows) {
    if (context.spontaneous) {
      return now.allChunks;
    }
    long chunks = 0;
    for (int offset : context.lineOffsets) {
      for (int i = 0; i < rows; i++) {
        chunks |= now.live[line + i + offset];
      }
    }
    chunks = now.spread(chunks);
    for (int channel = 1; channel < now.channels.length; channel++) {
      for (int i = 0; i < rows; i++) {
        chunks |= now.channels[channel].live[line + i];
      }
    }
    return chunks;
  }

  private void stepBlock(
      GenerationBuffer now,
      GenerationBuffer next,
      int row,
      int skipped,
      int rows,
      long chunks,
      Update update) {
    int line = frame.line(row);
    for (GenerationBuffer channel : next.channels) {
      for (int i = 0; i < rows; i++) {
        channel.lines[line + i] = pool.take(channel, chunks);
      }
    }
    for (long rest = chunks; rest != 0; ) {
      // Adding its lowest bit carries to just past the first run of chunks.
      long carried = rest + Long.lowestOneBit(rest);
      int from = now.start(Long.numberOfTrailingZeros(rest));
      int to = now.start(Long.numberOfTrailingZeros(carried));
      cellsComputed += (long) rows * (to - from);
      for (; from < to; from += STRETCH) {
        context.checkpoint.run();
        update.run(
            now,
            next,
            row - skipped,
            skipped,
            skipped + rows,
            from,
            Math.min(to, from + STRETCH),
            context.checkpoint);
      }
      rest &= carried;
    }
    for (int channel = 0; channel < next.channels.length; channel++) {
      for (int i = 0; i < rows; i++) {
        settle(next.channels[channel], line + i, chunks, channel == 0);
      }
    }
  }

  /** Notes where a new line is alive, and takes it back if its {@code chunks} turned out dead. */
  private void settle(GenerationBuffer buffer, int line, long chunks, boolean hasHalo) {
    buffer.live[line] = buffer.survey(buffer.lines[line], chunks);
    if (buffer.live[line] == 0) {
      pool.reclaim(buffer, line);
    } else {
      buffer.clearMargins(buffer.lines[line]);
      if (hasHalo) {
        context.halo.writeOwn(buffer, line);
      }
    }
  }
}
