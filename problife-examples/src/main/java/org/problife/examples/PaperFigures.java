package org.problife.examples;

import org.problife.Grid;
import org.problife.ProbLife;
import org.problife.Ruleset;

/** The paper's four starts, two generations on. */
public final class PaperFigures {
  private PaperFigures() {}

  public static void main(String[] args) {
    Ruleset rules = ProbLife.rules().survive(2, 0.9).survive(3, 0.9).birth(3, 0.8).build();
    for (String name : ProbLife.startNames()) {
      Grid later = rules.evolve(ProbLife.start(name), 2);
      System.out.println(name + "\n" + later.map(p -> Math.round(100 * p) / 100.0) + "\n");
    }
  }
}
