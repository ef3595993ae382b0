package org.problife.cli;

import org.problife.Grid;
import org.problife.ProgressListener;
import org.problife.io.Snapshot;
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
  EvolveCommand(Console console) {
    super(console);
  }

  @Override
  Answer answer(Snapshot start, int count, ProgressListener progress) {
    Grid grid = start.grid();
    VectorModule.loadFor((double) grid.width() * grid.height() * grid.depth() * generations);
    return new Answer(start.stepper().withProgress(progress).evolve(grid, count), "formula", "");
  }

  @Override
  boolean resumes() {
    return true;
  }
}
