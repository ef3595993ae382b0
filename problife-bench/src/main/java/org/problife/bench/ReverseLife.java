package org.problife.bench;

import java.time.Duration;
import java.util.Locale;
import java.util.SplittableRandom;
import org.problife.Grid;
import org.problife.Stepper;
import org.problife.design.Design;

/**
 * Scores crisp starts as Kaggle's 2020 Reverse Game of Life did: the share of wrong cells, over 200
 * boards with two seconds and two threads for each.
 */
public final class ReverseLife {
  private static final int BOARDS = 200;

  private ReverseLife() {}

  public static void main(String[] arguments) {
    Stepper life = FormulaBenchmark.onTorus("life").withThreads(2);
    var random = new SplittableRandom(2020);
    double wrong = 0;
    double alive = 0;
    int perfect = 0;
    for (int board = 0; board < BOARDS; ) {
      int generations = random.nextInt(1, 6);
      Grid target =
          life.evolve(
              Grid.soup(25, 25, random.nextDouble(0.01, 0.99), random.nextLong()), 5 + generations);
      if (target.population() > 0) {
        Design design =
            Design.of(life, target, generations)
                .withSeed(board++)
                .withTimeLimit(Duration.ofSeconds(2));
        double error = design.error(design.crispStart());
        wrong += error * error;
        alive += target.density();
        perfect += error == 0 ? 1 : 0;
      }
    }
    System.out.printf(
        Locale.ROOT,
        "score %.4f, %d perfect; all dead scores %.4f%n",
        wrong / BOARDS,
        perfect,
        alive / BOARDS);
  }
}
