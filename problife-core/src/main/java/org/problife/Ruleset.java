package org.problife;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.problife.kernel.model.Rule;
import org.problife.kernel.runtime.Checks;

/**
 * A neighbourhood, and for each count of live neighbours the chance that a live cell survives and
 * the chance that a dead cell is born. Make one with {@link ProbLife#rules()} or {@link #parse}.
 * With {@link #of}, the chances can depend on which neighbours are alive. With {@link
 * ProbLife#states}, cells have named states and chances of changing them.
 *
 * <p>Rulesets are equal if their neighbourhoods and chances are, however they were written.
 */
public final class Ruleset {
  /** A rule as a function, for {@link Ruleset#of}. */
  @FunctionalInterface
  public interface ByArrangement {
    /** Returns the chance that a cell is alive next. */
    double chance(boolean alive, Arrangement around);
  }

  final RuleTable table;

  /** Kept so that repeated calls of {@link #evolve} share its plan. A race only makes two. */
  private @Nullable Stepper stepper;

  Ruleset(RuleTable table) {
    this.table = table;
  }

  /**
   * Returns the ruleset of any function of a cell and its neighbours:
   *
   * <pre>{@code
   * Ruleset.of(Neighbourhood.moore(), (alive, around) -> around.isAlive(-1, 0) ? 0.6 : 0.05 * around.count());
   * }</pre>
   *
   * <p>The function is called here, once for each state and arrangement at each place of the tile,
   * and never again. If it only counts, the result equals the counting ruleset.
   *
   * @throws IllegalArgumentException if there are more than 16 neighbours, or the function gives
   *     what is not a chance or asks about what is not a neighbour
   */
  public static Ruleset of(Neighbourhood neighbourhood, ByArrangement rule) {
    Objects.requireNonNull(neighbourhood, "neighbourhood");
    Objects.requireNonNull(rule, "rule");
    return new Ruleset(
        RuleTable.byArrangement(
            neighbourhood,
            (place, state, bits) ->
                rule.chance(
                    state == Rule.ALIVE,
                    new Arrangement(neighbourhood, place, state == Rule.ALIVE, bits))));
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
   *   <li>HROT's weights: {@code R1,C2,S4-6,B5,NW121202121}.
   *   <li>Hensel's letters, with chances: {@code B2-a@0.5,3/S12k}.
   *   <li>Golly's {@code MAP}, in which case matters.
   *   <li>A decision diagram, as {@link #toString} gives for other rules by arrangement.
   *   <li>Generations: {@code B2/S345/C4}, {@code 345/2/4}, or Larger than Life with {@code C}
   *       above 2.
   *   <li>States: {@code states S,I,R; alive I; S->I 0.3 each; I->R 0.1; R->S on 0@0.02,1-8@0.01}.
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
    return table.neighbourhood;
  }

  /** Returns the names of the states, in order; for a plain ruleset, none. */
  public List<String> states() {
    return table.states.declared();
  }

  /** Returns those of the {@link #states} that count as alive. */
  public List<String> liveStates() {
    return table.states.isPlain() ? List.of() : table.states.liveNames();
  }

  /**
   * Returns the chance that a cell with exactly {@code neighbours} live neighbours goes from one
   * state to another, or stays if they are the same. A plain ruleset's are {@code dead} and {@code
   * alive}.
   *
   * @throws IllegalArgumentException if a state is unknown, or the neighbourhood can't give that
   *     count
   * @throws IllegalStateException unless {@link #isCounting}
   */
  public double changeChance(String from, String to, int neighbours) {
    Objects.requireNonNull(to, "to");
    int old = table.states.indexOf(Objects.requireNonNull(from, "from"));
    int next = table.states.indexOf(to);
    requireCounting();
    int index = index(neighbours, neighbourhood());
    return next != (table.states.isPlain() ? Rule.DEAD : old)
        ? table.change(0, old, next, index)
        : Math.max(
            0,
            1
                - table.changes(0).stream()
                    .filter(change -> change.from() == old)
                    .mapToDouble(change -> change.at(index))
                    .sum());
  }

  /** Returns whether the chances depend only on the count, and not on which neighbours give it. */
  public boolean isCounting() {
    return table.counting;
  }

  /**
   * Returns these rules with a function applied to every chance of survival, and another to every
   * chance of birth.
   *
   * @throws IllegalArgumentException if either gives what is not a chance
   * @throws IllegalStateException if there are {@link #states}
   */
  public Ruleset mapChances(DoubleUnaryOperator survival, DoubleUnaryOperator birth) {
    Objects.requireNonNull(survival, "survival");
    Objects.requireNonNull(birth, "birth");
    return new Ruleset(
        table.map(
            (state, p) ->
                state == Rule.ALIVE
                    ? Checks.chance(survival.applyAsDouble(p), "The chance of survival")
                    : Checks.chance(birth.applyAsDouble(p), "The chance of birth")));
  }

  /**
   * Returns the same chances on another neighbourhood. A change of state that has one chance, or
   * one for each neighbour, keeps that.
   *
   * @throws IllegalArgumentException if it can't give a count that has a chance, or these rules go
   *     by arrangement and it has other offsets
   */
  public Ruleset withNeighbourhood(Neighbourhood neighbourhood) {
    Objects.requireNonNull(neighbourhood, "neighbourhood");
    if (!states().isEmpty()) {
      return Generations.plain(table)
          .map(plain -> Generations.of(plain.withNeighbourhood(neighbourhood), states().size()))
          .orElseGet(() -> StatesBuilder.of(table).neighbourhood(neighbourhood).build());
    } else if (isCounting()) {
      return toBuilder().neighbourhood(neighbourhood).build();
    }
    if (!neighbourhood.hasOffsetsOf(neighbourhood())) {
      throw new IllegalArgumentException(
          "The rule "
              + RuleFormatter.brief(this)
              + " goes by arrangement, so it can't move to neighbours at other offsets.");
    }
    return new Ruleset(
        RuleTable.byArrangement(
            neighbourhood, (place, state, bits) -> table.rows(place)[state][bits]));
  }

  private double[] byCount(int state) {
    requireCounting();
    return table.rows(0)[state];
  }

  private void requireCounting() {
    if (!isCounting()) {
      throw new IllegalStateException(
          "The rule "
              + RuleFormatter.brief(this)
              + " goes by arrangement, so it has no chance for a count. Use mapChances or withNeighbourhood.");
    }
  }

  /**
   * Returns the chance that a live cell with exactly {@code neighbours} live neighbours survives.
   *
   * @throws IllegalArgumentException if the neighbourhood can't give that count
   * @throws IllegalStateException unless {@link #isCounting} and without {@link #states}
   */
  public double survivalChance(int neighbours) {
    return byCount(Rule.ALIVE)[index(neighbours, neighbourhood())];
  }

  /**
   * Returns the chance that a dead cell with exactly {@code neighbours} live neighbours is born.
   *
   * @throws IllegalArgumentException if the neighbourhood can't give that count
   * @throws IllegalStateException unless {@link #isCounting} and without {@link #states}
   */
  public double birthChance(int neighbours) {
    return byCount(Rule.DEAD)[index(neighbours, neighbourhood())];
  }

  /**
   * Returns a builder that starts from this ruleset.
   *
   * @throws IllegalStateException unless {@link #isCounting} and without {@link #states}
   */
  public Builder toBuilder() {
    var builder = new Builder();
    builder.neighbourhood = neighbourhood();
    builder.survival = byCount(Rule.ALIVE).clone();
    builder.birth = byCount(Rule.DEAD).clone();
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

  /**
   * Returns a grid in this ruleset's states, as every run takes its start. A plain one is in the
   * first live state where it is alive, and otherwise in the first dead one.
   *
   * @throws IllegalArgumentException if it has cells in a state that this ruleset lacks
   */
  public Grid start(Grid grid) {
    return new Grid(grid.board.as(table.states));
  }

  /** Applies the formula with dead edges; see {@link Stepper#evolve}. */
  public Grid evolve(Grid start, int generations) {
    return stepper().evolve(start, generations);
  }

  static int index(int count, Neighbourhood neighbourhood) {
    if (count < neighbourhood.minCount() || count > neighbourhood.maxCount()) {
      throw impossibleCount(count, neighbourhood);
    }
    return count - neighbourhood.minCount();
  }

  static IllegalArgumentException impossibleCount(int count, Neighbourhood neighbourhood) {
    if (neighbourhood.isWeighted()) {
      return new IllegalArgumentException(
          "A cell can't have a count of "
              + count
              + ": the weights give "
              + neighbourhood.minCount()
              + " to "
              + neighbourhood.maxCount()
              + ".");
    }
    return new IllegalArgumentException(
        "A cell can't have "
            + count
            + " live neighbours: the neighbourhood has "
            + neighbourhood.size()
            + ".");
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Ruleset that && table.equals(that.table);
  }

  @Override
  public int hashCode() {
    return table.hashCode();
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
     * @throws IllegalArgumentException if a count that has a chance is beyond it
     */
    public Builder neighbourhood(Neighbourhood neighbourhood) {
      Objects.requireNonNull(neighbourhood, "neighbourhood");
      double[] survives = new double[neighbourhood.counts()];
      double[] born = new double[neighbourhood.counts()];
      for (int i = 0; i < survival.length; i++) {
        if (survival[i] > 0 || birth[i] > 0) {
          int index = index(i + this.neighbourhood.minCount(), neighbourhood);
          survives[index] = survival[i];
          born[index] = birth[i];
        }
      }
      this.neighbourhood = neighbourhood;
      survival = survives;
      birth = born;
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
      if (index(fewest, neighbourhood) > index(most, neighbourhood)) {
        throw new IllegalArgumentException(
            "The counts " + fewest + " to " + most + " run backwards.");
      }
      Arrays.fill(chances, index(fewest, neighbourhood), index(most, neighbourhood) + 1, chance);
      return this;
    }

    /** Returns the ruleset. The builder can go on to make others. */
    public Ruleset build() {
      return new Ruleset(RuleTable.byCount(neighbourhood, birth.clone(), survival.clone()));
    }
  }
}
