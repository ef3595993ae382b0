package org.problife.kernel.sampling;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.problife.kernel.grid.Bits;
import org.problife.kernel.grid.Board;
import org.problife.kernel.grid.Cells;
import org.problife.kernel.grid.CrispCells;
import org.problife.kernel.grid.Origin;
import org.problife.kernel.grid.Shape;
import org.problife.kernel.grid.States;
import org.problife.kernel.model.Halo;
import org.problife.kernel.model.Model;
import org.problife.kernel.runtime.Cycle;
import org.problife.kernel.runtime.Memory;
import org.problife.kernel.runtime.WorkerTeam;
import org.problife.kernel.sampling.random.ChanceCircuit;
import org.problife.kernel.sampling.random.CounterRng;

/** The present generation of the one world, or the many, that a layout holds. */
public final class Worlds {
  /**
   * What picks the coins.
   *
   * @param first the number of the start's generation
   * @param origin the place of the first cell, whose x is a multiple of 64
   */
  public record Draw(long seed, long first, Origin origin) {}

  /** Less work than this in a generation is done sooner alone than shared. */
  private static final int WORDS_PER_THREAD = 1 << 12;

  // With no coin to toss, a world that comes round again is skipped to the end of its last cycle.
  private static final int FIRST_LOOK = 256;
  private static final int LOOK_EVERY = 16;

  private final BitProgram program;
  private final Layout layout;
  private final States states;
  private final WorkerTeam team;
  private final int bands;

  /** For each phase and then each worker. */
  private final @Nullable StripStepper[][] steppers;

  private int phase;

  /** A plane for each bit of the cells' codes. Only the first, of life, has a halo. */
  private long[][] now;

  private long[][] next;
  private long[] selected = {};
  private long seed;
  private long generation;
  private long coinOffset;

  /** Shares each generation among {@code threads} of the team, or keeps it on the caller's. */
  public Worlds(BitProgram program, WorkerTeam team, int threads) {
    this.program = program;
    this.team = team;
    layout = program.layout;
    states = program.model.states();
    bands = Math.min(threads, layout.strips());
    steppers = new StripStepper[program.stages.size()][bands == 1 ? 1 : team.size()];
    Memory.require(program.bytes(), () -> "Sampling a grid of " + layout.shape());
    now = new long[states.bits()][layout.length];
    next = new long[states.bits()][layout.length];
  }

  /** Draws one world, telling {@code progress} the number of generations done. */
  public static Board evolve(
      Model model, Board start, Draw draw, int generations, int threads, IntConsumer progress) {
    BitProgram program =
        model.prepared(
            BitProgram.class, known -> new BitProgram(known, Layout.acrossCells(known.frame())));
    try (var team = new WorkerTeam(threadsWorth(program, threads))) {
      var world = new Worlds(program, team, team.size());
      world.begin(start, draw, 0);
      boolean repeats =
          model.isCrisp()
              && generations >= 2 * FIRST_LOOK
              && Memory.copiesThatFit(program.bytes(), 2) == 2;
      var cycle =
          new Cycle<long[][]>(
              planes -> Arrays.stream(planes).map(long[]::clone).toArray(long[][]::new),
              Arrays::deepEquals);
      for (int done = 0; done < generations; progress.accept(done)) {
        world.step();
        if (++done >= FIRST_LOOK && done % LOOK_EVERY == 0 && repeats) {
          int period = (int) cycle.period(world.now, done);
          if (period > 0 && model.goesOnAlike(world.generation - period, world.generation)) {
            done += (generations - done) / period * period;
          } else if (period > 0 && model.span(world.generation - period, period + 1) > period) {
            int skipped = model.span(world.generation, generations - done + 1) - 1;
            done += skipped / period * period;
            world.generation += skipped - skipped % period;
          }
        }
      }
      return world.read(0, start.origin())[0];
    }
  }

  public static int threadsWorth(BitProgram program, int threads) {
    long work =
        (long) program.layout.length
            * Math.min(128, Math.max(8, program.model.phase(0).base().size()))
            / 8;
    return Memory.copiesThatFit(
        program.bytesPerThread(), (int) Math.max(1, Math.min(threads, work / WORDS_PER_THREAD)));
  }

  /** Draws the start. The layout's first world, or first 64, have the number {@code run}. */
  public void begin(Board start, Draw draw, long run) {
    seed = draw.seed;
    generation = draw.first;
    long lines =
        run * CounterRng.RUN
            + draw.origin.y() * CounterRng.ROW
            + draw.origin.z() * CounterRng.LAYER;
    coinOffset = lines + (draw.origin.x() >> 6) * CounterRng.COLUMN;
    Starts.draw(
        start,
        layout,
        CounterRng.derive(CounterRng.derive(seed, generation), CounterRng.START)
            + lines
            + draw.origin.x() * CounterRng.COLUMN,
        now);
    if (program.stages.size() > 1) {
      // The last run may have ended under another boundary.
      Arrays.fill(next[0], 0);
    }
    phase = program.model.phaseIndex(generation);
    writeHalo();
  }

  private BitProgram.Stage stage() {
    return program.stages.get(phase);
  }

