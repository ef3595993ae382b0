package org.problife.kernel.bits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.problife.kernel.CrispCells;
import org.problife.kernel.Heap;
import org.problife.kernel.Model;
import org.problife.kernel.Rule;

/** A model, worked out for one layout. It is immutable, and serves any number of runs at once. */
public final class Plan {
  final Model model;
  final Layout layout;
  final Seams seams;
  final boolean spontaneous;

  /** For each of the model's rules, its chances by the planes that its counter gives. */
  final List<Odds> odds = new ArrayList<>();

  /** For each rule, what makes a thread its counter. */
  final List<Supplier<Counter>> counters = new ArrayList<>();

  /** For each patch, its mask in the layout. */
  final List<long[]> masks = new ArrayList<>();

  /** Each word's share of a coin's counter, from the start of a chunk. */
  final long[] places;

  public Plan(Model model, Layout layout) {
    this.model = model;
    this.layout = layout;
    Heap.require(
        8L * layout.length * model.patches().size(),
        () -> "Sampling " + model.rules().size() + " rules on a grid of " + layout.shape());
    seams = new Seams(model.halo(), layout);
    spontaneous = model.isSpontaneous();
    places = Planes.allocate(1, layout.chunk)[0];
    Arrays.setAll(places, layout::place);
    for (Rule rule : model.rules()) {
      if (layout.cellBits == 1 && rule.squareRadius() >= SquareCounter.LEAST_RADIUS) {
        var classes = new SquareCounter.Classes(rule);
        odds.add(classes.odds());
        counters.add(() -> new SquareCounter(rule, classes, layout));
      } else {
        odds.add(odds(rule));
        counters.add(
            () ->
                rule.isMoore()
                    ? new MooreCounter(layout)
                    : new SlotCounter(rule.slots(), layout, places));
      }
    }
    for (Model.Patch patch : model.patches()) {
      long[] mask = allocate();
      write(patch.mask(), mask);
      masks.add(mask);
    }
  }

  public Model model() {
    return model;
  }

  /** What one thread's counters and coins take. */
  long bytesPerThread() {
    long planes = 0;
    for (Odds table : odds) {
      planes += table.gates.size() + 2L * table.inputs + 12;
    }
    return 8 * planes * (layout.chunk + 16);
  }

  private static Odds odds(Rule rule) {
    int centre = rule.isMoore() ? 1 : 0;
    return new Odds(
        33 - Integer.numberOfLeadingZeros(rule.size() + centre),
        index -> {
          int alive = index & 1;
          int count = (index >> 1) - alive * centre;
          if (count < 0 || count > rule.size()) {
            return Odds.NEVER_ASKED;
          }
          return alive == 1 ? rule.survival(count) : rule.birth(count);
        });
  }

  long[] allocate() {
    Heap.require(8L * layout.length, () -> "Sampling a grid of " + layout.shape());
    return new long[layout.length];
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
