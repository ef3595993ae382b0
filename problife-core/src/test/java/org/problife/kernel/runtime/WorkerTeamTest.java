package org.problife.kernel.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The timeout only ends a run in which a worker never came. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class WorkerTeamTest {
  @Test
  void everyWorkerTakesPartInEachSharedRound() {
    try (var team = new WorkerTeam(3)) {
      for (int round = 0; round < 2; round++) {
        var meeting = new Phaser(3);
        var threads = new ConcurrentHashMap<Integer, Thread>();
        team.run(
            3,
            true,
            (worker, index) -> {
              meeting.arriveAndAwaitAdvance();
              threads.put(worker, Thread.currentThread());
            });
        assertThat(threads).containsOnlyKeys(0, 1, 2).containsEntry(0, Thread.currentThread());
        assertThat(threads.get(1).isDaemon()).isTrue();
      }
    }
  }

  @Test
  void anUnsharedRoundRunsInOrderOnTheCaller() {
    var done = new ArrayList<List<Integer>>();
    try (var team = new WorkerTeam(3)) {
      team.run(3, false, (worker, index) -> done.add(List.of(worker, index)));
    }
    assertThat(done).containsExactly(List.of(0, 0), List.of(0, 1), List.of(0, 2));
  }

  @Test
  void aFailureStopsTheTasksThatAreUnderWay() {
    var meeting = new Phaser(2);
    var stopped = new AtomicBoolean();
    try (var team = new WorkerTeam(2)) {
      WorkerTeam.Task task =
          (worker, index) -> {
            meeting.arriveAndAwaitAdvance();
            if (worker == 1) {
              throw new IllegalStateException();
            }
            try {
              while (true) {
                team.checkOwner();
              }
            } catch (CancellationException e) {
              stopped.set(true);
            }
          };
      assertThatThrownBy(() -> team.run(2, true, task)).isInstanceOf(IllegalStateException.class);
    }
    assertThat(stopped).isTrue();
  }

  @Test
  void anAssistantsErrorReachesTheCaller() {
    var meeting = new Phaser(2);
    var error = new StackOverflowError();
    WorkerTeam.Task task =
        (worker, index) -> {
          meeting.arriveAndAwaitAdvance();
          if (worker == 1) {
            throw error;
          }
        };
    try (var team = new WorkerTeam(2)) {
      assertThatThrownBy(() -> team.run(2, true, task)).isSameAs(error);
    }
  }

  @Test
  void anInterruptedOwnerStartsNoTask() {
    var began = new AtomicBoolean();
    try (var team = new WorkerTeam(2)) {
      Thread.currentThread().interrupt();
      assertThatThrownBy(() -> team.run(2, true, (worker, index) -> began.set(true)))
          .isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
    assertThat(began).isFalse();
  }
}
