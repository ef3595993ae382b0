package org.problife.cli.command;

import java.util.OptionalInt;
import org.problife.cli.option.InferenceOptions;
import org.problife.cli.query.Method;
import org.problife.cli.query.Question;
import org.problife.io.Snapshot;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "exact",
    description = {
      "Gives each cell's true chance over all possible worlds, as the paper's ProbLog program does.",
      "The work grows exponentially, so it suits small grids or few generations."
    },
    footer = {
      "  problife exact figure-2 -n 5 --extinction",
      "  problife exact figure-2 -n 1 --given 2,2,3=alive --given 3,4,3=dead",
      "  problife exact figure-2 -n 30 --tolerance 0.001"
    })
final class ExactCommand extends GridCommand {

  @Mixin private final InferenceOptions options = new InferenceOptions();

  @Option(names = "--extinction", description = "Also says the chance that no cell is alive.")
  private boolean extinction;

  @Override
  Question question(Snapshot start) {
    Method exact = options.method(extinction ? OptionalInt.of(generations) : OptionalInt.empty());
    return Question.of(start, exact);
  }
}
