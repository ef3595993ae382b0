package org.problife.models;

import org.jtransforms.fft.DoubleFFT_1D;

/**
 * Convolves real values with two kernels at once, on a torus, by Fourier transform. The kernels are
 * the real and imaginary parts of one, so the two results come out as the parts of one too.
 *
 * <p>It transforms rows and columns itself, as JTransforms' 2D transforms start threads that keep a
 * JVM from exiting.
 */
final class Convolution {
  private static final int BLOCK = 16;

  final int width;
  final int height;
  private final DoubleFFT_1D across;
  private final DoubleFFT_1D down;
  private final double[][] spectrum;

  /** Takes the kernels as rows of {@code (first, second)} pairs, with their centre at (0, 0). */
  Convolution(double[][] kernels) {
    width = kernels[0].length / 2;
    height = kernels.length;
    across = new DoubleFFT_1D(width);
    down = new DoubleFFT_1D(height);
    for (double[] row : kernels) {
      across.complexForward(row);
    }
    spectrum = new double[width][2 * height];
    transpose(kernels, spectrum);
    for (double[] column : spectrum) {
      down.complexForward(column);
    }
  }

  /** The least length, at or above one, that has only the small factors that transform quickly. */
  static int quickLength(int least) {
    for (int length = least; ; length++) {
      int rest = length;
      for (int factor : new int[] {2, 3, 5}) {
        while (rest % factor == 0) {
          rest /= factor;
        }
      }
      if (rest == 1) {
        return length;
      }
    }
  }

  /** Returns rows of pairs of results. Values that are missing from the torus are 0. */
  double[][] apply(double[][] values) {
    double[][] rows = new double[height][2 * width];
    for (int y = 0; y < values.length; y++) {
      System.arraycopy(values[y], 0, rows[y], 0, values[y].length);
      across.realForwardFull(rows[y]);
    }
    double[][] columns = new double[width][2 * height];
    transpose(rows, columns);
    double scale = 1.0 / width / height;
    for (int x = 0; x < width; x++) {
      double[] column = columns[x];
      double[] factors = spectrum[x];
      down.complexForward(column);
      for (int i = 0; i < column.length; i += 2) {
        double real = column[i] * factors[i] - column[i + 1] * factors[i + 1];
        column[i + 1] = scale * (column[i] * factors[i + 1] + column[i + 1] * factors[i]);
        column[i] = scale * real;
      }
      down.complexInverse(column, false);
    }
    transpose(columns, rows);
    for (double[] row : rows) {
      across.complexInverse(row, false);
    }
    return rows;
  }

  private static void transpose(double[][] from, double[][] to) {
    for (int first = 0; first < from.length; first += BLOCK) {
      int end = Math.min(from.length, first + BLOCK);
      for (int j = 0; j < to.length; j++) {
        for (int i = first; i < end; i++) {
          to[j][2 * i] = from[i][2 * j];
          to[j][2 * i + 1] = from[i][2 * j + 1];
        }
      }
    }
  }
}
