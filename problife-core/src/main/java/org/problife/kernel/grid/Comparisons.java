package org.problife.kernel.grid;

/** Extremes over cells. */
public final class Comparisons {
  private Comparisons() {}

  /** The largest value, or any that is above {@code enough}. */
  public static double max(Cells cells, double enough) {
    double[] values = new double[cells.shape().width()];
    double max = 0;
    for (int row = 0; row < cells.shape().rows() && max <= enough; row++) {
      if (!cells.isDead(row)) {
        cells.read(row, values, 0);
        for (double value : values) {
          max = Math.max(max, value);
        }
      }
    }
    return max;
  }

  /** The largest difference between two grids of one shape, or any that is above {@code enough}. */
  public static double distance(Cells a, Cells b, double enough) {
    if (a instanceof CrispCells && b instanceof CrispCells) {
      return a.equals(b) ? 0 : 1;
    }
    double[] these = new double[a.shape().width()];
    double[] those = new double[these.length];
    double distance = 0;
    for (int row = 0; row < a.shape().rows() && distance <= enough; row++) {
      if (!a.isDead(row) || !b.isDead(row)) {
        a.read(row, these, 0);
        b.read(row, those, 0);
        for (int x = 0; x < these.length; x++) {
          distance = Math.max(distance, Math.abs(these[x] - those[x]));
        }
      }
    }
    return distance;
  }
}