  private void writeHalo() {
    for (int strip = 0; strip < layout.strips(); strip++) {
      stage().halo().writeOwn(now[0], strip);
      stage().halo().writeBehind(now[0], strip);
    }
  }

  /**
   * Takes up the present generation's phase, and if it has another boundary clears the old one's.
   */
  private void changePhase() {
    Halo before = stage().phase().halo();
    phase = program.model.phaseIndex(generation);
    if (!before.equals(stage().phase().halo())) {
      Arrays.fill(next[0], 0);
      for (int row = 0; row < layout.shape().rows(); row++) {
        long first = 64L * layout.rowStart(row);
        Bits.copy(now[0], first, next[0], first, layout.shape().width() * layout.cellBits);
      }
      System.arraycopy(next[0], 0, now[0], 0, layout.length);
      writeHalo();
    }
  }

  public void step() {
    if (program.model.phaseIndex(generation) != phase) {
      changePhase();
    }
    long key = CounterRng.derive(seed, generation++);
    stage().halo().writeRest(now[0], CounterRng.derive(key, CounterRng.EDGE) + coinOffset);
    ChanceCircuit warmth = stage().phase().temperature() > 0 ? warmth() : null;
    team.run(bands, true, (worker, band) -> stepBand(worker, band, key, warmth));
    for (int band = 1; band < bands; band++) {
      stage().halo().writeBehind(next[0], firstStrip(band));
    }
    long[][] old = now;
    now = next;
    next = old;
  }

  /** The chance of life by what the rule drew, at this one world's density. */
  private ChanceCircuit warmth() {
    double density = (double) layout.population(now[0]) / layout.shape().cells();
    return new ChanceCircuit(1, drawn -> stage().phase().warmed(drawn, density));
  }

  private void stepBand(int worker, int band, long key, @Nullable ChanceCircuit warmth) {
    StripStepper stepper = steppers[phase][worker];
    if (stepper == null) {
      stepper = new StripStepper(program, stage(), team);
      steppers[phase][worker] = stepper;
    }
    stepper.warm(warmth);
    int first = firstStrip(band);
    for (int strip = first, end = firstStrip(band + 1); strip < end; strip++) {
      stepper.step(now, next, strip, key, coinOffset);
      if (strip > first) {
        stage().halo().writeBehind(next[0], strip);
      }
    }
  }

  private int firstStrip(int band) {
    return (int) ((long) layout.strips() * band / bands);
  }

  /** Where a cell lies in the layout's first world. In each of the others it lies one bit on. */
  public long firstBit(int cell) {
    int width = layout.shape().width();
    return layout.bit(layout.frame.line(cell / width), layout.frame.marginX() + cell % width);
  }

  /** The state of the cell at a bit. */
  public int state(long bit) {
    int code = 0;
    for (int plane = 0; plane < now.length; plane++) {
      code |= (int) (now[plane][(int) (bit >>> 6)] >>> bit & 1) << plane;
    }
    return states.ofCode(code);
  }

  /**
   * The cells in a state, or those alive if it is -1, in the layout. They last until the next call
   * or step.
   */
  public long[] words(int state) {
    if (state < 0) {
      return now[0];
    }

    selected = selected.length == 0 ? new long[layout.length] : selected;
    int code = states.code(state);
    for (int row = 0; row < layout.shape().rows(); row++) {
      int first = layout.rowStart(row);
      Arrays.fill(selected, first, first + layout.rowWords, -1);
    }
    for (int bit = 0; bit < now.length; bit++) {
      long[] plane = now[bit];
      long flip = (code >> bit & 1) - 1L;
      for (int i = 0; i < plane.length; i++) {
        selected[i] &= plane[i] ^ flip;
      }
    }
    return selected;
  }

  /** Copies out the one world, or the 64 that have a bit in each cell's {@code word}. */
  public Board[] read(int word, Origin origin) {
    List<CrispCells[]> planes = Arrays.stream(now).map(plane -> read(plane, word)).toList();
    Board[] worlds = new Board[planes.get(0).length];
    Arrays.setAll(
        worlds,
        i ->
            new Board(
                program.model.states(),
                planes.stream().<Cells>map(plane -> plane[i]).toList(),
                origin));
    return worlds;
  }

  private CrispCells[] read(long[] plane, int word) {
    Shape shape = layout.shape();
    long[][] worlds = new long[layout.cellBits == 1 ? 1 : 64][];
    Arrays.setAll(worlds, i -> CrispCells.allocate(shape));
    for (int row = 0; row < shape.rows(); row++) {
      int first = layout.rowStart(row);
      int to = row * shape.words();
      if (layout.cellBits == 1) {
        Bits.copy(plane, 64L * first, worlds[0], 64L * to, shape.width());
      } else {
        for (int x = 0; x < shape.width(); x++) {
          for (long runs = plane[first + x * layout.cellWords + word];
              runs != 0;
              runs &= runs - 1) {
            worlds[Long.numberOfTrailingZeros(runs)][to + (x >>> 6)] |= 1L << x;
          }
        }
      }
    }
    CrispCells[] cells = new CrispCells[worlds.length];
    Arrays.setAll(cells, i -> new CrispCells(shape, worlds[i]));
    return cells;
  }
}
