package org.problife.cli.command;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.problife.Grid;
import org.problife.cli.catalogue.Input;
import org.problife.cli.option.EvidenceOption;
import org.problife.cli.option.HistoryOptions;
import org.problife.cli.option.ModelOptions;
import org.problife.cli.option.OutputOptions;
import org.problife.cli.query.Answer;
import org.problife.cli.query.NamedStates;
import org.problife.cli.query.Provenance;
import org.problife.cli.query.Question;
import org.problife.cli.query.Seen;
import org.problife.cli.terminal.Numbers;
import org.problife.io.Snapshot;
import org.problife.kernel.runtime.Checks;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that takes a start and a model to some generation, and gives a grid. */
abstract class GridCommand extends Subcommand {

  @Parameters(paramLabel = "FILE", description = Input.DESCRIPTION)
  private String file = "";

  @Option(
      names = {"-n", "--generations"},
      paramLabel = "N",
      required = true,
      description = "The number of generations after the start.")
  int generations;

  @Mixin private final EvidenceOption evidence = new EvidenceOption();
  @Mixin private final ModelOptions model = new ModelOptions();
  @Mixin private final OutputOptions output = OutputOptions.ofAnswer();
  @Mixin private final HistoryOptions history = new HistoryOptions();

  abstract Question question(Snapshot start, Seen seen);

  /** What else to say after the population. */
  String remarks() {
    return "";
  }

  @Override
  final void run() throws IOException {
    var input = new Input(file);
    Checks.atLeast(0, generations, "The number of generations");
    List<Input> inputs = evidence.inputs(model.inputs(input));
    output.check(inputs);
    history.check(generations, inputs, output, console());
    Snapshot start = model.load(input, console());
    output.check(start, console());
    var showing = new Showing(start, generations, output, history, console());
    Question question = question(start, evidence.read(start, console()));
    Answer answer = showing.play(question, Duration.ZERO);
    if (answer == null || showing.wantsGrid()) {
      answer = withProgress(progress -> question.answer(generations, progress));
      output.deliver(answer.snapshot(), showing.stills(), console());
    }
    if (history.table != null) {
      showing.writePopulations(question, answer);
    }
    report(question, answer);
  }

  private void report(Question question, Answer answer) {
    Grid grid = question.model().values(answer.grid());
    say(Provenance.describe(answer.snapshot()));
    say(
        "generation %s, population %s%s%s%s%s"
            .formatted(
                answer.snapshot().generation(),
                Numbers.brief(grid.population(), 6),
                answer.remarks() + remarks(),
                answer.margin(),
                place(grid, question.start()),
                NamedStates.totals(answer.snapshot())));
    Provenance.cautions(question).forEach(this::say);
  }

  /** Says where a result lies on the open plane, and the start too, as --given counts from it. */
  static String place(Grid grid, Snapshot start) {
    if (!start.stepper().boundary().isOpen()) {
      return "";
    }
    String size = ", " + grid.width() + " x " + grid.height() + " cells from " + origin(grid);
    return start.grid().originX() == 0 && start.grid().originY() == 0
        ? size
        : size + ", and the start from " + origin(start.grid());
  }

  private static String origin(Grid grid) {
    return "(" + grid.originX() + ", " + grid.originY() + ")";
  }
}
