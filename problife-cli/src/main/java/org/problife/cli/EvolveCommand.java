package org.problife.cli;

import org.problife.Grid;
import org.problife.Stepper;
import picocli.CommandLine.Command;

@Command(
    name = "evolve",
    description = {
      "Applies the paper's formula, which takes all neighbours as independent.",
      "Draws the last generation on a terminal, and prints it as CSV when piped."
    },
    footer = {
      "  problife evolve fata-morgana -n 2",
      "  problife evolve soil.csv -n 50 --rule B3@0.95/S23 --boundary torus -o out.csv"
    })
final class EvolveCommand extends GridCommand {
  EvolveCommand(Console console) {
    super(console);
  }

  @Override
  Answer answer(Stepper stepper, Grid start, ProgressBar progress) {
    VectorModule.loadFor(cells(start) * generations);
    return new Answer(stepper.withProgress(progress).evolve(start, generations), "formula", "");
  }
}
