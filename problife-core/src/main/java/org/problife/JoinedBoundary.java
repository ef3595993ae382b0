package org.problife;

import static java.lang.Math.floorDiv;
import static java.lang.Math.floorMod;

import java.util.Locale;

/** The boundaries that show the grid's own cells again. */
enum JoinedBoundary implements Boundary {
  TORUS,
  CYLINDER,
  MIRROR,
  KLEIN;

  @Override
  public Outside at(int x, int y, int width, int height) {
    return switch (this) {
      case TORUS -> Outside.cell(floorMod(x, width), floorMod(y, height));
      case CYLINDER -> y < 0 || y >= height ? Outside.dead() : Outside.cell(floorMod(x, width), y);
      case MIRROR -> Outside.cell(reflect(x, width), reflect(y, height));
      case KLEIN -> {
        boolean flipped = floorDiv(y, height) % 2 != 0;
        yield Outside.cell(floorMod(flipped ? -1 - x : x, width), floorMod(y, height));
      }
    };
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
    return name().toLowerCase(Locale.ROOT);
  }
}
