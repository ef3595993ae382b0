package org.problife.kernel.simd;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.problife.kernel.simd.Species.DOUBLES;

import java.util.Arrays;
import org.problife.kernel.formula.RowKernel;
import org.problife.kernel.model.Frame;
import org.problife.kernel.model.Rule;

/**
 * The formula for up to eight neighbours and any counts. Missing slots read a dead line. It takes
 * up to three loops, as one would not fit in sixteen vector registers.
 */
public final class EightSlotVectors implements RowKernel {
  private static final int STRETCH = 512;
  private static final int ROW = STRETCH + OVERRUN;

  /** Each count's chance, repeated to fill a vector. */
  private final double[] survival = new double[9 * OVERRUN];

  private final double[] birth = new double[9 * OVERRUN];
  private final int[] shifts = new int[8];
  private final int[] lineOffsets;
  private final double[] deadLine;
  private final boolean usesHighCounts;

  /** For each count from 0 to 6, a row of its chance among the first six slots. */
  private final double[] six = new double[7 * ROW];

  public EightSlotVectors(Rule rule, Frame frame) {
    Arrays.setAll(survival, i -> rule.life(Rule.ALIVE, i / OVERRUN));
    Arrays.setAll(birth, i -> rule.life(Rule.DEAD, i / OVERRUN));
    usesHighCounts = rule.highest() > 3;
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
  public int stretch() {
    return STRETCH;
  }

  @Override
  public void step(double[][] lines, int line, double[] out, int from, int to, boolean follows) {
    countFirstSix(lines, line, from, to);
    weighUpToThree(lines, line, out, from, to);
    if (usesHighCounts) {
      addFromFour(lines, line, out, from, to);
    }
  }

  private void countFirstSix(double[][] lines, int line, int from, int to) {
    double[] line0 = source(lines, line, 0);
    int shift0 = shifts[0];
    double[] line1 = source(lines, line, 1);
    int shift1 = shifts[1];
    double[] line2 = source(lines, line, 2);
    int shift2 = shifts[2];
    double[] line3 = source(lines, line, 3);
    int shift3 = shifts[3];
    double[] line4 = source(lines, line, 4);
    int shift4 = shifts[4];
    double[] line5 = source(lines, line, 5);
    int shift5 = shifts[5];
    var one = broadcast(DOUBLES, 1.0);
    for (int x = from; x < to; x += DOUBLES.length()) {
      // Slots 0 to 2.
      var left = fromArray(DOUBLES, line0, x + shift0);
      var right = fromArray(DOUBLES, line1, x + shift1);
      var third = fromArray(DOUBLES, line2, x + shift2);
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
      left = fromArray(DOUBLES, line3, x + shift3);
      right = fromArray(DOUBLES, line4, x + shift4);
      third = fromArray(DOUBLES, line5, x + shift5);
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

      a0.mul(b0).intoArray(six, x - from + 0 * ROW);
      a1.mul(b0).add(a0.mul(b1)).intoArray(six, x - from + 1 * ROW);
      a2.mul(b0).add(a1.mul(b1)).add(a0.mul(b2)).intoArray(six, x - from + 2 * ROW);
      a3.mul(b0).add(a2.mul(b1)).add(a1.mul(b2)).add(a0.mul(b3)).intoArray(six, x - from + 3 * ROW);
      a3.mul(b1).add(a2.mul(b2)).add(a1.mul(b3)).intoArray(six, x - from + 4 * ROW);
      a3.mul(b2).add(a2.mul(b3)).intoArray(six, x - from + 5 * ROW);
      a3.mul(b3).intoArray(six, x - from + 6 * ROW);
    }
  }

  private void weighUpToThree(double[][] lines, int line, double[] out, int from, int to) {
    double[] self = lines[line];
    double[] line6 = source(lines, line, 6);
    int shift6 = shifts[6];
    double[] line7 = source(lines, line, 7);
    int shift7 = shifts[7];
    var one = broadcast(DOUBLES, 1.0);
    var flush = broadcast(DOUBLES, usesHighCounts ? 0 : FLUSH);
    for (int x = from; x < to; x += DOUBLES.length()) {
      var left = fromArray(DOUBLES, line6, x + shift6);
      var right = fromArray(DOUBLES, line7, x + shift7);
      var p2 = left.mul(right);
      var notLeft = one.sub(left);
      var onlyRight = notLeft.mul(right);
      var p1 = left.sub(p2).add(onlyRight);
      var p0 = notLeft.sub(onlyRight);
      var alive = fromArray(DOUBLES, self, x);
      var dead = one.sub(alive);
      var ab0 = fromArray(DOUBLES, six, x - from + 0 * ROW);
      var count = ab0.mul(p0);
      var ifAlive = alive.mul(fromArray(DOUBLES, survival, 0 * OVERRUN));
      var ifDead = dead.mul(fromArray(DOUBLES, birth, 0 * OVERRUN));
      var sum = count.mul(ifAlive.add(ifDead));
      var ab1 = fromArray(DOUBLES, six, x - from + 1 * ROW);
      count = ab1.mul(p0).add(ab0.mul(p1));
      ifAlive = alive.mul(fromArray(DOUBLES, survival, 1 * OVERRUN));
      ifDead = dead.mul(fromArray(DOUBLES, birth, 1 * OVERRUN));
      sum = sum.add(count.mul(ifAlive.add(ifDead)));
      var ab2 = fromArray(DOUBLES, six, x - from + 2 * ROW);
      count = ab2.mul(p0).add(ab1.mul(p1)).add(ab0.mul(p2));
      ifAlive = alive.mul(fromArray(DOUBLES, survival, 2 * OVERRUN));
      ifDead = dead.mul(fromArray(DOUBLES, birth, 2 * OVERRUN));
      sum = sum.add(count.mul(ifAlive.add(ifDead)));
      var ab3 = fromArray(DOUBLES, six, x - from + 3 * ROW);
      count = ab3.mul(p0).add(ab2.mul(p1)).add(ab1.mul(p2));
      ifAlive = alive.mul(fromArray(DOUBLES, survival, 3 * OVERRUN));
      ifDead = dead.mul(fromArray(DOUBLES, birth, 3 * OVERRUN));
      sum = sum.add(count.mul(ifAlive.add(ifDead)));
      sum.add(flush).sub(flush).intoArray(out, x);
    }
  }

  private void addFromFour(double[][] lines, int line, double[] out, int from, int to) {
    double[] self = lines[line];
    double[] line6 = source(lines, line, 6);
    int shift6 = shifts[6];
    double[] line7 = source(lines, line, 7);
    int shift7 = shifts[7];
    var flush = broadcast(DOUBLES, FLUSH);
    var one = broadcast(DOUBLES, 1.0);
    for (int x = from; x < to; x += DOUBLES.length()) {
      var left = fromArray(DOUBLES, line6, x + shift6);
      var right = fromArray(DOUBLES, line7, x + shift7);
      var p2 = left.mul(right);
      var notLeft = one.sub(left);
      var onlyRight = notLeft.mul(right);
      var p1 = left.sub(p2).add(onlyRight);
      var p0 = notLeft.sub(onlyRight);
      var alive = fromArray(DOUBLES, self, x);
      var dead = one.sub(alive);
      var sum = fromArray(DOUBLES, out, x);
      var ab2 = fromArray(DOUBLES, six, x - from + 2 * ROW);
      var ab3 = fromArray(DOUBLES, six, x - from + 3 * ROW);
      var ab4 = fromArray(DOUBLES, six, x - from + 4 * ROW);
      var count = ab4.mul(p0).add(ab3.mul(p1)).add(ab2.mul(p2));
      var ifAlive = alive.mul(fromArray(DOUBLES, survival, 4 * OVERRUN));
      var ifDead = dead.mul(fromArray(DOUBLES, birth, 4 * OVERRUN));
      sum = sum.add(count.mul(ifAlive.add(ifDead)));
      var ab5 = fromArray(DOUBLES, six, x - from + 5 * ROW);
      count = ab5.mul(p0).add(ab4.mul(p1)).add(ab3.mul(p2));
      ifAlive = alive.mul(fromArray(DOUBLES, survival, 5 * OVERRUN));
      ifDead = dead.mul(fromArray(DOUBLES, birth, 5 * OVERRUN));
      sum = sum.add(count.mul(ifAlive.add(ifDead)));
      var ab6 = fromArray(DOUBLES, six, x - from + 6 * ROW);
      count = ab6.mul(p0).add(ab5.mul(p1)).add(ab4.mul(p2));
      ifAlive = alive.mul(fromArray(DOUBLES, survival, 6 * OVERRUN));
      ifDead = dead.mul(fromArray(DOUBLES, birth, 6 * OVERRUN));
      sum = sum.add(count.mul(ifAlive.add(ifDead)));
      count = ab6.mul(p1).add(ab5.mul(p2));
      ifAlive = alive.mul(fromArray(DOUBLES, survival, 7 * OVERRUN));
      ifDead = dead.mul(fromArray(DOUBLES, birth, 7 * OVERRUN));
      sum = sum.add(count.mul(ifAlive.add(ifDead)));
      count = ab6.mul(p2);
      ifAlive = alive.mul(fromArray(DOUBLES, survival, 8 * OVERRUN));
      ifDead = dead.mul(fromArray(DOUBLES, birth, 8 * OVERRUN));
      sum = sum.add(count.mul(ifAlive.add(ifDead)));
      sum.add(flush).sub(flush).intoArray(out, x);
    }
  }
}
