package org.problife.kernel.simd;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.problife.kernel.simd.Species.DOUBLES;

import org.problife.kernel.formula.RowKernel;
import org.problife.kernel.model.Frame;
import org.problife.kernel.model.Rule;

/** The formula for Moore's neighbourhood and the counts 2 and 3 alone, as in the paper. */
public final class PaperVectors implements RowKernel {
  private final Rule rule;

  public PaperVectors(Rule rule, Frame frame) {
    this.rule = rule;
  }

  @Override
  public void step(double[][] lines, int line, double[] out, int from, int to, boolean follows) {
    double[] above = lines[line - 1];
    double[] self = lines[line];
    double[] below = lines[line + 1];
    var one = broadcast(DOUBLES, 1.0);
    var flush = broadcast(DOUBLES, FLUSH);
    var survival2 = broadcast(DOUBLES, rule.life(Rule.ALIVE, 2));
    var birth2 = broadcast(DOUBLES, rule.life(Rule.DEAD, 2));
    var survival3 = broadcast(DOUBLES, rule.life(Rule.ALIVE, 3));
    var birth3 = broadcast(DOUBLES, rule.life(Rule.DEAD, 3));
    for (int x = from; x < to; x += DOUBLES.length()) {
      // The three cells above.
      var left = fromArray(DOUBLES, above, x - 1);
      var right = fromArray(DOUBLES, above, x + 1);
      var third = fromArray(DOUBLES, above, x);
      var p2 = left.mul(right);
      var notLeft = one.sub(left);
      var onlyRight = notLeft.mul(right);
      var p1 = left.sub(p2).add(onlyRight);
      var p0 = notLeft.sub(onlyRight);
      var up0 = p0.mul(third);
      var up1 = p1.mul(third);
      var a3 = p2.mul(third);
      var a2 = p2.sub(a3).add(up1);
      var a1 = p1.sub(up1).add(up0);
      var a0 = p0.sub(up0);

      // The three below.
      left = fromArray(DOUBLES, below, x - 1);
      right = fromArray(DOUBLES, below, x + 1);
      third = fromArray(DOUBLES, below, x);
      p2 = left.mul(right);
      notLeft = one.sub(left);
      onlyRight = notLeft.mul(right);
      p1 = left.sub(p2).add(onlyRight);
      p0 = notLeft.sub(onlyRight);
      up0 = p0.mul(third);
      up1 = p1.mul(third);
      var b3 = p2.mul(third);
      var b2 = p2.sub(b3).add(up1);
      var b1 = p1.sub(up1).add(up0);
      var b0 = p0.sub(up0);

      var ab0 = a0.mul(b0);
      var ab1 = a1.mul(b0).add(a0.mul(b1));
      var ab2 = a2.mul(b0).add(a1.mul(b1)).add(a0.mul(b2));
      var ab3 = a3.mul(b0).add(a2.mul(b1)).add(a1.mul(b2)).add(a0.mul(b3));

      // Left and right.
      left = fromArray(DOUBLES, self, x - 1);
      right = fromArray(DOUBLES, self, x + 1);
      p2 = left.mul(right);
      notLeft = one.sub(left);
      onlyRight = notLeft.mul(right);
      p1 = left.sub(p2).add(onlyRight);
      p0 = notLeft.sub(onlyRight);

      var alive = fromArray(DOUBLES, self, x);
      var dead = one.sub(alive);
      var count = ab2.mul(p0).add(ab1.mul(p1)).add(ab0.mul(p2));
      var sum = count.mul(alive.mul(survival2).add(dead.mul(birth2)));
      count = ab3.mul(p0).add(ab2.mul(p1)).add(ab1.mul(p2));
      sum = sum.add(count.mul(alive.mul(survival3).add(dead.mul(birth3))));
      sum.add(flush).sub(flush).intoArray(out, x);
    }
  }
}
