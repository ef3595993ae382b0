package org.problife.bench;

import java.util.Arrays;
import org.problife.Ruleset;

/** The baseline: the formula as one would first write it, for Moore's neighbourhood on a torus. */
final class Textbook {
  private final double[] survival = new double[9];
  private final double[] birth = new double[9];
  private final double[] counts = new double[9];

  Textbook(Ruleset rules) {
    Arrays.setAll(survival, rules::survivalChance);
    Arrays.setAll(birth, rules::birthChance);
  }

  double[][] step(double[][] cells) {
    int height = cells.length;
    int width = cells[0].length;
    double[][] next = new double[height][width];
    for (int y = 0; y < height; y++) {
      double[] above = cells[y == 0 ? height - 1 : y - 1];
      double[] below = cells[y == height - 1 ? 0 : y + 1];
      for (int x = 0; x < width; x++) {
        int left = x == 0 ? width - 1 : x - 1;
        int right = x == width - 1 ? 0 : x + 1;
        Arrays.fill(counts, 0);
        counts[0] = 1;
        fold(1, above[left]);
        fold(2, above[x]);
        fold(3, above[right]);
        fold(4, cells[y][left]);
        fold(5, cells[y][right]);
        fold(6, below[left]);
        fold(7, below[x]);
        fold(8, below[right]);
        for (int n = 0; n < counts.length; n++) {
          next[y][x] += counts[n] * (survival[n] * cells[y][x] + birth[n] * (1 - cells[y][x]));
        }
      }
    }
    return next;
  }

  private void fold(int seen, double chance) {
    for (int n = seen; n > 0; n--) {
      counts[n] = counts[n] * (1 - chance) + counts[n - 1] * chance;
    }
    counts[0] *= 1 - chance;
  }
}
