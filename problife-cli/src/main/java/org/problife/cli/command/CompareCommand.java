package org.problife.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.problife.Grid;
import org.problife.cli.catalogue.Input;
import org.problife.cli.option.Destination;
import org.problife.cli.option.EvidenceOption;
import org.problife.cli.option.InferenceOptions;
import org.problife.cli.option.ModelOptions;
import org.problife.cli.option.SeedOption;
import org.problife.cli.option.StateOption;
import org.problife.cli.option.StyleOptions;
import org.problife.cli.option.TableOutput;
import org.problife.cli.query.Answer;
import org.problife.cli.query.Method;
import org.problife.cli.query.NamedStates;
import org.problife.cli.query.Provenance;
import org.problife.cli.query.Question;
import org.problife.cli.query.Seen;
import org.problife.cli.terminal.Numbers;
import org.problife.io.Picture;
import org.problife.io.Report;
import org.problife.io.Snapshot;
import org.problife.io.Style;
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
final class CompareCommand extends Subcommand {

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
  @Mixin private final EvidenceOption evidence = new EvidenceOption();
  @Mixin private final ModelOptions model = new ModelOptions();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description =
          "Writes the table as csv or tsv, or the grids and their differences as png or svg.")
  private @Nullable Path output;

  @Option(
      names = "--no-difference",
      description = "Draws only the three answers, on the whole scale of chances.")
  private boolean answersOnly;

  @Mixin private final StateOption state = new StateOption();

  @Mixin private final StyleOptions style = new StyleOptions();

  @Override
  void run() throws IOException {
    var input = new Input(file);
    // A bad style is refused before any work is done.
    style.style();
    Destination.checkTable(output, true, evidence.inputs(model.inputs(input)));
    Snapshot start = model.load(input, console());
    Optional<String> picked = state.among(start.grid().states());
    style.check(state.of(start.grid()));
    Method.Exact method = options.method(OptionalInt.empty());
    Seen seen = evidence.read(start, console());
    Question question = question(start, method, seen);
    Answer truth = answer(question);
    Answer mean = answer(question(start, new Method.Ensemble(seed.get(), runs, null), seen));
    Answer believed = answer(question(start, new Method.Formula(), seen));
    Grid formula = believed.grid().covering(truth.grid());
    Grid sampled = mean.grid().covering(formula);
    Grid exact = truth.grid().covering(sampled);
    List<String> names =
        List.of("formula", "sampled", method.tolerance() == 0 ? "exact" : "midpoint");
    List<Snapshot> wholes =
        Stream.of(formula.covering(sampled), sampled, exact).map(start::withGrid).toList();
    List<Grid> grids = wholes.stream().map(whole -> state.of(whole.grid())).toList();
    if (output != null && Destination.picture(output).isPresent()) {
      picture(names, grids, start).write(output);
    } else if (output == null && console().screen().isPresent()) {
      console().print(style.terminal(console(), grids::stream).sideBySide(names, grids));
    } else {
      new TableOutput(output, console())
          .deliver(Report.ofCells(names, grids.stream().map(Grid::withoutStates).toList()));
      if (!grids.get(0).states().isEmpty()) {
        say("The table has the chance of being alive. --state picks a state's.");
      }
    }
    say(
        "generation %s, %s%s%s"
            .formatted(
                generations,
                question.model().describe(),
                GridCommand.place(exact, start),
                picked.map(name -> ", state " + name).orElse("")));
    say(
        believed.method()
            + ": "
            + summary(grids.get(0), grids.get(2))
            + NamedStates.totals(wholes.get(0)));
    say(
        mean.method()
            + ": "
            + summary(grids.get(1), grids.get(2))
            + (seen.isEmpty()
                ? ""
                : ", effective runs "
                    + Math.round(Objects.requireNonNull(mean.estimate()).effectiveRuns()))
            + NamedStates.totals(wholes.get(1)));
    say(
        truth.method()
            + ": population "
            + Numbers.brief(grids.get(2).population(), 6)
            + NamedStates.totals(wholes.get(2)));
    Provenance.cautions(question).forEach(this::say);
  }

  /**
   * The answers over the chances that they reach, and beneath them how far the first two are from
   * the last.
   */
  private Picture picture(List<String> names, List<Grid> grids, Snapshot start) {
    Picture answers = Picture.strip(grids).withTitles(names::get);
    if (!answersOnly) {
      style.preferAutoRange();
    }
    Style shown = style.suiting(start, grids::stream);
    if (answersOnly) {
      return answers.withStyle(shown);
    }
    Grid exact = grids.get(2);
    // The scale is fixed, so that the noise of sampling never looks like an error.
    Style errors =
        shown
            .withLegend(true)
            .withColours(0xFFFFFF, 0xFFE066, 0xD7301F, 0x2A0A4A)
            .withLogRange(0.001, 1);
    return answers
        .withStyle(shown.withLegend(true).withCaption(""))
        .above(
            Picture.strip(List.of(difference(grids.get(0), exact), difference(grids.get(1), exact)))
                .withTitles(
                    i ->
                        names.get(i)
                            + " is off by up to "
                            + Numbers.brief(grids.get(i).distance(exact), 2))
                .withStyle(errors));
  }

  /** How far apart two grids are in each cell; with states, in the state that differs most. */
  private static Grid difference(Grid one, Grid other) {
    List<Grid> ones = parts(one);
    List<Grid> others = parts(other);
    return Grid.of(
        one.width(),
        one.height(),
        (x, y) ->
            IntStream.range(0, ones.size())
                .mapToDouble(i -> Math.abs(ones.get(i).get(x, y) - others.get(i).get(x, y)))
                .max()
                .orElseThrow());
  }

  /** Each layer of each state. */
  private static List<Grid> parts(Grid grid) {
    return (grid.states().isEmpty() ? Stream.of(grid) : grid.states().stream().map(grid::in))
        .flatMap(state -> IntStream.range(0, state.depth()).mapToObj(state::layer))
        .toList();
  }

  private Question question(Snapshot start, Method method, Seen seen) {
    return withProgress(progress -> Question.of(start, method).given(seen, progress));
  }

  private Answer answer(Question question) {
    return withProgress(progress -> question.answer(generations, progress));
  }

  private static String summary(Grid grid, Grid exact) {
    return "population "
        + Numbers.brief(grid.population(), 6)
        + ", largest difference "
        + Numbers.brief(grid.distance(exact), 3);
  }
}
