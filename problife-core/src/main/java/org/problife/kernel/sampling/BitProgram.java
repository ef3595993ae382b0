package org.problife.kernel.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.problife.kernel.grid.Cells;
import org.problife.kernel.model.Layer;
import org.problife.kernel.model.Model;
import org.problife.kernel.model.Phase;
import org.problife.kernel.model.Rule;
import org.problife.kernel.runtime.Memory;
import org.problife.kernel.sampling.random.ChanceCircuit;
import org.problife.kernel.sampling.random.Planes;

/** A model as circuits, for one layout. It is immutable, and serves any number of runs at once. */
public final class BitProgram {
  /**
   * A layer's circuits.
   *
   * @param counter makes a thread its counter
   * @param circuit the chances by the planes that the counter gives
   */
  record Part(
      Layer layer,
      Supplier<NeighbourCounter> counter,
      ChanceCircuit circuit,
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
    ChanceCircuit circuit;
    if (slides(rule)) {
      var classes = new SquareCounter.Classes(rule);
      counter = () -> new SquareCounter(rule, classes, layout);
      circuit = classes.circuits();
    } else {
      // Moore's counter counts the cell too.
      int centre = rule.squareRadius() == 1 ? 1 : 0;
      counter =
          () -> centre == 1 ? new MooreCounter(layout) : new SlotCounter(rule, layout, places);
      circuit =
          new ChanceCircuit(
              33 - Integer.numberOfLeadingZeros(rule.indices() - 1 + centre),
              layer.rules().stream().map(own -> chances(own, centre)).toList());
    }
    bytesPerThread += 8L * (circuit.gates.size() + 2L * circuit.inputs + 12) * (layout.chunk + 16);
    Cells mask = layer.mask();
    return new Part(layer, counter, circuit, mask == null ? null : new MaskCoins(mask, layout));
  }

  private static IntToDoubleFunction chances(Rule rule, int centre) {
    return planes -> {
      int alive = planes & 1;
      int index = (planes >> 1) - alive * centre;
      return index < 0 || index >= rule.indices()
          ? ChanceCircuit.NEVER_ASKED
          : rule.life(alive, index);
    };
  }

  /** What one thread's counters and coins take. */
  long bytesPerThread() {
    return bytesPerThread;
  }

  /** What one world or batch takes in all: the masks, two generations, the start and the result. */
  public long bytes() {
    return sharedBytes + 8L * layout.length * (layout.cellBits == 1 ? 4 : 2) + bytesPerThread;
  }
}
