package org.problife.cli.editor;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.problife.Grid;
import org.problife.ProgressListener;
import org.problife.sampling.Estimate;
import org.problife.sampling.Mean;

/** Answers questions, going on from a recent generation where it can, so that playing is quick. */
final class Answers {
  private static final int QUESTIONS_KEPT = 4;
  private static final long CELLS_KEPT = 1 << 22;

  private final Map<Question, NavigableMap<Integer, Grid>> recent = new LinkedHashMap<>(8, 1, true);

  Question.Answer at(Question question, int generation, ProgressListener progress) {
    Map.Entry<Integer, Grid> from = nearest(question, generation);
    Question.Answer answer =
        question.answer(from.getValue(), from.getKey(), generation - from.getKey(), progress);
    if (question.method().resumes()) {
      keep(question, generation, answer.grid());
    }
    return answer;
  }

  private synchronized Map.Entry<Integer, Grid> nearest(Question question, int generation) {
    NavigableMap<Integer, Grid> known = recent.get(question);
    Map.Entry<Integer, Grid> found = known == null ? null : known.floorEntry(generation);
    return found == null ? Map.entry(0, question.start().grid()) : found;
  }

  private synchronized void keep(Question question, int generation, Grid grid) {
    NavigableMap<Integer, Grid> known = recent.computeIfAbsent(question, key -> new TreeMap<>());
    // Thinning evenly leaves something near wherever the timeline is dragged to.
    for (int spacing = 2; !known.isEmpty() && cells(known) > CELLS_KEPT; spacing *= 2) {
      int step = spacing;
      known.keySet().removeIf(t -> t % step != 0 || step > Question.LAST_GENERATION);
    }
    known.put(generation, grid);
    if (recent.size() > QUESTIONS_KEPT) {
      recent.remove(recent.keySet().iterator().next());
    }
  }

  private static long cells(Map<Integer, Grid> grids) {
    return grids.values().stream().mapToLong(grid -> (long) grid.width() * grid.height()).sum();
  }

  /**
   * The population at each generation, and for an ensemble its standard error and how many of those
   * a 95% band reaches.
   */
  static Map<String, Object> curve(Question question, int last, ProgressListener progress) {
    if (question.method() == Question.Method.ENSEMBLE) {
      Estimate estimate = question.estimate(last, progress);
      return Map.of(
          "reach",
          estimate.runs() == 1 ? 0 : new Mean(0, 1).interval(estimate.runs()).upper(),
          "values",
          IntStream.rangeClosed(0, last).mapToDouble(t -> estimate.population(t).value()).toArray(),
          "errors",
          IntStream.rangeClosed(0, last)
              .mapToDouble(t -> estimate.runs() == 1 ? 0 : estimate.population(t).standardError())
              .toArray());
    } else if (!question.method().resumes()) {
      throw new IllegalArgumentException("An exact answer is found one generation at a time.");
    }
    double[] values = new double[last + 1];
    Grid grid = question.start().grid();
    for (int t = 0; t <= last; t++) {
      grid = question.answer(grid, Math.max(0, t - 1), Math.min(1, t), (done, total) -> {}).grid();
      values[t] = grid.population();
      progress.progressed(t, Math.max(1, last));
    }
    return Map.of("reach", 0, "values", values, "errors", new double[last + 1]);
  }
}
