package org.problife.cli.command;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.problife.cli.catalogue.Input;
import org.problife.cli.option.Destination;
import org.problife.cli.option.ModelOptions;
import org.problife.cli.option.SeedOption;
import org.problife.cli.option.StateOption;
import org.problife.cli.option.TableOutput;
import org.problife.cli.query.Dynamics;
import org.problife.cli.terminal.ProgressBar;
import org.problife.io.Plot;
import org.problife.io.Report;
import org.problife.io.Snapshot;
import org.problife.sampling.Sweep;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "sweep",
    description = {
      "Samples a family of models, and gives the density and the share extinct at each point.",
      "Write {NAME} in FILE or any option of the model where a parameter goes."
    },
    footer = {
      "  problife sweep uniform:64x64,0.4 -n 200 --runs 100 --boundary torus \\",
      "      --rule 'B3@{b}/S23@{s}' --vary b=0.9:1:0.02 --vary s=0.99,1 -o phases.csv"
    })
final class SweepCommand extends Subcommand {
  private static final int MOST_CURVES = 12;

  private final @Nullable Function<IntFunction<List<Sweep.Piece>>, List<Sweep.Row>> cluster;
  private final Map<String, Snapshot> starts = new HashMap<>();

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

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "Writes a table as csv or tsv, or a curve or heat map as png or svg.")
  private @Nullable Path output;

  @Mixin private final StateOption state = new StateOption();

  @Option(
      names = "--history",
      paramLabel = "OUT",
      description =
          "Also writes each point's population by generation: a table as csv or tsv, or curves as png or svg.")
  private @Nullable Path history;

  SweepCommand(@Nullable Function<IntFunction<List<Sweep.Piece>>, List<Sweep.Row>> cluster) {

    this.cluster = cluster;
  }

  @Override
  void run() throws IOException {
    Sweep sweep =
        Sweep.of(at -> Dynamics.of(load(at)).stepper(), at -> load(at).grid())
            .withThreads(model.threads());
    int varying = 0;
    double points = 1;
    for (String text : varied) {
      Parameter parameter = Parameter.parse(text);
      varying += parameter.values().size() > 1 ? 1 : 0;
      points *= parameter.values().size();
      sweep =
          sweep.vary(parameter.name(), parameter.values().stream().mapToDouble(v -> v).toArray());
      if (!file.contains(parameter.placeholder()) && !model.mentions(parameter.placeholder())) {
        throw new IllegalArgumentException(
            "Nothing depends on %s. Write %s where it goes, as in --rule 'B3@%s/S23'."
                .formatted(parameter.name(), parameter.placeholder(), parameter.placeholder()));
      }
    }
    if (output != null && Destination.picture(output).isPresent() && varying != 1 && varying != 2) {
      throw new IllegalArgumentException(
          "A plot shows one or two parameters that vary, not " + varying + ". Write a .csv.");
    }
    if (history != null && Destination.picture(history).isPresent() && points > MOST_CURVES) {
      throw new IllegalArgumentException(
          "A plot of histories shows up to "
              + MOST_CURVES
              + " points, not "
              + (long) points
              + ". Write a .csv.");
    }
    Destination.requireDifferent(history, output);
    List<Sweep.Row> rows;
    try (var progress = new ProgressBar(console())) {
      Sweep whole = (history == null ? sweep : sweep.withEstimates()).withProgress(progress);
      rows =
          cluster == null
              ? whole.run(generations, runs, seed.get())
              : cluster.apply(perPoint -> whole.split(generations, runs, seed.get(), perPoint));
    }
    Snapshot first = load(rows.get(0).point());
    Optional<String> picked = state.among(first.grid().states());
    List<Sweep.Row> shown = rows.stream().map(row -> picked.map(row::in).orElse(row)).toList();
    String described =
        picked.map(name -> "state " + name + ", ").orElse("") + model.describe(first.stepper());
    if (history != null) {
      new TableOutput(history, console())
          .deliver(() -> Report.ofHistories(shown), () -> curves(rows).withTitle(described));
    }
    new TableOutput(output, console())
        .deliver(() -> Report.of(shown), () -> Plot.of(shown).withTitle(described));
    say(
        "%s samples at each of %s points, seed %s, %s"
            .formatted(runs, rows.size(), seed.get(), described));
  }

  private Plot curves(List<Sweep.Row> rows) {
    Plot plot = Plot.ofPopulation();
    for (Sweep.Row row : rows) {
      plot = plot.withCurve(row.point().toString(), state.of(row.estimate()));
    }
    return plot;
  }

  private Snapshot load(Sweep.Point point) {
    var input = new Input(fill(file, point));
    try {
      Snapshot start = starts.get(input.name());
      List<Input> inputs = model.inputs(input, text -> fill(text, point));
      Destination.checkTable(output, true, inputs);
      Destination.checkTable(history, true, inputs);
      if (start == null) {
        start = model.read(input, text -> fill(text, point), console());
        starts.put(input.name(), start);
      }
      Snapshot loaded = model.apply(start, text -> fill(text, point), console());
      // A state that the model lacks is refused before any run.
      state.among(loaded.grid().states());
      return loaded;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String fill(String text, Sweep.Point point) {
    for (Map.Entry<String, Double> entry : point.values().entrySet()) {
      String value = BigDecimal.valueOf(entry.getValue()).stripTrailingZeros().toPlainString();
      // Before a comma and a count, a bare 0 could begin a decimal.
      String mark = "{" + entry.getKey() + "}";
      String chance = value + (value.contains(".") ? "" : ".0");
      text =
          text.replaceAll("(@|^soup:[^,]*,)" + Pattern.quote(mark), "$1" + chance)
              .replace(mark, value);
    }
    if (text.matches(".*\\{\\w+}.*") && new Input(text).file().isEmpty()) {
      throw new IllegalArgumentException(text + " has a parameter that no --vary gives.");
    }
    return text;
  }
}
