package org.problife.kernel.formula;

import org.problife.kernel.model.Frame;
import org.problife.kernel.model.Rule;

/** The plain kernel for Moore's neighbourhood, where a row's work serves the rows on both sides. */
final class MooreLoops implements RowKernel {
  private final CountProduct product;

  /** Of the last three lines read: the coefficients of each cell with its left and right. */
  private final double[][][] triples = new double[3][][];

  /** Of the last two lines read: the coefficients of left and right alone, then the cells. */
  private final double[][][] pairs = new double[2][][];

  MooreLoops(Rule rule, Frame frame) {
    int width = Math.min(Scratch.STRETCH, frame.shape().width());
    var scratch = new Scratch(CountProduct.arrays(rule) + 20, width);
    product = new CountProduct(rule, scratch);
    for (int i = 0; i < triples.length; i++) {
      triples[i] = scratch.take(4);
    }
    for (int i = 0; i < pairs.length; i++) {
      pairs[i] = scratch.take(4);
    }
  }

  @Override
  public void step(double[][] lines, int line, double[] out, int from, int to, boolean follows) {
    int n = to - from;
    for (int i = follows ? line + 1 : line - 1; i <= line + 1; i++) {
      double[][] triple = triples[i % 3];
      double[][] pair = pairs[i % 2];
      System.arraycopy(lines[i], from - 1, triple[0], 0, n);
      System.arraycopy(lines[i], from + 1, triple[1], 0, n);
      System.arraycopy(lines[i], from, pair[3], 0, n);
      Loops.pair(triple[0], triple[1], pair[0], pair[1], pair[2], n);
      Loops.tripleLow(pair[0], pair[1], pair[3], triple[0], triple[1], n);
      Loops.tripleHigh(pair[1], pair[2], pair[3], triple[2], triple[3], n);
    }
    product.start(triples[(line - 1) % 3], 3, n);
    product.multiply(triples[(line + 1) % 3], 3);
    product.multiply(pairs[line % 2], 2);
    product.finish(pairs[line % 2][3], out, from);
  }

  @Override
  public int stretch() {
    return Scratch.STRETCH;
  }

  @Override
  public int block() {
    return 32;
  }
}
