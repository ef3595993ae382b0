package org.problife.kernel.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.problife.kernel.grid.CrispCells;
import org.problife.kernel.model.Model;
import org.problife.kernel.model.Phase;
import org.problife.kernel.model.Rule;
import org.problife.kernel.runtime.Memory;
import org.problife.kernel.sampling.random.ChanceCircuit;
import org.problife.kernel.sampling.random.Planes;

/** A model, worked out for one layout. It is immutable, and serves any number of runs at once. */
public final class BitProgram {
  final Model model;
  public final Layout layout;
  final BitHaloWriter halo;
  final boolean spontaneous;

  /** For each of the model's rules, its chances by the planes that its counter gives. */
  final List<ChanceCircuit> circuits = new ArrayList<>();

  /** For each rule, what makes a thread its counter. */
  final List<Supplier<NeighbourCounter>> counters = new ArrayList<>();

  /** For each patch, its mask in the layout. */
  final List<long[]> masks = new ArrayList<>();

  /** Each word's share of a coin's counter, from the start of a chunk. */
  final long[] places;

  public BitProgram(Model model, Layout layout) {
    this.model = model;
    this.layout = layout;
    Memory.require(
        8L * layout.length * model.phase().patches().size(),
        () -> "Sampling " + model.phase().rules().size() + " rules on a grid of " + layout.shape());
    halo = new BitHaloWriter(model.phase().halo(), layout);
    spontaneous = model.phase().isSpontaneous();
    places = Planes.allocate(1, layout.chunk)[0];
    Arrays.setAll(places, layout::place);
    for (Rule rule : model.phase().rules()) {
      if (layout.cellBits == 1 && rule.squareRadius() >= SquareCounter.LEAST_RADIUS) {
        var classes = new SquareCounter.Classes(rule);
        circuits.add(classes.circuits());
        counters.add(() -> new SquareCounter(rule, classes, layout));
      } else {
        circuits.add(circuits(rule));
        counters.add(
            () ->
                rule.squareRadius() == 1
                    ? new MooreCounter(layout)
                    : new SlotCounter(rule.slots(), layout, places));
      }
    }
    for (Phase.Patch patch : model.phase().patches()) {
      long[] mask = new long[layout.length];
      write((CrispCells) patch.mask(), mask);
      masks.add(mask);
    }
  }

  /** What one thread's counters and coins take. */
  public long bytesPerThread() {
    long planes = 0;
    for (ChanceCircuit table : circuits) {
      planes += table.gates.size() + 2L * table.inputs + 12;
    }
    return 8 * planes * (layout.chunk + 16);
  }

  private static ChanceCircuit circuits(Rule rule) {
    int centre = rule.squareRadius() == 1 ? 1 : 0;
    return new ChanceCircuit(
        33 - Integer.numberOfLeadingZeros(rule.size() + centre),
        index -> {
          int alive = index & 1;
          int count = (index >> 1) - alive * centre;
          if (count < 0 || count > rule.size()) {
            return ChanceCircuit.NEVER_ASKED;
          }
          return rule.life(alive, count);
        });
  }

  /** What one world or batch takes in all: the masks, two generations, the start and the result. */
  public long bytes() {
    return 8L * layout.length * (masks.size() + (layout.cellBits == 1 ? 4 : 2)) + bytesPerThread();
  }

  /** Writes the same cells into every world. */
  void write(CrispCells cells, long[] words) {
    int rowWords = cells.shape().words();
    for (int row = 0; row < cells.shape().rows(); row++) {
      int first = layout.firstWord(layout.frame.line(row));
      if (layout.cellBits == 1) {
        System.arraycopy(cells.words(), row * rowWords, words, first, rowWords);
      } else {
        for (int x = 0; x < cells.shape().width(); x++, first += layout.cellWords) {
          Arrays.fill(words, first, first + layout.cellWords, cells.isAlive(x, row) ? -1 : 0);
        }
      }
    }
  }
}
