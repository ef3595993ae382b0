package org.problife;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.problife.kernel.grid.States;
import org.problife.kernel.model.Rule;
import org.problife.kernel.runtime.Cancellation;
import org.problife.kernel.runtime.Checks;

/**
 * A ruleset's chances, as changes of state by index. A plain table has two, of which each is a
 * state's chance of being alive next. A counting table's index is the count less the least count.
 * Any other has rows for each place in the tile, and an index with a bit for each neighbour, the
 * first being the lowest. A table that can be a counting one always is.
 */
final class RuleTable {
  private static final int MAX_NEIGHBOURS = 16;
  private static final int MAX_ARRANGEMENTS = 1 << 22;

  /** The chance at a place, for a state and the bits of an arrangement. */
  interface Source {
    double chance(int place, int state, int bits);
  }

  /** What a state's chance becomes. */
  interface Mapping {
    double apply(int state, double chance);
  }

  final Neighbourhood neighbourhood;
  final boolean counting;

  final States states;

  /** By place. A counting table has one. */
  private final List<List<Rule.Change>> changes;

  /** Keeps each place's changes, which are in order of their states. */
  RuleTable(
      Neighbourhood neighbourhood,
      boolean counting,
      States states,
      List<List<Rule.Change>> changes) {
    this.neighbourhood = neighbourhood;
    this.counting = counting;
    this.states = states;
    this.changes = changes;
  }

  /** Keeps the rows, one for each plain state. */
  static RuleTable byCount(Neighbourhood neighbourhood, double[]... rows) {
    return new RuleTable(neighbourhood, true, States.PLAIN, List.of(Rule.plain(rows)));
  }

  static void requireSmall(Neighbourhood neighbourhood) {
    if (neighbourhood.size() > MAX_NEIGHBOURS) {
      throw new IllegalArgumentException(
          "A rule by arrangement has at most "
              + MAX_NEIGHBOURS
              + " neighbours, not "
              + neighbourhood.size()
              + ". A rule that counts, with or without weights, can have more.");
    }
    long arrangements =
        neighbourhood.places().stream().mapToLong(place -> 1L << place.neighbours().size()).sum();
    if (arrangements > MAX_ARRANGEMENTS) {
      throw new IllegalArgumentException(
          "The tile's places have "
              + arrangements
              + " arrangements in all, past the limit of "
              + MAX_ARRANGEMENTS
              + ".");
    }
  }

  /** Asks once about each arrangement. */
  static RuleTable byArrangement(Neighbourhood neighbourhood, Source source) {
    requireSmall(neighbourhood);
    double[][][] chances = new double[neighbourhood.places().size()][][];
    double[][] byCount = new double[2][neighbourhood.counts()];
    BitSet[] seen = {new BitSet(), new BitSet()};
    boolean counting = true;
    for (int place = 0; place < chances.length; place++) {
      Cancellation.check();
      chances[place] = new double[2][1 << neighbourhood.places().get(place).neighbours().size()];
      for (int state = 0; state < 2; state++) {
        for (int bits = 0; bits < chances[place][state].length; bits++) {
          var around = new Arrangement(neighbourhood, place, state == Rule.ALIVE, bits);
          double chance = source.chance(place, state, bits) + 0.0;
          if (!Checks.isChance(chance)) {
            throw Checks.notAChance(
                chance,
                "The chance for a "
                    + (state == Rule.ALIVE ? "live" : "dead")
                    + " cell with "
                    + around);
          }
          chances[place][state][bits] = chance;
          if (counting) {
            int index = around.count() - neighbourhood.minCount();
            counting = !seen[state].get(index) || byCount[state][index] == chance;
            seen[state].set(index);
            byCount[state][index] = chance;
          }
        }
      }
    }
    return counting
        ? byCount(neighbourhood, byCount)
        : new RuleTable(
            neighbourhood, false, States.PLAIN, Arrays.stream(chances).map(Rule::plain).toList());
  }

  int places() {
    return changes.size();
  }

  List<Rule.Change> changes(int place) {
    return changes.get(counting ? 0 : place);
  }

  /** The chance of one change, which is 0 if there is none such. */
  double change(int place, int from, int to, int index) {
    for (Rule.Change change : changes(place)) {
      if (change.from() == from && change.to() == to) {
        return change.at(index);
      }
    }
    return 0;
  }

  /** A place's chances of life by plain state and index. They must not be changed. */
  double[][] rows(int place) {
    if (!states.isPlain()) {
      throw new IllegalStateException(
          "A rule with the states "
              + states
              + " has changes, and no chances of survival and birth.");
    }
    return new double[][] {
      changes(place).get(Rule.DEAD).chances(), changes(place).get(Rule.ALIVE).chances()
    };
  }

  RuleTable map(Mapping mapping) {
    if (!counting) {
      return byArrangement(
          neighbourhood, (place, state, bits) -> mapping.apply(state, rows(place)[state][bits]));
    }
    double[][] rows = rows(0);
    Arrays.setAll(
        rows, state -> Arrays.stream(rows[state]).map(p -> mapping.apply(state, p)).toArray());
    return byCount(neighbourhood, rows);
  }

  /** The changes, with 0 for each count that no sum of weights gives. */
  private List<List<Rule.Change>> significant() {
    if (!counting || !neighbourhood.isWeighted()) {
      return changes;
    }
    var kept = new ArrayList<Rule.Change>();
    for (Rule.Change change : changes(0)) {
      double[] row = new double[neighbourhood.counts()];
      for (Neighbourhood.Place place : neighbourhood.places()) {
        int first = neighbourhood.firstIndex(place, states.isAlive(change.from()));
        place.sums().stream().forEach(i -> row[first + i] = change.at(first + i));
      }
      kept.add(new Rule.Change(change.from(), change.to(), row));
    }
    return List.of(kept);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RuleTable that
        && counting == that.counting
        && neighbourhood.equals(that.neighbourhood)
        && states.equals(that.states)
        && significant().equals(that.significant());
  }

  @Override
  public int hashCode() {
    return Objects.hash(neighbourhood, states, significant());
  }
}
