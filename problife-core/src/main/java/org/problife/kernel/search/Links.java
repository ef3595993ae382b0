package org.problife.kernel.search;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.problife.kernel.model.Model;
import org.problife.kernel.model.Phase;
import org.problife.kernel.model.Rule;
import org.problife.kernel.model.Wiring;

/** Who reads whom in one phase, by the numbers of a {@link Wiring}. */
final class Links {
  final Phase phase;
  final List<Double> coins;

  /**
   * For each cell, the rules that it may follow, and what it reads in each slot of each in turn.
   */
  final Phase.Share[][] shares;

  final int[][] sources;

  /** For each cell, itself and the cells that read it. */
  final int[][] readers;

  Links(Model model, Phase phase, Effort effort) {
    this.phase = phase;
    var wiring = new Wiring(model.frame(), phase.halo());
    coins = wiring.coins;
    int cells = wiring.cells;
    int width = model.shape().width();
    shares = new Phase.Share[cells][];
    sources = new int[cells][];
    int[] counts = new int[cells];
    for (int cell = 0; cell < cells; cell++) {
      Phase.Share[] own = phase.shares(cell % width, cell / width).toArray(new Phase.Share[0]);
      shares[cell] = cell > 0 && Arrays.equals(own, shares[cell - 1]) ? shares[cell - 1] : own;
      sources[cell] =
          new int[Arrays.stream(own).mapToInt(share -> phase.rule(share.rule()).size()).sum()];
      int at = 0;
      for (Phase.Share share : own) {
        for (Rule.Slot slot : phase.rule(share.rule()).slots()) {
          sources[cell][at++] = wiring.source(cell, slot);
        }
      }
      for (int source : sources[cell]) {
        if (source < cells) {
          counts[source]++;
        }
      }
      if (cell % width == 0) {
        effort.spent(0);
      }
    }
    readers =
        IntStream.range(0, cells).mapToObj(cell -> new int[counts[cell] + 1]).toArray(int[][]::new);
    for (int cell = 0; cell < cells; cell++) {
      readers[cell][0] = cell;
      for (int source : sources[cell]) {
        if (source < cells) {
          readers[source][counts[source]--] = cell;
        }
      }
    }
  }
}
