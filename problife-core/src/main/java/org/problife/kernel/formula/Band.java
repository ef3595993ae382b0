package org.problife.kernel.formula;

import org.problife.kernel.Cells;
import org.problife.kernel.Crew;
import org.problife.kernel.Frame;

/**
 * A range of rows that one thread takes through one generation or several.
 *
 * <p>To cross memory once for several generations, {@link #sweep} has each follow just behind the
 * one before. A later generation can't reach the band's ends, which need the next band's rows or
 * the boundary, so each stops one more margin short. {@link #finishEnds} then fills those gaps.
 */
final class Band {
  /** What all bands of a run share. */
  record Context(Frame frame, boolean spontaneous, int[] lineOffsets, Margins margins, Crew crew) {}

  private final Context context;
  private final Frame frame;
  private final int first;
  private final int end;
  private final LinePool pool = new LinePool();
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

  void load(Cells start, Sheet sheet) {
    for (int row = first; row < end; row++) {
      if (!start.isDead(row)) {
        int line = frame.line(row);
        sheet.lines[line] = pool.take(sheet, sheet.allChunks);
        start.read(row, sheet.lines[line], frame.marginX());
        Loops.flush(sheet.lines[line], frame.marginX(), frame.marginX() + frame.shape().width());
        settle(sheet, line, sheet.allChunks);
        cellsComputed += (long) Long.bitCount(sheet.live[line]) * sheet.chunk;
      }
    }
  }

  /** Computes sheets 1 to {@code generations} from sheet 0, but for the gaps at the ends. */
  void sweep(Sheet[] sheets, int generations, RowStepper stepper) {
    cellsComputed = 0;
    int reach = frame.reach();
    int[] done = new int[generations];
    int[] reclaimed = new int[generations];
    for (int g = 0; g < generations; g++) {
      done[g] = first + g * reach;
      reclaimed[g] = frame.line(first) + (g + 1) * reach;
    }
    while (done[0] < end) {
      for (int g = 0; g < generations; g++) {
        int limit = g == 0 ? Math.min(end, done[0] + stepper.block) : done[g - 1] - reach;
        if (limit > done[g]) {
          step(sheets[g], sheets[g + 1], done[g], limit, stepper);
          done[g] = limit;
          for (; reclaimed[g] <= frame.line(limit - 1) - reach; reclaimed[g]++) {
            pool.reclaim(sheets[g], reclaimed[g]);
          }
        }
      }
    }
    cellsComputed /= generations;
  }

  /** Fills the gaps that a sweep left in sheet {@code g + 1}. All of sheet g must be there. */
  void finishEnds(Sheet[] sheets, int g, RowStepper stepper) {
    int gap = g * frame.reach();
    step(sheets[g], sheets[g + 1], first, first + gap, stepper);
    step(sheets[g], sheets[g + 1], end - gap, end, stepper);
  }

  /** Takes back what a sweep left of sheet {@code g}, once nobody reads it any more. */
  void reclaimEnds(Sheet[] sheets, int g) {
    int top = frame.line(first);
    int bottom = frame.line(end - 1) + 1;
    for (int i = 0; i < Math.min((g + 1) * frame.reach(), bottom - top); i++) {
      pool.reclaim(sheets[g], top + i);
      pool.reclaim(sheets[g], bottom - 1 - i);
    }
  }

  private void step(Sheet now, Sheet next, int from, int to, RowStepper stepper) {
    int height = frame.shape().height();
    for (int row = from; row < to; ) {
      int rows = Math.min(stepper.block, Math.min(to - row, height - row % height));
      long chunks = chunksToCompute(now, frame.line(row), rows);
      if (chunks != 0) {
        stepBlock(now, next, row, rows, chunks, stepper);
      }
      row += rows;
    }
  }

  private long chunksToCompute(Sheet now, int line, int rows) {
    if (context.spontaneous) {
      return now.allChunks;
    }
    long chunks = 0;
    for (int offset : context.lineOffsets) {
      for (int i = 0; i < rows; i++) {
        chunks |= now.live[line + i + offset];
      }
    }
    return now.spread(chunks);
  }

  private void stepBlock(
      Sheet now, Sheet next, int row, int rows, long chunks, RowStepper stepper) {
    int line = frame.line(row);
    for (int i = 0; i < rows; i++) {
      next.lines[line + i] = pool.take(next, chunks);
    }
    for (long rest = chunks; rest != 0; ) {
      // Adding its lowest bit carries to just past the first run of chunks.
      long carried = rest + Long.lowestOneBit(rest);
      int from = now.start(Long.numberOfTrailingZeros(rest));
      int to = now.start(Long.numberOfTrailingZeros(carried));
      cellsComputed += (long) rows * (to - from);
      for (; from < to; from += stepper.stretch) {
        context.crew.checkOwner();
        int until = Math.min(to, from + stepper.stretch);
        for (int i = 0; i < rows; i++) {
          stepper.step(now.lines, row + i, line + i, next.lines[line + i], from, until, i > 0);
        }
      }
      rest &= carried;
    }
    for (int i = 0; i < rows; i++) {
      settle(next, line + i, chunks);
    }
  }

  /** Notes where a new line is alive, and takes it back if its {@code chunks} turned out dead. */
  private void settle(Sheet sheet, int line, long chunks) {
    sheet.live[line] = sheet.survey(sheet.lines[line], chunks);
    if (sheet.live[line] == 0) {
      pool.reclaim(sheet, line);
    } else {
      sheet.clearMargins(sheet.lines[line]);
      context.margins.writeOwn(sheet, line);
    }
  }
}
