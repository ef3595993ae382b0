package org.problife.kernel.sampling.ensemble;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.problife.kernel.grid.Board;
import org.problife.kernel.grid.Cells;
import org.problife.kernel.grid.Shape;
import org.problife.kernel.model.CellEvidence;
import org.problife.kernel.model.Halo;
import org.problife.kernel.model.Model;
import org.problife.kernel.model.Phase;
import org.problife.kernel.sampling.random.CounterRng;

/**
 * An endless, numbered series of independent runs, and what to count in them.
 *
 * @param start its origin is passed on to results, and changes no coin
 * @param first the number of the start's generation
 * @param detailed whether to count each cell and each generation, or only the last population
 */
public record Experiment(
    Model model,
    Board start,
    long seed,
    long first,
    int generations,
    boolean detailed,
    List<Measure> measures,
    List<CellEvidence> evidence)
    implements Serializable {

  /**
   * From this radius on, a square's runs are drawn one at a time. Seeds depend on it, so it is
   * fixed.
   */
  private static final int LONE_SQUARE_RADIUS = 7;

  /**
   * A number from a run: from all its generations if {@code historic}, or else from the last alone.
   */
  public record Measure(String name, boolean historic, ToDoubleFunction<List<Board>> function)
      implements Serializable {
    double of(List<Board> run) {
      double value = function.applyAsDouble(run);
      if (!Double.isFinite(value)) {
        throw new IllegalArgumentException(
            "The statistic \""
                + name
                + "\" is "
                + value
                + " for a run, but must be a finite number.");
      }
      return value + 0.0;
    }
  }

  /**
   * Whether a word holds 64 runs of a cell, rather than 64 cells of a run. The two toss different
   * coins, so this depends on the model alone, and none of its numbers may ever change.
   */
  public boolean isAcrossRuns() {
    Shape shape = model.shape();
    long frameCells = (long) model.frame().width() * model.frame().lines();
    boolean slides =
        model.phases().stream()
            .anyMatch(phase -> phase.base().squareRadius() >= LONE_SQUARE_RADIUS);
    // A temperature gives each run a chance of its own, from its own density.
    return !slides
        && !model.hasTemperature()
        && frameCells <= 1 << 20
        && (shape.cells() <= 1 << 12 || shape.width() < 32);
  }

  public Experiment with(Measure measure) {
    var more = new ArrayList<>(measures);
    more.add(measure);
    return new Experiment(
        model, start, seed, first, generations, detailed, List.copyOf(more), evidence);
  }

  /** The same runs and measures, of another model or start or given other evidence. */
  public Experiment on(Model model, Board start, List<CellEvidence> evidence) {
    return new Experiment(model, start, seed, first, generations, detailed, measures, evidence);
  }

  /** The same experiment, holding {@code other}'s copy of each large part that they both have. */
  public Experiment sharing(Experiment other) {
    var known = new HashMap<Object, Object>();
    other.largeParts().forEach(part -> known.putIfAbsent(part, part));
    var phases = new ArrayList<Phase>();
    for (Phase phase : model.phases()) {
      var patches = new ArrayList<Phase.Patch>();
      for (Phase.Patch patch : phase.patches()) {
        patches.add(
            new Phase.Patch(patch.rule(), (Cells) known.getOrDefault(patch.mask(), patch.mask())));
      }
      var halo = (Halo) known.getOrDefault(phase.halo(), phase.halo());
      phases.add(
          new Phase(phase.base(), List.copyOf(patches), halo, phase.temperature(), phase.length()));
    }
    var shared = new Model(model.frame(), phases, model.isRepeated());
    return on(shared, start.equals(other.start) ? other.start : start, evidence);
  }

  /** Roughly the memory that this holds and {@code other} doesn't. */
  public long bytesBeside(Experiment other) {
    Set<Object> held = Collections.newSetFromMap(new IdentityHashMap<>());
    held.addAll(other.largeParts());
    held.add(other.start);
    long bytes = 2000 + (held.contains(start) ? 0 : start.bytes());
    for (Object part : largeParts()) {
      bytes += part instanceof Cells mask && held.add(mask) ? mask.bytes() : 100;
    }
    return bytes + model.phases().stream().mapToLong(phase -> 32L * phase.base().indices()).sum();
  }

  private List<Object> largeParts() {
    var parts = new ArrayList<Object>();
    for (Phase phase : model.phases()) {
      parts.add(phase.halo());
      phase.patches().forEach(patch -> parts.add(patch.mask()));
    }
    return parts;
  }

  /** A hash of all but the measures, to catch tallies of different experiments being added. */
  public long fingerprint() {
    long hash = seed;
    for (long part : new long[] {first, generations, model.hashCode(), start.hashCode()}) {
      hash = CounterRng.derive(hash, part);
    }
    // A list's own hash is a sum, in which lengths of 1 and 32 would pass for 2 and 1.
    for (Phase phase : model.phases()) {
      hash = CounterRng.derive(CounterRng.derive(hash, phase.hashCode()), phase.length());
    }
    for (CellEvidence seen : evidence) {
      hash =
          CounterRng.derive(
              CounterRng.derive(hash, (long) seen.cell() << 32 | seen.generation()),
              Arrays.hashCode(seen.likelihood()));
    }
    return hash;
  }
}
