package org.problife.cli.editor;

import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.problife.ProgressListener;
import org.problife.cli.query.Answer;
import org.problife.cli.query.Method;
import org.problife.cli.query.Question;
import org.problife.cli.query.Recalled;
import org.problife.io.Snapshot;
import org.problife.kernel.Student;
import org.problife.sampling.Estimate;

/** Answers questions, going on from a recent generation where it can, so that playing is quick. */
final class Answers {
  private static final int QUESTIONS_KEPT = 4;
  private static final long CELLS_KEPT = 1 << 22;

  private final EvidenceCache evidence = new EvidenceCache();
  private final Map<Question, NavigableMap<Integer, Snapshot>> recent =
      new RecentlyUsed<>(QUESTIONS_KEPT);

  Answer at(Question question, int generation, ProgressListener progress) {
    Answer answer =
        evidence
            .workedIn(question, progress)
            .answer(nearest(question, generation), generation, progress);
    if (question.method().resumes()) {
      keep(question, generation, answer.snapshot());
    }
    return answer;
  }

  private synchronized Snapshot nearest(Question question, int generation) {
    NavigableMap<Integer, Snapshot> known = recent.get(question);
    Map.Entry<Integer, Snapshot> found = known == null ? null : known.floorEntry(generation);
    return found == null ? question.start() : found.getValue();
  }

  private synchronized void keep(Question question, int generation, Snapshot result) {
    NavigableMap<Integer, Snapshot> known =
        recent.computeIfAbsent(question, key -> new TreeMap<>());
    // Thinning evenly leaves something near wherever the timeline is dragged to.
    for (int spacing = 2; !known.isEmpty() && cells(known) > CELLS_KEPT; spacing *= 2) {
      int step = spacing;
      known.keySet().removeIf(t -> t % step != 0 || step > Capacity.LAST_GENERATION);
    }
    known.put(generation, result);
  }

  private static long cells(Map<Integer, Snapshot> known) {
    return known.values().stream()
        .map(Snapshot::grid)
        .mapToLong(grid -> (long) grid.width() * grid.height())
        .sum();
  }

  /**
   * The population at each generation, and for an ensemble its standard error and how many of those
   * a 95% band reaches. Given evidence, the verdict says how it was worked in.
   */
  Map<String, Object> curve(Question question, int last, ProgressListener progress) {
    if (question.method() instanceof Method.Ensemble) {
      Estimate estimate = Objects.requireNonNull(question.answer(last, progress).estimate());
      boolean single = estimate.runs() == 1;
      double[] values = new double[last + 1];
      double[] errors = new double[last + 1];
      Arrays.setAll(values, t -> estimate.population(t).value());
      Arrays.setAll(errors, t -> single ? 0 : estimate.population(t).standardError());
      double reach = single ? 0 : Student.reach(Math.max(2, estimate.effectiveRuns()));
      return Map.of("reach", reach, "values", values, "errors", errors);
    } else if (!question.method().resumes()) {
      throw new IllegalArgumentException("An exact answer is found one generation at a time.");
    }
    Question ready = evidence.workedIn(question, progress);
    return Map.of(
        "reach",
        0,
        "values",
        ready.populations(last, progress),
        "errors",
        new double[last + 1],
        "verdict",
        ready.method() instanceof Recalled recalled ? recalled.name() : "");
  }
}
