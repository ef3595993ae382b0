package org.problife.kernel.formula.backward;

import java.util.Arrays;

/**
 * For each of a rule's outcomes and each index, a sum over cells and generations: of the chance
 * that the cell meets that case, times what the outcome is worth. It is the derivative by the
 * outcome's chance. Times that chance, it is the expected count that expectation-maximisation
 * needs.
 */
public final class Exposure {
  /** Stands for the place of a sum that is always 0. */
  static final int NOTHING = -2;

  private final int[][][] places;
  private final double[][][] sums;

  Exposure(int[][][] places) {
    this.places = places;
    sums =
        Arrays.stream(places)
            .map(
                state ->
                    Arrays.stream(state)
                        .map(own -> new double[own.length])
                        .toArray(double[][]::new))
            .toArray(double[][][]::new);
  }

  void add(double[] totals) {
    for (int state = 0; state < sums.length; state++) {
      for (int outcome = 0; outcome < sums[state].length; outcome++) {
        int[] own = places[state][outcome];
        for (int i = 0; i < own.length; i++) {
          sums[state][outcome][i] += own[i] < 0 ? 0 : totals[own[i]];
        }
      }
    }
  }

  /**
   * The sum for one of a state's outcomes at an index, or if that is -1 at any; NaN if it wasn't
   * added up.
   */
  public double at(int state, int outcome, int index) {
    int place = index < 0 ? places[state][outcome].length - 1 : index;
    return places[state][outcome][place] == -1 ? Double.NaN : sums[state][outcome][place];
  }
}
