package org.problife.kernel.exact.network;

/** The distribution of a count: the chance of {@code lowest}, and of each count after it. */
final class Polynomial {
  static final Polynomial ONE = new Polynomial(0, new double[] {1});

  final int lowest;
  private final double[] chances;

  private Polynomial(int lowest, double[] chances) {
    this.lowest = lowest;
    this.chances = chances;
  }

  int highest() {
    return lowest + chances.length - 1;
  }

  boolean isOnly(int count) {
    return lowest == count && chances.length == 1;
  }

  double at(int count) {
    return count < lowest || count > highest() ? 0 : chances[count - lowest];
  }

  /** Adds a coin to the count. */
  Polynomial timesCoin(double p) {
    if (p == 0 || p == 1) {
      return p == 0 ? this : new Polynomial(lowest + 1, chances);
    }
    double[] product = new double[chances.length + 1];
    for (int n = 0; n < chances.length; n++) {
      product[n] += chances[n] * (1 - p);
      product[n + 1] = chances[n] * p;
    }
    return new Polynomial(lowest, product);
  }

  /** Adds to the first {@code length} counts an amount that is {@code b}'s with chance p. */
  static void multiply(double[] counts, int length, Polynomial a, Polynomial b, double p) {
    int most = Math.max(a.highest(), b.highest());
    for (int n = length - 1; n >= 0; n--) {
      double sum = 0;
      for (int k = Math.min(n, most); k >= 0; k--) {
        sum += counts[n - k] * (a.at(k) * (1 - p) + b.at(k) * p);
      }
      counts[n] = sum;
    }
  }
}
