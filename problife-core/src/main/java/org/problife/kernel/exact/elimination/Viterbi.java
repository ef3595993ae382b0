package org.problife.kernel.exact.elimination;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.problife.kernel.exact.network.Variable;
import org.problife.kernel.runtime.Budget;

/**
 * The likeliest values of all an order's variables, by keeping the heavier of two worlds that meet
 * where a sum would add them. A beam search first finds a good answer, and then no world need be
 * followed that is already lighter than that.
 */
public final class Viterbi {
  /**
   * The variables that are alive, and the logarithm of the chance of those values and the
   * observations.
   */
  public record Best(List<Variable> alive, double log) {}

  /** A world's live variables, the latest first. Worlds share their tails. */
  private record Trail(Variable variable, @Nullable Trail earlier) {}

  private record World(long[] key, double log, @Nullable Trail trail) {
    @Override
    public boolean equals(Object other) {
      return other instanceof World that && Arrays.equals(key, that.key);
    }

    @Override
    public int hashCode() {
      long hash = 0;
      for (long word : key) {
        hash = (hash ^ word) * 0x9e3779b97f4a7c15L;
        hash ^= hash >>> 29;
      }
      return (int) (hash >>> 32);
    }
  }

  private static final int BEAM = 500;
  private static final int BYTES_PER_WORLD = 350;

  private final EliminationOrder order;
  private final int[] bits;
  private final int words;
  private final Budget budget;

  /** Whether the beam has left out a world. */
  private boolean narrowed;

  private Viterbi(EliminationOrder order, Budget budget) {
    this.order = order;
    this.budget = budget;
    bits = order.assignBits();
    words = Arrays.stream(bits).max().orElse(0) / 64 + 1;
  }

  /** The best values, unless the observations are impossible. */
  public static Optional<Best> run(EliminationOrder order, Budget budget, DoubleConsumer progress) {
    var search = new Viterbi(order, budget);
    Optional<Best> good = search.follow(BEAM, Double.NEGATIVE_INFINITY, share -> {});
    return search.narrowed
        ? search.follow(
            Integer.MAX_VALUE, good.map(Best::log).orElse(Double.NEGATIVE_INFINITY), progress)
        : good;
  }

  private Optional<Best> follow(int beam, double lightest, DoubleConsumer progress) {
    List<World> worlds = List.of(new World(new long[words], 0, null));
    for (int i = 0; i < order.steps.length; i++) {
      long bytes = (BYTES_PER_WORLD + 24L * words) * worlds.size();
      budget.take(bytes);
      worlds = next(worlds, i, lightest);
      budget.give(bytes);
      if (worlds.size() > beam) {
        narrowed = true;
        worlds.sort(Comparator.comparingDouble(world -> -world.log));
        worlds = worlds.subList(0, beam);
      }
      progress.accept((double) i / order.steps.length);
    }
    return worlds.stream()
        .findFirst()
        .map(
            best -> {
              var alive = new ArrayList<Variable>();
              for (Trail trail = best.trail; trail != null; trail = trail.earlier) {
                alive.add(trail.variable);
              }
              return new Best(alive, best.log);
            });
  }

  private List<World> next(List<World> worlds, int index, double lightest) {
    var step = new Step(order, bits, index);
    Variable variable = order.graph.variables[order.steps[index]];
    Map<World, World> merged = new LinkedHashMap<>(2 * worlds.size());
    for (int i = 0; i < worlds.size(); i++) {
      if (i % 1024 == 0) {
        budget.check();
      }
      World world = worlds.get(i);
      double p = step.table.chance(world.key, 0);
      for (int alive = step.seen == Variable.Seen.ALIVE ? 1 : 0;
          alive < (step.seen == Variable.Seen.DEAD ? 1 : 2);
          alive++) {
        double chance = alive == 1 ? p : 1 - p;
        double log = chance % 1 == 0 ? world.log : world.log + StrictMath.log(chance);
        if (chance > 0 && log >= lightest) {
          long[] key = world.key.clone();
          for (int bit : step.forgotten) {
            key[bit >>> 6] &= ~(1L << bit);
          }
          if (step.bit >= 0) {
            key[step.bit >>> 6] |= (long) alive << step.bit;
          }
          var child =
              new World(key, log, alive == 1 ? new Trail(variable, world.trail) : world.trail);
          merged.merge(child, child, (one, other) -> other.log > one.log ? other : one);
        }
      }
    }
    return new ArrayList<>(merged.values());
  }
}
