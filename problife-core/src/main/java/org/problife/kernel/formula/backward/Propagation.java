package org.problife.kernel.formula.backward;

import static org.problife.kernel.formula.graph.Graph.ONE;
import static org.problife.kernel.formula.graph.Graph.ZERO;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.problife.kernel.formula.Row;
import org.problife.kernel.formula.Step;
import org.problife.kernel.formula.graph.Graph;
import org.problife.kernel.grid.Board;
import org.problife.kernel.grid.States;
import org.problife.kernel.model.CellEvidence;
import org.problife.kernel.model.Model;
import org.problife.kernel.runtime.Memory;

/**
 * Loopy belief propagation through space and time, up to the last generation that was seen.
 *
 * <p>A message forwards is the formula, on what each parent believes apart from this child. A
 * message backwards is a likelihood ratio: for a neighbour that of life to death, and for the cell
 * itself that of each state to the first dead one. Every ratio has bounds, and every state keeps a
 * trace of chance, so nothing is ever 0 / 0.
 *
 * <p>In a contagion, news of one case comes back to a cell by many short loops, each time as if it
 * were new, until one false positive has become an outbreak. So there a ratio above 1 is raised to
 * the power 3/4, as in fractional belief propagation. Those sent to the start have no loops ahead
 * of them and are left alone.
 */
public final class Propagation implements AutoCloseable {
  static final double MOST_ODDS = 1e150;
  private static final double MOST_RATIO = 1e18;
  private static final double TRACE = 1e-30;

  /** A chance below this comes only of traces, and counts as none. */
  static final double LEAST_FIT = 1e-24;

  /** Far more than rounding leaves in a difference, beside its terms. */
  private static final double NOISE = 1e-14;

  /**
   * A sweep moves a ratio by a factor of at most this, and a small change a third of the way. The
   * first isn't held back.
   */
  private static final double STRIDE = 2;

  /** How far a sweep moved the chances of life: the most, and the root of the mean square. */
  public record Change(double most, double typical) {}

  private final Lattice lattice;
  private final long first;
  private final Board start;
  private final States states;
  private final Moment[] moments;
  private final double[][] density;
  private final double[][] stride;

  /** 0 while messages go to the start, and otherwise 1. */
  private final double[][] pastStart;

  private final List<Passes> phases = new ArrayList<>();
  private Model model;
  private Moment now;
  private Moment next;

  /** Takes a start that is the model's generation {@code first}. */
  public Propagation(
      Model model, long first, Board start, List<CellEvidence> evidence, int threads) {
    this.model = model;
    this.first = first;
    this.start = start;
    states = start.states();
    int last = evidence.stream().mapToInt(CellEvidence::generation).max().orElse(0);
    int[] edges =
        model.phases().stream()
            .mapToInt(phase -> new Stencil(phase, model.frame(), rule -> false).offsets.size())
            .toArray();
    double planes =
        (last + 1.0) * (4 * states.channels() + 2 + Arrays.stream(edges).max().orElseThrow());
    Memory.require(
        (long) (planes * Lattice.planeBytes(model.frame()) + 70.0 * evidence.size()),
        () -> "Belief propagation through " + last + " generations of " + model.shape());
    lattice = new Lattice(model.frame(), threads);
    density = lattice.uniform(0);
    pastStart = lattice.uniform(0);
    stride = lattice.uniform(MOST_RATIO);
    moments = new Moment[last + 1];
    Arrays.setAll(
        moments,
        t -> new Moment(lattice, states, t == last ? 0 : edges[model.phaseIndex(first + t)]));
    evidence.forEach(seen -> moments[seen.generation()].see(seen));
    for (int channel = 0; channel < states.channels(); channel++) {
      lattice.read(start.channel(channel), moments[0].prior[channel]);
    }
    now = moments[0];
    next = now;
    follow(model);
  }

  /** Goes on under a model that differs only in its chances, from the messages so far. */
  public void follow(Model other) {
    model = other;
    phases.clear();
    model
        .phases()
        .forEach(phase -> phases.add(new Passes(new Stencil(phase, model.frame(), rule -> false))));
    forwards();
  }

  /** Sends every message backwards and then forwards. */
  public Change sweep() {
    for (int t = moments.length - 2; t >= 0; t--) {
      Passes passes = enter(t);
      passes.backward.run(passes.gather);
      lattice.fold(
          now.around,
          passes.stencil.phase.halo(),
          (a, b) -> Math.max(1 / MOST_ODDS, Math.min(MOST_ODDS, a * b)));
    }
    Arrays.fill(stride[0], STRIDE);
    return forwards();
  }

