package org.problife.cli.command;

import org.problife.Grid;
import org.problife.cli.query.Method;
import org.problife.cli.query.Question;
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
      "  problife evolve spark.csv -n 40 --rule B/S --zone fuel.asc=B1234@0.6/SV -o fire.asc",
      "  problife evolve soup:64x64 -n 200 --rule life --from 30=B3@0.9/S23 --repeat 40",
      "  problife evolve soil.csv -n 50 --rule B3@0.95/S23 --boundary torus -o out.csv"
    })
final class EvolveCommand extends GridCommand {
  @Override
  Question question(Snapshot start) {
    Grid grid = start.grid();
    VectorModule.loadFor((double) grid.width() * grid.height() * grid.depth() * generations);
    return Question.of(start, new Method.Formula());
  }
}
