package org.problife.kernel.formula;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.problife.kernel.formula.graph.Kernel;
import org.problife.kernel.grid.Cells;
import org.problife.kernel.model.Frame;
import org.problife.kernel.model.Layer;
import org.problife.kernel.model.Rule;

/** One thread's updates. Each block of rows gets that of just the layers which touch it. */
final class Updates {
  private static final int MOST_KEPT = 256;

  /** The rows of a block. */
  int block;

  /** Whether blocks must begin at multiples of their size, as a {@link CountTree}'s must. */
  final boolean aligned;

  private final List<Layer> layers;
  private final Frame frame;
  private final Map<BitSet, Update> known = new HashMap<>();
  private @Nullable Update only;

  /** The rows of a block that shares more work, or 1; and its update, once that is on its way. */
  private final int taller;

  private @Nullable Update successor;

  Updates(List<Layer> layers, Frame frame) {
    this.layers = layers;
    this.frame = frame;
    aligned = layers.stream().map(Layer::rule).anyMatch(Algebra::isLarge);
    block = aligned ? CountTree.cells(frame) : 1;
    Rule rule = layers.get(0).rule();
    boolean shares =
        rule.squareRadius() == 1
            && rule.states().channels() == 1
            && layers.size() == 1
            && layers.get(0).rules().size() == 1
            && frame.shape().height() >= 16;
    // Vectors run out of registers, and small loops only gain from more rows.
    taller = !shares ? 1 : !Kernel.mayUseVectors() ? 16 : rule.highest() < 4 ? 4 : 1;
    only = layers.size() == 1 ? new Update(layers, frame, block) : null;
  }

  /**
   * Between sweeps, moves on to taller blocks. Their loop is quicker but slow to compile, so it is
   * made only when that of single rows is running, and is used only when it is ready too.
   */
  void review() {
    int width = frame.shape().width();
    if (block < taller && only != null && only.kernel.isAtItsBest(width)) {
      Update next = successor == null ? new Update(layers, frame, taller) : successor;
      successor = next;
      next.kernel.hasten();
      if (next.kernel.isAtItsBest(width)) {
        only = next;
        block = taller;
      }
    }
  }

  Update of(int row, int rows) {
    if (only != null) {
      return only;
    }
    var touching = new BitSet();
    for (int layer = 0; layer < layers.size(); layer++) {
      Cells mask = layers.get(layer).mask();
      for (int i = 0; i < rows && !touching.get(layer); i++) {
        touching.set(layer, mask == null || !mask.isDead(row + i));
      }
    }
    if (known.size() == MOST_KEPT && !known.containsKey(touching)) {
      known.clear();
    }
    return known.computeIfAbsent(
        touching, key -> new Update(key.stream().mapToObj(layers::get).toList(), frame, block));
  }
}
