package org.problife.kernel.formula.backward;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.problife.kernel.formula.graph.Kernel;
import org.problife.kernel.grid.Cells;
import org.problife.kernel.model.Frame;
import org.problife.kernel.model.Halo;
import org.problife.kernel.runtime.WorkerTeam;

/**
 * Makes planes, each of a number for every place of a frame, and shares their lines among threads.
 * A plane has a second margin at its sides, so that a place in the first can look at its
 * neighbours.
 */
final class Lattice implements AutoCloseable {
  private static final int LINES_PER_BAND = 64;
  private static final int CELLS_PER_THREAD = 1 << 12;

  final Frame frame;
  final WorkerTeam team;

  /** The columns of the grid's own cells. */
  final int left;

  final int right;

  /** They don't depend on the threads, so nor does the order of any sum. */
  final int bands;

  /** Each line's row of the grid, or -1. */
  private final int[] rows;

  Lattice(Frame frame, int threads) {
    this.frame = frame;
    left = 2 * frame.marginX();
    right = left + frame.shape().width();
    bands = bands(frame);
    team =
        new WorkerTeam(
            Math.max(
                1, Math.min(Math.min(threads, bands), frame.shape().cells() / CELLS_PER_THREAD)));
    rows = new int[frame.lines()];
    Arrays.fill(rows, -1);
    for (int row = 0; row < frame.shape().rows(); row++) {
      rows[frame.line(row)] = row;
    }
  }

  private static int bands(Frame frame) {
    return Math.min(frame.lines(), Math.max(2, frame.lines() / LINES_PER_BAND / 2 * 2));
  }

  /** The share of a plane's memory that a {@link #passing} one takes. */
  static double passingShare(Frame frame) {
    return Math.min(1, (6.0 * frame.reach() + 1) * bands(frame) / frame.lines());
  }

  static long planeBytes(Frame frame) {
    return (8L * (frame.width() + 2 * frame.marginX() + Kernel.OVERRUN) + 24) * frame.lines();
  }

  int row(int line) {
    return rows[line];
  }

  /** The first line of a band. */
  int first(int band) {
    return (int) ((long) rows.length * band / bands);
  }

  double[] line(double value) {
    double[] line = new double[right + left + Kernel.OVERRUN];
    Arrays.fill(line, value);
    return line;
  }

  double[][] plane(double value) {
    team.checkOwner();
    return Stream.generate(() -> line(value)).limit(rows.length).toArray(double[][]::new);
  }

  double[][][] planes(int count, double value) {
    return Stream.generate(() -> plane(value)).limit(count).toArray(double[][][]::new);
  }

  /** A plane whose lines are all one array. */
  double[][] uniform(double value) {
    double[][] plane = new double[rows.length][];
    Arrays.fill(plane, line(value));
    return plane;
  }

  /**
   * A plane of zeros for {@link Pass#gather}, whose lines within a band take turns in a few arrays
   * that stay in the cache.
   */
  double[][] passing() {
    double[][] plane = uniform(0);
    int reach = frame.reach();
    for (int band = 0; band < bands; band++) {
      for (int line = first(band); line < first(band + 1); line++) {
        int earlier = line - 2 * reach - 1;
        boolean inside = earlier >= first(band) + 2 * reach && line < first(band + 1) - 2 * reach;
        plane[line] =
            rows[line] < 0 ? plane[line] : inside && rows[earlier] >= 0 ? plane[earlier] : line(0);
      }
    }
    return plane;
  }

  void read(Cells cells, double[][] plane) {
    for (int row = 0; row < frame.shape().rows(); row++) {
      cells.read(row, plane[frame.line(row)], left);
    }
  }

  /** The mean over the grid's cells of a function of a plane's. */
  double mean(double[][] plane, DoubleUnaryOperator function) {
    double sum = 0;
    for (int row = 0; row < frame.shape().rows(); row++) {
      sum += Arrays.stream(plane[frame.line(row)], left, right).map(function).sum();
    }
    return sum / frame.shape().cells();
  }

  /** What a place outside holds, given its chance of life. */
  interface Outside {
    double at(double chance, int line, int column);
  }

  /** Writes a boundary into a plane's margin. */
  void surround(double[][] plane, Halo halo, Outside outside) {
    for (int line = 0; line < rows.length; line++) {
      Arrays.fill(plane[line], 0, rows[line] < 0 ? right : left, 0);
      Arrays.fill(plane[line], right, right + left, 0);
    }
    int shift = frame.marginX();
    for (Halo.Copy run : halo.copies()) {
      System.arraycopy(
          plane[run.sourceLine()],
          shift + run.sourceColumn(),
          plane[run.line()],
          shift + run.column(),
          run.length());
    }
    for (Halo.Coins run : halo.coins()) {
      for (int x = shift + run.column(); x < shift + run.column() + run.length(); x++) {
        plane[run.line()][x] = outside.at(run.chance(), run.line(), x);
      }
    }
  }

  /** The reverse: joins what reached each place in the margin to the cell that it shows. */
  void fold(double[][] plane, Halo halo, DoubleBinaryOperator join) {
    int shift = frame.marginX();
    for (Halo.Copy run : halo.copies()) {
      double[] cells = plane[run.sourceLine()];
      for (int i = 0, x = shift + run.sourceColumn(); i < run.length(); i++, x++) {
        cells[x] = join.applyAsDouble(cells[x], plane[run.line()][shift + run.column() + i]);
      }
    }
  }

  @Override
  public void close() {
    team.close();
  }
}
