package org.problife.kernel.exact.elimination;

import java.util.Arrays;

/**
 * Takes each world that it is shown through several steps, and merges what becomes of it. Most
 * cells are certain in any one world, so this saves most of the hashing.
 */
final class Branching implements WorldVisitor, AutoCloseable {
  /** What came of a list: the weight that went on and that was dropped, and the ways it went. */
  record Outcome(double total, double lost, long branches) {}

  private final Step[] steps;
  private final Merger into;
  private final int wordsIn;
  private final int words;

  /** A key for the world being followed, and one for each branch that is waiting. */
  private final long[] keys;

  private double total;
  private long branches;

  Branching(Step[] steps, int wordsIn, int words, Merger into) {
    this.steps = steps;
    this.into = into;
    this.wordsIn = wordsIn;
    this.words = words;
    keys = new long[words * (steps.length + 1)];
  }

  /** Empties one list into another. See {@link Pruning} for the unit and the lightest weight. */
  Outcome run(SparseFactor from, double unit, double lightest, SparseFactor to) {
    total = 0;
    branches = 0;
    var pruning = new Pruning(this, unit, lightest);
    from.drain(pruning);
    into.drain(to::add);
    return new Outcome(total, pruning.lost, branches);
  }

  @Override
  public void close() {
    into.close();
  }

  @Override
  public void visit(long[] world, int at, double weight) {
    for (int i = 0; i < wordsIn; i++) {
      keys[i] = world[at + i];
    }
    Arrays.fill(keys, wordsIn, words, 0);
    follow(0, 0, weight);
  }

  private void follow(int first, int at, double weight) {
    for (int i = first; i < steps.length && weight > 0; i++) {
      Step step = steps[i];
      double p = words == 1 ? step.table.chance(keys[at]) : step.table.chance(keys, at);
      for (int bit : step.forgotten) {
        keys[at + (bit >>> 6)] &= ~(1L << bit);
      }
      if (step.bit < 0) {
        weight *= step.likelihood(p);
      } else if (p > 0) {
        if (p < 1) {
          for (int word = 0; word < words; word++) {
            keys[at + words + word] = keys[at + word];
          }
          follow(i + 1, at + words, weight * (1 - p));
        }
        keys[at + (step.bit >>> 6)] |= 1L << step.bit;
        weight *= p;
      }
    }
    if (weight > 0) {
      into.add(keys, at, weight);
      total += weight;
      branches++;
    }
  }
}
