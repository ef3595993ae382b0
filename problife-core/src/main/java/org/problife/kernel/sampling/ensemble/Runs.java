package org.problife.kernel.sampling.ensemble;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;
import org.problife.kernel.grid.Board;
import org.problife.kernel.grid.Origin;
import org.problife.kernel.model.Frame;
import org.problife.kernel.runtime.Memory;
import org.problife.kernel.runtime.WorkerTeam;
import org.problife.kernel.sampling.BitProgram;
import org.problife.kernel.sampling.Layout;
import org.problife.kernel.sampling.Worlds;
import org.problife.kernel.sampling.ensemble.PopulationCounter.Group;

/**
 * Counts a range of an experiment's runs, a batch at a time.
 *
 * <p>A run's coins depend on its number alone, so it is the same run in any batch, range or thread.
 */
public final class Runs {
  private static final int MOST_WORDS_PER_CELL = 64;
  private static final int CACHED_WORDS = 1 << 15;
  private static final int BATCHES_PER_ROUND = 1 << 20;
  private static final int MOST_GENERATIONS = 1 << 28;

  private final Experiment experiment;
  private final long from;
  private final long to;
  private final BitProgram program;
  private final boolean historic;
  private final int states;
  private final LongConsumer progress;
  private final Weigher weigher;

  /**
   * If only weights are wanted, is shown each batch's powers of two and the number of its first
   * run.
   */
  private @Nullable ObjLongConsumer<int[]> weighed;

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
    weigher = new Weigher(experiment);
    historic = experiment.measures().stream().anyMatch(Experiment.Measure::historic);
    states = experiment.model().states().isPlain() ? 0 : experiment.model().states().size();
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
  public static Tallies count(
      Experiment experiment, long from, long to, int threads, LongConsumer progress) {
    return new Runs(experiment, from, to, threads, progress).count(threads);
  }

  /** The weight of each of the first so many runs, as a power of two. */
  static int[] powers(Experiment experiment, int runs, int threads, LongConsumer progress) {
    int[] powers = new int[runs];
    var all = new Runs(experiment, 0, runs, threads, progress);
    all.weighed =
        (batch, first) ->
            System.arraycopy(
                batch, 0, powers, (int) first, (int) Math.min(batch.length, runs - first));
    all.count(threads);
    return powers;
  }