  private Change forwards() {
    next = moments[0];
    double[] squares = phases.get(0).opening.run();
    for (int t = 0; t + 1 < moments.length; t++) {
      Passes passes = enter(t);
      lattice.surround(
          now.odds,
          passes.stencil.phase.halo(),
          (chance, line, x) ->
              chance == 1 ? MOST_ODDS : chance / (1 - chance) * now.around[line][x]);
      double[] more = passes.forward.run();
      squares[0] = Math.max(squares[0], more[0]);
      squares[1] += more[1];
    }
    return new Change(
        Math.sqrt(squares[0]), Math.sqrt(squares[1] / moments.length / model.shape().cells()));
  }

  private Passes enter(int t) {
    now = moments[t];
    next = moments[t + 1];
    Arrays.fill(pastStart[0], Math.min(1, t));
    if (model.phase(first + t).temperature() > 0) {
      Arrays.fill(density[0], lattice.mean(now.odds, odds -> odds / (1 + odds)));
    }
    return phases.get(model.phaseIndex(first + t));
  }

  /**
   * For each phase and each of its rules, the exposure that gives the expected count of each
   * change.
   */
  public List<List<Exposure>> exposures() {
    var all = new ArrayList<List<Exposure>>();
    for (int phase = 0; phase < phases.size(); phase++) {
      CellUpdate update =
          update(new Stencil(model.phases().get(phase), model.frame(), rule -> true));
      Graph<Row> graph = update.pass.graph;
      int[] worth = worth(update);
      int whole = graph.max(update.differentiate(worth).value(), graph.number(TRACE));
      int[] shares = Arrays.stream(worth).map(own -> graph.div(own, whole)).toArray();
      List<Exposure> own =
          IntStream.range(0, update.stencil.layers.size())
              .mapToObj(
                  layer ->
                      new Exposure(
                          update.expose(
                              layer,
                              shares,
                              0,
                              update.stencil.layers.get(layer).rule().indices() - 1)))
              .toList();
      for (int t = 0; t + 1 < moments.length; t++) {
        if (model.phaseIndex(first + t) == phase) {
          enter(t);
          double[] totals = update.pass.run();
          own.forEach(exposure -> exposure.add(totals));
        }
      }
      all.add(own);
    }
    return all;
  }

  /** The last generation that was seen. */
  public int last() {
    return moments.length - 1;
  }

  /** What is believed of a generation. */
  public Board beliefs(int generation) {
    return moments[generation].beliefs(start.origin());
  }

  /**
   * The cells, over all generations, of which something was seen that the model gives no chance.
   * Ask before any sweep, as loops make messages too sure of themselves.
   */
  public int contradictions() {
    return Arrays.stream(moments).mapToInt(Moment::contradictions).sum();
  }

  /** A cell's update from what it and its neighbours believe apart from it. */
  private CellUpdate update(Stencil stencil) {
    var update = new CellUpdate(lattice, stencil, () -> density);
    Pass pass = update.pass;
    Graph<Row> graph = pass.graph;
    int[] prior = update.states(channel -> pass.load(() -> now.prior[channel]));
    update.own = normalised(graph, weighed(pass, traced(graph, prior), () -> now, false));
    int[] odds = pass.around(() -> now.odds, stencil);
    int flush = graph.number(Step.FLUSH);
    update.neighbours = new int[odds.length];
    update.sent = new int[odds.length];
    for (int i = 0; i < odds.length; i++) {
      int edge = i;
      update.sent[i] = pass.load(() -> now.sent[edge]);
      update.neighbours[i] =
          graph.sub(
              graph.add(graph.div(odds[i], graph.add(odds[i], update.sent[i])), flush), flush);
    }
    return update;
  }

  private static int[] traced(Graph<Row> graph, int[] chances) {
    int trace = graph.number(TRACE);
    return Arrays.stream(chances).map(chance -> graph.max(chance, trace)).toArray();
  }

  /**
   * Each state's chance times what was seen and what the neighbours' futures say, and perhaps what
   * its own does.
   */
  private int[] weighed(Pass pass, int[] chances, Supplier<Moment> moment, boolean withOwn) {
    int around = pass.load(() -> moment.get().around);
    int[] weights = chances.clone();
    for (int i = 0; i < states.channels(); i++) {
      int channel = i;
      int state = states.ofChannel(channel);
      int ratio =
          pass.graph.mul(
              pass.load(() -> moment.get().seen[channel]),
              withOwn ? pass.load(() -> moment.get().own[channel]) : ONE);
      weights[state] =
          pass.graph.mul(
              chances[state], pass.graph.mul(ratio, states.isAlive(state) ? around : ONE));
    }
    return weights;
  }

  private static int[] normalised(Graph<Row> graph, int[] weights) {
    int scale = graph.div(ONE, Arrays.stream(weights).reduce(ZERO, graph::add));
    int flush = graph.number(Step.FLUSH);
    return Arrays.stream(weights)
        .map(weight -> graph.sub(graph.fma(weight, scale, flush), flush))
        .toArray();
  }

