package org.problife.kernel.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.problife.kernel.Cells;
import org.problife.kernel.Rule;

/** The variables of a model from its start, with observations folded in. */
final class Network {
  /** For a variable, and for its places in the graphs and schedules of a query. */
  private static final int BYTES_PER_VARIABLE = 400;

  private static final int BYTES_PER_PARENT = 40;

  /** The variables that were observed. Their chances multiply to that of all the observations. */
  final List<Variable> observed = new ArrayList<>();

  /** Each cell at the generation that was asked for. */
  Variable[] asked = {};

  /** Whether a cell was seen in a state that it certainly doesn't have. */
  boolean contradicted;

  private final Wiring wiring;
  private final Meter meter;
  private final NavigableMap<Integer, List<Sighting>> sightings = new TreeMap<>();
  private final Neighbours neighbours = new Neighbours();
  private double[] scratch = {};
  private int size;

  /** Unrolls the model as far as the sightings, and a generation unless that is -1. */
  Network(Wiring wiring, Cells start, List<Sighting> seen, int generation, Meter meter) {
    this.wiring = wiring;
    this.meter = meter;
    for (Sighting sighting : seen) {
      sightings.computeIfAbsent(sighting.generation(), t -> new ArrayList<>()).add(sighting);
    }
    int last = Math.max(generation, sightings.isEmpty() ? -1 : sightings.lastKey());
    NavigableMap<Integer, BitSet> needed = lightCones(generation, last);
    meter.take(24L * (wiring.cells + wiring.coins.size()));
    Variable[] now = {};
    for (int t = 0; t <= last && !contradicted; t++) {
      meter.check();
      Variable[] before = now;
      now = new Variable[wiring.cells + 1 + wiring.coins.size()];
      Arrays.fill(now, Variable.DEAD);
      BitSet cells = needed.ceilingEntry(t).getValue();
      int width = start.shape().width();
      for (int cell = cells.nextSetBit(0); cell >= 0; cell = cells.nextSetBit(cell + 1)) {
        now[cell] =
            t == 0 ? Variable.of(start.get(cell % width, cell / width)) : next(before, cell);
        add(now[cell], t, wiring.place(cell));
      }
      for (int coin = 0; coin < wiring.coins.size() && t < last; coin++) {
        now[wiring.cells + 1 + coin] = Variable.of(wiring.coins.get(coin));
        add(now[wiring.cells + 1 + coin], t, 0);
      }
      for (Sighting sighting : sightings.getOrDefault(t, List.of())) {
        boolean every = sighting.cell() == Sighting.EVERY;
        for (int i = 0; i < (every ? wiring.cells : 1); i++) {
          observe(now, every ? i : sighting.cell(), sighting.alive());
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
      BitSet cells = wiring.parentsOf(later, meter);
      cells.set(0, t == generation ? wiring.cells : 0);
      for (Sighting sighting : sightings.getOrDefault(t, List.of())) {
        boolean every = sighting.cell() == Sighting.EVERY;
        cells.set(every ? 0 : sighting.cell(), every ? wiring.cells : sighting.cell() + 1);
      }
      if (!cells.equals(later)) {
        meter.take(100 + wiring.cells / 8);
        needed.put(t, cells);
      }
      later = cells;
    }
    return needed;
  }

  private Variable next(Variable[] before, int cell) {
    Rule rule = wiring.rule(cell);
    if (cell % 256 == 255 || rule.size() > 256) {
      meter.check();
    }
    for (Rule.Slot slot : rule.slots()) {
      neighbours.add(before[wiring.source(cell, slot)], slot);
    }
    return neighbours.next(before[cell], rule);
  }

  private void add(Variable variable, int generation, long place) {
    if (!variable.isCertain()) {
      meter.take(BYTES_PER_VARIABLE + (long) BYTES_PER_PARENT * variable.parents.length);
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
  int size() {
    return size;
  }
}
