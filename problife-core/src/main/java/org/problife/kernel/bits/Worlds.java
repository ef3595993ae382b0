package org.problife.kernel.bits;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.problife.kernel.Bits;
import org.problife.kernel.Cells;
import org.problife.kernel.Crew;
import org.problife.kernel.CrispCells;
import org.problife.kernel.Heap;
import org.problife.kernel.Origin;
import org.problife.kernel.Shape;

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

  private final Plan plan;
  private final Layout layout;
  private final Crew crew;
  private final int bands;
  private final @Nullable StripStepper[] steppers;
  private long[] now;
  private long[] next;
  private long seed;
  private long generation;
  private long origin;

  /** Shares each generation among {@code threads} of the crew, or keeps it on the caller's. */
  Worlds(Plan plan, Crew crew, int threads) {
    this.plan = plan;
    this.crew = crew;
    layout = plan.layout;
    bands = Math.min(threads, layout.strips());
    steppers = new StripStepper[bands == 1 ? 1 : crew.size()];
    Heap.require(plan.bytesPerThread(), () -> "Sampling a model of " + plan.odds.size() + " rules");
    now = plan.allocate();
    next = plan.allocate();
  }

  /** Draws one world, telling {@code progress} the number of generations done. */
  public static CrispCells evolve(
      Plan plan, Cells start, Draw draw, int generations, int threads, IntConsumer progress) {
    try (var crew = new Crew(threadsWorth(plan, threads))) {
      var world = new Worlds(plan, crew, crew.size());
      world.begin(start, draw, 0);
      for (int done = 0; done < generations; ) {
        world.step();
        progress.accept(++done);
      }
      return world.read(0)[0];
    }
  }

  static int threadsWorth(Plan plan, int threads) {
    long work =
        (long) plan.layout.length * Math.min(128, Math.max(8, plan.model.base().size())) / 8;
    return Heap.copiesThatFit(
        plan.bytesPerThread(), (int) Math.max(1, Math.min(threads, work / WORDS_PER_THREAD)));
  }

  /** Draws the start. The layout's first world, or first 64, have the number {@code run}. */
  void begin(Cells start, Draw draw, long run) {
    seed = draw.seed;
    generation = draw.first;
    long lines = run * Coins.RUN + draw.origin.y() * Coins.ROW + draw.origin.z() * Coins.LAYER;
    origin = lines + (draw.origin.x() >> 6) * Coins.COLUMN;
    Arrays.fill(now, 0);
    if (start instanceof CrispCells crisp) {
      plan.write(crisp, now);
    } else {
      drawStart(
          start,
          Coins.derive(Coins.derive(seed, generation), Coins.START)
              + lines
              + draw.origin.x() * Coins.COLUMN);
    }
    for (int strip = 0; strip < layout.strips(); strip++) {
      plan.seams.writeOwn(now, strip);
      plan.seams.writeBehind(now, strip);
    }
  }

  private void drawStart(Cells start, long key) {
    Shape shape = layout.shape();
    double[] chances = new double[shape.width()];
    for (int row = 0; row < shape.rows(); row++) {
      start.read(row, chances, 0);
      int first = layout.firstWord(layout.frame.line(row));
      long counter = key + row % shape.height() * Coins.ROW + row / shape.height() * Coins.LAYER;
      for (int x = 0; x < chances.length; x++, counter += Coins.COLUMN) {
        if (layout.cellBits == 1) {
          boolean alive = chances[x] == 1 || Coins.toss(chances[x], counter);
          now[first + (x >>> 6)] |= (alive ? 1L : 0L) << x;
        } else {
          for (int i = 0; i < layout.cellWords; i++) {
            now[first + x * layout.cellWords + i] =
                Coins.toss(chances[x], counter + i * Coins.RUN, -1);
          }
        }
      }
    }
  }

  void step() {
    long key = Coins.derive(seed, generation++);
    plan.seams.writeRest(now, Coins.derive(key, Coins.EDGE) + origin);
    Odds warmth = plan.model.temperature() > 0 ? warmth() : null;
    crew.run(bands, true, (worker, band) -> stepBand(worker, band, key, warmth));
    for (int band = 1; band < bands; band++) {
      plan.seams.writeBehind(next, firstStrip(band));
    }
    long[] old = now;
    now = next;
    next = old;
  }

  /** The chance of life by what the rule drew, at this one world's density. */
  private Odds warmth() {
    double density = (double) Census.population(now, layout) / layout.shape().cells();
    return new Odds(1, drawn -> plan.model.warmed(drawn, density));
  }

  private void stepBand(int worker, int band, long key, @Nullable Odds warmth) {
    StripStepper stepper = steppers[worker];
    if (stepper == null) {
      stepper = new StripStepper(plan, crew);
      steppers[worker] = stepper;
    }
    stepper.warm(warmth);
    int first = firstStrip(band);
    for (int strip = first, end = firstStrip(band + 1); strip < end; strip++) {
      stepper.step(now, next, strip, key, origin);
      if (strip > first) {
        plan.seams.writeBehind(next, strip);
      }
    }
  }

  private int firstStrip(int band) {
    return (int) ((long) layout.strips() * band / bands);
  }

  /** The words themselves, margins and all, which last until the next step. */
  long[] words() {
    return now;
  }

  /** Copies out the one world, or the 64 that have a bit in each cell's {@code word}. */
  CrispCells[] read(int word) {
    Shape shape = layout.shape();
    long[][] worlds = new long[layout.cellBits == 1 ? 1 : 64][];
    Arrays.setAll(worlds, i -> CrispCells.allocate(shape));
    for (int row = 0; row < shape.rows(); row++) {
      int first = layout.firstWord(layout.frame.line(row));
      int to = row * shape.words();
      if (layout.cellBits == 1) {
        Bits.copy(now, 64L * first, worlds[0], 64L * to, shape.width());
      } else {
        for (int x = 0; x < shape.width(); x++) {
          for (long runs = now[first + x * layout.cellWords + word]; runs != 0; runs &= runs - 1) {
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