  /** The likelihood of all that follows, for each next state. */
  private int[] worth(CellUpdate update) {
    int[] ones = new int[states.size()];
    Arrays.fill(ones, ONE);
    return normalised(update.pass.graph, weighed(update.pass, ones, () -> next, true));
  }

  private final class Passes {
    final Stencil stencil;
    final Pass opening;
    final Pass forward;
    final Pass backward;
    final Pass gather;

    Passes(Stencil stencil) {
      this.stencil = stencil;
      var start = new CellUpdate(lattice, stencil, () -> density);
      opening = believing(start, channel -> start.pass.load(() -> next.prior[channel]));
      CellUpdate update = update(stencil);
      forward =
          believing(
              update,
              channel -> {
                int chance = update.next(channel);
                update.pass.store(chance, () -> next.prior[channel]);
                return chance;
              });
      backward = answering(update(stencil));
      gather = Pass.gather(lattice, stencil, () -> now.sent, () -> now.around, true);
    }

    /**
     * Has a pass write the next odds of life, and find the greatest and the sum of the squares of
     * its chance's change.
     */
    private Pass believing(CellUpdate update, IntUnaryOperator prior) {
      Pass pass = update.pass;
      Graph<Row> graph = pass.graph;
      int[] weights = weighed(pass, traced(graph, update.states(prior)), () -> next, true);
      int[] byLife = {ZERO, ZERO};
      for (int state = 0; state < weights.length; state++) {
        byLife[states.code(state) & 1] = graph.add(byLife[states.code(state) & 1], weights[state]);
      }
      int odds = graph.min(graph.div(byLife[1], byLife[0]), graph.number(MOST_ODDS));
      int old = pass.load(() -> next.odds);
      int moved =
          graph.div(graph.sub(odds, old), graph.mul(graph.add(ONE, odds), graph.add(ONE, old)));
      int flush = graph.number(Step.FLUSH);
      moved = graph.sub(graph.add(moved, flush), flush);
      pass.max(graph.mul(moved, moved));
      pass.sum(graph.mul(moved, moved));
      // This comes last, as it overwrites the old odds.
      pass.store(graph.max(odds, graph.number(1 / MOST_ODDS)), () -> next.odds);
      return pass;
    }

    /** Has a pass write what a cell sends back to each parent. */
    private Pass answering(CellUpdate update) {
      Pass pass = update.pass;
      Graph<Row> graph = pass.graph;
      int[] worth = worth(update);
      CellUpdate.Derivatives slopes = update.differentiate(worth);
      int value = slopes.value();
      int floor =
          graph.fma(
              graph.add(graph.max(value, ZERO), worth[states.ofCode(0)]),
              graph.number(NOISE),
              graph.number(TRACE));
      int step = pass.load(() -> stride);
      int[] limits = {graph.number(1 / MOST_RATIO), graph.number(MOST_RATIO)};
      Damping damped =
          (old, yes, no) -> {
            int above = graph.max(yes, floor);
            int below = graph.mul(old, graph.max(no, floor));
            return graph.min(
                graph.max(
                    graph.mul(
                        old,
                        graph.div(graph.fma(step, above, below), graph.fma(step, below, above))),
                    limits[0]),
                limits[1]);
          };
      int tempered = stencil.isContagion() ? pass.load(() -> pastStart) : ZERO;
      for (int i = 0; i < update.neighbours.length; i++) {
        int edge = i;
        int ifDead = graph.sub(value, graph.mul(update.neighbours[i], slopes.byNeighbour()[i]));
        int ifAlive = graph.add(ifDead, slopes.byNeighbour()[i]);
        if (tempered != ZERO) {
          // The first to the power 3/4, times the second to the power 1/4.
          int above = graph.max(ifAlive, floor);
          int less =
              graph.sqrt(graph.mul(above, graph.sqrt(graph.mul(above, graph.max(ifDead, floor)))));
          ifAlive = graph.mix(tempered, graph.min(ifAlive, less), ifAlive);
        }
        pass.store(damped.ratio(update.sent[i], ifAlive, ifDead), () -> now.sent[edge]);
      }
      int rest = value;
      for (int state = 0; state < states.size(); state++) {
        rest = graph.sub(rest, graph.mul(update.own[state], slopes.byState()[state]));
      }
      for (int i = 0; i < states.channels(); i++) {
        int channel = i;
        pass.store(
            damped.ratio(
                pass.load(() -> now.own[channel]),
                graph.add(rest, slopes.byState()[states.ofChannel(i)]),
                graph.add(rest, slopes.byState()[states.ofCode(0)])),
            () -> now.own[channel]);
      }
      return pass;
    }
  }

  /** Moves an old ratio towards that of two likelihoods. */
  private interface Damping {
    int ratio(int old, int yes, int no);
  }

  @Override
  public void close() {
    lattice.close();
  }
}
