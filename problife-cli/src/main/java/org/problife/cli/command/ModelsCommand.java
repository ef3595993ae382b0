package org.problife.cli.command;

import java.io.IOException;
import org.problife.cli.catalogue.Catalogue;
import picocli.CommandLine.Command;

@Command(
    name = "models",
    description =
        "Lists what --model can name, with each setting's default and the answers it has.",
    footer = {
      "  problife models",
      "  problife sample soup:256x256 -n 500 --boundary torus --model async:s=0.5",
      "  problife evolve smooth-glider -n 100 -o glider.gif"
    })
final class ModelsCommand extends Subcommand {

  @Override
  void run() throws IOException {
    var text = new StringBuilder();
    for (Catalogue entry : Catalogue.values()) {
      text.append(entry.label() + ":" + entry.defaults + "\n");
      text.append("    " + entry.description + "\n    Answers: " + entry.answers() + "\n");
    }
    console().print(text.toString());
  }
}
