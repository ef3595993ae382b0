package org.problife.bench;

import java.util.Arrays;
import java.util.Locale;
import org.problife.Grid;
import org.problife.Stepper;

/** Prints how a new JVM's first five calls compare with its best, which JMH would warm away. */
public final class FirstCalls {
  private FirstCalls() {}

  public static void main(String[] arguments) {
    Grid start = Rates.start(512);
    Stepper stepper = FormulaBenchmark.onTorus("B3@0.95/S23@0.97");
    double[] millis = new double[30];
    for (int call = 0; call < millis.length; call++) {
      long before = System.nanoTime();
      stepper.evolve(start, 100);
      millis[call] = (System.nanoTime() - before) / 1e6;
    }
    double first = Arrays.stream(millis).limit(5).sum() / 5;
    double best = Arrays.stream(millis).min().orElseThrow();
    System.out.printf(Locale.ROOT, "%.0f ms over %.0f ms is %.1f%n", first, best, first / best);
  }
}
