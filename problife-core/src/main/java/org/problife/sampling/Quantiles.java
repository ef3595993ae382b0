package org.problife.sampling;

import java.util.function.DoubleUnaryOperator;

/** The constants of an interval at one level of confidence, with the same bits on every JVM. */
final class Quantiles {
  /** A standard normal value lies within this of 0, with the confidence. */
  final double normal;

  /** For each small count, the mean at which a Poisson count stays below it, likewise. */
  final double[] poisson = new double[Proportion.FEW + 1];

  Quantiles(double confidence) {
    normal = solve(Quantiles::normalWithin, confidence);
    for (int count = 1; count < poisson.length; count++) {
      int least = count;
      poisson[count] = solve(mean -> poissonAtLeast(least, mean), 1 - confidence);
    }
  }

  /** Student's t with so many degrees of freedom lies within this of 0, with chance 0.95. */
  static double student(long freedom) {
    if (freedom > 100) {
      // Cornish and Fisher's expansion, which is right to 1e-8 here.
      double z = 1.959963984540054;
      double zz = z * z;
      double n = (double) freedom;
      return z
          * (1
              + ((zz + 1) / 4
                      + (((5 * zz + 16) * zz + 3) / 96
                              + (((3 * zz + 19) * zz + 17) * zz - 15) / 384 / n)
                          / n)
                  / n);
    }
    return freedom == 0
        ? Double.NaN
        : 2 * solve(half -> studentWithin(2 * half, (int) freedom), 0.95);
  }

  /** Abramowitz and Stegun, 26.7.3 and 26.7.4. */
  private static double studentWithin(double t, int freedom) {
    double cosineSquared = freedom / (freedom + t * t);
    double sine = t / Math.sqrt(freedom + t * t);
    double term = freedom % 2 == 0 ? 1 : Math.sqrt(cosineSquared);
    double sum = 0;
    for (int power = freedom % 2; power < freedom - 1; power += 2) {
      sum += term;
      term *= cosineSquared * (power + 1) / (power + 2);
    }
    return freedom % 2 == 0 ? sine * sum : 2 / Math.PI * (StrictMath.asin(sine) + sine * sum);
  }

  /** Where a function that rises on [0, 8] reaches a value. */
  private static double solve(DoubleUnaryOperator function, double value) {
    double low = 0;
    for (double step = 4; step > 1e-18; step /= 2) {
      low += function.applyAsDouble(low + step) < value ? step : 0;
    }
    return low;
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
