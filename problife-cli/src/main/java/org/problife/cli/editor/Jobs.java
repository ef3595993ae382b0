package org.problife.cli.editor;

import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.problife.ProgressListener;
import org.problife.kernel.runtime.Cancellation;

/** Runs requests' work under a time limit. A page names each job, to follow it or to cancel it. */
final class Jobs implements AutoCloseable {
  /** Work that stops when its thread is interrupted. */
  interface Work {
    Message run(ProgressListener progress) throws IOException;
  }

  private static final int AT_ONCE = 6;

  private static final class Job implements ProgressListener {
    final FutureTask<Message> task;
    volatile double share;

    Job(Work work) {
      task = new FutureTask<>(() -> work.run(this));
    }

    @Override
    public void progressed(long done, long total) {
      share = total == 0 ? 1 : (double) done / total;
      Cancellation.check();
    }
  }

  private final Duration limit;
  private final ExecutorService threads = Executors.newFixedThreadPool(AT_ONCE);
  private final Map<String, Job> running = new ConcurrentHashMap<>();

  Jobs(Duration limit) {
    this.limit = limit;
  }

  Message run(String name, Work work) throws IOException {
    var job = new Job(work);
    if (running.size() >= 2 * AT_ONCE || running.putIfAbsent(name, job) != null) {
      throw new Refusal(503, "The editor is busy with other work. Try again in a moment.");
    }
    try {
      threads.execute(job.task);
      return job.task.get(limit.toMillis(), TimeUnit.MILLISECONDS);
    } catch (TimeoutException e) {
      throw new Refusal(
          422,
          "This takes longer than the editor's limit of "
              + limit.toSeconds()
              + " s. Ask for less, or copy the command and run that.");
    } catch (CancellationException | InterruptedException | RejectedExecutionException e) {
      throw new Refusal(409, "Cancelled.");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof IOException cause) {
        throw cause;
      } else if (e.getCause() instanceof CancellationException) {
        throw new Refusal(409, "Cancelled.");
      } else if (e.getCause() instanceof OutOfMemoryError) {
        throw new Refusal(422, "This needs more memory than Java was given. Ask for less.");
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } finally {
      job.task.cancel(true);
      running.remove(name);
    }
  }

  double progress(String name) {
    Job job = running.get(name);
    return job == null ? 0 : job.share;
  }

  /** Returns whether there was such a job. */
  boolean cancel(String name) {
    Job job = running.get(name);
    return job != null && job.task.cancel(true);
  }

  @Override
  public void close() {
    threads.shutdownNow();
  }
}
