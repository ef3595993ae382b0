package org.problife.kernel.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.problife.kernel.grid.States;
import org.problife.kernel.model.Phase;
import org.problife.kernel.model.Rule;

/**
 * A chain for any model, which runs the formula a cell at a time and takes or undoes each change by
 * Metropolis's rule.
 */
final class FormulaChain extends Chain {
  private final States states;
  private final int size;

  /**
   * For each generation, each source's chance of life and each cell's chance of each state; and for
   * each change what those were.
   */
  private final double[][] life;

  private final double[][] chances;
  private final double[][] before;

  /** The indices that a cell's neighbours may give, and their chances. */
  private final double[] counts;

  private final int[] indices;
  private final double[] next;

  /** Nearly what it costs to miss the target's brightest cell. */
  private final double dearest;

  FormulaChain(Goal goal, Links[] links, SplittableRandom random) {
    super(goal, links, random);
    states = goal.model().states();
    size = states.size();
    life = new double[links.length + 1][];
    for (int t = 0; t < life.length; t++) {
      life[t] = new double[sourceCount(t)];
      for (int i = cells + 1; i < life[t].length; i++) {
        life[t][i] = links[t].coins.get(i - cells - 1);
      }
    }
    chances = new double[life.length][cells * size];
    before = new double[life.length][cells * (size + 1)];

    counts = new double[goal.model().rules().stream().mapToInt(Rule::indices).max().orElseThrow()];
    indices = new int[counts.length];
    next = new double[size];
    dearest =
        0.8 * IntStream.range(0, cells).mapToDouble(cell -> cost(cell, 0)).max().orElseThrow();
  }

  @Override
  void begin(double[] start) {
    for (int cell = 0; cell < cells; cell++) {
      start(cell, (int) start[cell], 0);
    }
    spread(true);
    loss =
        IntStream.range(0, cells).mapToDouble(cell -> cost(cell, life[links.length][cell])).sum();
  }

  private void start(int cell, int code, int change) {
    Arrays.fill(next, 0);
    next[states.ofCode(code)] = 1;
    write(0, cell, change);
  }

  private double cost(int cell, double chance) {
    return weights[cell] * (chance - target[cell]) * (chance - target[cell]);
  }

  /** Chances differ by small amounts too, so this spends longer cold. */
  @Override
  double temperature(double left) {
    return dearest * left * (goal.model().isCrisp() ? 1 : left);
  }

  @Override
  boolean isAlive(int cell) {
    return life[0][cell] == 1;
  }

  @Override
  boolean isWrong(int cell) {
    return cost(cell, life[links.length][cell]) > 0;
  }

  /** Gives a cell the chances in {@link #next}, and keeps its old ones as those of a change. */
  private void write(int t, int cell, int change) {
    before[t][change * (size + 1) + size] = life[t][cell];
    double alive = 0;
    for (int state = 0; state < size; state++) {
      before[t][change * (size + 1) + state] = chances[t][cell * size + state];
      chances[t][cell * size + state] = next[state];
      alive += states.isAlive(state) ? next[state] : 0;
    }
    life[t][cell] = Math.min(1, alive);
  }

  @Override
  int update(int t, int[] which, int count, int[] changed) {
    int changes = 0;
    for (int i = 0; i < count; i++) {
      int cell = which[i];
      Arrays.fill(next, 0);
      int at = 0;
      for (Phase.Share share : links[t].shares[cell]) {
        Rule rule = links[t].phase.rule(share.rule());
        int cases = distribute(rule, life[t], links[t].sources[cell], at);
        at += rule.size();
        for (int state = 0; state < size; state++) {
          double own = share.chance() * chances[t][cell * size + state];
          for (int k = 0; own > 0 && k < rule.outcomes(state).size(); k++) {
            Rule.Change change = rule.outcomes(state).get(k);
            double sum = 0;
            for (int n = 0; n < cases; n++) {
              sum += counts[n] * change.at(indices[n]);
            }
            next[change.to()] += own * sum;
          }
        }
      }
      if (!Arrays.equals(next, 0, size, chances[t + 1], cell * size, (cell + 1) * size)) {
        write(t + 1, cell, changes);
        changed[changes++] = cell;
      }
    }
    return changes;
  }

  /**
   * Fills {@link #indices} and {@link #counts}, and returns how many there are. Certain neighbours
   * only shift them.
   */
  private int distribute(Rule rule, double[] alive, int[] sources, int at) {
    int cases = 1;
    int certain = 0;
    counts[0] = 1;
    indices[0] = 0;
    for (int i = 0; i < rule.size(); i++) {
      Rule.Slot slot = rule.slots().get(i);
      double p =
          alive[sources[at + i]] * slot.ifAlive() + (1 - alive[sources[at + i]]) * slot.ifDead();
      if (p == 1) {
        certain += slot.weight();
      } else if (p > 0) {
        // In an arrangement no two cases meet. Otherwise they are every index from 0.
        int shift = rule.isByArrangement() ? cases : slot.weight();
        for (int n = cases; n < cases + shift; n++) {
          counts[n] = 0;
          indices[n] = rule.isByArrangement() ? indices[n - shift] + slot.weight() : n;
        }
        for (int n = cases - 1; n >= 0; n--) {
          counts[n + shift] += counts[n] * p;
          counts[n] *= 1 - p;
        }
        cases += shift;
      }
    }
    for (int n = 0; n < cases; n++) {
      indices[n] += certain;
    }
    return cases;
  }

  @Override
  void trial(int[] patch, double temperature) {
    changes[0] = 0;
    int sure = random.nextInt(patch.length);
    for (int i = 0; i < patch.length; i++) {
      if (i == sure || random.nextInt(patch.length) == 0) {
        start(patch[i], isAlive(patch[i]) ? 0 : 1, changes[0]);
        changed[0][changes[0]++] = patch[i];
      }
    }
    spread(false);
    int last = links.length;
    double rise = 0;
    for (int i = 0; i < changes[last]; i++) {
      int cell = changed[last][i];
      rise += cost(cell, life[last][cell]) - cost(cell, before[last][i * (size + 1) + size]);
    }
    if (rise <= 0 || random.nextDouble() < StrictMath.exp(-rise / temperature)) {
      loss += rise;
      return;
    }
    for (int t = 0; t <= last; t++) {
      for (int i = 0; i < changes[t]; i++) {
        System.arraycopy(before[t], i * (size + 1), chances[t], changed[t][i] * size, size);
        life[t][changed[t][i]] = before[t][i * (size + 1) + size];
      }
    }
  }
}
