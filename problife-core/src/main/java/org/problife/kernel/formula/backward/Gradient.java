package org.problife.kernel.formula.backward;

import static org.problife.kernel.formula.graph.Graph.ZERO;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.problife.kernel.formula.Row;
import org.problife.kernel.formula.Step;
import org.problife.kernel.formula.graph.Graph;
import org.problife.kernel.grid.Board;
import org.problife.kernel.grid.States;
import org.problife.kernel.model.Layer;
import org.problife.kernel.model.Model;
import org.problife.kernel.model.Rule;
import org.problife.kernel.runtime.Memory;

/**
 * The formula's gradient, by backpropagation through time. The way forwards keeps a checkpoint
 * every so many generations, and the way back works each stretch out again from its checkpoint.
 *
 * <p>Rows that it hands out are its own, and their cells begin at {@link #left}.
 */
public final class Gradient implements AutoCloseable {
  /** Fewer generations than this are all kept. */
  private static final int SHORTEST_STRETCH = 10;

  /** Which derivatives to find beside the start's. */
  public enum Scope {
    /** No others. */
    START,
    /**
     * Those that cost little: of the rules that the formula takes one by one, at the indices where
     * they have a chance.
     */
    USUAL,
    /** All of those of some rules. */
    CHOSEN
  }

  /**
   * What a state is worth beyond the first dead one is its channel's plane, and if it is alive the
   * plane of what the neighbours add.
   */
  private record Worth(double[][][] own, double[][] around) {}

  private final Model model;
  private final long first;
  private final int generations;
  private final Scope scope;
  private final Predicate<Rule> chosen;
  private final States states;
  private final Lattice lattice;
  private final int stretch;

  /**
   * Each generation's channels. Those between checkpoints share their planes with other stretches.
   */
  private final double[][][][] checkpoints;

  private final double[][][][] between;
  private final double[][][] sent;
  private final double[][] density;
  private final List<Passes> phases = new ArrayList<>();
  private final IdentityHashMap<Rule, Exposure> exposures = new IdentityHashMap<>();
  private final IdentityHashMap<Rule, double[][]> masks = new IdentityHashMap<>();
  private double[][][] now;
  private double[][][] next;
  private Worth earlier;
  private Worth later;

  /** Takes a model whose start is its generation {@code first}. */
  public Gradient(
      Model model, long first, int generations, Scope scope, Predicate<Rule> chosen, int threads) {
    this.model = model;
    this.first = first;
    this.generations = generations;
    this.scope = scope;
    this.chosen = chosen;
    states = model.states();
    stretch =
        Math.max(
            1,
            Math.min(
                generations, Math.max(SHORTEST_STRETCH, (int) Math.ceil(Math.sqrt(generations)))));
    List<Stencil> stencils =
        model.phases().stream().map(phase -> new Stencil(phase, model.frame(), chosen)).toList();
    int edges = stencils.stream().mapToInt(stencil -> stencil.offsets.size()).max().orElseThrow();
    int kept = (int) ((generations + stretch - 1L) / stretch) + 1;
    double planes =
        (kept + stretch + 2.0) * states.channels()
            + 2
            + edges * Lattice.passingShare(model.frame())
            + (scope == Scope.START
                ? 0
                : stencils.stream().mapToInt(stencil -> stencil.layers.size() - 1).sum());
    Memory.require(
        (long) (planes * (double) Lattice.planeBytes(model.frame())),
        () -> "The gradient through " + generations + " generations of " + model.shape());
    lattice = new Lattice(model.frame(), threads);
    checkpoints =
        Stream.generate(() -> lattice.planes(states.channels(), 0))
            .limit(kept)
            .toArray(double[][][][]::new);
    between =
        Stream.generate(() -> lattice.planes(states.channels(), 0))
            .limit(stretch - 1L)
            .toArray(double[][][][]::new);
    sent = Stream.generate(lattice::passing).limit(edges).toArray(double[][][]::new);
    density = lattice.uniform(0);
    now = checkpoints[0];
    next = now;
    earlier = new Worth(lattice.planes(states.channels(), 0), lattice.plane(0));
    later = new Worth(lattice.planes(states.channels(), 0), lattice.plane(0));
    stencils.forEach(stencil -> phases.add(new Passes(stencil)));
  }

  /** The column of each row's first cell. */
  public int left() {
    return lattice.left;
  }

  public void begin(Board start) {
    for (int channel = 0; channel < states.channels(); channel++) {
      lattice.read(start.channel(channel), checkpoints[0][channel]);
    }
  }

  /** A row of the start's chances of life, which may be changed. */
  public double[] start(int row) {
    return checkpoints[0][0][model.frame().line(row)];
  }

  /** Runs the formula, and tells of each generation. */
  public void forwards(Runnable progress) {
    int lastStretch = Math.max(0, generations - 1) / stretch * stretch;
    now = checkpoints[0];
    for (int t = 0; t < generations; t++) {
      // Until the last stretch two planes take turns, as they then stay in the cache.
      next = t >= lastStretch || (t + 1) % stretch == 0 ? channels(t + 1) : between[t % 2];
      enter(t, true).forward.run();
      now = next;
      progress.run();
    }
  }

  private double[][][] channels(int t) {
    return t == generations
        ? checkpoints[checkpoints.length - 1]
        : t % stretch == 0 ? checkpoints[t / stretch] : between[t % stretch - 1];
  }

