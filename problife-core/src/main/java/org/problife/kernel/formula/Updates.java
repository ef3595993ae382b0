package org.problife.kernel.formula;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.problife.kernel.model.Frame;
import org.problife.kernel.model.Phase;

/** One thread's updates. Each block of rows gets that of just the patches which touch it. */
final class Updates {
  private static final int MOST_KEPT = 256;

  final int block;

  /** Whether blocks must begin at multiples of their size, as a {@link CountTree}'s must. */
  final boolean aligned;

  private final Phase phase;
  private final Frame frame;
  private final Map<BitSet, Update> known = new HashMap<>();
  private final @Nullable Update only;

  Updates(Phase phase, Frame frame) {
    this.phase = phase;
    this.frame = frame;
    block = Update.block(phase, frame);
    aligned = phase.rules().stream().anyMatch(Update::isLarge);
    only = phase.patches().isEmpty() ? new Update(phase, frame, new BitSet(), block) : null;
  }

  Update of(int row, int rows) {
    if (only != null) {
      return only;
    }
    var patches = new BitSet();
    for (int patch = 0; patch < phase.patches().size(); patch++) {
      for (int i = 0; i < rows && !patches.get(patch); i++) {
        patches.set(patch, !phase.patches().get(patch).mask().isDead(row + i));
      }
    }
    if (known.size() == MOST_KEPT && !known.containsKey(patches)) {
      known.clear();
    }
    return known.computeIfAbsent(patches, key -> new Update(phase, frame, key, block));
  }
}
