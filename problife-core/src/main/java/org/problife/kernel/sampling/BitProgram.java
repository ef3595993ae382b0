package org.problife.kernel.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.problife.kernel.grid.Cells;
import org.problife.kernel.model.Layer;
import org.problife.kernel.model.Model;
import org.problife.kernel.model.Phase;
import org.problife.kernel.model.Rule;
import org.problife.kernel.runtime.Memory;
import org.problife.kernel.sampling.random.Planes;

/** A model as circuits, for one layout. It is immutable, and serves any number of runs at once. */
public final class BitProgram {
  /**
   * A layer's circuits.
   *
   * @param counter makes a thread its counter
   * @param changes the next states by the planes that the counter gives
   */
  record Part(
      Layer layer,
      Supplier<NeighbourCounter> counter,
      ChangeCircuits changes,
      @Nullable MaskCoins mask) {}

  /** A phase's. */
  record Stage(Phase phase, boolean spontaneous, BitHaloWriter halo, List<Part> parts) {}

  public final Model model;
  public final Layout layout;
  final List<Stage> stages = new ArrayList<>();

  /** Each word's share of a coin's counter, from the start of a chunk. */
  final long[] places;

  private long sharedBytes;
  private long bytesPerThread;

  public BitProgram(Model model, Layout layout) {
    this.model = model;
    this.layout = layout;
    places = Planes.allocate(1, layout.chunk)[0];
    Arrays.setAll(places, layout::place);
    for (Phase phase : model.phases()) {
      List<Layer> layers = Layer.of(phase, layout.shape(), rule -> !slides(rule));
      for (Layer layer : layers) {
        Cells mask = layer.mask();
        sharedBytes +=
            2L * layer.choices().length + (mask == null ? 0 : MaskCoins.bytes(mask, layout));
      }
      Memory.require(
          sharedBytes, () -> "Sampling " + layers.size() + " rules on a grid of " + layout.shape());
      stages.add(
          new Stage(
              phase,
              phase.isSpontaneous(),
              new BitHaloWriter(phase.halo(), layout),
              layers.stream().map(this::part).toList()));
    }
  }

  private boolean slides(Rule rule) {
    return layout.cellBits == 1 && rule.squareRadius() >= SquareCounter.LEAST_RADIUS;
  }

  private Part part(Layer layer) {
    Rule rule = layer.rule();
    Supplier<NeighbourCounter> counter;
    ChangeCircuits changes;
    if (slides(rule)) {
      var classes = new SquareCounter.Classes(rule);
      counter = () -> new SquareCounter(rule, classes, layout);
      changes = new ChangeCircuits(layer, classes.bits, classes::example);
    } else {
      // Moore's counter counts the cell too.
      int centre = rule.squareRadius() == 1 ? 1 : 0;
      counter =
          () -> centre == 1 ? new MooreCounter(layout) : new SlotCounter(rule, layout, places);
      changes =
          new ChangeCircuits(
              layer,
              33 - Integer.numberOfLeadingZeros(rule.indices() - 1 + centre),
              planes -> {
                int index = (planes >> 1) - (planes & centre);
                return index < 0 || index >= rule.indices() ? -1 : 2 * index + (planes & 1);
              });
    }
    bytesPerThread += 8L * changes.planes() * (layout.chunk + 16);
    Cells mask = layer.mask();
    return new Part(layer, counter, changes, mask == null ? null : new MaskCoins(mask, layout));
  }

  /** What one thread's counters and coins take. */
  long bytesPerThread() {
    return bytesPerThread;
  }

  /** What one world or batch takes in all: the masks, two generations, the start and the result. */
  public long bytes() {
    return sharedBytes
        + 8L * layout.length * model.states().bits() * (layout.cellBits == 1 ? 4 : 2)
        + bytesPerThread;
  }
}
