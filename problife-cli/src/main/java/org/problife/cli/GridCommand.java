package org.problife.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.problife.Grid;
import org.problife.Stepper;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that takes a start and a model to some generation, and gives a grid. */
abstract class GridCommand implements Callable<Integer> {
  /**
   * A result.
   *
   * @param method which of the three answers it is, with whatever is needed to repeat it
   * @param remarks what else to say about it, or nothing
   */
  record Answer(Grid grid, String method, String remarks) {}

  final Console console;

  @Parameters(paramLabel = "FILE", description = Input.DESCRIPTION)
  private String file = "";

  @Option(
      names = {"-n", "--generations"},
      paramLabel = "N",
      required = true,
      description = "The generation to reach. The start is 0.")
  int generations;

  @Mixin private final ModelOptions model = new ModelOptions();
  @Mixin private final OutputOptions output = new OutputOptions();

  GridCommand(Console console) {
    this.console = console;
  }

  /** Refuses, before any work is done, options of its own that can't be met. */
  void check(Input input, OutputOptions output) throws IOException {}

  abstract Answer answer(Stepper stepper, Grid start, ProgressBar progress) throws IOException;

  @Override
  public final Integer call() throws IOException {
    var input = new Input(file);
    Stepper stepper = model.stepper();
    output.check(input);
    check(input, output);
    Grid start = input.read(console);
    Answer answer;
    try (var progress = new ProgressBar(console)) {
      answer = answer(stepper, start, progress);
    }
    output.deliver(answer.grid, console);
    console.say(answer.method + ", " + stepper);
    console.say(
        "generation "
            + generations
            + ", population "
            + Numbers.brief(answer.grid.population(), 6)
            + answer.remarks);
    return 0;
  }

  static double cells(Grid grid) {
    return (double) grid.width() * grid.height() * grid.depth();
  }
}
