package org.problife.kernel.sampling.random;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.problife.kernel.runtime.Memory;

/**
 * A table of chances, as a circuit whose inputs are the bits of the table's index. Where there are
 * several tables to choose from, or the circuit would be vast, lanes look their chances up instead.
 */
public final class ChanceCircuit {
  /** The chance at an index that never occurs. */
  public static final double NEVER_ASKED = -1;

  /** Past this many levels so few lanes are open that they are best taken one by one. */
  private static final int LEVELS = 11;

  /** This many gates cost as much as looking every lane up. */
  private static final int MOST_GATES = 2000;

  public final int inputs;
  public final List<Circuit.Gate> gates;

  /** The wire that is set where the chance is 1. */
  final int certain;

  /** The wire that is set where a coin is needed. */
  final int uncertain;

  /** For each level that has one, the wire that holds that digit wherever a coin is needed. */
  final int[] digitWires;

  /** For each table, each entry's {@link CounterRng#digits}. Those of 1 are all ones. */
  final long[][] digits;

  public ChanceCircuit(int inputs, IntToDoubleFunction chances) {
    this(inputs, List.of(chances));
  }

  public ChanceCircuit(int inputs, List<IntToDoubleFunction> tables) {
    this.inputs = inputs;
    Memory.require((8L << inputs) * (tables.size() + 1), () -> "Sampling a rule this intricate");
    digits = new long[tables.size()][1 << inputs];
    byte[] ones = new byte[1 << inputs];
    byte[] coins = new byte[ones.length];
    for (int i = 0; i < ones.length; i++) {
      boolean allOne = true;
      boolean allZero = true;
      for (int table = 0; table < digits.length; table++) {
        double chance = tables.get(table).applyAsDouble(i);
        digits[table][i] = chance == 1 ? -1 : CounterRng.digits(Math.max(0, chance));
        allOne &= chance == 1;
        allZero &= digits[table][i] == 0;
        ones[i] = chance == NEVER_ASKED ? Circuit.EITHER : allOne ? Circuit.YES : Circuit.NO;
        coins[i] =
            chance == NEVER_ASKED ? Circuit.EITHER : allOne || allZero ? Circuit.NO : Circuit.YES;
      }
    }
    var circuit = new Circuit(inputs);
    int[] wires = new int[2 + (digits.length == 1 ? LEVELS : 0)];
    wires[0] = circuit.wire(ones);
    wires[1] = circuit.wire(coins);
    if (wires[1] != 0 && digits.length == 1) {
      addDigits(circuit, coins, wires);
    }
    boolean vast = circuit.size() > MOST_GATES;
    certain = vast ? 0 : wires[0];
    uncertain = vast ? 1 : wires[1];
    digitWires = Arrays.copyOfRange(wires, 2, vast ? 2 : wires.length);
    gates = vast ? List.of() : circuit.gates();
  }

  /**
   * Where a large table has few chances, its digits go by the chance's number, which is found once.
   */
  private void addDigits(Circuit circuit, byte[] coins, int[] wires) {
    long[] chances =
        IntStream.range(0, coins.length)
            .filter(i -> coins[i] == Circuit.YES)
            .mapToLong(i -> digits[0][i])
            .distinct()
            .sorted()
            .toArray();
    int[] number = new int[32 - Integer.numberOfLeadingZeros(chances.length - 1)];
    boolean numbered = inputs > 5 && number.length < 5;
    for (int bit = 0; numbered && bit < number.length && circuit.size() <= MOST_GATES; bit++) {
      int own = bit;
      number[bit] =
          circuit.wire(
              table(
                  coins.length,
                  i -> coins[i] == Circuit.YES,
                  i -> (Arrays.binarySearch(chances, digits[0][i]) >> own & 1) == 1));
    }
    for (int level = 0; level < LEVELS && circuit.size() <= MOST_GATES; level++) {
      int own = level;
      wires[2 + level] =
          numbered
              ? circuit.wire(
                  table(1 << number.length, i -> i < chances.length, i -> chances[i] << own < 0),
                  bit -> number[bit])
              : circuit.wire(
                  table(coins.length, i -> coins[i] == Circuit.YES, i -> digits[0][i] << own < 0));
    }
  }

  private static byte[] table(int length, IntPredicate matters, IntPredicate isSet) {
    byte[] table = new byte[length];
    for (int i = 0; i < length; i++) {
      table[i] = !matters.test(i) ? Circuit.EITHER : isSet.test(i) ? Circuit.YES : Circuit.NO;
    }
    return table;
  }
}
