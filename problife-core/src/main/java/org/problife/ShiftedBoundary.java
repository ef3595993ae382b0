package org.problife;

import static java.lang.Math.floorDiv;
import static java.lang.Math.floorMod;

/**
 * A torus or Klein bottle on which crossing one pair of edges also moves a cell along them.
 *
 * @param alongX whether that is the top and bottom edges, so that x changes
 */
record ShiftedBoundary(boolean twisted, boolean alongX, int shift) implements Boundary {
  @Override
  public Outside at(int x, int y, int width, int height) {
    return alongX
        ? Outside.cell(floorMod(moved(x, floorDiv(y, height)), width), floorMod(y, height))
        : Outside.cell(floorMod(x, width), floorMod(moved(y, floorDiv(x, width)), height));
  }

  private long moved(long place, long crossings) {
    if (twisted) {
      return crossings % 2 == 0 ? place : shift - 1 - place;
    }
    return place + shift * crossings;
  }

  @Override
  public String toString() {
    String amount = shift == 0 ? "" : (shift > 0 ? "+" : "") + shift;
    return (twisted ? "klein:" : "torus:") + (alongX ? "x" : "y") + amount;
  }
}
