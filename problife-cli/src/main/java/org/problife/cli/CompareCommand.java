package org.problife.cli;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.problife.Grid;
import org.problife.Stepper;
import org.problife.inference.GridBounds;
import org.problife.io.Palette;
import org.problife.io.Report;
import org.problife.sampling.Estimate;
import org.problife.sampling.Sampler;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "compare",
    description = {
      "Shows the formula, a sampled estimate and the exact chances side by side.",
      "When piped, it prints a table with a row for each cell."
    },
    footer = {
      "  problife compare figure-2 -n 5",
      "  problife compare figure-2 -n 20 --tolerance 0.001 --runs 1000000"
    })
final class CompareCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(paramLabel = "FILE", description = Input.DESCRIPTION)
  private String file = "";

  @Option(
      names = {"-n", "--generations"},
      paramLabel = "N",
      required = true,
      description = "The generation to compare.")
  private int generations;

  @Option(names = "--runs", paramLabel = "N", description = "The worlds to sample: 100000.")
  private long runs = 100_000;

  @Mixin private final SeedOption seed = new SeedOption();
  @Mixin private final InferenceOptions options = new InferenceOptions();
  @Mixin private final ModelOptions model = new ModelOptions();
  @Mixin private final OutputOptions output = new OutputOptions();

  CompareCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    var input = new Input(file);
    Stepper stepper = model.stepper();
    output.check(input);
    Grid start = input.read(console);
    GridBounds bounds;
    Estimate estimate;
    try (var progress = new ProgressBar(console)) {
      var inference = options.inference(stepper.withProgress(progress), start);
      bounds =
          InferenceOptions.advising(() -> inference.marginalBounds(generations, options.tolerance));
    }
    try (var progress = new ProgressBar(console)) {
      estimate =
          Sampler.of(stepper.withProgress(progress), seed.get()).estimate(start, generations, runs);
    }
    Grid exact = bounds.midpoint();
    List<String> names =
        List.of("formula", "sampled", options.tolerance == 0 ? "exact" : "midpoint");
    List<Grid> grids = List.of(stepper.evolve(start, generations), estimate.mean(), exact);
    if (output.file().isEmpty() && console.screen().isPresent()) {
      console.print(
          TerminalPicture.sideBySide(console.screen().get(), Palette.PAPER, names, grids));
    } else {
      output.deliver(Report.ofCells(names, grids), console);
    }
    console.say("generation " + generations + ", " + stepper);
    console.say("formula: " + summary(grids.get(0), exact));
    console.say(
        "mean of " + runs + " samples, seed " + seed.get() + ": " + summary(grids.get(1), exact));
    console.say(
        ExactCommand.method(bounds, options.tolerance)
            + ": population "
            + Numbers.brief(exact.population(), 6));
    return 0;
  }

  private static String summary(Grid grid, Grid exact) {
    return "population "
        + Numbers.brief(grid.population(), 6)
        + ", largest difference "
        + Numbers.brief(grid.distance(exact), 3);
  }
}