  private Tallies count(int threads) {
    if (experiment.detailed() && experiment.generations() > MOST_GENERATIONS) {
      throw new IllegalArgumentException(
          "An ensemble follows at most "
              + MOST_GENERATIONS
              + " generations, not "
              + experiment.generations()
              + ".");
    }
    long batches = (to - firstRun + batchRuns - 1) / batchRuns;
    double work = (double) batches * program.layout.length * (experiment.generations() + 1.0);
    int useful = (int) Math.max(1, Math.min(threads, work / (1 << 16)));
    // A few large worlds are each shared among the threads, and many are shared out.
    boolean shareEach = batches < 4L * useful && Worlds.threadsWorth(program, useful) == useful;

    long each = workerBytes();
    Memory.require(each, () -> "An ensemble of grids of " + program.layout.shape());
    int copies = shareEach ? 1 : Memory.copiesThatFit(each, (int) Math.min(useful, batches));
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
          own.tallies.add(worker.tallies);
        }
      }
      progress.accept(done.get());
      return own.tallies;
    }
  }

  /** Roughly what one worker holds: its worlds, its tallies and any histories. */
  private long workerBytes() {
    long cells = experiment.detailed() ? program.layout.shape().cells() : 0;
    long tally =
        (12 + 8L * states) * cells
            + (cells == 0 ? 0 : 32L * (1 + states) * experiment.generations());
    long world = (program.layout.shape().crispBytes() + 48) * experiment.model().states().bits();
    return program.bytes()
        + (experiment.evidence().isEmpty() ? 1 : Tallies.POWERS + 1) * tally
        + (historic ? (experiment.generations() + 1L) * batchRuns * world : 0);
  }

  private final class Worker {
    final Tallies tallies = new Tallies();
    private final Worlds worlds;
    private final PopulationCounter counter = new PopulationCounter(program.layout);
    private final int[] powers = new int[batchRuns];
    private final boolean reports;

    Worker(WorkerTeam team, int threads, boolean reports) {
      this.reports = reports;
      worlds = new Worlds(program, team, threads);
    }

    /**
     * A run's weight is known only at the last observation, so it is weighed first and then run
     * again.
     */
    void run(long first) {
      int lowest = (int) Math.max(0, from - first);
      int end = (int) Math.min(batchRuns, to - first);
      Arrays.fill(powers, Weigher.NONE);
      Arrays.fill(powers, lowest, end, 0);
      if (!experiment.evidence().isEmpty()) {
        begin(first);
        weigher.weigh(worlds, first, powers);
        if (experiment.generations() == 0) {
          // Asked about the start, weighing is all the work, and counts as one generation.
          report(end - lowest);
        }
      }
      if (weighed != null) {
        weighed.accept(powers, first);
      }
      List<Group> groups = weighed == null ? groups() : List.of();
      if (groups.isEmpty()) {
        report((long) (end - lowest) * experiment.generations());
      } else {
        follow(first, end - lowest, groups);
      }
    }

    /**
     * Takes a batch, of which so many runs are wanted, through all its generations and counts it.
     */
    private void follow(long first, int runs, List<Group> groups) {
      begin(first);
      var history = new ArrayList<Board[]>();
      for (int generation = 0; generation < experiment.generations(); generation++) {
        if (experiment.detailed()) {
          count(groups, generation, false);
        }
        if (historic) {
          history.add(worlds.read(0, experiment.start().origin()));
        }
        worlds.step();
        report(runs);
      }
      count(groups, experiment.detailed() ? experiment.generations() : 0, experiment.detailed());
      for (int word = 0;
          word < program.layout.cellWords && !experiment.measures().isEmpty();
          word++) {
        history.add(worlds.read(word, experiment.start().origin()));
        for (Group group : groups) {
          measure(history, group.lanes()[word], group.tally());
        }
        history.clear();
      }
    }

    private void begin(long first) {
      worlds.begin(
          experiment.start(),
          new Worlds.Draw(experiment.seed(), experiment.first(), Origin.ZERO),
          batchRuns == 1 ? first : first / 64);
    }

    private void report(long generations) {
      long total = done.addAndGet(generations);
      if (reports) {
        progress.accept(total);
      }
    }

    /** The batch's runs by their weight, the heaviest first. */
    private List<Group> groups() {
      var byPower = new TreeMap<Integer, long[]>(Comparator.reverseOrder());
      long[] lanes = {};
      for (int lane = 0; lane < powers.length; lane++) {
        if (lane == 0 || powers[lane] != powers[lane - 1]) {
          lanes =
              byPower.computeIfAbsent(powers[lane], power -> new long[program.layout.cellWords]);
        }
        lanes[lane >>> 6] |= 1L << lane;
      }
      var groups = new ArrayList<Group>();
      byPower
          .headMap(Weigher.NONE)
          .forEach(
              (power, own) -> {
                Tally tally = tallies.at(power, this::emptyTally);
                if (tally != null) {
                  tally.runs += Arrays.stream(own).map(Long::bitCount).sum();
                  tally.states.forEach(state -> state.runs = tally.runs);
                  groups.add(new Group(own, tally));
                }
              });
      return groups;
    }

    private Tally emptyTally() {
      return experiment.detailed()
          ? new Tally(
              program.layout.shape().cells(),
              experiment.generations() + 1L,
              experiment.measures().size(),
              states)
          : new Tally(0, 1, 0, states);
    }

    private void count(List<Group> groups, int generation, boolean cells) {
      for (int state = -1; state < states; state++) {
        int index = state;
        List<Group> own =
            state < 0
                ? groups
                : groups.stream()
                    .map(group -> new Group(group.lanes(), group.tally().states.get(index)))
                    .toList();
        long[] words = worlds.words(state);
        counter.countPopulations(words, own, generation);
        for (int i = 0; cells && i < own.size(); i++) {
          counter.countCells(words, own.get(i).lanes(), own.get(i).tally());
        }
      }
    }

    private void measure(List<Board[]> history, long runs, Tally tally) {
      for (; runs != 0; runs &= runs - 1) {
        var run = new ArrayList<Board>(history.size());
        for (Board[] generation : history) {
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
