package org.problife.cli.command;

import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "completion",
    description = "Prints a script that makes bash or zsh complete commands and options.",
    footer = "  source <(problife completion)")
final class CompletionCommand extends Subcommand {
  @Spec private @Nullable CommandSpec spec;

  @Override
  void run() throws IOException {
    console()
        .print(AutoComplete.bash("problife", Objects.requireNonNull(spec).root().commandLine()));
  }
}
