package org.problife.kernel.exact.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.problife.kernel.grid.Board;
import org.problife.kernel.grid.Shape;
import org.problife.kernel.grid.States;
import org.problife.kernel.model.CellEvidence;
import org.problife.kernel.model.Halo;
import org.problife.kernel.model.Model;
import org.problife.kernel.model.Phase;
import org.problife.kernel.model.Rule;
import org.problife.kernel.model.Wiring;
import org.problife.kernel.runtime.Budget;

/** The variables of a model from its start, with observations folded in. */
public final class BayesianNetwork {
  /** For a variable, and for its places in the graphs and orders of a query. */
  private static final int BYTES_PER_VARIABLE = 400;

  private static final int BYTES_PER_PARENT = 40;

  /** The variables that were observed. Their chances multiply to that of all the observations. */
  public final List<Variable> observed = new ArrayList<>();

  /** Each channel of each cell in turn, at the generation that was asked for. */
  public Variable[] asked = {};

  /** If the whole history was asked for, the bits of each cell at each generation. */
  public final List<Variable[][]> history = new ArrayList<>();

  /** Whether a cell was seen in a state that it certainly doesn't have. */
  public boolean contradicted;

  private final Model model;
  private final States states;
  private final long first;
  private final int cells;
  private final Budget budget;
  private final IdentityHashMap<Halo, Wiring> wirings = new IdentityHashMap<>();
  private final NavigableMap<Integer, List<CellEvidence>> observations = new TreeMap<>();
  private double[] scratch = {};
  private int size;

  /**
   * Unrolls the model from a start that is its generation {@code first}, as far as the
   * observations, and as a generation unless that is -1.
   *
   * @param whole whether every cell up to then is wanted, and not just the last
   */
  public BayesianNetwork(
      Model model,
      long first,
      Board start,
      List<CellEvidence> seen,
      int generation,
      boolean whole,
      Budget budget) {
    this.model = model;
    this.first = first;
    this.budget = budget;
    states = start.states();
    cells = model.shape().cells();
    index(seen);
    int lastSeen = observations.isEmpty() ? -1 : observations.lastKey();
    int last = Math.max(generation, lastSeen);
    NavigableMap<Integer, BitSet> needed = lightCones(whole ? last : generation, last);
    budget.take((64L + 8L * states.channels()) * (cells + wiring(0).coins.size()));
    Variable[] blank = new Variable[states.bits()];
    Arrays.fill(blank, Variable.DEAD);
    Variable[][] now = {};
    for (int t = 0; t <= last && !contradicted; t++) {
      budget.check();
      Variable[][] before = now;
      List<Double> coins = t < last ? wiring(t).coins : List.of();
      now = new Variable[cells + 1 + coins.size()][];
      Arrays.fill(now, blank);
      boolean asChannels = t == generation && t > Math.max(0, lastSeen) && !whole;
      BitSet cone = needed.ceilingEntry(t).getValue();
      int width = start.shape().width();
      for (int cell = cone.nextSetBit(0); cell >= 0; cell = cone.nextSetBit(cell + 1)) {
        now[cell] =
            t == 0
                ? at(0, cell).start(start.chances(cell % width, cell / width))
                : next(before, cell, t - 1, asChannels);
      }
      for (int coin = 0; coin < coins.size(); coin++) {
        now[cells + 1 + coin] = new Variable[] {add(Variable.of(coins.get(coin)), t, 0)};
      }
      if (whole) {
        budget.take(32L * cells);
        history.add(Arrays.stream(now).map(Variable[]::clone).toArray(Variable[][]::new));
      }
      observeAll(now, t);
      if (t == generation && !whole) {
        ask(now, t, asChannels || states.bits() == 1);
      }
    }
  }

  private void index(List<CellEvidence> seen) {
    for (CellEvidence one : seen) {
      observations.computeIfAbsent(one.generation(), t -> new ArrayList<>()).add(one);
    }
    // What fixes a cell comes first, as an observed variable can have no child.
    for (List<CellEvidence> own : observations.values()) {
      own.sort(Comparator.comparing(one -> Arrays.stream(one.likelihood()).allMatch(p -> p > 0)));
    }
  }

  private void observeAll(Variable[][] now, int t) {
    for (CellEvidence one : observations.getOrDefault(t, List.of())) {
      for (int cell = one.first(); cell < one.end(cells); cell++) {
        observe(now[cell], one.likelihood(), at(t, cell));
      }
    }
  }

  private void ask(Variable[][] now, int t, boolean areChannels) {
    int channels = states.channels();
    asked = new Variable[Math.multiplyExact(cells, channels)];
    Arrays.setAll(
        asked,
        i ->
            areChannels
                ? now[i / channels][i % channels]
                : at(t, i / channels)
                    .ofState(now[i / channels], state -> states.isIn(i % channels, state) ? 1 : 0));
  }

