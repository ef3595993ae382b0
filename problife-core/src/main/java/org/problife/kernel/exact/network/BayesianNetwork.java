package org.problife.kernel.exact.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.problife.kernel.grid.Cells;
import org.problife.kernel.grid.Shape;
import org.problife.kernel.model.Model;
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
  private final Wiring wiring;
  private final Budget budget;
  private final NavigableMap<Integer, List<CellEvidence>> observations = new TreeMap<>();
  private final VariableBuilder neighbours = new VariableBuilder();
  private double[] scratch = {};
  private int size;

  /** Unrolls the model as far as the observations, and a generation unless that is -1. */
  public BayesianNetwork(
      Model model, Cells start, List<CellEvidence> seen, int generation, Budget budget) {
    this.model = model;
    budget.take(Wiring.bytes(model.frame()));
    wiring = new Wiring(model.frame(), model.phase().halo());
    this.budget = budget;
    for (CellEvidence observation : seen) {
      observations
          .computeIfAbsent(observation.generation(), t -> new ArrayList<>())
          .add(observation);
    }
    int last = Math.max(generation, observations.isEmpty() ? -1 : observations.lastKey());
    NavigableMap<Integer, BitSet> needed = lightCones(generation, last);
    budget.take(24L * (wiring.cells + wiring.coins.size()));
    Variable[] now = {};
    for (int t = 0; t <= last && !contradicted; t++) {
      budget.check();
      Variable[] before = now;
      now = new Variable[wiring.cells + 1 + wiring.coins.size()];
      Arrays.fill(now, Variable.DEAD);
      BitSet cells = needed.ceilingEntry(t).getValue();
      int width = start.shape().width();
      for (int cell = cells.nextSetBit(0); cell >= 0; cell = cells.nextSetBit(cell + 1)) {
        now[cell] =
            t == 0 ? Variable.of(start.get(cell % width, cell / width)) : next(before, cell);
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
    for (int t = last; t >= 0 && later.cardinality() < wiring.cells; t--) {
      BitSet cells = parentsOf(later);
      cells.set(0, t == generation ? wiring.cells : 0);
      for (CellEvidence observation : observations.getOrDefault(t, List.of())) {
        boolean every = observation.cell() == CellEvidence.EVERY;
        cells.set(every ? 0 : observation.cell(), every ? wiring.cells : observation.cell() + 1);
      }
      if (!cells.equals(later)) {
        budget.take(100 + wiring.cells / 8);
        needed.put(t, cells);
      }
      later = cells;
    }
    return needed;
  }

  /** The cells of the generation before that these depend on. */
  private BitSet parentsOf(BitSet children) {
    var parents = (BitSet) children.clone();
    for (int cell = children.nextSetBit(0); cell >= 0; cell = children.nextSetBit(cell + 1)) {
      budget.check();
      for (Rule.Slot slot : rule(cell).slots()) {
        parents.set(wiring.source(cell, slot));
      }
    }
    parents.clear(wiring.cells, wiring.cells + 1 + wiring.coins.size());
    return parents;
  }

  private Rule rule(int cell) {
    int width = model.shape().width();
    return model.phase().rule(model.phase().ruleIndex(cell % width, cell / width));
  }

  /** Orders cells so that a sweep goes along the longer side, with the shorter as its front. */
  private long place(int cell) {
    Shape shape = model.shape();
    long x = cell % shape.width();
    long y = cell / shape.width() % shape.height();
    long flat = shape.width() > shape.height() ? x * shape.height() + y : y * shape.width() + x;
    return flat * shape.depth() + cell / shape.width() / shape.height();
  }

  private Variable next(Variable[] before, int cell) {
    Rule rule = rule(cell);
    if (cell % 256 == 255 || rule.size() > 256) {
      budget.check();
    }
    for (Rule.Slot slot : rule.slots()) {
      neighbours.add(before[wiring.source(cell, slot)], slot);
    }
    return neighbours.next(before[cell], rule);
  }

  private void add(Variable variable, int generation, long place) {
    if (!variable.isCertain()) {
      budget.take(BYTES_PER_VARIABLE + (long) BYTES_PER_PARENT * variable.parents.length);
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
