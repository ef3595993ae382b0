package org.problife.kernel.sampling.random;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/**
 * Turns truth tables into a list of two-way choices, which share what they can.
 *
 * <p>Wires are numbered: the constants 0 and 1, then an input for each bit of a table's index,
 * lowest first, then the gates. A gate reads only wires before its own.
 */
final class Circuit {
  /** A wire that copies one of two others, as a third says. */
  record Gate(int test, int ifSet, int ifClear) {}

  static final int FIRST_INPUT = 2;

  // An entry of a table is the set of values that it rules out, so EITHER is a "don't care".
  static final byte EITHER = 0;
  static final byte NO = 1;
  static final byte YES = 2;

  private final int inputs;
  private final List<Gate> gates = new ArrayList<>();
  private final Map<Gate, Integer> wires = new HashMap<>();

  Circuit(int inputs) {
    this.inputs = inputs;
  }

  int size() {
    return gates.size();
  }

  List<Gate> gates() {
    return List.copyOf(gates);
  }

  /** Adds the gates for a table whose length is a power of two, and returns its wire. */
  int wire(byte[] table) {
    return wire(table, bit -> FIRST_INPUT + bit);
  }

  /** The same for a table whose index has its bits on other wires. */
  int wire(byte[] table, IntUnaryOperator bits) {
    int seen = EITHER;
    for (byte entry : table) {
      seen |= entry;
    }
    if (seen != (NO | YES)) {
      return seen == YES ? 1 : 0;
    }
    int half = table.length / 2;
    byte[] merged = new byte[half];
    boolean matters = false;
    for (int i = 0; i < half; i++) {
      merged[i] = (byte) (table[i] | table[half + i]);
      matters |= merged[i] == (NO | YES);
    }
    if (!matters) {
      return wire(merged, bits);
    }
    int test = bits.applyAsInt(Integer.numberOfTrailingZeros(half));
    int ifSet = wire(Arrays.copyOfRange(table, half, table.length), bits);
    int ifClear = wire(Arrays.copyOf(table, half), bits);
    if (ifSet == 1 && ifClear == 0) {
      return test;
    }
    var gate = new Gate(test, ifSet, ifClear);
    if (wires.putIfAbsent(gate, FIRST_INPUT + inputs + gates.size()) == null) {
      gates.add(gate);
    }
    return wires.getOrDefault(gate, 0);
  }
}
