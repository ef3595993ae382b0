package org.problife.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.problife.Grid;
import org.problife.Ruleset;
import org.problife.Stepper;
import org.problife.cli.catalogue.Input;
import org.problife.cli.option.Destination;
import org.problife.cli.option.EvidenceOption;
import org.problife.cli.option.ModelOptions;
import org.problife.cli.option.TableOutput;
import org.problife.cli.query.Dynamics;
import org.problife.cli.query.Seen;
import org.problife.cli.terminal.Numbers;
import org.problife.cli.terminal.ProgressBar;
import org.problife.io.Report;
import org.problife.io.Snapshot;
import org.problife.sampling.Fit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "fit",
    description = {
      "Estimates each chance of survival and birth from observed generations.",
      "Of a rule, only the neighbourhood is used.",
      "With --seen, FILE is what was believed of the start, and the rule is a guess: each of its chances between 0 and 1 is fitted."
    },
    footer = {
      "  for t in 0 1 2 3; do problife sample soup:99x99 -n $t --seed 1 -o g$t.csv; done",
      "  problife fit g0.csv g1.csv g2.csv g3.csv",
      "  problife fit start.csv --seen tests.csv --rule B3@0.5/S23@0.5"
    })
final class FitCommand extends Subcommand {

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description =
          "Consecutive generations of 0s and 1s, in order; or one array of time x height x width.")
  private List<String> files = new ArrayList<>();

  @Mixin private final ModelOptions model = new ModelOptions();
  @Mixin private final EvidenceOption evidence = new EvidenceOption();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "Writes the table as csv or tsv.")
  private @Nullable Path output;

  @Override
  void run() throws IOException {
    if (evidence.isEmpty()) {
      fitFrames();
    } else {
      fitEvidence();
    }
  }

  private void fitEvidence() throws IOException {
    if (files.size() > 1) {
      throw new IllegalArgumentException(
          "With --seen or --given, fit takes one start, not "
              + files.size()
              + " files. Put all that was seen in the table.");
    }
    var input = new Input(files.get(0));
    Destination.checkTable(output, false, evidence.inputs(model.inputs(input)));
    Snapshot start = model.load(input, console());
    Seen seen = evidence.read(start, console());
    Stepper guess = Dynamics.of(start).stepper();
    Fit fit =
        withProgress(
            progress -> Fit.of(guess.withProgress(progress), start.grid(), seen.evidence()));
    new TableOutput(output, console()).deliver(Report.of(fit));
    say("fit to %s, boundary %s: rule %s".formatted(seen.text(), guess.boundary(), fit.ruleset()));
    List<String> unsettled =
        fit.chances().stream().filter(chance -> !chance.isSettled()).map(Fit.Chance::name).toList();
    if (!fit.startsAgree()) {
      say(
          "Warning: other guesses lead to other rules, so this may be the wrong one. Free fewer chances, or see more generations.");
    } else if (!unsettled.isEmpty()) {
      say("What was seen can't settle " + String.join(", ", unsettled) + ".");
    }
    if (!fit.hasConverged()) {
      say(
          "Warning: the fit was still moving when it stopped. Give its rule as the guess to go on.");
    }
    if (fit.contradictions() > 0) {
      say(
          "Warning: this rule and start can't explain "
              + fit.contradictions()
              + " of the observations. Guess higher chances, free more of them, or give --false-positive and --false-negative.");
    }
  }

  private void fitFrames() throws IOException {
    if (model.isVaried()) {
      throw new IllegalArgumentException(
          "fit finds one rule for all cells and generations, so leave out --zone, --from and --repeat.");
    } else if (model.setsCells()) {
      throw new IllegalArgumentException(
          "fit takes the generations as they were seen, so leave out --set.");
    }
    var inputs = files.stream().flatMap(file -> model.inputs(new Input(file)).stream()).toList();
    Destination.checkTable(output, false, inputs);
    var frames = new ObservedFrames(files, model, console());
    Snapshot before = frames.read(0);
    Stepper stepper = frames.stepper;
    var fits = new ArrayList<Fit>();
    try (var progress = new ProgressBar(console())) {
      for (int i = 1; i < frames.size(); i++) {
        Snapshot after = frames.read(i);
        List<Grid> pair = List.of(before.grid(), after.grid());
        try {
          fits.add(Fit.of(stepper.ruleset().neighbourhood(), stepper.boundary(), pair));
        } catch (IllegalArgumentException e) {
          frames.warnIfUnplaced();
          throw new IllegalArgumentException(
              "From %s (0) to %s (1): %s"
                  .formatted(frames.name(i - 1), frames.name(i), e.getMessage()),
              e);
        }
        before = after;
        progress.progressed(i, frames.size() - 1L);
      }
    }
    frames.warnIfUnplaced();
    Fit fit = fits.stream().reduce(Fit::merge).orElseThrow();
    new TableOutput(output, console()).deliver(Report.of(fit));
    say(
        "fit to %s generations, boundary %s: rule %s"
            .formatted(frames.size(), stepper.boundary(), rounded(fit.ruleset())));
    sayUnseen("live", fit.unseenSurvivalCounts(), "survival");
    sayUnseen("dead", fit.unseenBirthCounts(), "birth");
  }

  private static Ruleset rounded(Ruleset rules) {
    DoubleUnaryOperator round = chance -> Double.parseDouble(Numbers.brief(chance, 4));
    return rules.mapChances(round, round);
  }

  private void sayUnseen(String state, List<Integer> counts, String outcome) {
    if (!counts.isEmpty()) {
      say(
          "No %s cell had the counts %s, so their chance of %s is unknown."
              .formatted(state, counts, outcome));
    }
  }
}
