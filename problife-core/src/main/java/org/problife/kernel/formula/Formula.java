package org.problife.kernel.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.problife.kernel.formula.graph.Kernel;
import org.problife.kernel.grid.Board;
import org.problife.kernel.grid.Cells;
import org.problife.kernel.grid.CellsWriter;
import org.problife.kernel.grid.SoftCells;
import org.problife.kernel.model.Frame;
import org.problife.kernel.model.Layer;
import org.problife.kernel.model.Model;
import org.problife.kernel.model.Phase;
import org.problife.kernel.model.Rule;
import org.problife.kernel.runtime.Memory;
import org.problife.kernel.runtime.WorkerTeam;

/**
 * Runs the formula.
 *
 * <p>The grid is copied once, into lines with a margin for the boundary, so that kernels never meet
 * an edge. Bands of rows are stepped on as many threads as pay. A band writes into lines that it
 * has just finished reading, so a run holds one copy of the grid and a few lines more, and those
 * lines become the result. Dead lines have no array, and dead chunks of a line are skipped. A grid
 * too large for the cache goes through several generations in each pass over memory.
 *
 * <p>A run leaves its buffers and kernels with the model, and its result remembers its lines. So a
 * loop of single steps sets nothing up again, and reads each grid in place.
 *
 * <p>A cell's value depends on nothing but its neighbours', so bands, passes, threads, skipping and
 * the tier of a kernel change no bit.
 */
public final class Formula {
  /** Less work than this in a generation is done sooner alone than shared. */
  private static final int CELLS_PER_THREAD = 1 << 14;

  private static final int BANDS_PER_THREAD = 2;
  private static final int ROWS_PER_BAND = 16;
  private static final int GENERATIONS_PER_PASS = 4;

  /** Fewer cells than this stay in the cache from one generation to the next. */
  private static final int CACHED_CELLS = 1 << 17;

  private final Phase phase;
  private final List<Layer> layers;
  private final Frame frame;
  private final @Nullable Updates[] updates;
  private final boolean spontaneous;
  private WorkerTeam team;
  private final HaloWriter halo;
  private final Band[] bands;

  /** The present generation, then an empty buffer for each generation of a pass. */
  private final GenerationBuffer[] buffers;

  /** Holds the run of each of a model's phases between calls. */
  private record Idle(AtomicReferenceArray<@Nullable Formula> runs) {}

  /** The lines of a result, margins and all. It names no run, so that a grid keeps none alive. */
  private record Lines(Object layout, double[][] lines, long[] live) {}

  private Formula(Phase phase, Frame frame, WorkerTeam team) {
    this.phase = phase;
    this.team = team;
    this.frame = frame;
    layers =
        Layer.of(phase, frame.shape(), rule -> !Algebra.isLarge(rule) && !rule.isByArrangement());
    Memory.require(100L * frame.lines() * phase.base().states().channels(), this::description);
    updates = new Updates[team.size()];
    spontaneous = phase.isSpontaneous();
    halo = new HaloWriter(phase.halo(), frame);

    var context =
        new Band.Context(frame, spontaneous, lineOffsets(), halo, () -> this.team.checkOwner());
    long rows = frame.shape().rows();
    int wanted = team.size() == 1 ? 1 : team.size() * BANDS_PER_THREAD;
    bands = new Band[(int) Math.max(1, Math.min(wanted, rows / ROWS_PER_BAND))];
    for (int i = 0; i < bands.length; i++) {
      bands[i] =
          new Band(context, (int) (rows * i / bands.length), (int) (rows * (i + 1) / bands.length));
    }

    boolean deep =
        frame.shape().cells() > CACHED_CELLS
            && halo.onlyEndsWait()
            && rows / bands.length >= 32L * GENERATIONS_PER_PASS * frame.reach();
    buffers = new GenerationBuffer[1 + (deep ? GENERATIONS_PER_PASS : 1)];
    double[] deadLine = new double[frame.width() + Kernel.OVERRUN];
    for (int i = 0; i < buffers.length; i++) {
      GenerationBuffer[] channels = new GenerationBuffer[phase.base().states().channels()];
      Arrays.setAll(channels, channel -> new GenerationBuffer(frame, deadLine));
      buffers[i] = channels[0];
      buffers[i].channels = channels;
    }
  }

  /**
   * Evolves a start that is generation {@code first}, telling {@code progress} the generations
   * done.
   */
  public static Board evolve(
      Model model, Board start, long first, int generations, int threads, IntConsumer progress) {
    Idle idle =
        model.prepared(
            Idle.class, known -> new Idle(new AtomicReferenceArray<>(known.phases().size())));
    Board board = start;
    for (int done = 0; done < generations; ) {
      int index = model.phaseIndex(first + done);
      Phase phase = model.phases().get(index);
      int span = phase.temperature() > 0 ? 1 : model.span(first + done, generations - done);
      try (var team =
          new WorkerTeam(
              (int) Math.max(1, Math.min(threads, threadsWorth(phase, model.shape().cells()))))) {
        Formula kept = idle.runs.getAndSet(index, null);
        Formula run =
            kept != null && kept.updates.length == team.size()
                ? kept
                : new Formula(phase, model.frame(), team);
        run.team = team;
        board = run.evolve(board, done, span, progress);
        idle.runs.set(index, run);
      }
      done += span;
    }
    return board;
  }

