package org.problife.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;

class SimdTest {
  private final Simd<Runnable> simd = new Simd<>("Contestant", Runnable.class);

  @Test
  void aTrialIsEarnedOnceAtSixteenMillionCells() {
    assertThat(simd.hasEarnedTrial((1 << 24) - 1)).isFalse();
    assertThat(simd.hasEarnedTrial(1)).isTrue();
    assertThat(simd.hasEarnedTrial(1 << 24)).isFalse();
  }

  @Test
  void aKernelThatDoesNothingBeatsOneThatSleeps() throws Exception {
    race(() -> LockSupport.parkNanos(2_000_000), () -> {});
    assertThat(simd.isAdopted()).isTrue();
  }

  @Test
  void aKernelThatThisJvmCannotLinkIsLeftOut() throws Exception {
    race(
        () -> LockSupport.parkNanos(2_000_000),
        () -> {
          throw new NoSuchMethodError();
        });
    assertThat(simd.isAdopted()).isFalse();
  }

  private void race(Runnable plain, Runnable vector) throws Exception {
    var trial = new CompletableFuture<Thread>();
    simd.startTrial(
        () -> {
          trial.complete(Thread.currentThread());
          return new Simd.Race(plain, vector);
        });
    assertThat(trial.get().isDaemon()).isTrue();
    trial.get().join();
  }
}
