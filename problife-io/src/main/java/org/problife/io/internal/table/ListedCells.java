package org.problife.io.internal.table;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import org.problife.Grid;
import org.problife.io.internal.text.FormatException;
import org.problife.io.internal.text.Legend;
import org.problife.io.internal.text.Limits;
import org.problife.io.internal.text.Text;
import org.problife.io.internal.text.Warnings;

/** Cells that come in any order, each with its coordinates. */
final class ListedCells {
  private final Warnings warnings;
  private final Legend legend;
  private final int[] least = {Integer.MAX_VALUE, Integer.MAX_VALUE, Integer.MAX_VALUE};
  private final int[] most = {Integer.MIN_VALUE, Integer.MIN_VALUE, Integer.MIN_VALUE};

  /** Each cell's x, y, z and line. */
  private int[] places = new int[256];

  private double[] chances = new double[64];
  private int size;

  ListedCells(Text text) {
    warnings = text.warnings;
    legend = text.legend;
  }

  /** Adds a cell, whose chance is NaN if it is missing. */
  void add(int x, int y, int z, double chance, long line) {
    if (size == chances.length) {
      Limits.checkHeld(size < 1 << 27 ? 72L * size : Long.MAX_VALUE / 2);
      places = Arrays.copyOf(places, 8 * size);
      chances = Arrays.copyOf(chances, 2 * size);
    }
    int[] place = {x, y, z, (int) line};
    System.arraycopy(place, 0, places, 4 * size, 4);
    chances[size++] = chance;
    Arrays.setAll(least, axis -> Math.min(least[axis], place[axis]));
    Arrays.setAll(most, axis -> Math.max(most[axis], place[axis]));
  }

  /** Whether there are as many cells as fill the box around them. */
  boolean isComplete() {
    return size
        == (most[0] + 1.0 - least[0]) * (most[1] + 1.0 - least[1]) * (most[2] + 1.0 - least[2]);
  }

  Grid toGrid() {
    if (size == 0) {
      throw new IllegalArgumentException("It lists no cells.");
    }
    int[] first = first();
    long[] sides = new long[3];
    Arrays.setAll(sides, axis -> most[axis] + 1L - first[axis]);
    Limits.check(sides[0], sides[1], sides[2]);
    Legend.Builder grid = legend.builder((int) sides[0], (int) sides[1], (int) sides[2]);
    var seen = new BitSet();
    long given = 0;
    for (int i = 0; i < size; i++) {
      int x = places[4 * i] - first[0];
      int y = places[4 * i + 1] - first[1];
      int z = places[4 * i + 2] - first[2];
      int cell = (int) ((z * sides[1] + y) * sides[0] + x);
      if (seen.get(cell)) {
        throw new FormatException(
            places[4 * i + 3],
            "The cell at x = %s, y = %s is listed twice. Keep one row for each cell."
                .formatted(places[4 * i], places[4 * i + 1]));
      }
      seen.set(cell);
      if (!Double.isNaN(chances[i])) {
        grid.set(x, y, z, chances[i]);
        given++;
      }
    }
    warnings.missing(sides[0] * sides[1] * sides[2] - given, "with no value");
    return grid.build()
        .withOrigin(Math.min(0, first[0]), Math.min(0, first[1]), Math.min(0, first[2]));
  }

  /** The coordinates of the grid's first cell. */
  private int[] first() {
    int lowest = Math.min(least[0], least[1]);
    if (isComplete()) {
      if (lowest < 0 || Math.max(least[0], least[1]) > 1) {
        warnings.add("Its first cell is the one at x = " + least[0] + ", y = " + least[1] + ".");
      }
      return least;
    }
    int dx = spacing(0);
    int dy = spacing(1);
    if (size > 4
        && Math.min(dx, dy) > 1
        && size == ((most[0] - least[0]) / dx + 1L) * ((most[1] - least[1]) / dy + 1L)) {
      throw new IllegalArgumentException(
          "Its coordinates go in steps of %s and %s, which could be cells or distances. Number the cells one by one, or list a dead cell between them."
              .formatted(dx, dy));
    } else if (lowest > 1 || (lowest == 1 && least[0] != least[1])) {
      throw new IllegalArgumentException(
          "Its coordinates could count from 0 or from 1. To choose, list the first cell too, as 0,0 or 1,1.");
    } else if (lowest == 1) {
      warnings.add("Took its coordinates as counting from 1.");
    }
    int base = Math.max(0, lowest);
    return Arrays.stream(least).map(coordinate -> Math.min(coordinate, base)).toArray();
  }

  private int spacing(int axis) {
    BigInteger common = BigInteger.ZERO;
    for (int i = 0; i < size && !common.equals(BigInteger.ONE); i++) {
      common = common.gcd(BigInteger.valueOf((long) places[4 * i + axis] - least[axis]));
    }
    return common.intValue();
  }
}
