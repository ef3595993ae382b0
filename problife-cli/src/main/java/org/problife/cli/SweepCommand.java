package org.problife.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.problife.Grid;
import org.problife.Stepper;
import org.problife.io.Report;
import org.problife.sampling.Sweep;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "sweep",
    description = {
      "Samples a family of models, and gives the density and the share extinct at each point.",
      "Write {NAME} in the rule, the boundary or FILE where a parameter goes."
    },
    footer = {
      "  problife sweep uniform:64x64,0.4 -n 200 --runs 100 --boundary torus \\",
      "      --rule 'B3@{b}/S23@{s}' --vary b=0.9:1:0.02 --vary s=0.99,1 -o phases.csv"
    })
final class SweepCommand implements Callable<Integer> {
  private final Console console;
  private final Map<String, Grid> starts = new HashMap<>();

  @Parameters(paramLabel = "FILE", description = Input.DESCRIPTION)
  private String file = "";

  @Option(
      names = {"-n", "--generations"},
      paramLabel = "N",
      required = true,
      description = "The generation at which to measure.")
  private int generations;

  @Option(
      names = "--vary",
      paramLabel = "NAME=VALUES",
      required = true,
      description = "A parameter: p=0.1,0.2,0.5 or p=FROM:TO:STEP. Repeat it for a grid of them.")
  private List<String> varied = new ArrayList<>();

  @Option(names = "--runs", paramLabel = "N", description = "The worlds at each point: 100.")
  private long runs = 100;

  @Mixin private final SeedOption seed = new SeedOption();
  @Mixin private final ModelOptions model = new ModelOptions();
  @Mixin private final OutputOptions output = new OutputOptions();

  SweepCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    Sweep sweep = Sweep.of(this::stepper, this::start).withThreads(model.threads());
    for (String text : varied) {
      Parameter parameter = Parameter.parse(text);
      sweep =
          sweep.vary(parameter.name(), parameter.values().stream().mapToDouble(v -> v).toArray());
      if (!(file + model).contains(parameter.placeholder())) {
        throw new IllegalArgumentException(
            "Nothing depends on "
                + parameter.name()
                + ". Write "
                + parameter.placeholder()
                + " where it goes, as in --rule 'B3@"
                + parameter.placeholder()
                + "/S23'.");
      }
    }
    List<Sweep.Row> rows;
    try (var progress = new ProgressBar(console)) {
      rows = sweep.withProgress(progress).run(generations, runs, seed.get());
    }
    output.deliver(Report.of(rows), console);
    console.say(
        runs + " samples at each of " + rows.size() + " points, seed " + seed.get() + ", " + model);
    return 0;
  }

  private Stepper stepper(Sweep.Point point) {
    try {
      return model.stepper(text -> fill(text, point));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Grid start(Sweep.Point point) {
    return starts.computeIfAbsent(
        fill(file, point),
        name -> {
          try {
            output.check(new Input(name));
            return new Input(name).read(console);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  private static String fill(String text, Sweep.Point point) {
    for (Map.Entry<String, Double> entry : point.values().entrySet()) {
      String value = BigDecimal.valueOf(entry.getValue()).stripTrailingZeros().toPlainString();
      text = text.replace("{" + entry.getKey() + "}", value);
    }
    if (text.matches(".*\\{\\w+}.*") && new Input(text).file().isEmpty()) {
      throw new IllegalArgumentException(text + " has a parameter that no --vary gives.");
    }
    return text;
  }
}
