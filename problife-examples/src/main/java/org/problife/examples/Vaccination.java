package org.problife.examples;

import java.util.List;
import org.problife.Grid;
import org.problife.io.Report;
import org.problife.models.Infection;
import org.problife.sampling.Sweep;

/** How much of a town is sick 20 days after one case, as more of it is vaccinated. */
public final class Vaccination {
  private Vaccination() {}

  public static void main(String[] args) {
    Infection infection = Infection.standard().withRecovery(0.2);
    Grid oneCase = Grid.parse("O").pad(20);

    List<Sweep.Row> table =
        Sweep.of(at -> infection.stepper(Grid.soup(41, 41, at.get("coverage"), 1)), oneCase)
            .vary("coverage", 0, 0.2, 0.4, 0.6, 0.8, 1)
            .run(20, 1000, 42);

    System.out.print(Report.of(table));
  }
}
