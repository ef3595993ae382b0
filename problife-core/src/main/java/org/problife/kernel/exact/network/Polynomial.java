package org.problife.kernel.exact.network;

import java.util.TreeMap;

/** The distribution of a sum: the amounts that it can have, rising, and the chance of each. */
record Polynomial(int[] amounts, double[] chances) {
  static final Polynomial ONE = new Polynomial(new int[] {0}, new double[] {1});

  int lowest() {
    return amounts[0];
  }

  int highest() {
    return amounts[amounts.length - 1];
  }

  boolean isOnly(int amount) {
    return amounts.length == 1 && amounts[0] == amount;
  }

  /** Adds a weight to the sum with chance {@code p}. */
  Polynomial timesCoin(double p, int weight) {
    if (p == 0) {
      return this;
    }
    var terms = new TreeMap<Integer, Double>();
    for (int i = 0; i < amounts.length; i++) {
      terms.merge(amounts[i] + weight, chances[i] * p, Double::sum);
      if (p < 1) {
        terms.merge(amounts[i], chances[i] * (1 - p), Double::sum);
      }
    }
    return new Polynomial(
        terms.keySet().stream().mapToInt(n -> n).toArray(),
        terms.values().stream().mapToDouble(c -> c).toArray());
  }

  /** The chance that this and a sum with the first {@code length} of some chances add up to n. */
  double convolved(double[] others, int length, int n) {
    double sum = 0;
    for (int i = 0; i < amounts.length && amounts[i] <= n; i++) {
      sum += n - amounts[i] < length ? chances[i] * others[n - amounts[i]] : 0;
    }
    return sum;
  }
}
