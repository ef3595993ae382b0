package org.problife.cli;

import org.jspecify.annotations.Nullable;
import org.problife.ProgressListener;
import org.problife.io.Snapshot;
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
      "  problife sample figure-2 -n 3 --seed 4",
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
      description =
          "Gives the mean of enough worlds that each cell's own 95%% interval is within +/-E.")
  private @Nullable Double precision;

  SampleCommand(Console console) {
    super(console);
  }

  @Override
  boolean resumes() {
    return runs == null && precision == null;
  }

  @Override
  Answer answer(Snapshot start, int count, ProgressListener progress) {
    Continuous.refuse(start);
    long chosen = resumes() ? seed.orSaved(start) : seed.get();
    Sampler sampler =
        Sampler.of(start.stepper().withProgress(progress), chosen)
            .fromGeneration(start.generation());
    Estimate estimate;
    if (runs != null && precision != null) {
      throw new IllegalArgumentException("Give --runs or --precision, not both.");
    } else if (precision != null) {
      estimate = sampler.ensemble(start.grid(), count).runToPrecision(precision);
    } else if (runs != null) {
      estimate = sampler.estimate(start.grid(), count, runs);
    } else {
      return new Answer(
          sampler.evolve(start.grid(), count),
          "one sample, seed " + chosen,
          Long.toString(chosen),
          "",
          null);
    }
    double error = estimate.population(count).standardError();
    String remarks =
        (Double.isNaN(error) ? "" : " +/- " + Numbers.brief(error, 2))
            + ", extinct "
            + estimate.extinction(count)
            + ", each cell +/- "
            + Numbers.brief(estimate.precision(), 2)
            + " at 95%";
    return new Answer(
        trimmed(estimate.mean(), start),
        "mean of " + estimate.runs() + " samples, seed " + chosen,
        "",
        remarks,
        estimate);
  }
}
