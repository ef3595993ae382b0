package org.problife.cli.query;

import java.util.stream.Stream;
import org.problife.ProgressListener;
import org.problife.inference.Evidence;
import org.problife.io.Snapshot;

/** All that an answer depends on, but for the generation. Generations count from the start. */
public record Question(Snapshot start, Dynamics model, Method method, Evidence evidence) {
  /** Follows no progress. */
  public static final ProgressListener SILENT = (done, total) -> {};

  /** Refuses evidence that the method would ignore. */
  public Question {
    if (evidence.size() > 0 && !(method instanceof Method.Exact)) {
      throw new IllegalArgumentException("Only the exact answer takes evidence.");
    }
  }

  public static Question of(Snapshot start, Method method) {
    return new Question(start, Dynamics.of(start), method, Evidence.of());
  }

  public Question given(Evidence seen) {
    return new Question(start, model, method, seen);
  }

  public Answer answer(int generations, ProgressListener progress) {
    return answer(start, generations, progress);
  }

  /** Answers by going on from an earlier result of this question, if the method can. */
  public Answer answer(Snapshot earlier, int generations, ProgressListener progress) {
    Snapshot from = method.resumes() ? earlier : start;
    // This refuses a generation that overflows before any work is done.
    long generation =
        start.withGeneration(start.generation() + Math.max(0, generations)).generation();
    Answer found =
        method.find(this, from.withNote(Provenance.SEED, ""), generations - since(from), progress);
    String line = found.method() + (evidence.size() == 0 ? "" : ", given " + evidence);
    String note = Provenance.following(start, line, method.resumes());
    Snapshot result = found.snapshot().withGeneration(generation).withNote(Provenance.METHOD, note);
    return new Answer(result, line, found.remarks(), found.estimate(), found.bounds());
  }

  /** Answers for every so many generations from the start, and the last, each when it is read. */
  public Stream<Answer> frames(int generations, int every, ProgressListener progress) {

    return Stream.iterate(
            answer(0, SILENT),
            before -> {
              int done = since(before.snapshot());
              progress.progressed(done, generations);
              return answer(before.snapshot(), done + Math.min(every, generations - done), SILENT);
            })
        .limit((generations + (every - 1L)) / every + 1);
  }

  /** Returns the population at each generation from the start. */
  public double[] populations(int generations, ProgressListener progress) {
    return frames(generations, 1, progress)
        .mapToDouble(frame -> model.values(frame.grid()).population())
        .toArray();
  }

  private int since(Snapshot later) {
    return (int) (later.generation() - start.generation());
  }
}
