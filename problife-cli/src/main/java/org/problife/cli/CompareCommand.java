package org.problife.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.problife.Grid;
import org.problife.Stepper;
import org.problife.inference.GridBounds;
import org.problife.io.Picture;
import org.problife.io.Report;
import org.problife.io.Snapshot;
import org.problife.io.Style;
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

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "Writes the table as csv or tsv, or the grids as png or svg.")
  private @Nullable Path output;

  @Mixin private final StyleOptions style = new StyleOptions();

  CompareCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    var input = new Input(file);
    Style drawn = style.style();
    Destination.checkTable(output, true, model.inputs(input));
    Snapshot loaded = Continuous.refuse(model.load(input, console));
    Stepper stepper = loaded.stepper();
    Grid start = loaded.grid();
    GridBounds bounds;
    Estimate estimate;
    try (var progress = new ProgressBar(console)) {
      var inference = options.inference(stepper.withProgress(progress), start);
      bounds =
          InferenceOptions.advising(() -> inference.marginalBounds(generations, options.tolerance));
    }
    try (var progress = new ProgressBar(console)) {
      estimate =
          Sampler.of(stepper.withProgress(progress), seed.get())
              .fromGeneration(loaded.generation())
              .estimate(start, generations, runs);
    }
    Grid exact = GridCommand.trimmed(bounds.midpoint(), loaded);
    Grid formula = stepper.evolve(start, generations).covering(exact);
    Grid sampled = GridCommand.trimmed(estimate.mean(), loaded).covering(formula);
    exact = exact.covering(sampled);
    List<String> names =
        List.of("formula", "sampled", options.tolerance == 0 ? "exact" : "midpoint");
    List<Grid> grids = List.of(formula.covering(sampled), sampled, exact);
    if (output != null && Destination.picture(output).isPresent()) {
      Picture.strip(grids)
          .withTitles(names::get)
          .withStyle(StyleOptions.suiting(drawn, loaded))
          .write(output);
    } else if (output == null && console.screen().isPresent()) {
      console.print(
          TerminalPicture.sideBySide(console.screen().get(), style.palette(), names, grids));
    } else {
      new TableOutput(output, console).deliver(Report.ofCells(names, grids));
    }
    console.say("generation " + generations + ", " + stepper + GridCommand.place(exact, loaded));
    console.say("formula: " + summary(grids.get(0), exact));
    console.say(
        "mean of " + runs + " samples, seed " + seed.get() + ": " + summary(grids.get(1), exact));
    console.say(
        ExactCommand.method(bounds, options.tolerance)
            + ": population "
            + Numbers.brief(exact.population(), 6));
    if (Method.startsAfresh(loaded, "exact")) {
      console.say(Method.AFRESH);
    }
    return 0;
  }

  private static String summary(Grid grid, Grid exact) {
    return "population "
        + Numbers.brief(grid.population(), 6)
        + ", largest difference "
        + Numbers.brief(grid.distance(exact), 3);
  }
}
