package org.problife.kernel.sampling.ensemble;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.problife.kernel.grid.Bits;
import org.problife.kernel.grid.CrispCells;
import org.problife.kernel.grid.Origin;
import org.problife.kernel.model.Frame;
import org.problife.kernel.runtime.Memory;
import org.problife.kernel.runtime.WorkerTeam;
import org.problife.kernel.sampling.BitProgram;
import org.problife.kernel.sampling.Layout;
import org.problife.kernel.sampling.Worlds;

/**
 * Counts a range of an experiment's runs, a batch at a time.
 *
 * <p>A run's coins depend on its number alone, so it is the same run in any batch, range or thread.
 */
public final class Runs {
  private static final int MOST_WORDS_PER_CELL = 64;
  private static final int CACHED_WORDS = 1 << 15;
  private static final int BATCHES_PER_ROUND = 1 << 20;

  private final Experiment experiment;
  private final long from;
  private final long to;
  private final BitProgram program;
  private final boolean historic;
  private final LongConsumer progress;
  private final AtomicLong done = new AtomicLong();
  private final AtomicLong distinctValues = new AtomicLong();

  /** The runs of a batch, and the number of the first batch's first. */
  private final int batchRuns;

  private final long firstRun;

  private Runs(Experiment experiment, long from, long to, int threads, LongConsumer progress) {
    this.experiment = experiment;
    this.from = from;
    this.to = to;
    this.progress = progress;
    historic = experiment.measures().stream().anyMatch(Experiment.Measure::historic);
    Frame frame = experiment.model().frame();
    Layout layout = Layout.acrossCells(frame);
    if (experiment.isAcrossRuns()) {
      long share = ((to - 1) / 64 - from / 64) / threads + 1;
      long fit =
          Math.min(Layout.CHUNK / frame.width(), CACHED_WORDS / frame.lines() / frame.width());
      long words = historic ? 1 : Math.min(Math.min(share, fit), MOST_WORDS_PER_CELL);
      layout = Layout.acrossRuns(frame, (int) Math.max(1, words));
    }
    program = new BitProgram(experiment.model(), layout);
    batchRuns = layout.cellBits;
    firstRun = batchRuns == 1 ? from : from / 64 * 64;
  }

  /**
   * Counts runs {@code from} to {@code to}.
   *
   * @param progress is told, on the caller's thread, the generations done over all runs
   */
  public static Tally count(
      Experiment experiment, long from, long to, int threads, LongConsumer progress) {
    return new Runs(experiment, from, to, threads, progress).count(threads);
  }

  private Tally count(int threads) {
    long batches = (to - firstRun + batchRuns - 1) / batchRuns;
    double work = (double) batches * program.layout.length * (experiment.generations() + 1.0);
    int useful = (int) Math.max(1, Math.min(threads, work / (1 << 16)));
    // A few large worlds are each shared among the threads, and many are shared out.
    boolean shareEach = batches < 4L * useful && Worlds.threadsWorth(program, useful) == useful;

    long cells = experiment.detailed() ? program.layout.shape().cells() : 0;
    long kept = historic ? experiment.generations() + 1L : 0;
    long world = 8L * program.layout.shape().words() * program.layout.shape().rows() + 48;
    long each = program.bytes() + 12 * cells + kept * batchRuns * world;
    Memory.require(each, () -> "An ensemble of grids of " + program.layout.shape());
    int copies =
        shareEach
            ? 1
            : Memory.copiesThatFit(
                each + (cells == 0 ? 0 : 32L * experiment.generations()),
                (int) Math.min(useful, batches));
    try (var team = new WorkerTeam(shareEach ? useful : copies)) {
      @Nullable Worker[] workers = new Worker[team.size()];
      Worker own = new Worker(team, shareEach ? useful : 1, true);
      workers[0] = own;
      for (long batch = 0; batch < batches; batch += BATCHES_PER_ROUND) {
        long first = batch;
        team.run(
            (int) Math.min(BATCHES_PER_ROUND, batches - batch),
            !shareEach,
            (index, i) -> {
              Worker worker = workers[index];
              if (worker == null) {
                worker = new Worker(team, 1, false);
                workers[index] = worker;
              }
              worker.run(firstRun + (first + i) * batchRuns);
            });
      }
      for (Worker worker : Arrays.asList(workers).subList(1, workers.length)) {
        if (worker != null) {
          own.tally.add(worker.tally);
        }
      }
      progress.accept(done.get());
      return own.tally;
    }
  }

  private final class Worker {
    final Tally tally;
    private final Worlds worlds;
    private final PopulationCounter counter = new PopulationCounter(program.layout);
    private final long[] lanes = new long[program.layout.cellWords];
    private final boolean reports;

    Worker(WorkerTeam team, int threads, boolean reports) {
      this.reports = reports;
      worlds = new Worlds(program, team, threads);
      tally =
          experiment.detailed()
              ? new Tally(
                  program.layout.shape().cells(),
                  experiment.generations() + 1L,
                  experiment.measures().size())
              : new Tally(0, 1, 0);
    }

    void run(long first) {
      long runs = 0;
      for (int word = 0; word < lanes.length; word++) {
        long start = first + 64L * word;
        int end = (int) Math.min(Math.min(64, batchRuns), Math.max(0, to - start));
        lanes[word] = end == 0 ? 0 : Bits.low(end) & (-1L << Math.max(0, from - start));
        runs += Long.bitCount(lanes[word]);
      }
      long number = batchRuns == 1 ? first : first / 64;
      worlds.begin(
          experiment.start(),
          new Worlds.Draw(experiment.seed(), experiment.first(), Origin.ZERO),
          number);
      var history = new ArrayList<CrispCells[]>();
      for (int generation = 0; generation < experiment.generations(); generation++) {
        if (experiment.detailed()) {
          counter.countPopulations(worlds.words(), lanes, tally, generation);
        }
        if (historic) {
          history.add(worlds.read(0));
        }
        worlds.step();
        long total = done.addAndGet(runs);
        if (reports) {
          progress.accept(total);
        }
      }
      counter.countPopulations(worlds.words(), lanes, tally, tally.extinct.length - 1);
      if (experiment.detailed()) {
        counter.countCells(worlds.words(), lanes, tally);
      }
      for (int word = 0; word < lanes.length && !tally.measures.isEmpty(); word++) {
        history.add(worlds.read(word));
        measure(history, lanes[word]);
        history.clear();
      }
    }

    private void measure(List<CrispCells[]> history, long runs) {
      for (; runs != 0; runs &= runs - 1) {
        var run = new ArrayList<CrispCells>(history.size());
        for (CrispCells[] generation : history) {
          run.add(generation[Long.numberOfTrailingZeros(runs)]);
        }
        for (int i = 0; i < tally.measures.size(); i++) {
          double value = experiment.measures().get(i).of(run);
          if (tally.measures.get(i).merge(value, 1L, Long::sum) == 1) {
            Tally.requireRoom(distinctValues.incrementAndGet());
          }
        }
      }
    }
  }
}
