package org.problife.cli.editor;

import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;
import org.problife.ProgressListener;
import org.problife.cli.query.Question;

/**
 * The work on a question's evidence, done once for all its frames and its curve. One request does
 * it while the others wait, and if that one is cancelled the next takes over.
 */
final class EvidenceCache {
  /** One for each answer on the page. */
  private static final int KEPT = 2;

  private static final int SHARES = 1000;
  private final Map<Question, Work> recent = new RecentlyUsed<>(KEPT);

  /** Returns the question with its evidence worked in. */
  Question workedIn(Question question, ProgressListener progress) {
    return question.seen().isEmpty() || !question.method().resumes()
        ? question
        : shared(question).await(question, progress);
  }

  private synchronized Work shared(Question question) {
    return recent.computeIfAbsent(question, key -> new Work());
  }

  private static final class Work {
    private final Lock turn = new ReentrantLock();
    private volatile long share;
    private @Nullable Question result;

    Question await(Question question, ProgressListener progress) {
      try {
        while (!turn.tryLock(100, TimeUnit.MILLISECONDS)) {
          progress.progressed(share, SHARES);
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException();
      }
      try {
        if (result == null) {
          result =
              question.given(
                  question.seen(),
                  (done, total) -> {
                    share = SHARES * done / Math.max(1, total);
                    progress.progressed(done, total);
                  });
        }
        return result;
      } finally {
        turn.unlock();
      }
    }
  }
}
