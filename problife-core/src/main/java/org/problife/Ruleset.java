package org.problife;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.problife.kernel.runtime.Checks;

/**
 * A neighbourhood, and for each count of live neighbours the chance that a live cell survives and
 * the chance that a dead cell is born. Make one with {@link ProbLife#rules()} or {@link #parse}.
 *
 * <p>Rulesets are equal if their neighbourhoods and chances are, however they were written.
 */
public final class Ruleset {
  private final Neighbourhood neighbourhood;
  final double[] survival;
  final double[] birth;

  /** Kept so that repeated calls of {@link #evolve} share its plan. A race only makes two. */
  private @Nullable Stepper stepper;

  private Ruleset(Builder builder) {
    neighbourhood = builder.neighbourhood;
    survival = builder.survival.clone();
    birth = builder.birth.clone();
  }

  /**
   * Reads rule text, in any case.
   *
   * <ul>
   *   <li>Groups of counts with chances: {@code B3@0.8/S23@0.9}, {@code B3@0.9,6@0.5/S2@0.7,3}.
   *   <li>The paper's: {@code ps(2)=0.9, ps(3)=0.9, pb(3)=0.8}.
   *   <li>Life-like: {@code B3/S23}, {@code b3s23}, {@code 23/3}; then {@code H} for hexagonal,
   *       {@code V} for von Neumann, or {@code /N=} and {@linkplain Neighbourhood#parse any
   *       neighbourhood}.
   *   <li>Larger than Life: {@code R5,C0,M1,S34..58,B34..45,NM}, {@code 5,34,45,34,58}.
   *   <li>HROT, with chances: {@code R2,C2,S6-9@0.9,B7-8@0.8}, or with LifeViewer's percentages:
   *       {@code R1,C2,S2-3,B3,P90,80,5}.
   *   <li>A name: {@code problife}, {@code life}, {@code highlife}, {@code flock}, {@code
   *       day-and-night}.
   * </ul>
   *
   * @throws IllegalArgumentException if the text is none of these; a family that ProbLife doesn't
   *     run is refused by name
   */
  public static Ruleset parse(String text) {
    Objects.requireNonNull(text, "text");
    return RuleParser.parse(text);
  }

  /** Returns the cells that are counted. */
  public Neighbourhood neighbourhood() {
    return neighbourhood;
  }

  /**
   * Returns the chance that a live cell with exactly {@code neighbours} live neighbours survives.
   *
   * @throws IllegalArgumentException if the neighbourhood can't give that count
   */
  public double survivalChance(int neighbours) {
    return survival[checkCount(neighbours, neighbourhood)];
  }

  /**
   * Returns the chance that a dead cell with exactly {@code neighbours} live neighbours is born.
   *
   * @throws IllegalArgumentException if the neighbourhood can't give that count
   */
  public double birthChance(int neighbours) {
    return birth[checkCount(neighbours, neighbourhood)];
  }

  /** Returns a builder that starts from this ruleset. */
  public Builder toBuilder() {
    var builder = new Builder();
    builder.neighbourhood = neighbourhood;
    builder.survival = survival.clone();
    builder.birth = birth.clone();
    return builder;
  }

  /** Returns a stepper for these rules with dead edges, which can be given other edges or zones. */
  public Stepper stepper() {
    Stepper known = stepper;
    if (known == null) {
      known = new Stepper(this);
      stepper = known;
    }
    return known;
  }

  /** Applies the formula with dead edges; see {@link Stepper#evolve}. */
  public Grid evolve(Grid start, int generations) {
    return stepper().evolve(start, generations);
  }

  private static int checkCount(int count, Neighbourhood neighbourhood) {
    if (count < 0 || count > neighbourhood.size()) {
      throw impossibleCount(count, neighbourhood);
    }
    return count;
  }

  static IllegalArgumentException impossibleCount(int count, Neighbourhood neighbourhood) {
    return new IllegalArgumentException(
        "A cell can't have "
            + count
            + " live neighbours: the neighbourhood has "
            + neighbourhood.size()
            + ".");
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Ruleset that
        && neighbourhood.equals(that.neighbourhood)
        && Arrays.equals(survival, that.survival)
        && Arrays.equals(birth, that.birth);
  }

  @Override
  public int hashCode() {
    return Objects.hash(neighbourhood, Arrays.hashCode(survival), Arrays.hashCode(birth));
  }

  /** Returns text that {@link #parse} reads back as an equal ruleset. */
  @Override
  public String toString() {
    return RuleFormatter.format(this);
  }

  /**
   * A ruleset in the making. Counts that are never named have chance 0, and naming one again
   * replaces its chance. Set a neighbourhood before any count that Moore's eight can't reach.
   */
  public static final class Builder {
    private Neighbourhood neighbourhood = Neighbourhood.moore();
    private double[] survival = new double[9];
    private double[] birth = new double[9];

    Builder() {}

    /**
     * Sets the cells that are counted.
     *
     * @throws IllegalArgumentException if a count that has a chance is above its size
     */
    public Builder neighbourhood(Neighbourhood neighbourhood) {
      for (int count = 0; count < survival.length; count++) {
        if (survival[count] > 0 || birth[count] > 0) {
          checkCount(count, neighbourhood);
        }
      }
      this.neighbourhood = neighbourhood;
      survival = Arrays.copyOf(survival, neighbourhood.size() + 1);
      birth = Arrays.copyOf(birth, neighbourhood.size() + 1);
      return this;
    }

    /**
     * Sets the chance that a live cell with exactly {@code neighbours} live neighbours survives.
     *
     * @throws IllegalArgumentException if {@code chance} is not in [0, 1], or the neighbourhood
     *     can't give that count
     */
    public Builder survive(int neighbours, double chance) {
      return surviveBetween(neighbours, neighbours, chance);
    }

    /**
     * Sets the chance that a dead cell with exactly {@code neighbours} live neighbours is born.
     *
     * @throws IllegalArgumentException if {@code chance} is not in [0, 1], or the neighbourhood
     *     can't give that count
     */
    public Builder birth(int neighbours, double chance) {
      return birthBetween(neighbours, neighbours, chance);
    }

    /** Calls {@link #survive} for each count from {@code fewest} to {@code most}, inclusive. */
    public Builder surviveBetween(int fewest, int most, double chance) {
      return set(survival, fewest, most, Checks.chance(chance, "The chance of survival"));
    }

    /** Calls {@link #birth} for each count from {@code fewest} to {@code most}, inclusive. */
    public Builder birthBetween(int fewest, int most, double chance) {
      return set(birth, fewest, most, Checks.chance(chance, "The chance of birth"));
    }

    private Builder set(double[] chances, int fewest, int most, double chance) {
      if (checkCount(fewest, neighbourhood) > checkCount(most, neighbourhood)) {
        throw new IllegalArgumentException(
            "The counts " + fewest + " to " + most + " run backwards.");
      }
      Arrays.fill(chances, fewest, most + 1, chance);
      return this;
    }

    /** Returns the ruleset. The builder can go on to make others. */
    public Ruleset build() {
      return new Ruleset(this);
    }
  }
}
