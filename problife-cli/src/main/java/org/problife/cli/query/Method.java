package org.problife.cli.query;

import java.time.Duration;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.problife.Grid;
import org.problife.ProgressListener;
import org.problife.cli.terminal.Numbers;
import org.problife.inference.ChanceBounds;
import org.problife.inference.GridBounds;
import org.problife.inference.Inference;
import org.problife.io.Snapshot;
import org.problife.sampling.Estimate;
import org.problife.sampling.Sampler;

/** A way to answer a question, with the settings that it alone has. */
public sealed interface Method
    permits Method.Formula, Method.World, Method.Ensemble, Method.Exact, Recalled {
  /**
   * Finds the cells {@code count} generations after {@code from}. The question numbers and notes
   * them.
   */
  Answer find(Question question, Snapshot from, int count, ProgressListener progress);

  /** Whether an answer can be found from an earlier one, as well as from the start. */
  default boolean resumes() {
    return this instanceof Formula || this instanceof World || this instanceof Recalled;
  }

  /**
   * Does whatever work on a question's evidence serves every generation, and returns the method
   * that then answers.
   */
  default Method taking(Question question, ProgressListener progress) {
    return this;
  }

  /** The paper's recurrence, or a continuous automaton's own. */
  record Formula() implements Method {
    @Override
    public Method taking(Question question, ProgressListener progress) {
      return Recalled.beliefs(question, progress);
    }

    @Override
    public Answer find(Question question, Snapshot from, int count, ProgressListener progress) {
      return question.model().advance(from, count, progress);
    }
  }

  /** One possible world. Its seed is noted, so that a saved world goes on as it would have. */
  record World(long seed) implements Method {
    @Override
    public Method taking(Question question, ProgressListener progress) {
      return Recalled.drawn(question, this, progress);
    }

    @Override
    public Answer find(Question question, Snapshot from, int count, ProgressListener progress) {
      Grid grid = sampler(from, seed, progress).evolve(from.grid(), count);
      return new Answer(
          from.withGrid(grid).withNote(Provenance.SEED, Long.toString(seed)),
          "one sample, seed " + seed);
    }
  }

  /** The mean of so many worlds; or, if a precision is given, of as many as reach it. */
  record Ensemble(long seed, long runs, @Nullable Double precision) implements Method {
    @Override
    public Answer find(Question question, Snapshot from, int count, ProgressListener progress) {
      boolean weighted = !question.seen().isEmpty();
      var plain = sampler(from, seed, progress).ensemble(from.grid(), count);
      var worlds = weighted ? plain.given(question.seen().evidence()) : plain;
      Estimate estimate =
          Weighing.advised(
              () -> precision == null ? worlds.run(runs) : worlds.runToPrecision(precision),
              precision == null);
      double error = estimate.population(count).standardError();
      return new Answer(
          Edges.trimmed(estimate.mean(), from),
          "mean of " + estimate.runs() + (weighted ? " weighted" : "") + " samples, seed " + seed,
          (Double.isNaN(error) ? "" : " +/- " + Numbers.brief(error, 2))
              + ", extinct "
              + estimate.extinction(count)
              + (weighted ? Weighing.remarks(estimate) : ""),
          estimate,
          null);
    }
  }

  /**
   * The sum over all worlds, or the midpoint of bounds at most {@code tolerance} apart.
   *
   * @param time the most to spend, or null for the library's own limit
   * @param bytes likewise, of memory
   * @param extinctionAt the one generation at which also to find the chance that all is dead, which
   *     is dear
   */
  record Exact(
      double tolerance, @Nullable Duration time, @Nullable Long bytes, OptionalInt extinctionAt)
      implements Method {
    /** The inference from a start under this budget, with nothing seen. */
    public Inference inference(Snapshot start, ProgressListener progress) {
      Inference inference =
          Inference.of(Dynamics.of(start).stepper().withProgress(progress), start.grid());
      inference = time == null ? inference : inference.withTimeLimit(time);
      return bytes == null ? inference : inference.withMemoryLimit(bytes);
    }

    @Override
    public Answer find(Question question, Snapshot from, int count, ProgressListener progress) {
      Inference inference = inference(from, progress).given(question.seen().evidence());
      GridBounds bounds = inference.marginalBounds(count, tolerance);
      String remarks = "";
      if (extinctionAt.equals(OptionalInt.of(count))) {
        ChanceBounds chance = inference.extinctionBounds(count, tolerance);
        remarks =
            ", extinct "
                + Numbers.brief(chance.midpoint(), 10)
                + (tolerance == 0 ? "" : " +/- " + Numbers.brief(chance.gap() / 2, 2));
      }
      String method =
          tolerance == 0 ? "exact" : "midpoint of bounds, gap " + Numbers.brief(bounds.gap(), 3);
      return new Answer(Edges.trimmed(bounds.midpoint(), from), method, remarks, null, bounds);
    }
  }

  /** The sampler of a snapshot's model, which goes on from its generation. */
  static Sampler sampler(Snapshot from, long seed, ProgressListener progress) {
    return Sampler.of(Dynamics.of(from).stepper().withProgress(progress), seed)
        .fromGeneration(from.generation());
  }
}
