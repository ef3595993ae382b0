package org.problife.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.problife.Ruleset;
import org.problife.Stepper;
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
      "Of a rule, only the neighbourhood is used."
    },
    footer = {
      "  for t in 0 1 2 3; do problife sample soup:99x99 -n $t --seed 1 -o g$t.csv; done",
      "  problife fit g0.csv g1.csv g2.csv g3.csv"
    })
final class FitCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(
      paramLabel = "FILE",
      arity = "2..*",
      description = "Consecutive generations of 0s and 1s, in order.")
  private List<String> files = new ArrayList<>();

  @Mixin private final ModelOptions model = new ModelOptions();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "Writes the table as csv or tsv.")
  private @Nullable Path output;

  FitCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    Destination.checkTable(output, false, files.stream().map(Input::new).toList());
    Snapshot first = Continuous.refuse(model.load(new Input(files.get(0)), console));
    Stepper stepper = first.stepper();
    Snapshot before = first;
    var fits = new ArrayList<Fit>();
    try (var progress = new ProgressBar(console)) {
      for (int i = 1; i < files.size(); i++) {
        Snapshot after = model.load(new Input(files.get(i)), console);
        warnUnlessConsecutive(before, after, i);
        try {
          fits.add(
              Fit.of(
                  stepper.ruleset().neighbourhood(),
                  stepper.boundary(),
                  List.of(before.grid(), after.grid())));
        } catch (IllegalArgumentException e) {
          throw new IllegalArgumentException(
              "From " + files.get(i - 1) + " (0) to " + files.get(i) + " (1): " + e.getMessage(),
              e);
        }
        before = after;
        progress.progressed(i, files.size() - 1L);
      }
    }
    Fit fit = fits.stream().reduce(Fit::merge).orElseThrow();
    new TableOutput(output, console).deliver(Report.of(fit));
    console.say(
        "fit to "
            + files.size()
            + " generations, boundary "
            + stepper.boundary()
            + ": rule "
            + rounded(fit.ruleset()));
    sayUnseen("live", fit.unseenSurvivalCounts(), "survival");
    sayUnseen("dead", fit.unseenBirthCounts(), "birth");
    return 0;
  }

  /** Most formats hold no generation, and read as generation 0. */
  private void warnUnlessConsecutive(Snapshot before, Snapshot after, int i) {
    if (before.generation() + after.generation() != 0
        && after.generation() != before.generation() + 1) {
      console.say(
          files.get(i - 1)
              + " is generation "
              + before.generation()
              + " and "
              + files.get(i)
              + " is "
              + after.generation()
              + ". Unless they are really consecutive, the fit is wrong.");
    } else if (i == 1 && after.generation() == 0 && before.stepper().boundary().isOpen()) {
      console.say(
          "On the open plane the fit is wrong unless each file holds its cells' place, as .plife and .lif do and .cells does not.");
    }
  }

  private static Ruleset rounded(Ruleset rules) {
    Ruleset.Builder rounded = rules.toBuilder();
    for (int n = 0; n <= rules.neighbourhood().size(); n++) {
      rounded.survive(n, Double.parseDouble(Numbers.brief(rules.survivalChance(n), 4)));
      rounded.birth(n, Double.parseDouble(Numbers.brief(rules.birthChance(n), 4)));
    }
    return rounded.build();
  }

  private void sayUnseen(String state, List<Integer> counts, String outcome) {
    if (!counts.isEmpty()) {
      console.say(
          "No "
              + state
              + " cell had the counts "
              + counts
              + ", so their chance of "
              + outcome
              + " is unknown.");
    }
  }
}
