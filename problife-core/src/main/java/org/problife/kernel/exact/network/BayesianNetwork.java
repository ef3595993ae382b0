package org.problife.kernel.exact.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import org.problife.kernel.grid.Cells;
import org.problife.kernel.grid.Shape;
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

  /** Each cell at the generation that was asked for. */
  public Variable[] asked = {};

  /** Whether a cell was seen in a state that it certainly doesn't have. */
  public boolean contradicted;

  private final Model model;
  private final long first;
  private final int cells;
  private final Map<Halo, Wiring> wirings = new IdentityHashMap<>();
  private final Budget budget;
  private final NavigableMap<Integer, List<CellEvidence>> observations = new TreeMap<>();

  private double[] scratch = {};
  private int size;

  /** Unrolls the model as far as the observations, and a generation unless that is -1. */
  public BayesianNetwork(
      Model model,
      long first,
      Cells start,
      List<CellEvidence> seen,
      int generation,
      Budget budget) {
    this.model = model;
    this.first = first;
    cells = model.shape().cells();
    this.budget = budget;
    for (CellEvidence observation : seen) {
      observations
          .computeIfAbsent(observation.generation(), t -> new ArrayList<>())
          .add(observation);
    }
    int last = Math.max(generation, observations.isEmpty() ? -1 : observations.lastKey());
    NavigableMap<Integer, BitSet> needed = lightCones(generation, last);
    budget.take(24L * (cells + wiring(0).coins.size()));
    Variable[] now = {};
    for (int t = 0; t <= last && !contradicted; t++) {
      budget.check();
      Variable[] before = now;
      Wiring wiring = wiring(t);
      now = new Variable[wiring.cells + 1 + wiring.coins.size()];
      Arrays.fill(now, Variable.DEAD);
      BitSet cone = needed.ceilingEntry(t).getValue();
      int width = start.shape().width();
      for (int cell = cone.nextSetBit(0); cell >= 0; cell = cone.nextSetBit(cell + 1)) {
        now[cell] =
            t == 0 ? Variable.of(start.get(cell % width, cell / width)) : next(before, cell, t - 1);
        add(now[cell], t, place(cell));
      }
      for (int coin = 0; coin < wiring.coins.size() && t < last; coin++) {
        now[wiring.cells + 1 + coin] = Variable.of(wiring.coins.get(coin));
        add(now[wiring.cells + 1 + coin], t, 0);
      }
      for (CellEvidence observation : observations.getOrDefault(t, List.of())) {
        boolean every = observation.cell() == CellEvidence.EVERY;
        for (int i = 0; i < (every ? wiring.cells : 1); i++) {
          observe(now, every ? i : observation.cell(), observation.alive());
        }
      }
      asked = t == generation ? Arrays.copyOf(now, wiring.cells) : asked;
    }
  }

  /** The cells that matter at each generation. One with no entry has the next one's. */
  private NavigableMap<Integer, BitSet> lightCones(int generation, int last) {
    var needed = new TreeMap<Integer, BitSet>();
    var later = new BitSet();
    for (int t = last; t >= 0 && later.cardinality() < cells; t--) {
      BitSet cone = parentsOf(later, t);
      cone.set(0, t == generation ? cells : 0);
      for (CellEvidence observation : observations.getOrDefault(t, List.of())) {
        boolean every = observation.cell() == CellEvidence.EVERY;
        cone.set(every ? 0 : observation.cell(), every ? cells : observation.cell() + 1);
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

  /** Orders cells so that a sweep goes along the longer side, with the shorter as its front. */
  private long place(int cell) {
    Shape shape = model.shape();
    long x = cell % shape.width();
    long y = cell / shape.width() % shape.height();
    long flat = shape.width() > shape.height() ? x * shape.height() + y : y * shape.width() + x;
    return flat * shape.depth() + cell / shape.width() / shape.height();
  }

  /**
   * A cell after generation t. Its rules on the same neighbours are one table, and others are mixed
   * in.
   */
  private Variable next(Variable[] before, int cell, int t) {
    Phase phase = model.phase(first + t);
    Wiring wiring = wiring(t);
    var rest = new ArrayList<>(shares(phase, cell));
    Variable mixed = Variable.DEAD;
    double total = 0;
    while (!rest.isEmpty()) {
      Rule rule = phase.rule(rest.get(0).rule());
      List<Phase.Share> alike =
          rest.stream().filter(share -> phase.rule(share.rule()).readsAs(rule)).toList();
      rest.removeAll(alike);
      if (cell % 256 == 255 || rule.indices() > 256) {
        budget.check();
      }
      var builder = new VariableBuilder(rule.isByArrangement());
      for (Rule.Slot slot : rule.slots()) {
        builder.add(before[wiring.source(cell, slot)], slot);
      }
      Variable own =
          builder.build(
              before[cell], life(phase, alike, Rule.DEAD), life(phase, alike, Rule.ALIVE));
      double weight = alike.stream().mapToDouble(Phase.Share::chance).sum();
      if (total > 0) {
        add(mixed, t + 1, place(cell));
        add(own, t + 1, place(cell));
        double share = weight / (total + weight);
        builder = new VariableBuilder(false);
        builder.add(own, new Rule.Slot(0, 0, 0, 1, 0, 1));
        own = builder.build(mixed, n -> n * share, n -> n == 1 ? 1 : 1 - share);
      }
      mixed = own;
      total += weight;
    }
    return mixed;
  }

  private static IntToDoubleFunction life(Phase phase, List<Phase.Share> shares, int state) {
    return index -> {
      double life = 0;
      double total = 0;
      for (Phase.Share share : shares) {
        life += share.chance() * phase.rule(share.rule()).life(state, index);
        total += share.chance();
      }
      return life / total;
    };
  }

  private void add(Variable variable, int generation, long place) {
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
  }

  private void observe(Variable[] now, int cell, boolean alive) {
    Variable state = alive ? Variable.ALIVE : Variable.DEAD;
    if (now[cell].isCertain()) {
      contradicted |= !now[cell].equals(state);
    } else {
      now[cell].seen = alive ? Variable.Seen.ALIVE : Variable.Seen.DEAD;
      observed.add(now[cell]);
      now[cell] = state;
    }
  }

  /** The number of variables, each of whose ids is below it. */
  public int size() {
    return size;
  }
}
