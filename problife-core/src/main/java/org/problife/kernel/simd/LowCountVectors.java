package org.problife.kernel.simd;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.problife.kernel.simd.Species.DOUBLES;

import java.util.Arrays;
import org.problife.kernel.Frame;
import org.problife.kernel.Rule;
import org.problife.kernel.formula.RowKernel;

/** The formula for up to eight neighbours and counts up to 3. Missing slots read a dead line. */
public final class LowCountVectors implements RowKernel {
  private final double[] survival = new double[9];
  private final double[] birth = new double[9];
  private final int[] shifts = new int[8];
  private final int[] lineOffsets;
  private final double[] deadLine;

  public LowCountVectors(Rule rule, Frame frame) {
    Arrays.setAll(survival, rule::survival);
    Arrays.setAll(birth, rule::birth);
    lineOffsets = new int[rule.size()];
    for (int i = 0; i < rule.size(); i++) {
      Rule.Slot slot = rule.slots().get(i);
      lineOffsets[i] = frame.lineOffset(slot.dy(), slot.dz());
      shifts[i] = slot.dx();
    }
    deadLine = new double[frame.width() + OVERRUN];
  }

  private double[] source(double[][] lines, int line, int slot) {
    return slot < lineOffsets.length ? lines[line + lineOffsets[slot]] : deadLine;
  }

  @Override
  public void step(double[][] lines, int line, double[] out, int from, int to, boolean follows) {
    double[] self = lines[line];
    var one = broadcast(DOUBLES, 1.0);
    var flush = broadcast(DOUBLES, FLUSH);
    double[] line0 = source(lines, line, 0);
    double[] line1 = source(lines, line, 1);
    double[] line2 = source(lines, line, 2);
    double[] line3 = source(lines, line, 3);
    double[] line4 = source(lines, line, 4);
    double[] line5 = source(lines, line, 5);
    double[] line6 = source(lines, line, 6);
    double[] line7 = source(lines, line, 7);
    for (int x = from; x < to; x += DOUBLES.length()) {
      // Slots 0 to 2.
      var left = fromArray(DOUBLES, line0, x + shifts[0]);
      var right = fromArray(DOUBLES, line1, x + shifts[1]);
      var third = fromArray(DOUBLES, line2, x + shifts[2]);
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

      // Slots 3 to 5.
      left = fromArray(DOUBLES, line3, x + shifts[3]);
      right = fromArray(DOUBLES, line4, x + shifts[4]);
      third = fromArray(DOUBLES, line5, x + shifts[5]);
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

      // Slots 6 and 7.
      left = fromArray(DOUBLES, line6, x + shifts[6]);
      right = fromArray(DOUBLES, line7, x + shifts[7]);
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
      sum.add(flush).sub(flush).intoArray(out, x);
    }
  }
}
