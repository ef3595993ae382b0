package org.problife.cli.command;

import org.jspecify.annotations.Nullable;
import org.problife.cli.option.SeedOption;
import org.problife.cli.query.Method;
import org.problife.cli.query.Question;
import org.problife.cli.query.Seen;
import org.problife.io.Snapshot;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "sample",
    description = {
      "Draws one possible world, or estimates the true chances from many.",
      "With evidence it weighs the worlds by how well they fit, which suits tens of observations.",
      "Draws the last generation on a terminal, and prints it as CSV when piped."
    },
    footer = {
      "  problife sample figure-2 -n 3 --seed 4",
      "  problife sample figure-2 -n 10 --runs 1000000 --history history.csv",
      "  problife sample figure-2 -n 6 --given 2,2,6=alive -o world.gif",
      "  problife sample soup:64x64 -n 20 --boundary torus --precision 0.01"
    })
final class SampleCommand extends GridCommand {
  @Mixin private final SeedOption seed = new SeedOption();

  @Option(names = "--runs", paramLabel = "N", description = "Gives the mean of N worlds.")
  private @Nullable Long runs;

  @Option(
      names = "--precision",
      paramLabel = "E",
      description =
          "Gives the mean of enough worlds that each cell's own 95%% interval is within +/-E.")
  private @Nullable Double precision;

  @Override
  Question question(Snapshot start, Seen seen) {
    if (runs != null && precision != null) {
      throw new IllegalArgumentException("Give --runs or --precision, not both.");
    }
    Question question =
        Question.of(
            start,
            runs == null && precision == null
                ? new Method.World(seed.orSaved(start))
                : new Method.Ensemble(seed.get(), runs == null ? 0 : runs, precision));
    return withProgress(progress -> question.given(seen, progress));
  }
}
