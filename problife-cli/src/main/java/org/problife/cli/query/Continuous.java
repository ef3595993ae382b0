package org.problife.cli.query;

import org.jspecify.annotations.Nullable;
import org.problife.Boundary;
import org.problife.Grid;
import org.problife.ProgressListener;
import org.problife.Stepper;
import org.problife.cli.catalogue.Catalogue;
import org.problife.cli.catalogue.Settings;
import org.problife.io.Snapshot;
import org.problife.models.Automaton;

/** An automaton whose states are not chances, so that its recurrence is its only answer. */
sealed class Continuous implements Dynamics permits Neural {
  final Settings settings;
  private final Boundary boundary;

  /** Made at the first advance, as a state can be converted or drawn without its weights' file. */
  private @Nullable Automaton automaton;

  Continuous(Settings settings, Boundary boundary) {
    this.settings = settings;
    this.boundary = boundary;
  }

  @Override
  public String describe() {
    return "model " + settings + ", boundary " + boundary;
  }

  @Override
  public Stepper stepper() {
    throw new IllegalArgumentException(
        "The states of "
            + settings.name()
            + " are not chances, so it has no samples or exact answer. The one answer that it has is problife evolve.");
  }

  @Override
  public Answer advance(Snapshot from, int count, ProgressListener progress) {
    if (automaton == null) {
      automaton = Catalogue.named(settings.name()).automaton(settings, boundary);
    }
    Grid grid = from.grid();
    for (int done = 0; done < count; progress.progressed(++done, count)) {
      grid = automaton.step(grid, from.generation() + done);
    }
    return new Answer(from.withGrid(grid), "continuous states");
  }
}
