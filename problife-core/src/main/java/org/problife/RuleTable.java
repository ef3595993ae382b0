package org.problife;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.problife.kernel.model.Rule;
import org.problife.kernel.runtime.Cancellation;
import org.problife.kernel.runtime.Checks;

/**
 * A ruleset's chances, by state and index. A counting table's index is the count less the least
 * count. Any other has rows for each place in the tile, and an index with a bit for each neighbour,
 * the first being the lowest. A table that can be a counting one always is.
 */
final class RuleTable {
  private static final int MAX_NEIGHBOURS = 16;
  private static final int MAX_ARRANGEMENTS = 1 << 22;

  /** The chance at a place, for a state and the bits of an arrangement. */
  interface Source {
    double chance(int place, int state, int bits);
  }

  /** What a state's chance becomes. */
  interface Change {
    double apply(int state, double chance);
  }

  final Neighbourhood neighbourhood;
  final boolean counting;

  /** By place, state and index. A counting table has one place. */
  private final double[][][] chances;

  private RuleTable(Neighbourhood neighbourhood, boolean counting, double[][][] chances) {
    this.neighbourhood = neighbourhood;
    this.counting = counting;
    this.chances = chances;
  }

  /** Keeps the rows, one for each state. */
  static RuleTable byCount(Neighbourhood neighbourhood, double[]... rows) {
    return new RuleTable(neighbourhood, true, new double[][][] {rows});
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
        : new RuleTable(neighbourhood, false, chances);
  }

  /** A place's chances by state and index. They must not be changed. */
  double[][] rows(int place) {
    return chances[counting ? 0 : place];
  }

  double chance(int place, int state, IntPredicate live) {
    int index = 0;
    if (counting) {
      index = neighbourhood.count(place, state == Rule.ALIVE, live) - neighbourhood.minCount();
    } else {
      for (int i = 0; 1 << i < chances[place][state].length; i++) {
        index |= live.test(i) ? 1 << i : 0;
      }
    }
    return rows(place)[state][index];
  }

  RuleTable map(Change change) {
    if (!counting) {
      return byArrangement(
          neighbourhood, (place, state, bits) -> change.apply(state, chances[place][state][bits]));
    }
    double[][] rows = new double[chances[0].length][];
    Arrays.setAll(
        rows, state -> Arrays.stream(chances[0][state]).map(p -> change.apply(state, p)).toArray());
    return byCount(neighbourhood, rows);
  }

  /** The chances, with 0 for each count that no sum of weights gives. */
  private double[][][] significant() {
    if (!counting || !neighbourhood.isWeighted()) {
      return chances;
    }
    double[][] rows = new double[chances[0].length][neighbourhood.counts()];
    for (Neighbourhood.Place place : neighbourhood.places()) {
      BitSet sums = place.sums();
      for (int state = 0; state < rows.length; state++) {
        int first = neighbourhood.firstIndex(place, state == Rule.ALIVE);
        for (int i = sums.nextSetBit(0); i >= 0; i = sums.nextSetBit(i + 1)) {
          rows[state][first + i] = chances[0][state][first + i];
        }
      }
    }
    return new double[][][] {rows};
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RuleTable that
        && counting == that.counting
        && neighbourhood.equals(that.neighbourhood)
        && Arrays.deepEquals(significant(), that.significant());
  }

  @Override
  public int hashCode() {
    return 31 * neighbourhood.hashCode() + Arrays.deepHashCode(significant());
  }
}
