package org.problife.kernel.formula.graph;

import java.util.Arrays;
import java.util.List;

/**
 * Straight-line code for one column of some rows. It holds the shape of a computation and none of
 * its numbers, so equal programs can share their compiled loops. A graph's rows are read or
 * written, never both.
 *
 * @param nodes each after its operands
 */
record Program(List<Node> nodes, List<Store> stores) {
  /** An operation on earlier nodes; or number {@code a}; or row {@code a} at offset {@code b}. */
  record Node(Op op, int a, int b, int c) {
    int operand(int index) {
      return index == 0 ? a : index == 1 ? b : c;
    }

    // A record's own are slow to start, and this is on the path of the smallest run.
    @Override
    public boolean equals(Object other) {
      return other instanceof Node that
          && op == that.op
          && a == that.a
          && b == that.b
          && c == that.c;
    }

    @Override
    @SuppressWarnings("EnumOrdinal")
    public int hashCode() {
      return ((a * 1_000_003 + b) * 1_000_003 + c) * 31 + op.ordinal();
    }
  }

  record Store(int node, int row) {}

  /** For each node, the last that reads it, or itself if none does. */
  int[] lastUses() {
    int[] last = new int[nodes.size()];
    Arrays.setAll(last, i -> i);
    for (int i = 0; i < last.length; i++) {
      for (int k = 0; k < nodes.get(i).op.operands; k++) {
        last[nodes.get(i).operand(k)] = i;
      }
    }
    return last;
  }

  /** For each node, the rows that it is written to. */
  int[][] targets() {
    int[][] targets = new int[nodes.size()][];
    Arrays.fill(targets, new int[0]);
    for (Store store : stores) {
      int[] more = Arrays.copyOf(targets[store.node], targets[store.node].length + 1);
      more[more.length - 1] = store.row;
      targets[store.node] = more;
    }
    return targets;
  }
}
