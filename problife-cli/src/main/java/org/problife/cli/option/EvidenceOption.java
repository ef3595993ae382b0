package org.problife.cli.option;

import java.util.ArrayList;
import java.util.List;
import org.problife.inference.Observation;
import picocli.CommandLine.Option;

/** The cells that were seen. */
public final class EvidenceOption {
  @Option(
      names = "--given",
      paramLabel = "X,Y,T=STATE",
      description =
          "A cell seen alive or dead at any generation, as in 2,3,5=alive. Repeat it. X and Y count"
              + " from the start's first cell, and T from the start.")
  private List<String> given = new ArrayList<>();

  public List<Observation> get() {
    return given.stream().map(Observation::parse).toList();
  }
}