  private Passes enter(int t, boolean afresh) {
    Passes passes = phases.get(model.phaseIndex(first + t));
    if (afresh) {
      lattice.surround(now[0], passes.stencil.phase.halo(), (chance, line, x) -> chance);
    }
    if (passes.stencil.phase.temperature() > 0) {
      Arrays.fill(density[0], lattice.mean(now[0], chance -> chance));
    }
    return passes;
  }

  /** A row of a channel of the last generation. */
  public double[] last(int channel, int row) {
    return channels(generations)[channel][model.frame().line(row)];
  }

  /**
   * A row of what life is worth: in the last generation, to be set before going {@link #backwards},
   * and after that at the start.
   */
  public double[] ofLife(int row) {
    return later.around[model.frame().line(row)];
  }

  /** Likewise, of what a channel's state is worth beyond that and beyond the first dead state. */
  public double[] ofState(int channel, int row) {
    return later.own[channel][model.frame().line(row)];
  }

  /** Takes the worth of the last generation back to the start, and tells of each generation. */
  public void backwards(Runnable progress) {
    for (int t = generations - 1; t >= 0; t--) {
      if (t % stretch == stretch - 1 && t < generations - 1) {
        for (int again = t - stretch + 1; again < t; again++) {
          now = channels(again);
          next = channels(again + 1);
          enter(again, true).forward.run();
        }
      }
      now = channels(t);
      Passes passes = enter(t, t % stretch == stretch - 1);
      double[] totals = passes.backward.run(passes.gather);
      lattice.fold(earlier.around, passes.stencil.phase.halo(), Double::sum);
      passes.exposed.forEach(exposure -> exposure.add(totals));
      if (passes.warmth >= 0) {
        // Each cell is a share of the density, which every next cell gains from.
        double gain =
            totals[passes.warmth] * passes.stencil.phase.warmed(0, 1) / model.shape().cells();
        Arrays.stream(earlier.around).forEach(line -> Arrays.setAll(line, x -> line[x] + gain));
      }
      Worth spare = later;
      later = earlier;
      earlier = spare;
      progress.run();
    }
  }

  /** The derivatives by a rule's chances, if they were found. */
  public @Nullable Exposure exposure(Rule rule) {
    return exposures.get(rule);
  }

  /** Each line of the derivatives by a rule's mask, if they were found. */
  public double @Nullable [][] byMask(Rule rule) {
    return masks.get(rule);
  }

  private final class Passes {
    final Stencil stencil;
    final Pass forward;
    final Pass backward;
    final Pass gather;
    final List<Exposure> exposed = new ArrayList<>();

    /** At a temperature, which of the backward pass's totals is the worth of life. */
    final int warmth;

    Passes(Stencil stencil) {
      this.stencil = stencil;
      CellUpdate update = update();
      forward = update.pass;
      Graph<Row> graph = forward.graph;
      int flush = graph.number(Step.FLUSH);
      for (int i = 0; i < states.channels(); i++) {
        int channel = i;
        forward.store(
            graph.sub(graph.add(update.next(channel), flush), flush), () -> next[channel]);
      }
      update = update();
      backward = update.pass;
      int[] worth = worth();
      answer(update, worth);
      warmth = stencil.phase.temperature() > 0 ? backward.sum(worth[Rule.ALIVE]) : -1;
      gather = Pass.gather(lattice, stencil, () -> sent, () -> earlier.around, false);
    }

    private CellUpdate update() {
      var update = new CellUpdate(lattice, stencil, () -> density);
      update.own = update.states(channel -> update.pass.load(() -> now[channel]));
      update.neighbours = update.pass.around(() -> now[0], stencil);
      return update;
    }

    private int[] worth() {
      Graph<Row> graph = backward.graph;
      int[] worth = new int[states.size()];
      int around = backward.load(() -> later.around);
      // What fades away would pass through subnormal numbers, which are slow.
      int flush = graph.number(0x1p-400);
      for (int i = 0; i < states.channels(); i++) {
        int channel = i;
        int state = states.ofChannel(channel);
        worth[state] =
            graph.sub(
                graph.add(
                    graph.add(
                        backward.load(() -> later.own[channel]),
                        states.isAlive(state) ? around : ZERO),
                    flush),
                flush);
      }
      return worth;
    }

    private void answer(CellUpdate update, int[] worth) {
      Graph<Row> graph = backward.graph;
      CellUpdate.Derivatives slopes = update.differentiate(worth);
      for (int i = 0; i < slopes.byNeighbour().length; i++) {
        int edge = i;
        backward.store(slopes.byNeighbour()[i], () -> sent[edge]);
      }
      for (int i = 0; i < states.channels(); i++) {
        int channel = i;
        backward.store(
            graph.sub(slopes.byState()[states.ofChannel(i)], slopes.byState()[states.ofCode(0)]),
            () -> earlier.own[channel]);
      }
      for (int i = 0; i < stencil.layers.size(); i++) {
        Layer layer = stencil.layers.get(i);
        Rule rule = layer.rule();
        boolean whole = chosen.test(rule);
        if (whole || (scope == Scope.USUAL && layer.rules().size() == 1)) {
          var exposure =
              new Exposure(
                  update.expose(
                      i,
                      worth,
                      whole ? 0 : rule.lowest(),
                      whole ? rule.indices() - 1 : rule.highest()));
          exposed.add(exposure);
          exposures.put(rule, exposure);
          if (i > 0) {
            double[][] sums = lattice.plane(0);
            masks.put(rule, sums);
            backward.store(graph.add(backward.load(() -> sums), slopes.byMask()[i]), () -> sums);
          }
        }
      }
    }
  }

  @Override
  public void close() {
    lattice.close();
  }
}
