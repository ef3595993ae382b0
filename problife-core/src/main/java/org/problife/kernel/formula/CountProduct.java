package org.problife.kernel.formula;

import org.problife.kernel.model.Rule;

/** The distribution of the live count over a stretch of cells, built up a group at a time. */
final class CountProduct {
  private final Rule rule;
  private final double[][] product;
  private int slots;
  private int cells;

  /** The number of scratch arrays that the constructor takes, for counts past a group's three. */
  static int arrays(Rule rule) {
    return Math.max(0, rule.highest() - 3);
  }

  CountProduct(Rule rule, Scratch scratch) {
    this.rule = rule;
    product = new double[4 + arrays(rule)][];
    System.arraycopy(scratch.take(arrays(rule)), 0, product, 4, arrays(rule));
  }

  /** Starts from the coefficients of the first {@code size} slots, and works in their arrays. */
  void start(double[][] group, int size, int cells) {
    System.arraycopy(group, 0, product, 0, 4);
    slots = size;
    this.cells = cells;
  }

  /** Multiplies by the coefficients of the next {@code size} slots. */
  void multiply(double[][] group, int size) {
    int after = slots + size;
    // Counts above the rule's highest have weight 0, and so have those too low for the remaining
    // slots to lift to its lowest. Their coefficients are never formed.
    int lowest = Math.max(0, rule.lowest() - (rule.size() - after));
    for (int k = Math.min(after, rule.highest()); k >= lowest; k--) {
      Loops.convolve(product, group, k, Math.max(0, k - size), Math.min(k, slots), cells);
    }
    slots = after;
  }

  /** Writes the next values of the cells whose present ones are {@code self}. */
  void finish(double[] self, double[] out, int at) {
    int lowest = rule.lowest();
    double[] sum = product[lowest];
    Loops.weigh(sum, self, rule.life(Rule.ALIVE, lowest), rule.life(Rule.DEAD, lowest), cells);
    for (int k = lowest + 1; k <= rule.highest(); k++) {
      if (rule.life(Rule.DEAD, k) + rule.life(Rule.ALIVE, k) > 0) {
        double flush = k == rule.highest() ? RowKernel.FLUSH : 0;
        Loops.addWeighed(
            sum, product[k], self, rule.life(Rule.ALIVE, k), rule.life(Rule.DEAD, k), flush, cells);
      }
    }
    if (lowest == rule.highest()) {
      Loops.flush(sum, 0, cells);
    }
    System.arraycopy(sum, 0, out, at, cells);
  }
}
