package org.problife.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.problife.Grid;
import org.problife.io.ProbLogProgram;
import org.problife.io.Snapshot;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "convert",
    description = {
      "Writes a start in another format, without evolving it.",
      "With -o NAME.pl, it writes a ProbLog program that asks about generation N."
    },
    footer = {
      "  problife convert gun.rle -o gun.png",
      "  problife convert photo.jpg --invert --threshold 0.5 -o photo.rle",
      "  problife convert figure-2 -n 3 --given 2,2,1=dead -o model.pl"
    })
final class ConvertCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(paramLabel = "FILE", description = Input.DESCRIPTION)
  private String file = "";

  @Option(
      names = {"-n", "--generations"},
      paramLabel = "N",
      description = "The generation that a ProbLog program asks about: 1.")
  private @Nullable Integer generation;

  @Mixin private final EvidenceOption evidence = new EvidenceOption();
  @Mixin private final ModelOptions model = new ModelOptions();
  @Mixin private final OutputOptions output = new OutputOptions();

  ConvertCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    var input = new Input(file);

    Optional<Path> program =
        output.file().filter(path -> path.toString().toLowerCase(Locale.ROOT).endsWith(".pl"));
    if (program.isPresent()) {
      for (Input read : model.inputs(input)) {
        Destination.check(program.get(), read);
      }
      Snapshot start = Continuous.refuse(model.load(input, console));
      int asked = generation == null ? 1 : generation;
      ProbLogProgram written =
          ProbLogProgram.of(start.stepper(), start.grid(), asked).given(evidence.get());
      written.write(program.get());
      written.warning().ifPresent(console::say);
      console.say("ProbLog program for generation " + asked + ", " + start.stepper());
      return 0;
    }
    if (generation != null || !evidence.get().isEmpty()) {
      throw new IllegalArgumentException(
          "-n and --given are for a ProbLog program, as in -o model.pl. For a later generation, use evolve.");
    }
    for (Input read : model.inputs(input)) {
      output.check(read);
    }
    Snapshot start = model.load(input, console);
    output.deliver(start, console);
    Grid grid = Continuous.values(start);
    console.say(
        start.notes().getOrDefault(Method.NOTE, "start") + ", " + Continuous.describe(start));
    console.say(
        "generation "
            + start.generation()
            + ", population "
            + Numbers.brief(grid.population(), 6)
            + ", "
            + grid.width()
            + " x "
            + grid.height()
            + (grid.depth() == 1 ? "" : " x " + grid.depth())
            + " cells");
    return 0;
  }
}
