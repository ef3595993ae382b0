package org.problife.kernel.exact.elimination;

/** Passes worlds on with their weights in a new unit, but for those that are then too light. */
final class Pruning implements WorldVisitor {
  private final WorldVisitor next;
  private final double unit;
  private final double lightest;

  /** The weight of the worlds that were dropped, in the new unit. */
  double lost;

  Pruning(WorldVisitor next, double unit, double lightest) {
    this.next = next;
    this.unit = unit;
    this.lightest = lightest;
  }

  @Override
  public void visit(long[] keys, int at, double weight) {
    double share = weight / unit;
    if (share < lightest) {
      lost += share;
    } else {
      next.visit(keys, at, share);
    }
  }
}
