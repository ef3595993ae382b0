package org.problife.cli.command;

import org.problife.Grid;
import org.problife.cli.query.Method;
import org.problife.cli.query.Question;
import org.problife.cli.query.Seen;
import org.problife.io.Snapshot;
import picocli.CommandLine.Command;

@Command(
    name = "evolve",
    description = {
      "Applies the paper's formula, which takes all neighbours as independent.",
      "With evidence it is belief propagation, which is approximate and takes any amount.",
      "Draws the last generation on a terminal, and prints it as CSV when piped."
    },
    footer = {
      "  problife evolve fata-morgana -n 2",
      "  problife evolve figure-2 -n 2 --strip --numbers --grid-lines -o figure.png",
      "  problife evolve gun.rle -n 300 --watch",
      "  problife evolve spark.csv -n 40 --rule B/S --zone fuel.asc=B1234@0.6/SV -o fire.asc",
      "  problife evolve soup:64x64 -n 200 --rule life --from 30=B3@0.9/S23 --repeat 40",
      "  problife evolve uniform:100x100,0.001 -n 10 --model sir --seen tests.csv --false-negative 0.2",
      "  problife evolve soil.csv -n 50 --rule B3@0.95/S23 --boundary torus -o out.csv"
    })
final class EvolveCommand extends GridCommand {
  /** About how many times belief propagation goes through each generation. */
  private static final double SWEEPS = 100;

  @Override
  Question question(Snapshot start, Seen seen) {
    Grid grid = start.grid();
    VectorModule.loadFor(
        (double) grid.width()
            * grid.height()
            * grid.depth()
            * (generations + SWEEPS * seen.evidence().lastGeneration()));
    return withProgress(progress -> Question.of(start, new Method.Formula()).given(seen, progress));
  }
}
