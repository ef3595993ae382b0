package org.problife.examples;

import org.problife.Boundary;
import org.problife.Grid;
import org.problife.Neighbourhood;
import org.problife.Outside;
import org.problife.ProbLife;
import org.problife.Ruleset;

/** A neighbourhood and a boundary of your own. */
public final class KnightsMoves {
  private KnightsMoves() {}

  public static void main(String[] args) {
    Neighbourhood knight = Neighbourhood.within(2, (dx, dy) -> Math.abs(dx * dy) == 2);
    Ruleset rules = ProbLife.rules().neighbourhood(knight).birth(1, 0.5).build();
    Grid start = Grid.parse("O").pad(3);
    System.out.println(rules.evolve(start, 1) + "\n");

    Boundary westWind = (x, y, width, height) -> Outside.chance(x == -1 && y == 3 ? 0.5 : 0);
    System.out.println(rules.stepper().withBoundary(westWind).step(Grid.empty(7, 7)));
  }
}
