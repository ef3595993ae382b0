package org.problife.models;

import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.problife.ProbLife;
import org.problife.Ruleset;
import org.problife.StatesBuilder;
import org.problife.kernel.runtime.Checks;

/**
 * Epidemics and fires, as rulesets with {@linkplain ProbLife#states states}.
 *
 * <pre>{@code
 * Ruleset fire = Spread.inWind(Spread.fire(0.6, 0, 0), 270, 1);
 * Grid forest = fire.start(Grid.parse("O").pad(20));
 * Grid reached = Sampler.of(fire.stepper(), 42).estimate(forest, 100, 1000).mean().in("burnt");
 * }</pre>
 *
 * <p>They are on Moore's neighbourhood, and {@link Ruleset#withNeighbourhood} moves them to
 * another. Each chance is for one generation, and one outside [0, 1] throws {@link
 * IllegalArgumentException}.
 */
public final class Spread {
  private Spread() {}

  /**
   * Returns the epidemic of {@code S}usceptible, {@code I}nfectious and {@code R}ecovered cells, in
   * which {@code I} is alive.
   *
   * @param beta the chance of going from S to I, for each infectious neighbour
   * @param gamma the chance of going from I to R
   * @param waning the chance of going from R back to S
   */
  public static Ruleset sir(double beta, double gamma, double waning) {
    return recovering(ProbLife.states("S", "I", "R"), gamma, waning)
        .change("S", "I", each(Checks.chance(beta, "Beta"), 0))
        .build();
  }

  /**
   * Returns {@link #sir} with a state {@code E}, of cells that have been exposed and are not yet
   * infectious.
   *
   * @param beta the chance of going from S to E, for each infectious neighbour
   * @param sigma the chance of going from E to I
   */
  public static Ruleset seir(double beta, double sigma, double gamma, double waning) {
    return recovering(ProbLife.states("S", "E", "I", "R"), gamma, waning)
        .change("S", "E", each(Checks.chance(beta, "Beta"), 0))
        .change("E", "I", Checks.chance(sigma, "Sigma"))
        .build();
  }

  private static StatesBuilder recovering(StatesBuilder states, double gamma, double waning) {
    return states
        .alive("I")
        .change("I", "R", Checks.chance(gamma, "Gamma"))
        .change("R", "S", Checks.chance(waning, "The chance of waning"));
  }

  /**
   * Returns the forest fire of Drossel and Schwabl (1992). A {@code tree} that catches is {@code
   * fire}, which is alive, for one generation, and then {@code burnt}. A {@code bare} cell has no
   * fuel, and never changes.
   *
   * @param spread the chance that a tree catches, for each burning neighbour
   * @param growth the chance that a burnt cell is a tree again
   * @param lightning the chance that a tree catches by itself
   */
  public static Ruleset fire(double spread, double growth, double lightning) {
    Checks.chance(spread, "The chance of spreading");
    return ProbLife.states("tree", "fire", "burnt", "bare")
        .alive("fire")
        .change("tree", "fire", each(spread, Checks.chance(lightning, "The chance of lightning")))
        .change("fire", "burnt", 1)
        .change("burnt", "tree", Checks.chance(growth, "The chance of growth"))
        .build();
  }

  private static IntToDoubleFunction each(double chance, double alone) {
    return n ->
        n == 0
            ? alone
            : -StrictMath.expm1(n * StrictMath.log1p(-chance) + StrictMath.log1p(-alone));
  }

  /**
   * Returns rules in a wind. A live neighbour at an angle θ from straight upwind counts with chance
   * {@code exp(strength * (cos θ - 1))}, to four decimal places. So spread with the wind is as it
   * was, and any other is less.
   *
   * @param from the bearing that the wind blows from, in degrees: 0 is the top of the grid, and 90
   *     its right
   * @param strength 0 for a calm; at 1, spread across the wind is 0.37 of that with it
   * @throws IllegalArgumentException if either is not finite, or the strength is negative
   */
  public static Ruleset inWind(Ruleset rules, double from, double strength) {
    Objects.requireNonNull(rules, "rules");
    if (!(Double.isFinite(from) && Double.isFinite(strength) && strength >= 0)) {
      throw new IllegalArgumentException(
          "A wind needs a bearing and a strength of 0 or more, not "
              + Checks.text(from)
              + " and "
              + Checks.text(strength)
              + ".");
    }
    double east = StrictMath.sin(Math.toRadians(from));
    double south = -StrictMath.cos(Math.toRadians(from));
    return rules.withNeighbourhood(
        rules
            .neighbourhood()
            .map(
                n -> {
                  double cosine =
                      (n.dx() * east + n.dy() * south)
                          / Math.sqrt(n.dx() * n.dx() + n.dy() * n.dy() + n.dz() * n.dz());
                  double carried =
                      Math.rint(1e4 * StrictMath.exp(strength * Math.min(0, cosine - 1))) / 1e4;
                  return n.misread(carried * n.ifAlive(), carried * n.ifDead());
                }));
  }
}
