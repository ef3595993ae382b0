package org.problife.kernel.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;

/**
 * A chance by count in which each live neighbour has its own try, beside one that needs no
 * neighbour: {@code 1 - (1 - alone) * (1 - each)^count}.
 */
public record PerNeighbour(double each, double alone) {
  private static final int MOST_DIGITS = 17;

  /** The chance for each count from 0. It has the same bits on any machine. */
  public double[] chances(int counts) {
    double[] chances = new double[counts];
    chances[0] = alone;
    for (int count = 1; count < counts; count++) {
      chances[count] = Math.min(1, chances[count - 1] + each * (1 - chances[count - 1]));
    }
    return chances;
  }

  /**
   * The one with the fewest digits that gives these chances, but for rounding. Its own chances give
   * it back, so a rule's text reads as the same rule.
   *
   * @param least the count of the first chance; there is no such form for negative counts
   */
  public static Optional<PerNeighbour> fitting(double[] chances, int least) {
    Optional<PerNeighbour> form = least < 0 ? Optional.empty() : near(chances);
    for (int round = 0; round < MOST_DIGITS && form.isPresent(); round++) {
      Optional<PerNeighbour> again = near(form.get().chances(chances.length));
      if (again.equals(form)) {
        return form;
      }
      form = again;
    }
    return Optional.empty();
  }

  private static Optional<PerNeighbour> near(double[] chances) {
    if (chances.length < 2 || chances[1] <= chances[0]) {
      return Optional.empty();
    }
    double each = (chances[1] - chances[0]) / (1 - chances[0]);
    for (int digits = 1; digits <= MOST_DIGITS; digits++) {
      var guess = new PerNeighbour(rounded(each, digits), rounded(chances[0], digits));
      double[] own = guess.chances(chances.length);
      int count = 0;
      while (count < own.length
          && Math.abs(own[count] - chances[count]) <= Math.min(1e-14, 1e-9 * own[count])) {
        count++;
      }
      if (count == own.length) {
        return Optional.of(guess);
      }
    }
    return Optional.empty();
  }

  private static double rounded(double chance, int digits) {
    return new BigDecimal(chance).round(new MathContext(digits)).doubleValue();
  }
}
