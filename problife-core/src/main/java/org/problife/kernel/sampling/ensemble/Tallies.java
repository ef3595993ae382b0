package org.problife.kernel.sampling.ensemble;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * A tally for each weight that runs had. A weight is a power of two, so that weighted runs too are
 * counted in whole numbers, and add up in any order. With nothing seen, every run has weight 1.
 */
public final class Tallies implements Serializable {
  private static final long serialVersionUID = 1;

  /** Only this many powers are kept, from the heaviest run's down. */
  static final int POWERS = 40;

  private final TreeMap<Integer, Tally> byPower = new TreeMap<>();

  /** The tally of a weight, which is begun if need be; or null if that is too light to count. */
  @Nullable Tally at(int power, Supplier<Tally> empty) {
    byPower.computeIfAbsent(
        power, key -> byPower.isEmpty() || power > top() - POWERS ? empty.get() : null);
    byPower.headMap(top() - POWERS, true).clear();
    return byPower.get(power);
  }

  /** The power of the heaviest weight. */
  public int top() {
    return byPower.isEmpty() ? 0 : byPower.lastKey();
  }

  void add(Tallies other) {
    other.byPower.forEach(
        (power, tally) -> {
          Tally own = at(power, tally::empty);
          if (own != null) {
            own.add(tally);
          }
        });
  }

  /** Returns new tallies of both. */
  public Tallies plus(Tallies other) {
    Tally.requireRoom(distinctValues() + other.distinctValues());
    var sum = new Tallies();
    sum.add(this);
    sum.add(other);
    return sum;
  }

  private long distinctValues() {
    return byPower.values().stream()
        .flatMap(tally -> tally.measures.stream())
        .mapToLong(Map::size)
        .sum();
  }

  /** Those of one named state. */
  public Tallies in(int state) {
    var part = new Tallies();
    byPower.forEach((power, tally) -> part.byPower.put(power, tally.states.get(state)));
    return part;
  }

  /** The sum over runs of a count times their weight to some exponent, the heaviest weighing 1. */
  public double sum(int exponent, ToLongFunction<Tally> count) {
    double sum = 0;
    for (Map.Entry<Integer, Tally> entry : byPower.entrySet()) {
      sum +=
          Math.scalb(
              (double) count.applyAsLong(entry.getValue()), exponent * (entry.getKey() - top()));
    }
    return sum;
  }

  /** The same with no rounding, the lightest weighing 1. */
  public BigInteger exactSum(int exponent, Function<Tally, BigInteger> count) {
    return byPower.entrySet().stream()
        .map(
            entry ->
                count
                    .apply(entry.getValue())
                    .shiftLeft(exponent * (entry.getKey() - byPower.firstKey())))
        .reduce(BigInteger.ZERO, BigInteger::add);
  }

  /** Whether all the runs that count have one weight. */
  public boolean areEven() {
    return byPower.size() == 1;
  }

  /** The weight of the runs that gave each value of a measure. */
  public NavigableMap<Double, Double> weights(int measure) {
    var weights = new TreeMap<Double, Double>();
    for (Map.Entry<Integer, Tally> entry : byPower.entrySet()) {
      int power = entry.getKey() - top();
      NavigableMap<Double, Long> counts = entry.getValue().measures.get(measure);
      counts.forEach(
          (value, runs) -> weights.merge(value, Math.scalb((double) runs, power), Double::sum));
    }
    return weights;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Tallies that && byPower.equals(that.byPower);
  }

  @Override
  public int hashCode() {
    return byPower.hashCode();
  }
}
