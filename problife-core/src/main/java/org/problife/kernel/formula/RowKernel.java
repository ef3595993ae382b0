package org.problife.kernel.formula;

/**
 * The formula for one rule, over a stretch of one row. An instance serves one thread.
 *
 * <p>The live count of independent neighbours is distributed as the coefficients of the product of
 * their polynomials {@code (1 - p) + p z}. Every kernel forms that product in the same way, so all
 * of them give the same bits on every machine:
 *
 * <ol>
 *   <li>Slots are taken three at a time. The first gives {@code 1 - p} and {@code p}, and each of
 *       the others turns coefficient k into {@code (n[k] - n[k] p) + n[k - 1] p}. No term is ever
 *       negative, and crisp cells stay exact.
 *   <li>The groups are multiplied from the first on, adding terms from the highest coefficient of
 *       the product so far down.
 *   <li>Counts are weighted by {@code cell * survival + (1 - cell) * birth} and added, lowest
 *       first.
 *   <li>{@link #FLUSH} is added and taken away.
 * </ol>
 *
 * <p>Terms that are 0 may be left out, as they change no bit. Nothing is fused: {@code Math.fma} is
 * hundreds of times slower on a processor that lacks it, and using it only on some would make
 * results depend on the machine.
 */
public interface RowKernel {
  /**
   * Adding and subtracting this rounds tiny values to multiples of 2^-104. The product of nine such
   * values, a cell and its neighbours, is still a normal number, so arithmetic never takes the
   * processor's slow path. It is a whole number of any chance's last places, so ordinary values
   * come back unchanged.
   */
  double FLUSH = 0x1p-52;

  /** A kernel may read and write this many cells past the end of its stretch. */
  int OVERRUN = 8;

  /**
   * Computes columns {@code from} to {@code to} of a line of a frame.
   *
   * @param follows whether the previous call was for the line above, with the same columns, in the
   *     same generation
   */
  void step(double[][] lines, int line, double[] out, int from, int to, boolean follows);

  /** The most cells in one call, a multiple of 64. */
  default int stretch() {
    return 1 << 13;
  }

  /** The rows that this kernel would like to be given one after another, for each stretch. */
  default int block() {
    return 2;
  }
}
