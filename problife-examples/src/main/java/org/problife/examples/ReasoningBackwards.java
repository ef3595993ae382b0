package org.problife.examples;

import java.util.Locale;
import org.problife.Grid;
import org.problife.Ruleset;
import org.problife.inference.Inference;
import org.problife.inference.Observation;

/** What a later sighting says about an uncertain start. */
public final class ReasoningBackwards {
  private ReasoningBackwards() {}

  public static void main(String[] args) {
    Grid blinker = Grid.parse("O 0.5 O").pad(1);
    Inference inference = Inference.of(Ruleset.parse("problife").stepper(), blinker);

    // Had the middle cell been alive, the one above it would have been born four times in five.
    Inference wiser = inference.given(Observation.dead(2, 0, 1));

    System.out.printf(
        Locale.ROOT,
        "The middle was alive: %.3f before the sighting, %.3f after.%n",
        inference.marginals(0).get(2, 1),
        wiser.marginals(0).get(2, 1));
  }
}
