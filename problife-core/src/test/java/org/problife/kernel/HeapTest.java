package org.problife.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.problife.testing.Refusals.assertRefused;

import org.junit.jupiter.api.Test;

class HeapTest {
  @Test
  void workMayFillMostOfTheHeapButNotAllOfIt() {
    long heap = Runtime.getRuntime().maxMemory();
    assertThat(Heap.usable()).isStrictlyBetween(heap / 2, heap);
    assertThat(Heap.has(heap / 4)).isTrue();
    assertThat(Heap.has(Heap.usable())).isFalse();
    assertRefused(() -> Heap.require(1L << 40, () -> "This"), "This needs 1048576 MB", "-Xmx");
  }
}
