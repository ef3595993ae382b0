package org.problife.kernel.sampling.random;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;

/**
 * Sets each bit of a plane with the chance that its inputs select. An instance serves one thread.
 *
 * <p>The first levels of {@link CounterRng} are taken for all words at once, and the few lanes that
 * stay open are finished one by one. Where that changes over depends on the data, and changes no
 * bit.
 */
public final class BernoulliSampler {
  private static final int PROBES = 16;

  private final ChanceCircuit circuit;
  private final long[] places;
  private final long[][] wires;
  private final long[] open;
  private final long[] heads;
  private final long[] random;
  private final int firstGate;
  private int nextGate;

  /** Takes each word's share of the counter, for the longest plane that it will be given. */
  public BernoulliSampler(ChanceCircuit circuit, long[] places) {
    this.circuit = circuit;
    this.places = places;
    firstGate = Circuit.FIRST_INPUT + circuit.inputs;
    long[][] planes = Planes.allocate(circuit.gates.size() + 5, places.length);
    wires = new long[firstGate + circuit.gates.size()][];
    System.arraycopy(planes, 5, wires, firstGate, circuit.gates.size());
    System.arraycopy(planes, 0, wires, 0, 2);
    Arrays.fill(wires[1], -1);
    open = planes[2];
    heads = planes[3];
    random = planes[4];
  }

  /** Returns {@code n} words, which last until the next call and must not be changed. */
  public long[] draw(long[][] inputs, long counter, int n) {
    return draw(inputs, counter, n, (word, lane) -> 0);
  }

  /** Likewise, given which of the circuit's tables each lane of each word follows. */
  public long[] draw(long[][] inputs, long counter, int n, IntBinaryOperator tables) {
    System.arraycopy(inputs, 0, wires, Circuit.FIRST_INPUT, circuit.inputs);
    nextGate = firstGate;
    if (circuit.uncertain == 0) {
      return wire(circuit.certain, n);
    }
    System.arraycopy(wire(circuit.certain, n), 0, heads, 0, n);
    System.arraycopy(wire(circuit.uncertain, n), 0, open, 0, n);
    int levels = levelsWorthTaking(n);
    for (int level = 0; level < levels; level++) {
      long[] digit = wire(circuit.digitWires[level], n);
      Planes.stir(places, counter + level * CounterRng.LEVEL, random, n);
      Planes.toss(random, digit, open, heads, n);
    }
    for (int i = nextOpen(0, n); i < n; i = nextOpen(i + 1, n)) {
      heads[i] |= finish(i, places[i] + counter, levels, tables);
    }
    return heads;
  }

  /** Comparing with the wire of zeros passes over many words at once. */
  private int nextOpen(int from, int n) {
    int skipped = Arrays.mismatch(open, from, n, wires[0], from, n);
    return skipped < 0 ? n : from + skipped;
  }

  private long[] wire(int wire, int n) {
    for (; nextGate <= wire; nextGate++) {
      Circuit.Gate gate = circuit.gates.get(nextGate - firstGate);
      Planes.choose(
          wires[gate.test()], wires[gate.ifSet()], wires[gate.ifClear()], wires[nextGate], n);
    }
    return wires[wire];
  }

  /** Enough to leave about one open lane in sixteen words. */
  private int levelsWorthTaking(int n) {
    int lanes = 0;
    for (int probe = 0; probe < PROBES; probe++) {
      lanes += Long.bitCount(open[probe * n / PROBES]);
    }
    return Math.min(circuit.digitWires.length, 32 - Integer.numberOfLeadingZeros(lanes));
  }

  private long finish(int word, long counter, int level, IntBinaryOperator tables) {
    long won = 0;
    for (long lanes = open[word]; lanes != 0 && level < 64; level++) {
      long stopped = lanes & CounterRng.mix(counter + level * CounterRng.LEVEL);
      lanes ^= stopped;
      for (; stopped != 0; stopped &= stopped - 1) {
        int lane = Long.numberOfTrailingZeros(stopped);
        int index = 0;
        for (int bit = 0; bit < circuit.inputs; bit++) {
          index |= (int) (wires[Circuit.FIRST_INPUT + bit][word] >>> lane & 1) << bit;
        }
        won |=
            circuit.digits[circuit.digits.length == 1 ? 0 : tables.applyAsInt(word, lane)][index]
                << level
                >>> 63
                << lane;
      }
    }
    return won;
  }
}
