package org.problife.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.problife.Grid;
import org.problife.Stepper;
import org.problife.io.Report;
import org.problife.sampling.Estimate;
import org.problife.sampling.Sampler;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "sample",
    description = {
      "Draws one possible world, or estimates the true chances from many.",
      "Draws the last generation on a terminal, and prints it as CSV when piped."
    },
    footer = {
      "  problife sample figure-2 -n 3 --seed 7",
      "  problife sample figure-2 -n 10 --runs 1000000 --history history.csv",
      "  problife sample soup:64x64 -n 20 --boundary torus --precision 0.01"
    })
final class SampleCommand extends GridCommand {
  @Mixin private final SeedOption seed = new SeedOption();

  @Option(names = "--runs", paramLabel = "N", description = "Gives the mean of N worlds.")
  private @Nullable Long runs;

  @Option(
      names = "--precision",
      paramLabel = "E",
      description = "Gives the mean of enough worlds to know every cell to E, at 95%% confidence.")
  private @Nullable Double precision;

  @Option(
      names = "--history",
      paramLabel = "OUT",
      description = "Writes a table of population and extinction by generation, for many worlds.")
  private @Nullable Path history;

  SampleCommand(Console console) {
    super(console);
  }

  @Override
  void check(Input input, OutputOptions output) throws IOException {
    if (runs != null && precision != null) {
      throw new IllegalArgumentException("Give --runs or --precision, not both.");
    } else if (history != null && runs == null && precision == null) {
      throw new IllegalArgumentException("--history needs --runs or --precision.");
    } else if (history != null) {
      output.checkAnother(history, input);
    }
  }

  @Override
  Answer answer(Stepper stepper, Grid start, ProgressBar progress) throws IOException {
    Sampler sampler = Sampler.of(stepper.withProgress(progress), seed.get());
    Estimate estimate;
    if (precision != null) {
      estimate = sampler.ensemble(start, generations).runToPrecision(precision);
    } else if (runs != null) {
      estimate = sampler.estimate(start, generations, runs);
    } else {
      return new Answer(sampler.evolve(start, generations), "one sample, seed " + seed.get(), "");
    }
    if (history != null) {
      Report.of(estimate).write(history);
    }
    double error = estimate.population(generations).standardError();
    return new Answer(
        estimate.mean(),
        "mean of " + estimate.runs() + " samples, seed " + seed.get(),
        (Double.isNaN(error) ? "" : " +/- " + Numbers.brief(error, 2))
            + ", extinct "
            + estimate.extinction(generations)
            + ", each cell +/- "
            + Numbers.brief(estimate.precision(), 2)
            + " at 95%");
  }
}
