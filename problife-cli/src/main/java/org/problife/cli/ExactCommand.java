package org.problife.cli;

import java.util.List;
import java.util.stream.Collectors;
import org.problife.ProgressListener;
import org.problife.inference.ChanceBounds;
import org.problife.inference.GridBounds;
import org.problife.inference.Inference;
import org.problife.inference.Observation;
import org.problife.io.Snapshot;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "exact",
    description = {
      "Gives each cell's true chance over all possible worlds, as the paper's ProbLog program does.",
      "The work grows exponentially, so it suits small grids or few generations."
    },
    footer = {
      "  problife exact figure-2 -n 5 --extinction",
      "  problife exact figure-2 -n 1 --given 2,2,3=alive --given 3,4,3=dead",
      "  problife exact figure-2 -n 30 --tolerance 0.001"
    })
final class ExactCommand extends GridCommand {
  @Mixin private final EvidenceOption evidence = new EvidenceOption();
  @Mixin private final InferenceOptions options = new InferenceOptions();

  @Option(names = "--extinction", description = "Also says the chance that no cell is alive.")
  private boolean extinction;

  ExactCommand(Console console) {
    super(console);
  }

  @Override
  boolean resumes() {
    return false;
  }

  @Override
  Answer answer(Snapshot start, int count, ProgressListener progress) {
    Continuous.refuse(start);
    List<Observation> given = evidence.get();
    Inference inference =
        options.inference(start.stepper().withProgress(progress), start.grid()).given(given);
    double tolerance = options.tolerance;
    GridBounds bounds = InferenceOptions.advising(() -> inference.marginalBounds(count, tolerance));
    String remarks = "";
    if (extinction && count == generations) {
      ChanceBounds chance =
          InferenceOptions.advising(() -> inference.extinctionBounds(count, tolerance));
      remarks =
          ", extinct "
              + Numbers.brief(chance.midpoint(), 10)
              + (tolerance == 0 ? "" : " +/- " + Numbers.brief(chance.gap() / 2, 2));
    }
    String condition =
        given.stream()
            .map(seen -> " " + seen)
            .collect(Collectors.joining("", given.isEmpty() ? "" : ", given", ""));
    return new Answer(
        trimmed(bounds.midpoint(), start), method(bounds, tolerance) + condition, remarks);
  }

  static String method(GridBounds bounds, double tolerance) {
    return tolerance == 0 ? "exact" : "midpoint of bounds, gap " + Numbers.brief(bounds.gap(), 3);
  }
}
