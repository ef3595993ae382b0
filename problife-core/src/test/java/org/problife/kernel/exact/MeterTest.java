package org.problife.kernel.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.problife.kernel.Heap;

class MeterTest {
  private final List<Double> heard = new ArrayList<>();
  private final Meter meter = new Meter(1 << 20, Long.MAX_VALUE, heard::add);

  @Test
  void memoryIsGrantedUpToTheLimitAndARefusalBooksNone() {
    meter.take(1 << 19);
    assertThatThrownBy(() -> meter.take((1 << 19) + 1)).hasFieldOrPropertyWithValue("memory", true);
    meter.take(1 << 19);
    meter.give(1);
    meter.take(1);
    assertThatThrownBy(() -> meter.take(1)).isInstanceOf(Meter.Exhausted.class);
  }

  @Test
  void aSpentTimeLimitOrAnInterruptEndsTheQuery() {
    assertThatThrownBy(new Meter(1, -1, heard::add)::check)
        .hasFieldOrPropertyWithValue("memory", false);
    meter.check();
    Thread.currentThread().interrupt();
    assertThatThrownBy(meter::check).isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void progressOnlyRises() {
    List.of(0.25, 0.25, 0.125, 1.0).forEach(meter::report);
    assertThat(heard).containsExactly(0.25, 1.0);
  }

  @Test
  void aMergerAddsUpLongKeysAndGivesItsMemoryBack() {
    var weights = new ArrayList<Double>();
    try (var merger = new Merger(2, meter)) {
      for (int i = 0; i < 600; i++) {
        merger.add(new long[] {-1, 7, i % 200}, 1, i % 200);
      }
      merger.drain((keys, at, weight) -> weights.add(weight - 3 * keys[at + 1]));
    }
    assertThat(weights).hasSize(200).containsOnly(0.0);
    meter.take(1 << 20);
  }

  @Test
  void anArrayOfWorldsGivesItsMemoryBack() {
    try (var list = new WorldList(1, meter)) {
      list.add(new long[] {5}, 0, 0.5);
      try (var array = new WorldArray(list, 0xffff, meter)) {
        assertThat(array.count(0)).isOne();
        assertThatThrownBy(() -> meter.take(1 << 20)).isInstanceOf(Meter.Exhausted.class);
      }
    }
    meter.take(1 << 20);
    assertThatThrownBy(() -> meter.take(1)).isInstanceOf(Meter.Exhausted.class);
  }

  @Test
  void aLimitThatTheHeapCannotHonourIsNotTakenAtItsWord() {
    var generous = new Meter(Long.MAX_VALUE, Long.MAX_VALUE, heard::add);
    assertThatThrownBy(() -> generous.take(Heap.usable())).isInstanceOf(Meter.Exhausted.class);
  }
}
