package org.problife.cli.option;

import java.util.ArrayList;
import java.util.List;
import org.problife.inference.Evidence;
import org.problife.inference.Observation;
import picocli.CommandLine.Option;

/** The cells that were seen. */
public final class EvidenceOption {
  @Option(
      names = "--given",
      paramLabel = "X,Y,T=STATE",
      description =
          "A cell seen alive, dead or in a named state at any generation, as in 2,3,5=alive. Repeat it. X and Y count"
              + " from the start's first cell, and T from the start.")
  private List<String> given = new ArrayList<>();

  public boolean isEmpty() {
    return given.isEmpty();
  }

  /** The evidence on a model with some states, or none. */
  public Evidence get(List<String> states) {
    return given.stream().map(text -> parse(text, states)).reduce(Evidence.of(), Evidence::and);
  }

  private static Evidence parse(String text, List<String> states) {
    int split = text.indexOf('=') + 1;
    String state = text.substring(split).strip();
    if (states.isEmpty() || (state.matches("(?i)alive|dead") && !states.contains(state))) {
      return Evidence.of(Observation.parse(text));
    } else if (!text.substring(0, split)
        .replaceAll("\\s", "")
        .matches("(-?\\d{1,9},){2,3}-?\\d{1,9}=")) {
      throw new IllegalArgumentException(
          "\"" + text + "\" is not an observation. Write X,Y,T=STATE.");
    }
    Observation at = Observation.parse(text.substring(0, split) + "alive");
    return Evidence.state(at.x(), at.y(), at.z(), at.generation(), state);
  }
}
