package org.problife.kernel.runtime;

import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * The threads of one run: the caller, and assistants that are hired when first needed.
 *
 * <p>A generation can take less time than waking a thread does, so assistants stay for the whole
 * run and spin briefly between rounds. Tasks are claimed, never assigned, so a round ends even if
 * no assistant is ever scheduled.
 */
public final class WorkerTeam implements AutoCloseable {
  /** One of the tasks of a round. No two threads have the same {@code worker} at once. */
  @FunctionalInterface
  public interface Task {
    void run(int worker, int index);
  }

  private static final long SPIN_NANOS = 200_000;
  private static final long LONGEST_NAP_NANOS = 1_000_000;

  private final int size;
  private boolean hired;
  private volatile @Nullable Round current;
  private volatile boolean closed;

  public WorkerTeam(int size) {
    this.size = size;
  }

  /** The number of workers, the caller included. */
  public int size() {
    return size;
  }

  /**
   * Stops the task that calls this if its round has failed, or the round's owner is interrupted.
   */
  public void checkOwner() {
    Round round = current;
    Cancellation.check(round == null ? Thread.currentThread() : round.owner);
    if (round != null && round.failure.get() != null) {
      throw new CancellationException("Another task of the round failed.");
    }
  }

  /** Runs tasks 0 to {@code tasks - 1}, on all workers if {@code shared}, and waits for them. */
  public void run(int tasks, boolean shared, Task task) {
    if (!shared || size == 1 || tasks == 1) {
      for (int index = 0; index < tasks; index++) {
        Cancellation.check();
        task.run(0, index);
      }
      return;
    }
    var round = new Round(tasks, task);
    current = round;
    hire();
    round.work(0);
    long since = System.nanoTime();
    while (round.unfinished.get() > 0) {
      pause(since);
    }
    current = null;
    Throwable failure = round.failure.get();
    if (failure instanceof Error error) {
      throw error;
    } else if (failure instanceof RuntimeException exception) {
      throw exception;
    }
  }

  private void hire() {
    for (int worker = 1; !hired && worker < size; worker++) {
      int assistant = worker;
      Pool.THREADS.execute(() -> assist(assistant));
    }
    hired = true;
  }

  private void assist(int worker) {
    long since = System.nanoTime();
    while (!closed) {
      Round round = current;
      if (round != null && round.next.get() < round.tasks) {
        round.work(worker);
        since = System.nanoTime();
      } else {
        pause(since);
      }
    }
  }

  // Yielding, unlike a bare spin, lets the awaited thread run when there are too few processors.
  @SuppressWarnings("ThreadPriorityCheck")
  private static void pause(long since) {
    long waited = System.nanoTime() - since;
    if (waited < SPIN_NANOS) {
      Thread.yield();
    } else {
      LockSupport.parkNanos(Math.min(waited / 8, LONGEST_NAP_NANOS));
    }
  }

  @Override
  public void close() {
    closed = true;
  }

  private final class Round {
    final Thread owner = Thread.currentThread();
    final int tasks;
    final Task task;
    final AtomicInteger next = new AtomicInteger();
    final AtomicInteger unfinished;
    final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    Round(int tasks, Task task) {
      this.tasks = tasks;
      this.task = task;
      unfinished = new AtomicInteger(tasks);
    }

    void work(int worker) {
      for (int index = next.getAndIncrement(); index < tasks; index = next.getAndIncrement()) {
        try {
          if (failure.get() == null) {
            checkOwner();
            task.run(worker, index);
          }
        } catch (RuntimeException | Error e) {
          failure.compareAndSet(null, e);
        } finally {
          unfinished.decrementAndGet();
        }
      }
    }
  }

  /** A class of its own, so that work on one thread never loads it. */
  private static final class Pool {
    static final Executor THREADS =
        Executors.newCachedThreadPool(
            work -> {
              var thread = new Thread(work, "problife-worker");
              thread.setDaemon(true);
              return thread;
            });
  }
}
