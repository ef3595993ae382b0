package org.problife.cli.command;

import java.io.IOException;
import org.problife.cli.catalogue.Starts;
import org.problife.cli.query.Dynamics;
import org.problife.io.Snapshot;
import picocli.CommandLine.Command;

@Command(
    name = "examples",
    description = "Lists the built-in starts, which any command takes in place of a file.",
    footer = {"  problife examples", "  problife evolve acorn -n 5206 -o acorn.png"})
final class ExamplesCommand extends Subcommand {

  @Override
  void run() throws IOException {
    var text = new StringBuilder();
    for (String name : Starts.names()) {
      Snapshot start = Starts.named(name);
      String size = start.grid().width() + " x " + start.grid().height();
      text.append("%-25s %s, %s%n".formatted(name, size, Dynamics.of(start).describe()));
    }
    text.append(
        "soup:WxH[,DENSITY[,SEED]] random 0s and 1s; density 0.375 and seed 0 unless given\n");
    text.append("uniform:WxH[,DENSITY]     the same chance in every cell; both may be WxHxD\n");
    text.append("blobs:WxH[,SEED]          scattered discs, for SmoothLife\n");
    console().print(text.toString());
  }
}
