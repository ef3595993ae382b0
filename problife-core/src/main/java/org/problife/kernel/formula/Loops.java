package org.problife.kernel.formula;

import static org.problife.kernel.formula.RowKernel.FLUSH;

/**
 * Arithmetic on arrays of cells, in loops that C2 turns into vector instructions with no JVM flag.
 *
 * <p>JDK 17 does so only for a loop that uses one index for every array and has a small, regular
 * body: six arrays at most, and few values that are used twice. Any other runs six times slower,
 * sometimes only in some runs. So don't merge these without measuring.
 */
final class Loops {
  private Loops() {}

  static void pair(double[] a, double[] b, double[] p0, double[] p1, double[] p2, int n) {
    for (int i = 0; i < n; i++) {
      double x = a[i];
      double y = b[i];
      double both = x * y;
      double dead = 1 - x;
      double up = dead * y;
      p0[i] = dead - up;
      p1[i] = (x - both) + up;
      p2[i] = both;
    }
  }

  /** Gives the lower two coefficients of a pair with a third cell. */
  static void tripleLow(double[] p0, double[] p1, double[] c, double[] t0, double[] t1, int n) {
    for (int i = 0; i < n; i++) {
      double none = p0[i];
      double one = p1[i];
      double third = c[i];
      double up = none * third;
      t0[i] = none - up;
      t1[i] = (one - one * third) + up;
    }
  }

  /** Gives the upper two. */
  static void tripleHigh(double[] p1, double[] p2, double[] c, double[] t2, double[] t3, int n) {
    for (int i = 0; i < n; i++) {
      double one = p1[i];
      double two = p2[i];
      double third = c[i];
      double up = two * third;
      t2[i] = (two - up) + one * third;
      t3[i] = up;
    }
  }

  /** Turns the chance of one cell, in {@code p1}, into its two coefficients. */
  static void single(double[] p0, double[] p1, int n) {
    for (int i = 0; i < n; i++) {
      p0[i] = 1 - p1[i];
    }
  }

  static void misread(double[] cells, double ifAlive, double ifDead, int n) {
    for (int i = 0; i < n; i++) {
      cells[i] = cells[i] * ifAlive + (1 - cells[i]) * ifDead;
    }
  }

  /**
   * Sets {@code a[k]} to the sum of {@code a[i] * b[k - i]}, for at most four values of i, from
   * {@code last} down to {@code first}.
   */
  static void convolve(double[][] a, double[][] b, int k, int first, int last, int n) {
    int j = k - last;
    int terms = last - first + 1;
    if (terms == 3 && last == k) {
      scaleAndAdd(a[k], b[0], a[k - 1], b[1], a[k - 2], b[2], n);
      return;
    }
    if (terms % 2 == 1) {
      product(a[last], b[j], a[k], n);
    } else {
      products(a[last], b[j], a[last - 1], b[j + 1], a[k], n);
    }
    if (terms > 2) {
      addProducts(a[first + 1], b[k - first - 1], a[first], b[k - first], a[k], n);
    }
  }

  private static void product(double[] a, double[] b, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] * b[i];
    }
  }

  private static void products(
      double[] a, double[] b, double[] c, double[] d, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] * b[i] + c[i] * d[i];
    }
  }

  private static void scaleAndAdd(
      double[] out, double[] b, double[] c, double[] d, double[] e, double[] f, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = out[i] * b[i] + c[i] * d[i] + e[i] * f[i];
    }
  }

  private static void addProducts(
      double[] a, double[] b, double[] c, double[] d, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = out[i] + a[i] * b[i] + c[i] * d[i];
    }
  }

  /** Turns the chance of a count, in place, into its share of the next value. */
  static void weigh(double[] count, double[] cells, double survival, double birth, int n) {
    for (int i = 0; i < n; i++) {
      count[i] *= cells[i] * survival + (1 - cells[i]) * birth;
    }
  }

  /** Adds a count's share to {@code sum}, and then adds and subtracts {@code flush}. */
  static void addWeighed(
      double[] sum,
      double[] count,
      double[] cells,
      double survival,
      double birth,
      double flush,
      int n) {
    for (int i = 0; i < n; i++) {
      sum[i] = sum[i] + count[i] * (cells[i] * survival + (1 - cells[i]) * birth) + flush - flush;
    }
  }

  /** Flushes tiny values. Flushing twice gives the same as once. */
  static void flush(double[] cells, int from, int to) {
    for (int i = from; i < to; i++) {
      cells[i] = cells[i] + FLUSH - FLUSH;
    }
  }

  static void clamp(double[] cells, int from, int to) {
    for (int i = from; i < to; i++) {
      cells[i] = Math.min(cells[i], 1);
    }
  }
}
