package org.problife.kernel.formula;

import org.problife.kernel.model.Frame;
import org.problife.kernel.model.Rule;
import org.problife.kernel.model.Rule.Slot;

/** The plain kernel for any neighbourhood. */
final class AnyLoops implements RowKernel {
  private final Frame frame;
  private final Slot[] slots;
  private final CountProduct product;
  private final double[][] first;
  private final double[][] later;
  private final double[] spare;

  private final Runnable checkpoint;

  AnyLoops(Rule rule, Frame frame, Runnable checkpoint) {
    this.checkpoint = checkpoint;
    this.frame = frame;
    slots = rule.slots().toArray(new Slot[0]);
    int width = Math.min(Scratch.STRETCH, frame.shape().width());
    var scratch = new Scratch(CountProduct.arrays(rule) + 9, width);
    product = new CountProduct(rule, scratch);
    first = scratch.take(4);
    later = scratch.take(4);
    spare = scratch.take(1)[0];
  }

  @Override
  public void step(double[][] lines, int line, double[] out, int from, int to, boolean follows) {
    int n = to - from;
    for (int slot = 0; slot < slots.length; slot += 3) {
      if (slot % 48 == 45) {
        checkpoint.run();
      }
      int size = Math.min(3, slots.length - slot);
      double[][] group = slot == 0 ? first : later;
      if (size == 1) {
        gather(slots[slot], lines, line, from, group[1], n);
        Loops.single(group[0], group[1], n);
      } else {
        gather(slots[slot], lines, line, from, spare, n);
        gather(slots[slot + 1], lines, line, from, group[3], n);
        Loops.pair(spare, group[3], group[0], group[1], group[2], n);
      }
      if (size == 3) {
        gather(slots[slot + 2], lines, line, from, spare, n);
        Loops.tripleHigh(group[1], group[2], spare, group[2], group[3], n);
        Loops.tripleLow(group[0], group[1], spare, group[0], group[1], n);
      }
      if (slot == 0) {
        product.start(group, size, n);
      } else {
        product.multiply(group, size);
      }
    }
    System.arraycopy(lines[line], from, spare, 0, n);
    product.finish(spare, out, from);
  }

  private void gather(Slot slot, double[][] lines, int line, int from, double[] into, int n) {
    double[] source = lines[line + frame.lineOffset(slot.dy(), slot.dz())];
    System.arraycopy(source, from + slot.dx(), into, 0, n);
    if (!slot.isFaithful()) {
      Loops.misread(into, slot.ifAlive(), slot.ifDead(), n);
    }
  }

  @Override
  public int stretch() {
    return Scratch.STRETCH;
  }
}