  /** The cells that matter at each generation. One with no entry has the next one's. */
  private NavigableMap<Integer, BitSet> lightCones(int generation, int last) {
    var needed = new TreeMap<Integer, BitSet>();
    var later = new BitSet();
    for (int t = last; t >= 0 && later.cardinality() < cells; t--) {
      BitSet cone = parentsOf(later, t);
      cone.set(0, t == generation ? cells : 0);
      for (CellEvidence one : observations.getOrDefault(t, List.of())) {
        cone.set(one.first(), one.end(cells));
      }
      if (!cone.equals(later)) {
        budget.take(100 + cells / 8);
        needed.put(t, cone);
      }
      later = cone;
    }
    return needed;
  }

  private Wiring wiring(int t) {
    return wirings.computeIfAbsent(
        model.phase(first + t).halo(),
        halo -> {
          budget.take(Wiring.bytes(model.frame()));
          return new Wiring(model.frame(), halo);
        });
  }

  private List<Phase.Share> shares(Phase phase, int cell) {
    return phase.shares(cell % model.shape().width(), cell / model.shape().width());
  }

  /** The cells of a generation that some of the next depend on. */
  private BitSet parentsOf(BitSet children, int t) {
    Phase phase = model.phase(first + t);
    Wiring wiring = wiring(t);
    var parents = (BitSet) children.clone();
    for (int cell = children.nextSetBit(0); cell >= 0; cell = children.nextSetBit(cell + 1)) {
      budget.check();
      for (Phase.Share share : shares(phase, cell)) {
        for (Rule.Slot slot : phase.rule(share.rule()).slots()) {
          parents.set(wiring.source(cell, slot));
        }
      }
    }
    parents.clear(cells, cells + 1 + wiring.coins.size());
    return parents;
  }

  private Variable[] next(Variable[][] before, int cell, int t, boolean asChannels) {
    Phase phase = model.phase(first + t);
    Wiring wiring = wiring(t);
    if (cell % 256 == 255 || phase.base().indices() * states.size() > 256) {
      budget.check();
    }
    return at(t + 1, cell)
        .next(
            phase,
            shares(phase, cell),
            before[cell],
            slot -> before[wiring.source(cell, slot)][0],
            asChannels);
  }

  /** Orders cells so that a sweep goes along the longer side, with the shorter as its front. */
  private CellVariables at(int generation, int cell) {
    Shape shape = model.shape();
    long x = cell % shape.width();
    long y = cell / shape.width() % shape.height();
    long flat = shape.width() > shape.height() ? x * shape.height() + y : y * shape.width() + x;
    long place = flat * shape.depth() + cell / shape.width() / shape.height();
    return new CellVariables(states, variable -> add(variable, generation, place));
  }

  private Variable add(Variable variable, int generation, long place) {
    if (!variable.isCertain()) {
      budget.take(
          BYTES_PER_VARIABLE
              + (long) BYTES_PER_PARENT * variable.parents.length
              + 16L * variable.birth.length);
      variable.id = size++;
      variable.generation = generation;
      variable.place = place;
      double[] guesses = new double[variable.parents.length];
      Arrays.setAll(guesses, i -> variable.parents[i].guess);
      scratch = scratch.length < variable.birth.length ? variable.birth.clone() : scratch;
      variable.guess = variable.chance(guesses, scratch);
    }
    return variable;
  }

  /**
   * Weighs a cell by a child that is seen, and fixes each bit that the evidence leaves no doubt of.
   * An observed variable can have no child, and a state's later bits are children of its earlier
   * ones, so only a lone bit is observed itself.
   */
  private void observe(Variable[] bits, double[] likelihood, CellVariables cell) {
    int[] possible =
        IntStream.range(0, likelihood.length)
            .filter(state -> likelihood[state] > 0)
            .map(states::code)
            .toArray();
    if (bits.length > 1) {
      fix(cell.ofState(bits, state -> likelihood[state]), true);
    }
    for (int i = 0; i < bits.length && possible.length > 0; i++) {
      int bit = i;
      if (Arrays.stream(possible).map(code -> code >> bit & 1).distinct().count() == 1) {
        boolean set = (possible[0] >> bit & 1) == 1;
        bits[bit] = bits.length == 1 ? fix(bits[bit], set) : set ? Variable.ALIVE : Variable.DEAD;
      }
    }
    if (bits.length == 1) {
      fix(cell.ofState(bits, state -> likelihood[state]), true);
    }
  }

  private Variable fix(Variable variable, boolean alive) {
    Variable state = alive ? Variable.ALIVE : Variable.DEAD;
    if (variable.isCertain()) {
      contradicted |= !variable.equals(state);
    } else {
      variable.seen = alive ? Variable.Seen.ALIVE : Variable.Seen.DEAD;
      observed.add(variable);
    }
    return state;
  }

  /** The number of variables, each of whose ids is below it. */
  public int size() {
    return size;
  }
}
