package org.problife.examples;

import org.problife.Grid;
import org.problife.Ruleset;
import org.problife.Stepper;
import org.problife.inference.Inference;

/** Conway's own rule, on a glider of which one cell is only 80% sure. */
public final class OneUnsureCell {
  private OneUnsureCell() {}

  public static void main(String[] args) {
    Stepper life = Ruleset.parse("life").stepper();
    Grid glider = Grid.parse(". 0.8 .\n. . O\nO O O").pad(1, 1, 2, 2);

    // There are just two possible worlds, and the formula blurs them together.
    System.out.println(
        "Exact:\n" + Inference.of(life, glider).marginals(4).map(OneUnsureCell::round));
    System.out.println("Formula:\n" + life.evolve(glider, 4).map(OneUnsureCell::round));
  }

  private static double round(double chance) {
    return Math.rint(100 * chance) / 100;
  }
}
