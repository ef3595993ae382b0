package org.problife.cli.query;

import java.util.stream.Stream;
import org.problife.ProgressListener;
import org.problife.io.Snapshot;

/** All that an answer depends on, but for the generation. Generations count from the start. */
public record Question(Snapshot start, Dynamics model, Method method, Seen seen) {
  /** Follows no progress. */
  public static final ProgressListener SILENT = (done, total) -> {};

  public static Question of(Snapshot start, Method method) {
    return new Question(start, Dynamics.of(start), method, Seen.NOTHING);
  }

  /** Takes evidence, and does the work on it that every generation shares. */
  public Question given(Seen more, ProgressListener progress) {
    return more.isEmpty()
        ? this
        : new Question(
            start, model, method.taking(new Question(start, model, method, more), progress), more);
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
    String line = found.method() + seen.suffix();
    String note = Provenance.following(start, line, method.resumes() && seen.isEmpty());
    int last = seen.evidence().lastGeneration();
    Snapshot result =
        found
            .snapshot()
            .withGeneration(generation)
            .withNote(Provenance.METHOD, note)
            .withNote(
                Provenance.SEEN_UNTIL,
                last > generations ? Long.toString(start.generation() + last) : "");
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

  int since(Snapshot later) {
    return (int) (later.generation() - start.generation());
  }
}
