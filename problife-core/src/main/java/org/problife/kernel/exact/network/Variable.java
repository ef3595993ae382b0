package org.problife.kernel.exact.network;

/**
 * An uncertain bit, with its chance of being set given the uncertain variables before it. It is
 * most often a cell's life at one generation, and is named so here, but may be another bit of a
 * cell's state, a place outside, a coin or an observation. Variables are equal only to themselves.
 */
public final class Variable {
  /**
   * What one parent adds to the live count: the chance of each amount, when it is dead and when it
   * is alive. It may fill several slots, or none, and may be misread.
   */
  record Share(Polynomial ifDead, Polynomial ifAlive) {
    static final Share NONE = new Share(Polynomial.ONE, Polynomial.ONE);
    static final Share ONCE = NONE.withSlot(1, 0, 1);

    Share withSlot(double alive, double dead, int weight) {
      return new Share(ifDead.timesCoin(dead, weight), ifAlive.timesCoin(alive, weight));
    }

    boolean isOnce() {
      return ifDead.isOnly(0) && ifAlive.isOnly(1);
    }
  }

  /** What has been observed of a variable. */
  public enum Seen {
    NOTHING,
    DEAD,
    ALIVE
  }

  static final Variable DEAD = root(0);
  static final Variable ALIVE = root(1);

  public final Variable[] parents;
  final Share[] shares;

  /** The parent that is the cell itself, or -1 if its state is certain or doesn't matter. */
  final int self;

  /** The chances by the count from the parents. They are equally long, and 0 past their end. */
  public final double[] birth;

  final double[] survival;

  /** Whether the cell itself adds nothing to the count, and each other parent 1 if it is alive. */
  final boolean plain;

  // Set by the network as it adds the variable.
  public int generation;
  public long place;

  /** Variables are numbered so that parents come first. */
  public int id;

  /** Roughly its chance of life. It guides choices of method, and reaches no result. */
  public double guess;

  /** An observed variable's children in later generations are given its observed state instead. */
  public Seen seen = Seen.NOTHING;

  Variable(Variable[] parents, Share[] shares, int self, double[] birth, double[] survival) {
    this.parents = parents;
    this.shares = shares;
    this.self = self;
    this.birth = birth;
    this.survival = survival;
    boolean usual = true;
    for (int i = 0; i < shares.length; i++) {
      usual &=
          i == self
              ? shares[i].ifDead.isOnly(0) && shares[i].ifAlive.isOnly(0)
              : shares[i].isOnce();
    }
    plain = usual;
  }

  static Variable root(double chance) {
    double[] table = {chance};
    var root = new Variable(new Variable[0], new Share[0], -1, table, table);
    root.guess = chance;
    return root;
  }

  /** The constant for a chance of 0 or 1, and otherwise a new root. */
  static Variable of(double chance) {
    return chance == 0 ? DEAD : chance == 1 ? ALIVE : root(chance);
  }

  public boolean isCertain() {
    return equals(DEAD) || equals(ALIVE);
  }

  /**
   * The chance of life when the parents are independent, and alive with these chances.
   *
   * @param counts scratch, at least as long as the tables
   */
  public double chance(double[] chances, double[] counts) {
    double own = self < 0 ? 1 : chances[self];
    if (plain) {
      return weigh(counts, countPlainly(chances, counts), own);
    }
    // The cell's state picks the table and may be counted too, so its two cases are kept apart.
    double sum = 0;
    for (int state = 0; state < 2; state++) {
      double weight = state == 1 ? own : 1 - own;
      sum += weight == 0 ? 0 : weight * chance(chances, counts, state);
    }
    return Math.min(1, sum);
  }

  private double chance(double[] chances, double[] counts, int state) {
    int offset = 0;
    int length = 1;
    counts[0] = 1;
    for (int i = 0; i < parents.length; i++) {
      double p = i == self ? state : chances[i];
      Polynomial ifDead = shares[i].ifDead;
      Polynomial ifAlive = shares[i].ifAlive;
      Polynomial sure = p == 0 ? ifDead : ifAlive;
      if ((p == 0 || p == 1) && sure.amounts().length == 1) {
        offset += sure.lowest();
        continue;
      }
      int longer = Math.min(birth.length, length + Math.max(ifDead.highest(), ifAlive.highest()));
      for (int n = longer - 1; n >= 0; n--) {
        counts[n] =
            (1 - p) * ifDead.convolved(counts, length, n)
                + p * ifAlive.convolved(counts, length, n);
      }
      length = longer;
    }
    double[] table = state == 1 ? survival : birth;
    double sum = 0;
    for (int n = 0; n < length && offset + n < table.length; n++) {
      sum += counts[n] * table[offset + n];
    }
    return sum;
  }

  /** Returns the number of counts that it wrote. */
  private int countPlainly(double[] chances, double[] counts) {
    if (birth.length <= 4 && counts.length >= 4) {
      countToThree(chances, counts);
      return birth.length;
    }
    int length = 1;
    counts[0] = 1;
    for (int i = 0; i < parents.length; i++) {
      double p = chances[i];
      if (p != 0 && i != self) {
        if (length < birth.length) {
          counts[length++] = 0;
        }
        for (int n = length - 1; n > 0; n--) {
          counts[n] = counts[n] * (1 - p) + counts[n - 1] * p;
        }
        counts[0] *= 1 - p;
      }
    }
    return length;
  }

  /** The usual case, in registers and with no branch that depends on the world. */
  private void countToThree(double[] chances, double[] counts) {
    double none = 1;
    double one = 0;
    double two = 0;
    double three = 0;
    for (int i = 0; i < parents.length; i++) {
      double p = i == self ? 0 : chances[i];
      three = three * (1 - p) + two * p;
      two = two * (1 - p) + one * p;
      one = one * (1 - p) + none * p;
      none *= 1 - p;
    }
    counts[0] = none;
    counts[1] = one;
    counts[2] = two;
    counts[3] = three;
  }

  private double weigh(double[] counts, int length, double own) {
    double sum = 0;
    for (int n = 0; n < length; n++) {
      sum += counts[n] * (own * survival[n] + (1 - own) * birth[n]);
    }
    return Math.min(1, sum);
  }
}
