package org.problife.kernel.simd;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.problife.kernel.simd.Species.DOUBLES;

import java.util.Arrays;
import org.problife.kernel.Frame;
import org.problife.kernel.Rule;
import org.problife.kernel.formula.RowKernel;

/** The formula for Moore's neighbourhood and any counts. */
public final class MooreVectors implements RowKernel {
  private final double[] survival = new double[9];
  private final double[] birth = new double[9];

  public MooreVectors(Rule rule, Frame frame) {
    Arrays.setAll(survival, rule::survival);
    Arrays.setAll(birth, rule::birth);
  }

  @Override
  public void step(double[][] lines, int line, double[] out, int from, int to, boolean follows) {
    double[] above = lines[line - 1];
    double[] self = lines[line];
    double[] below = lines[line + 1];
    var one = broadcast(DOUBLES, 1.0);
    var flush = broadcast(DOUBLES, FLUSH);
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
      var ab4 = a3.mul(b1).add(a2.mul(b2)).add(a1.mul(b3));
      var ab5 = a3.mul(b2).add(a2.mul(b3));
      var ab6 = a3.mul(b3);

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
      var count = ab0.mul(p0);
      var sum = count.mul(alive.mul(survival[0]).add(dead.mul(birth[0])));
      count = ab1.mul(p0).add(ab0.mul(p1));
      sum = sum.add(count.mul(alive.mul(survival[1]).add(dead.mul(birth[1]))));
      count = ab2.mul(p0).add(ab1.mul(p1)).add(ab0.mul(p2));
      sum = sum.add(count.mul(alive.mul(survival[2]).add(dead.mul(birth[2]))));
      count = ab3.mul(p0).add(ab2.mul(p1)).add(ab1.mul(p2));
      sum = sum.add(count.mul(alive.mul(survival[3]).add(dead.mul(birth[3]))));
      count = ab4.mul(p0).add(ab3.mul(p1)).add(ab2.mul(p2));
      sum = sum.add(count.mul(alive.mul(survival[4]).add(dead.mul(birth[4]))));
      count = ab5.mul(p0).add(ab4.mul(p1)).add(ab3.mul(p2));
      sum = sum.add(count.mul(alive.mul(survival[5]).add(dead.mul(birth[5]))));
      count = ab6.mul(p0).add(ab5.mul(p1)).add(ab4.mul(p2));
      sum = sum.add(count.mul(alive.mul(survival[6]).add(dead.mul(birth[6]))));
      count = ab6.mul(p1).add(ab5.mul(p2));
      sum = sum.add(count.mul(alive.mul(survival[7]).add(dead.mul(birth[7]))));
      count = ab6.mul(p2);
      sum = sum.add(count.mul(alive.mul(survival[8]).add(dead.mul(birth[8]))));
      sum.add(flush).sub(flush).intoArray(out, x);
    }
  }
}
