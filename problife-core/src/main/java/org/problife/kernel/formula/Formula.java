package org.problife.kernel.formula;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;
import org.problife.kernel.Cells;
import org.problife.kernel.Crew;
import org.problife.kernel.Frame;
import org.problife.kernel.Heap;
import org.problife.kernel.Model;
import org.problife.kernel.Rule;
import org.problife.kernel.SoftCells;

/**
 * One run of the formula.
 *
 * <p>The grid is copied once, into lines with a margin for the boundary, so that kernels never meet
 * an edge. Bands of rows are stepped on as many threads as pay. A band writes into lines that it
 * has just finished reading, so a run holds one copy of the grid and a few lines more, and those
 * lines become the result. Dead lines have no array, and dead chunks of a line are skipped. A grid
 * too large for the cache goes through several generations in each pass over memory.
 *
 * <p>A cell's value depends on nothing but its neighbours' (see {@link RowKernel}), so bands,
 * passes, threads, skipping and the choice of kernel change no bit.
 */
public final class Formula {
  /** Less work than this in a generation is done sooner alone than shared. */
  private static final int CELLS_PER_THREAD = 1 << 14;

  private static final int BANDS_PER_THREAD = 2;
  private static final int ROWS_PER_BAND = 16;
  private static final int GENERATIONS_PER_PASS = 4;

  /** Fewer cells than this stay in the cache from one generation to the next. */
  private static final int CACHED_CELLS = 1 << 17;

  private final Model model;
  private final Frame frame;
  private final Crew crew;
  private final KernelChoice kernels;
  private final Margins margins;
  private final Band[] bands;

  /** The present generation, then an empty sheet for each generation of a pass. */
  private final Sheet[] sheets;

  private Formula(Model model, int generations, Crew crew) {
    this.model = model;
    this.crew = crew;
    frame = model.frame();
    Heap.require(100L * frame.lines(), this::description);
    kernels = new KernelChoice(model, crew);
    margins = new Margins(model.halo(), frame);

    var context = new Band.Context(frame, model.isSpontaneous(), lineOffsets(), margins, crew);
    long rows = frame.shape().rows();
    int wanted = crew.size() == 1 ? 1 : crew.size() * BANDS_PER_THREAD;
    bands = new Band[(int) Math.max(1, Math.min(wanted, rows / ROWS_PER_BAND))];
    for (int i = 0; i < bands.length; i++) {
      bands[i] =
          new Band(context, (int) (rows * i / bands.length), (int) (rows * (i + 1) / bands.length));
    }

    boolean deep =
        frame.shape().cells() > CACHED_CELLS
            && margins.onlyEndsWait()
            && rows / bands.length >= 32L * GENERATIONS_PER_PASS * frame.reach();
    sheets = new Sheet[1 + (deep ? Math.min(generations, GENERATIONS_PER_PASS) : 1)];
    double[] deadLine = new double[frame.width() + RowKernel.OVERRUN];
    for (int i = 0; i < sheets.length; i++) {
      sheets[i] = new Sheet(frame, deadLine);
    }
  }

  /** Evolves {@code start}, telling {@code progress} the number of generations done. */
  public static Cells evolve(
      Model model, Cells start, int generations, int threads, IntConsumer progress) {
    long worth = threadsWorth(model, model.shape().cells());
    try (var crew = new Crew((int) Math.max(1, Math.min(threads, worth)))) {
      var run = new Formula(model, generations, crew);
      run.requireRoom(start, generations);
      crew.run(run.bands.length, true, (worker, i) -> run.bands[i].load(start, run.sheets[0]));
      for (int done = 0; done < generations; ) {
        int pass = Math.min(generations - done, run.sheets.length - 1);
        run.pass(pass);
        done += pass;
        progress.accept(done);
      }
      return run.result();
    }
  }

  private static long threadsWorth(Model model, long cells) {
    return cells * Math.max(8, model.base().size()) / 8 / CELLS_PER_THREAD;
  }

  /** The lines that a line's next values depend on, its own included. */
  private int[] lineOffsets() {
    var seen = new BitSet();
    seen.set(frame.reach());
    for (Rule rule : model.rules()) {
      for (Rule.Slot slot : rule.slots()) {
        seen.set(frame.reach() + frame.lineOffset(slot.dy(), slot.dz()));
      }
    }
    int[] offsets = new int[seen.cardinality()];
    for (int i = 0, bit = -1; i < offsets.length; i++) {
      bit = seen.nextSetBit(bit + 1);
      offsets[i] = bit - frame.reach();
    }
    return offsets;
  }

  /** Refuses a run whose lines would not fit, were life to spread as fast as it can. */
  private void requireRoom(Cells start, int generations) {
    long lineBytes = 8L * sheets[0].deadLine.length + 16;
    long lines = frame.lines();
    long perSheet = 32 + sheets.length * (long) frame.reach();
    long spare = Math.min(lines, perSheet * sheets.length * bands.length);
    boolean mayStaySparse = !model.isSpontaneous() && model.halo().coins().isEmpty();
    if (mayStaySparse && lines * lineBytes > Heap.usable() / 64) {
      long spread = 2L * frame.reach() * generations;
      long reached = model.halo().copies().isEmpty() ? 0 : 2 * (frame.reach() + spread);
      long previous = -spread - 1;
      for (int row = 0; row < frame.shape().rows() && reached < lines; row++) {
        if (!start.isDead(row)) {
          reached += Math.min(spread + 1, frame.line(row) - previous);
          previous = frame.line(row);
        }
      }
      lines = margins.onlyEndsWait() ? Math.min(lines, reached) : lines;
    }
    Heap.require((lines + spare) * lineBytes, this::description);
  }

  private String description() {
    return "The formula on a grid of " + frame.shape();
  }

  private void pass(int generations) {
    long cells = 0;
    for (Band band : bands) {
      cells += band.cellsComputed();
    }
    kernels.review(cells * generations);
    boolean shared = threadsWorth(model, cells) > 1;
    for (int generation = 0; generation < generations; generation++) {
      int g = generation;
      margins.writeRest(sheets[g]);
      crew.run(
          bands.length,
          shared,
          g == 0
              ? (worker, i) -> bands[i].sweep(sheets, generations, kernels.forWorker(worker))
              : (worker, i) -> bands[i].finishEnds(sheets, g, kernels.forWorker(worker)));
      margins.reclaim(sheets[g]);
      for (Band band : bands) {
        band.reclaimEnds(sheets, g);
      }
    }
    Sheet emptied = sheets[0];
    sheets[0] = sheets[generations];
    sheets[generations] = emptied;
  }

  private Cells result() {
    double[][] rows = new double[frame.shape().rows()][];
    Arrays.setAll(rows, row -> sheets[0].lines[frame.line(row)]);
    return SoftCells.adopt(frame.shape(), rows, frame.marginX(), sheets[0].deadLine);
  }
}
