package org.problife.kernel.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.problife.testing.Refusals.assertRefused;

import org.junit.jupiter.api.Test;

class MemoryTest {
  @Test
  void aJobMayFillMostOfTheHeapButNotAllOfIt() {
    long heap = Runtime.getRuntime().maxMemory();
    assertThat(Memory.usable()).isStrictlyBetween(heap / 2, heap);
    Memory.require(Memory.usable(), () -> "This");
    assertRefused(() -> Memory.require(1L << 40, () -> "This"), "This needs 1048576 MB", "-Xmx");
  }

  @Test
  void threadsShareHalfTheHeapAndOneAlwaysRuns() {
    assertThat(Memory.copiesThatFit(Memory.usable() / 6, 8)).isEqualTo(3);
    assertThat(Memory.copiesThatFit(Memory.usable(), 8)).isOne();
  }
}
