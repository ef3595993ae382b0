package org.problife.cli.query;

import java.util.function.IntFunction;
import org.problife.Grid;
import org.problife.ProgressListener;
import org.problife.cli.terminal.Numbers;
import org.problife.inference.Beliefs;
import org.problife.inference.History;
import org.problife.io.Snapshot;
import org.problife.sampling.Estimate;

/**
 * Generations that were all found at once, as evidence needs, and are then read off. Past the last
 * of them nothing was seen, and a plain method goes on.
 *
 * @param grids each generation up to {@code last}, counted from the start
 * @param name which answer it is
 * @param remarks what to say after a population
 * @param warning what to say on a line of its own, or nothing
 */
public record Recalled(
    IntFunction<Grid> grids, int last, Method after, String name, String remarks, String warning)
    implements Method {
  /** Propagates a question's evidence. */
  static Recalled beliefs(Question question, ProgressListener progress) {
    Beliefs beliefs =
        Beliefs.of(
            question.model().stepper().withProgress(progress),
            question.start().grid(),
            question.seen().evidence());
    int impossible = beliefs.contradictions();
    return new Recalled(
        beliefs::marginals,
        question.seen().evidence().lastGeneration(),
        new Formula(),
        beliefs.toString(),
        "",
        impossible == 0
            ? ""
            : "Warning: "
                + impossible
                + (impossible == 1 ? " observation is" : " observations are")
                + " impossible, given the model, the start and the other observations, so don't trust this result."
                + " If tests can be wrong, put them in --seen with --false-positive and --false-negative.");
  }

  /** Draws one history that fits a question's evidence, from enough weighted worlds. */
  static Recalled drawn(Question question, World world, ProgressListener progress) {
    int last = question.seen().evidence().lastGeneration();
    Snapshot start = question.start();
    var worlds =
        Method.sampler(start, world.seed(), progress)
            .ensemble(start.grid(), last)
            .given(question.seen().evidence());
    Estimate estimate = Weighing.advised(() -> worlds.runToPrecision(1), false);
    return new Recalled(
        worlds.histories(1, estimate.runs()).get(0)::get,
        last,
        world,
        "one history from " + estimate.runs() + " weighted samples, seed " + world.seed(),
        Weighing.remarks(estimate),
        "");
  }

  /** The most likely history, which must reach every generation that is asked for. */
  public static Recalled mostLikely(History history) {
    int last = history.generations().size() - 1;
    return new Recalled(
        history.generations()::get,
        last,
        new Formula(),
        "most likely history of generations 0 to " + last,
        ", chance of the history " + Numbers.ofLog(history.logChance(), 10),
        "");
  }

  @Override
  public Answer find(Question question, Snapshot from, int count, ProgressListener progress) {
    int done = question.since(from);
    Snapshot known = from;
    if (done <= last) {
      int reached = Math.min(last, done + count);
      known =
          Edges.trimmed(grids.apply(reached), question.start())
              .withGeneration(question.start().generation() + reached);
    }
    Answer found =
        after.find(
            question,
            known.withNote(Provenance.SEED, ""),
            done + count - question.since(known),
            progress);
    return new Answer(found.snapshot(), name, remarks, null, null);
  }
}
