package org.problife.kernel.exact.elimination;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.problife.kernel.runtime.Budget;
import org.problife.kernel.runtime.Memory;

class BudgetTest {
  private final List<Double> heard = new ArrayList<>();
  private final Budget budget = new Budget(1 << 20, Long.MAX_VALUE, heard::add);

  @Test
  void memoryIsGrantedUpToTheLimitAndARefusalBooksNone() {
    budget.take(1 << 19);
    assertThatThrownBy(() -> budget.take((1 << 19) + 1))
        .hasFieldOrPropertyWithValue("memory", true);
    budget.take(1 << 19);
    budget.give(1);
    budget.take(1);
    assertThatThrownBy(() -> budget.take(1)).isInstanceOf(Budget.Exhausted.class);
  }

  @Test
  void aSpentTimeLimitOrAnInterruptEndsTheQuery() {
    assertThatThrownBy(new Budget(1, -1, heard::add)::check)
        .hasFieldOrPropertyWithValue("memory", false);
    budget.check();
    Thread.currentThread().interrupt();
    assertThatThrownBy(budget::check).isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void progressOnlyRises() {
    List.of(0.25, 0.25, 0.125, 1.0).forEach(budget::report);
    assertThat(heard).containsExactly(0.25, 1.0);
  }

  @Test
  void aMergerAddsUpLongKeysAndGivesItsMemoryBack() {
    var weights = new ArrayList<Double>();
    try (var merger = new Merger(2, budget)) {
      for (int i = 0; i < 600; i++) {
        merger.add(new long[] {-1, 7, i % 200}, 1, i % 200);
      }
      merger.drain((keys, at, weight) -> weights.add(weight - 3 * keys[at + 1]));
    }
    assertThat(weights).hasSize(200).containsOnly(0.0);
    budget.take(1 << 20);
  }

  @Test
  void anArrayOfWorldsGivesItsMemoryBack() {
    try (var list = new SparseFactor(1, budget)) {
      list.add(new long[] {5}, 0, 0.5);
      try (var array = new DenseFactor(list, 0xffff, budget)) {
        assertThat(array.count(0)).isOne();
        assertThatThrownBy(() -> budget.take(1 << 20)).isInstanceOf(Budget.Exhausted.class);
      }
    }
    budget.take(1 << 20);
    assertThatThrownBy(() -> budget.take(1)).isInstanceOf(Budget.Exhausted.class);
  }

  @Test
  void aLimitThatTheHeapCannotHonourIsNotTakenAtItsWord() {
    var generous = new Budget(Long.MAX_VALUE, Long.MAX_VALUE, heard::add);
    assertThatThrownBy(() -> generous.take(Memory.usable() + 1))
        .isInstanceOf(Budget.Exhausted.class);
  }
}
