package org.problife.kernel.exact.elimination;

import java.util.Arrays;
import org.problife.kernel.exact.network.ConditionalTable;
import org.problife.kernel.runtime.Budget;

/**
 * The weight of every combination of the bits that are held, indexed by key and updated in place.
 *
 * <p>Its loops count through the subsets of a mask with {@code (key - mask) & mask}.
 */
final class DenseFactor implements AutoCloseable {
  private final Budget budget;
  private double[] weights = {};
  private int held;

  /** Empties a list of worlds whose keys have no bits but {@code held}. */
  DenseFactor(SparseFactor list, int held, Budget budget) {
    this.budget = budget;
    this.held = held;
    reserve(held);
    list.drain((keys, at, weight) -> weights[(int) keys[at]] = weight);
  }

  private void reserve(int bits) {
    int length = Math.max(1, 2 * Integer.highestOneBit(bits));
    if (length > weights.length) {
      budget.take(8L * length);
      budget.give(8L * weights.length);
      weights = Arrays.copyOf(weights, length);
    }
  }

  void apply(Step step) {
    int own = step.bit < 0 ? 0 : 1 << step.bit;
    if (own == 0) {
      weigh(step);
    } else if ((held & own) == 0) {
      reserve(own);
      split(step.table, own);
    } else {
      replace(step.table, own);
    }
    held |= own;
    for (int bit : step.forgotten) {
      if (bit != step.bit) {
        forget(1 << bit);
      }
    }
  }

  private void weigh(Step step) {
    int key = 0;
    do {
      weights[key] *= step.likelihood(step.table.chance(key));
      key = (key - held) & held;
    } while (key != 0);
  }

  private void split(ConditionalTable table, int own) {
    int key = 0;
    do {
      double weight = weights[key];
      double p = table.chance(key);
      weights[key] = weight * (1 - p);
      weights[key | own] = weight * p;
      key = (key - held) & held;
    } while (key != 0);
  }

  /** Forgets a parent and gives its bit to the child, in one pass. */
  private void replace(ConditionalTable table, int own) {
    int others = held & ~own;
    int key = 0;
    do {
      double dead = weights[key];
      double alive = weights[key | own];
      double p = table.chance(key);
      double q = table.chance(key | own);
      weights[key] = dead * (1 - p) + alive * (1 - q);
      weights[key | own] = dead * p + alive * q;
      key = (key - others) & others;
    } while (key != 0);
  }

  private void forget(int bit) {
    held &= ~bit;
    int key = 0;
    do {
      weights[key] += weights[key | bit];
      key = (key - held) & held;
    } while (key != 0);
  }

  /** Divides the weights by their total unless that is 0, and returns it. */
  double normalise() {
    double[] total = {0};
    forEach((keys, at, weight) -> total[0] += weight);
    forEach((keys, at, weight) -> weights[(int) keys[at]] = weight / total[0]);
    return total[0];
  }

  /** The number of worlds that weigh more than {@code least}. */
  int count(double least) {
    int count = 0;
    int key = 0;
    do {
      count += weights[key] > least ? 1 : 0;
      key = (key - held) & held;
    } while (key != 0);
    return count;
  }

  void forEach(WorldVisitor visitor) {
    long[] keys = {0};
    int seen = 0;
    do {
      if (weights[(int) keys[0]] != 0) {
        visitor.visit(keys, 0, weights[(int) keys[0]]);
        if (++seen % 1024 == 0) {
          budget.check();
        }
      }
      keys[0] = (keys[0] - held) & held;
    } while (keys[0] != 0);
  }

  @Override
  public void close() {
    budget.give(8L * weights.length);
    weights = new double[0];
  }
}
