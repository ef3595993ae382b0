package org.problife.sampling;

import org.problife.kernel.Student;

/** The constants of an interval at one level of confidence, with the same bits on every JVM. */
final class Quantiles {
  /** A standard normal value lies within this of 0, with the confidence. */
  final double normal;

  /** For each small count, the mean at which a Poisson count stays below it, likewise. */
  final double[] poisson = new double[Proportion.FEW + 1];

  Quantiles(double confidence) {
    normal = Student.solve(Quantiles::normalWithin, confidence);
    for (int count = 1; count < poisson.length; count++) {
      int least = count;
      poisson[count] = Student.solve(mean -> poissonAtLeast(least, mean), 1 - confidence);
    }
  }

  /** Twice the density at z, times the series z + z^3/3 + z^5/(3 * 5) + ... */
  private static double normalWithin(double z) {
    double sum = 0;
    double term = z;
    for (int odd = 3; sum + term > sum; odd += 2) {
      sum += term;
      term *= z * z / odd;
    }
    return sum * StrictMath.exp(-z * z / 2) * Math.sqrt(2 / Math.PI);
  }

  private static double poissonAtLeast(int count, double mean) {
    double fewer = 0;
    double term = StrictMath.exp(-mean);
    for (int k = 1; k <= count; k++) {
      fewer += term;
      term *= mean / k;
    }
    return 1 - fewer;
  }
}
