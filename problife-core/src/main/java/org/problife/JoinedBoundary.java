package org.problife;

import static java.lang.Math.floorDiv;
import static java.lang.Math.floorMod;

import java.util.Locale;

/** The boundaries that show the grid's own cells again. */
enum JoinedBoundary implements Boundary {
  TORUS,
  CYLINDER,
  MIRROR,
  KLEIN,
  CROSS_SURFACE,
  SPHERE;

  @Override
  public Outside at(int x, int y, int width, int height) {
    return switch (this) {
      case TORUS -> Outside.cell(floorMod(x, width), floorMod(y, height));
      case CYLINDER -> y < 0 || y >= height ? Outside.dead() : Outside.cell(floorMod(x, width), y);
      case MIRROR -> Outside.cell(reflect(x, width), reflect(y, height));
      case KLEIN -> Outside.cell(turn(x, width, floorDiv(y, height)), floorMod(y, height));
      case CROSS_SURFACE ->
          Outside.cell(turn(x, width, floorDiv(y, height)), turn(y, height, floorDiv(x, width)));
      case SPHERE -> onSphere(x, y, width, height);
    };
  }

  private static int turn(int place, int length, int crossings) {
    return floorMod(crossings % 2 == 0 ? place : -1 - place, length);
  }

  private static Outside onSphere(int x, int y, int width, int height) {
    if (width != height) {
      throw new IllegalArgumentException(
          "A sphere is made from a square, and this grid is " + width + " x " + height + ".");
    }
    boolean corner = floorDiv(x, width) != 0 && floorDiv(y, height) != 0;
    return Outside.cell(reflect(corner ? x : y, width), reflect(corner ? y : x, width));
  }

  @Override
  public Outside at(int x, int y, int z, int width, int height, int depth) {
    int layer = this == TORUS ? floorMod(z, depth) : this == MIRROR ? reflect(z, depth) : z;
    return Boundary.super.at(x, y, layer, width, height, depth);
  }

  private static int reflect(int place, int length) {
    int folded = floorMod(place, 2 * length);
    return folded < length ? folded : 2 * length - 1 - folded;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
