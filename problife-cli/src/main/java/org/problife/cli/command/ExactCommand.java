package org.problife.cli.command;

import java.util.OptionalInt;
import org.problife.cli.option.InferenceOptions;
import org.problife.cli.query.Method;
import org.problife.cli.query.Question;
import org.problife.cli.query.Recalled;
import org.problife.cli.query.Seen;
import org.problife.cli.terminal.Numbers;
import org.problife.inference.History;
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
      "  problife exact figure-2 -n 1 --given 2,2,3=alive --given 3,4,3=dead --likelihood",
      "  problife exact figure-2 -n 3 --given 2,2,3=dead --most-likely --strip -o history.png",
      "  problife exact figure-2 -n 30 --tolerance 0.001"
    })
final class ExactCommand extends GridCommand {

  @Mixin private final InferenceOptions options = new InferenceOptions();

  @Option(names = "--extinction", description = "Also says the chance that no cell is alive.")
  private boolean extinction;

  @Option(
      names = "--likelihood",
      description = "Also says the chance of the evidence, as exp(its logarithm) if it is tiny.")
  private boolean likelihood;

  @Option(
      names = "--most-likely",
      description =
          "Gives the likeliest whole history, and its chance, in place of each cell's chance.")
  private boolean mostLikely;

  private String remarks = "";

  @Override
  Question question(Snapshot start, Seen seen) {
    Method.Exact exact =
        options.method(extinction ? OptionalInt.of(generations) : OptionalInt.empty());
    if (likelihood && seen.isEmpty()) {
      throw new IllegalArgumentException("--likelihood needs evidence, in --given or --seen.");
    } else if (exact.tolerance() != 0 && (likelihood || mostLikely)) {
      throw new IllegalArgumentException(
          "--likelihood and --most-likely have no bounds, so leave out --tolerance.");
    } else if (mostLikely && extinction) {
      throw new IllegalArgumentException(
          "--most-likely gives one history, so leave out --extinction.");
    }
    if (likelihood) {
      double log =
          withProgress(progress -> exact.inference(start, progress).logChanceOf(seen.evidence()));
      remarks = ", chance of the evidence " + Numbers.ofLog(log, 10);
    }
    Method method = exact;
    if (mostLikely) {
      History history =
          withProgress(
              progress ->
                  exact.inference(start, progress).given(seen.evidence()).mostLikely(generations));
      method = Recalled.mostLikely(history);
    }
    return Question.of(start, method).given(seen, Question.SILENT);
  }

  @Override
  String remarks() {
    return remarks;
  }
}
