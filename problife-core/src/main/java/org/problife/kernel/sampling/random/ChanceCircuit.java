package org.problife.kernel.sampling.random;

import java.util.List;
import java.util.function.IntToDoubleFunction;

/** A table of chances, as a circuit whose inputs are the bits of the table's index. */
public final class ChanceCircuit {
  /** The chance at an index that never occurs. */
  public static final double NEVER_ASKED = -1;

  /** Past this many levels so few lanes are open that they are best taken one by one. */
  static final int LEVELS = 11;

  public final int inputs;
  public final List<Circuit.Gate> gates;

  /** The wire that is set where the chance is 1. */
  final int certain;

  /** The wire that is set where a coin is needed. */
  final int uncertain;

  /** For each level, the wire that holds that digit of the chance wherever a coin is needed. */
  final int[] digitWires = new int[LEVELS];

  /** Each entry's {@link CounterRng#digits}. */
  final long[] digits;

  public ChanceCircuit(int inputs, IntToDoubleFunction chances) {
    this.inputs = inputs;
    digits = new long[1 << inputs];
    byte[] ones = new byte[digits.length];
    byte[] coins = new byte[digits.length];
    for (int i = 0; i < digits.length; i++) {
      double chance = chances.applyAsDouble(i);
      if (chance != NEVER_ASKED) {
        digits[i] = chance == 1 ? 0 : CounterRng.digits(chance);
        ones[i] = chance == 1 ? Circuit.YES : Circuit.NO;
        coins[i] = digits[i] != 0 ? Circuit.YES : Circuit.NO;
      }
    }
    var circuit = new Circuit(inputs);
    certain = circuit.wire(ones);
    uncertain = circuit.wire(coins);
    for (int level = 0; level < LEVELS && uncertain != 0; level++) {
      byte[] table = new byte[digits.length];
      for (int i = 0; i < table.length; i++) {
        if (digits[i] != 0) {
          table[i] = digits[i] << level < 0 ? Circuit.YES : Circuit.NO;
        }
      }
      digitWires[level] = circuit.wire(table);
    }
    gates = circuit.gates();
  }
}
