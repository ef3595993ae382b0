package org.problife.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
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
final class ModelsCommand implements Callable<Integer> {
  private final Console console;

  ModelsCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    var text = new StringBuilder();
    for (Catalogue entry : Catalogue.values()) {
      text.append(
          entry.label()
              + ":"
              + entry.defaults
              + "\n    "
              + entry.description
              + "\n    Answers: "
              + entry.answers()
              + "\n");
    }
    console.print(text.toString());
    return 0;
  }
}
