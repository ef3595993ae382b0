package org.problife.kernel.sampling;

import org.problife.kernel.sampling.random.Planes;

/** Counts each 3 x 3 block, its centre included. A column's sum serves three cells. */
final class MooreCounter implements NeighbourCounter {
  private final Layout layout;
  private final long[][] planes;
  private final long[][] result;

  MooreCounter(Layout layout) {
    this.layout = layout;
    planes = Planes.allocate(6, layout.chunk + 2 * layout.cellWords);
    result = new long[][] {planes[5], planes[0], planes[1], planes[2], planes[4]};
  }

  @Override
  public long[][] count(long[] words, int first, int n, long key, long place) {
    int side = layout.cellWords;
    for (int row = 0; row < 3; row++) {
      int from = first - side + (row - 1) * layout.stride;
      System.arraycopy(words, from, planes[row], 0, n + 2 * side);
    }
    Planes.add(planes[0], planes[1], planes[2], n + 2 * side);
    addAcross(planes[0], planes[2], n);
    addAcross(planes[1], planes[4], n);
    // Plane 0 now holds ones, planes 1 and 2 twos, and plane 4 fours.
    Planes.add(planes[1], planes[2], n);
    Planes.add(planes[2], planes[4], n);
    System.arraycopy(words, first, planes[5], 0, n);
    return result;
  }

  /** Adds three columns of a plane that begins one column early, and leaves the sum in it. */
  private void addAcross(long[] plane, long[] carry, int n) {
    System.arraycopy(plane, layout.cellWords, carry, 0, n);
    System.arraycopy(plane, 2 * layout.cellWords, planes[3], 0, n);
    if (layout.cellBits == 1) {
      Planes.sides(plane, carry, planes[3], n);
    }
    Planes.add(plane, carry, planes[3], n);
  }
}
