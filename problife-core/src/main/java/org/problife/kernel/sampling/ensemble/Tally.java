package org.problife.kernel.sampling.ensemble;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.problife.kernel.runtime.Memory;

/** What was counted over some runs. It is all whole numbers, so tallies add up in any order. */
public final class Tally implements Serializable {
  private static final long serialVersionUID = 1;

  /** The runs that were counted. */
  public long runs;

  /** For each cell, the runs in which it ended alive. It is empty if cells weren't counted. */
  public final long[] alive;

  /** For each measure, the runs that gave each of its values. An event's are 0 and 1. */
  @SuppressWarnings("serial")
  public final List<NavigableMap<Double, Long>> measures;

  /** For each generation that was counted, the runs with no life. */
  public final long[] extinct;

  /** For each generation that was counted, the sum of the populations. */
  public final long[] population;

  /** The same counts for each named state, with being in it for being alive. */
  @SuppressWarnings("serial")
  public final List<Tally> states;

  /** The sums of their squares, as high and low halves of 128 bits. */
  private final long[] squares;

  Tally(int cells, long generations, int measures, int states) {
    Memory.require((8L * cells + 32 * generations) * (1 + states), () -> "Counting this ensemble");
    this.states = Stream.generate(() -> new Tally(cells, generations, 0, 0)).limit(states).toList();
    alive = new long[cells];
    this.measures =
        Stream.<NavigableMap<Double, Long>>generate(TreeMap::new).limit(measures).toList();
    extinct = new long[(int) generations];
    population = new long[extinct.length];
    squares = new long[2 * extinct.length];
  }

  void addSquares(int generation, long high, long low) {
    long sum = squares[2 * generation + 1] + low;
    squares[2 * generation] += high + (Long.compareUnsigned(sum, low) < 0 ? 1 : 0);
    squares[2 * generation + 1] = sum;
  }

  /** The sum of the squares of the populations. */
  public BigInteger squares(int generation) {
    return BigInteger.valueOf(squares[2 * generation])
        .shiftLeft(64)
        .add(new BigInteger(Long.toUnsignedString(squares[2 * generation + 1])));
  }

  /**
   * Checks that so many distinct values of measures fit, at 80 bytes each and twice over to merge.
   */
  static void requireRoom(long values) {
    Memory.require(
        160 * values,
        () ->
            "Keeping "
                + values
                + " distinct values of statistics, which rounding would make fewer,");
  }

  /** A tally of the same things, with no runs yet. */
  Tally empty() {
    return new Tally(alive.length, extinct.length, measures.size(), states.size());
  }

  void add(Tally other) {
    runs += other.runs;
    for (int i = 0; i < states.size(); i++) {
      states.get(i).add(other.states.get(i));
    }
    Arrays.setAll(alive, i -> alive[i] + other.alive[i]);
    for (int i = 0; i < measures.size(); i++) {
      NavigableMap<Double, Long> counts = measures.get(i);
      other.measures.get(i).forEach((value, runs) -> counts.merge(value, runs, Long::sum));
    }
    for (int i = 0; i < extinct.length; i++) {
      extinct[i] += other.extinct[i];
      population[i] += other.population[i];
      addSquares(i, other.squares[2 * i], other.squares[2 * i + 1]);
    }
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Tally that
        && runs == that.runs
        && Arrays.equals(alive, that.alive)
        && measures.equals(that.measures)
        && states.equals(that.states)
        && Arrays.equals(extinct, that.extinct)
        && Arrays.equals(population, that.population)
        && Arrays.equals(squares, that.squares);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(alive) + Arrays.hashCode(population);
  }
}
