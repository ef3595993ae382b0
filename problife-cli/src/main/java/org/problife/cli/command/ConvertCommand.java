package org.problife.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.problife.Grid;
import org.problife.cli.catalogue.Input;
import org.problife.cli.option.Destination;
import org.problife.cli.option.EvidenceOption;
import org.problife.cli.option.ModelOptions;
import org.problife.cli.option.OutputOptions;
import org.problife.cli.query.Dynamics;
import org.problife.cli.query.NamedStates;
import org.problife.cli.query.Provenance;
import org.problife.cli.query.Seen;
import org.problife.cli.terminal.Numbers;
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
final class ConvertCommand extends Subcommand {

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

  @Override
  void run() throws IOException {
    var input = new Input(file);

    Optional<Path> program =
        output.files().stream()
            .filter(path -> path.toString().toLowerCase(Locale.ROOT).endsWith(".pl"))
            .findFirst();
    if (program.isPresent() && (output.files().size() > 1 || output.state.isGiven())) {
      throw new IllegalArgumentException(
          "A ProbLog program is written by itself, and asks about every state. Give one -o, and no --state.");
    }
    if (program.isPresent()) {
      Destination.check(program.get(), evidence.inputs(model.inputs(input)));
      Snapshot start = model.load(input, console());
      int asked = generation == null ? 1 : generation;
      Seen seen = evidence.read(start, console());
      ProbLogProgram written =
          ProbLogProgram.of(Dynamics.of(start).stepper(), start.grid(), asked)
              .given(seen.evidence());
      written.write(program.get());
      written.warning().ifPresent(this::say);
      say("ProbLog program for generation " + asked + seen.suffix() + ", " + start.stepper());
      return;
    }
    if (generation != null || !evidence.isEmpty()) {
      throw new IllegalArgumentException(
          "-n, --given and --seen are for a ProbLog program, as in -o model.pl. For a later generation, use evolve.");
    }
    output.check(model.inputs(input));
    Snapshot start = model.load(input, console());
    output.check(start, console());
    output.deliver(start, output.files(), console());
    Grid grid = Dynamics.of(start).values(start.grid());
    say(Provenance.describe(start));
    say(
        "generation %s, population %s, %s%s"
            .formatted(
                start.generation(),
                Numbers.brief(grid.population(), 6),
                Numbers.size(grid),
                NamedStates.totals(start)));
  }
}
