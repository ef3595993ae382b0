package org.problife.examples;

import org.problife.Boundary;
import org.problife.Grid;
import org.problife.Outcome;
import org.problife.Ruleset;
import org.problife.Stepper;
import org.problife.Until;

/** The paper's rule lets everything fade. These are its two ways out. */
public final class EscapingExtinction {
  private EscapingExtinction() {}

  public static void main(String[] args) {
    Grid block = Grid.parse("OO\nOO").pad(2);
    show("The paper's rule", "B3@0.8/S23@0.9", block);
    show("Survival with chance 1", "B3@0.8/S2@0.9,3", block);
    show("Strobing, as pb(0) > 0", "B0@0.8/S", Grid.empty(6, 6));
  }

  private static void show(String title, String rule, Grid start) {
    Stepper stepper = Ruleset.parse(rule).stepper().withBoundary(Boundary.torus());
    Outcome outcome = stepper.run(start, Until.periodic(10, 1e-9), 10_000);
    System.out.println(title + ", " + rule + ": " + outcome);
  }
}
