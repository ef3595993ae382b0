package org.problife.kernel;

import java.util.function.DoubleUnaryOperator;

/** Student's t distribution, with the same bits on every JVM. */
public final class Student {
  private Student() {}

  /** The standard errors that the 95% interval of a mean of so many runs reaches; for one, NaN. */
  public static double reach(double runs) {
    long freedom = Math.round(runs) - 1;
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
  public static double solve(DoubleUnaryOperator function, double value) {
    double low = 0;
    for (double step = 4; step > 1e-18; step /= 2) {
      low += function.applyAsDouble(low + step) < value ? step : 0;
    }
    return low;
  }
}
