package org.problife.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.problife.Grid;
import org.problife.ProgressListener;
import org.problife.io.Snapshot;
import org.problife.models.Automaton;
import picocli.CommandLine.Command;

@Command(
    name = "evolve",
    description = {
      "Applies the paper's formula, which takes all neighbours as independent.",
      "Draws the last generation on a terminal, and prints it as CSV when piped."
    },
    footer = {
      "  problife evolve fata-morgana -n 2",
      "  problife evolve figure-2 -n 2 --strip --numbers --grid-lines -o figure.png",
      "  problife evolve gun.rle -n 300 --watch",
      "  problife evolve soil.csv -n 50 --rule B3@0.95/S23 --boundary torus -o out.csv"
    })
final class EvolveCommand extends GridCommand {
  private @Nullable Automaton automaton;

  EvolveCommand(Console console) {
    super(console);
  }

  @Override
  Answer answer(Snapshot start, int count, ProgressListener progress) {
    Grid grid = start.grid();
    Optional<Settings> continuous = Continuous.of(start);
    if (continuous.isPresent()) {
      Automaton known = automaton(continuous.get(), start);
      for (int done = 0; done < count; progress.progressed(++done, count)) {
        grid = known.step(grid, start.generation() + done);
      }
      return new Answer(grid, "continuous states", "");
    }
    VectorModule.loadFor((double) grid.width() * grid.height() * grid.depth() * generations);
    return new Answer(start.stepper().withProgress(progress).evolve(grid, count), "formula", "");
  }

  @Override
  boolean resumes() {
    return true;
  }

  private Automaton automaton(Settings settings, Snapshot start) {
    try {
      automaton =
          automaton == null
              ? Continuous.automaton(settings, start.stepper().boundary())
              : automaton;
      return automaton;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