  private Board evolve(Board start, int before, int generations, IntConsumer progress) {
    requireRoom(start, generations);
    load(start);
    for (int done = 0; done < generations; ) {
      int pass = Math.min(generations - done, buffers.length - 1);
      pass(pass);
      done += pass;
      progress.accept(before + done);
    }
    var channels = new ArrayList<Cells>(buffers[0].channels.length);
    for (GenerationBuffer channel : buffers[0].channels) {
      channels.add(result(channel, channels.isEmpty()));
    }
    for (Band band : bands) {
      band.pool.trim();
    }
    return phase.temperature() == 0
        ? Board.ofChannels(start.states(), channels, start.origin())
        : start.with(warmed(channels.get(0), start.cells().population() / frame.shape().cells()));
  }

  private Cells warmed(Cells cold, double density) {
    var warm = new CellsWriter(frame.shape());
    double[] values = new double[frame.shape().width()];
    for (int row = 0; row < frame.shape().rows(); row++) {
      cold.read(row, values, 0);
      Arrays.setAll(values, x -> phase.warmed(values[x], density));
      warm.setRow(row, values);
    }
    return warm.finish();
  }

  private static long threadsWorth(Phase phase, long cells) {
    return cells * Math.max(8, phase.base().size()) / 8 / CELLS_PER_THREAD;
  }

  /** The lines that a line's next values depend on, its own included. */
  private int[] lineOffsets() {
    var seen = new BitSet();
    seen.set(frame.reach());
    for (Rule rule : phase.rules()) {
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
  private void requireRoom(Board start, int generations) {
    long lineBytes = 8L * buffers[0].deadLine.length + 16;
    long lines = frame.lines();
    long perSheet = 32 + buffers.length * (long) frame.reach();
    long spare = Math.min(lines, perSheet * buffers.length * bands.length);
    boolean mayStaySparse = !spontaneous && phase.halo().coins().isEmpty();
    if (mayStaySparse && lines * lineBytes > Memory.usable() / 64) {
      long spread = 2L * frame.reach() * generations;
      long reached = phase.halo().copies().isEmpty() ? 0 : 2 * (frame.reach() + spread);
      long previous = -spread - 1;
      for (int row = 0; row < frame.shape().rows() && reached < lines; row++) {
        if (start.planes().size() > 1 || !start.cells().isDead(row)) {
          reached += Math.min(spread + 1, frame.line(row) - previous);
          previous = frame.line(row);
        }
      }
      lines = halo.onlyEndsWait() ? Math.min(lines, reached) : lines;
    }
    long most = (2L * frame.lines() + spare) * lineBytes * buffers[0].channels.length;
    if (most > Memory.usable()) {
      Memory.require(
          start.bytes()
              + (lines * channelsReached(start, generations) + spare * buffers[0].channels.length)
                  * lineBytes,
          this::description);
    }
  }

  /** The channels that can be above 0 within some generations. The others take no memory. */
  private int channelsReached(Board start, int generations) {
    var reached = new BitSet();
    for (int state = 0; state < start.states().size(); state++) {
      reached.set(state, start.states().code(state) < 2 || start.in(state).population() > 0);
    }
    for (int t = 0; t < Math.min(generations, start.states().size()); t++) {
      for (int state : reached.stream().toArray()) {
        phase
            .rules()
            .forEach(rule -> rule.outcomes(state).forEach(change -> reached.set(change.to())));
      }
    }
    return reached.cardinality() - 1;
  }

  private String description() {
    return "The formula on a grid of " + frame.shape();
  }

  private void load(Board start) {
    for (int channel = 0; channel < buffers[0].channels.length; channel++) {
      load(start.channel(channel), buffers[0].channels[channel], channel == 0);
    }
  }

  @SuppressWarnings("ReferenceEquality")
  private void load(Cells start, GenerationBuffer now, boolean hasHalo) {
    if (start instanceof SoftCells soft
        && soft.maker() instanceof Lines own
        && own.layout == (hasHalo ? phase.halo() : frame)) {
      now.borrowed = true;
      for (int line = 0; line < own.lines.length; line++) {
        now.lines[line] = own.live[line] == 0 ? now.deadLine : own.lines[line];
      }
      System.arraycopy(own.live, 0, now.live, 0, own.live.length);
    } else {
      team.run(bands.length, true, (worker, i) -> bands[i].load(start, now, hasHalo));
    }
  }

  private Updates updates(int worker) {
    Updates own = updates[worker];
    if (own == null) {
      own = new Updates(layers, frame);
      updates[worker] = own;
    }
    return own;
  }

  private void pass(int generations) {
    long cells = 0;
    for (Band band : bands) {
      cells += band.cellsComputed();
    }

    boolean shared = threadsWorth(phase, cells) > 1;
    for (int generation = 0; generation < generations; generation++) {
      int g = generation;
      halo.writeRest(buffers[g]);
      team.run(
          bands.length,
          shared,
          g == 0
              ? (worker, i) -> bands[i].sweep(buffers, generations, updates(worker))
              : (worker, i) -> bands[i].finishEnds(buffers, g, updates(worker)));
      halo.reclaim(buffers[g]);
      for (Band band : bands) {
        band.reclaimEnds(buffers, g);
      }
    }
    GenerationBuffer emptied = buffers[0];
    for (GenerationBuffer channel : emptied.channels) {
      channel.borrowed = false;
    }
    buffers[0] = buffers[generations];
    buffers[generations] = emptied;
  }

  private Cells result(GenerationBuffer now, boolean hasHalo) {
    double[][] rows = new double[frame.shape().rows()][];
    for (int row = 0; row < rows.length; row++) {
      rows[row] = now.lines[frame.line(row)];
    }
    var lines = new Lines(hasHalo ? phase.halo() : frame, now.lines.clone(), now.live.clone());
    Arrays.fill(now.lines, now.deadLine);
    Arrays.fill(now.live, 0);
    return SoftCells.adopt(frame.shape(), rows, frame.marginX(), now.deadLine, lines);
  }
}
