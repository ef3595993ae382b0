package org.problife.models;

import java.util.ArrayList;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.problife.Neighbour;
import org.problife.Neighbourhood;
import org.problife.ProbLife;
import org.problife.Ruleset;
import org.problife.Stepper;
import org.problife.Tiling;
import org.problife.kernel.runtime.Checks;

/**
 * Relatives of Life that are ProbLife models. Every method throws {@link IllegalArgumentException}
 * for a chance outside [0, 1], or a count that the neighbourhood can't give. Those that change the
 * chances of survival and birth also throw it for rules with states.
 */
public final class Variants {
  private Variants() {}

  /**
   * Returns Monetti and Albano's Stochastic Game of Life. A cell with 2 or 3 neighbours survives
   * with chance {@code ps}. One with 3 is always born, and one with 2 with chance {@code pb}.
   */
  public static Ruleset stochasticLife(double ps, double pb) {
    return ProbLife.rules().surviveBetween(2, 3, ps).birth(3, 1).birth(2, pb).build();
  }

  /**
   * Returns rules under which each cell follows {@code rules} with chance {@code synchrony}, and
   * otherwise keeps its state (Blok and Bergersen).
   */
  public static Ruleset asynchronous(Ruleset rules, double synchrony) {
    Checks.chance(synchrony, "The chance of updating");
    return plain(rules, "Asynchronous updating")
        .mapChances(p -> 1 - synchrony * (1 - p), p -> synchrony * p);
  }

  /** Returns rules at Schulman and Seiden's temperature; see {@link Stepper#withTemperature}. */
  public static Stepper temperature(Ruleset rules, double temperature) {
    return plain(rules, "A temperature").stepper().withTemperature(temperature);
  }

  private static Ruleset plain(Ruleset rules, String variant) {
    if (!rules.states().isEmpty()) {
      throw new IllegalArgumentException(
          variant
              + " is for rules of survival and birth, and this one has states. Put the chances that you want in its changes.");
    }
    return rules;
  }

  /**
   * Returns rules under which each neighbour is taken for its opposite with a chance of its own,
   * afresh for each cell that looks, as in Aguilera-Venegas and others' PCAEGOL.
   */
  public static Ruleset misread(Ruleset rules, ToDoubleFunction<Neighbour> errors) {
    return rules.withNeighbourhood(
        rules.neighbourhood().map(n -> misread(n, errors.applyAsDouble(n))));
  }

  private static Neighbour misread(Neighbour n, double error) {
    Checks.chance(error, "The chance of misreading " + n);
    return n.misread(
        n.ifAlive() * (1 - error) + (1 - n.ifAlive()) * error,
        n.ifDead() * (1 - error) + (1 - n.ifDead()) * error);
  }

  /**
   * Returns one of Evans's Larger than Life rules. As she does, it counts the cell itself.
   *
   * @param shape such as {@link Neighbourhood#moore(int)}, {@link Neighbourhood#vonNeumann(int)} or
   *     {@link Neighbourhood#disc(int)}
   */
  public static Ruleset largerThanLife(
      Neighbourhood shape, int survivalFrom, int survivalTo, int birthFrom, int birthTo) {
    Objects.requireNonNull(shape, "shape");
    return ProbLife.rules()
        .neighbourhood(shape)
        .birthBetween(birthFrom, birthTo == shape.maxCount() + 1 ? shape.maxCount() : birthTo, 1)
        .surviveBetween(survivalFrom == 0 ? 0 : survivalFrom - 1, survivalTo - 1, 1)
        .build();
  }

  /** Returns Bosco's rule, {@code R5,C0,M1,S34..58,B34..45,NM}. */
  public static Ruleset bosco() {
    return largerThanLife(Neighbourhood.moore(5), 34, 58, 34, 45);
  }

  /**
   * Returns one of Bays's rules on 26 neighbours, in his order: 4555 is {@code life3d(4, 5, 5, 5)}.
   */
  public static Ruleset life3d(int survivalFrom, int survivalTo, int birthFrom, int birthTo) {
    var cube = new ArrayList<Neighbour>();
    for (int i = 0; i < 27; i++) {
      if (i != 13) {
        cube.add(Neighbour.at(i % 3 - 1, i / 3 % 3 - 1, i / 9 - 1));
      }
    }
    return ProbLife.rules()
        .neighbourhood(Neighbourhood.of(cube))
        .surviveBetween(survivalFrom, survivalTo, 1)
        .birthBetween(birthFrom, birthTo, 1)
        .build();
  }

  /**
   * Returns Bays's Life for a tiling: B2/S35 on hexagons, B46/S456 on triangles and B346/S23 on
   * pentagons. To wrap, triangles need even sides, and pentagons a width that 4 divides too.
   */
  public static Ruleset life(Tiling tiling) {
    String counts =
        switch (tiling) {
          case SQUARES -> "B3/S23";
          case HEXAGONS -> "B2/S35";
          case TRIANGLES -> "B46/S456";
          case PENTAGONS -> "B346/S23";
        };
    return Ruleset.parse(counts).toBuilder().neighbourhood(tiling.neighbourhood()).build();
  }

  /**
   * Returns rules with each chance of survival multiplied by {@code ps}, and of birth by {@code
   * pb}.
   */
  public static Ruleset withChances(Ruleset rules, double ps, double pb) {
    Checks.chance(ps, "The chance of survival");
    Checks.chance(pb, "The chance of birth");
    return ps == 1 && pb == 1
        ? Objects.requireNonNull(rules, "rules")
        : plain(rules, "Multiplying by ps and pb").mapChances(p -> ps * p, p -> pb * p);
  }
}
