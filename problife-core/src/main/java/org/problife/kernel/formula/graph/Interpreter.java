package org.problife.kernel.formula.graph;

import java.util.Arrays;
import org.problife.kernel.formula.graph.Program.Node;
import org.problife.kernel.runtime.Memory;

/**
 * Runs a program an operation at a time over a stretch of columns, with no generated class. JDK 17
 * vectorises only a small loop that uses one index for every array, and these are such loops.
 */
final class Interpreter {
  /** The registers of a stretch should stay in the second cache. */
  private static final int CACHED_VALUES = 1 << 16;

  private final Node[] nodes;
  private final int[][] targets;

  /** Each node's register. */
  private final double[][] values;

  private final int stretch;
  private final int longest;

  /** Makes room for calls of so many columns. */
  Interpreter(Program program, int columns) {
    nodes = program.nodes().toArray(new Node[0]);
    targets = program.targets();
    var registers = new Registers(program, node -> true);
    longest = Math.max(64, Math.min(Loop.STRETCH, CACHED_VALUES / registers.count / 64 * 64));
    stretch = Math.min(longest, (columns + 7) / 8 * 8);
    Memory.require(8L * registers.count * (stretch + 8), () -> "The algebra of a rule this large");
    // With its header each array fills whole cache lines, so that all are aligned alike.
    double[][] arrays = new double[registers.count][stretch + 6];
    values = new double[nodes.length][];
    Arrays.setAll(values, node -> arrays[registers.places[node]]);
  }

  boolean suits(int columns) {
    return stretch >= Math.min(longest, columns);
  }

  void run(double[][] rows, double[] numbers, int from, int to) {
    for (; from < to; from += stretch) {
      int n = Math.min(stretch, to - from);
      for (int i = 0; i < nodes.length; i++) {
        Node node = nodes[i];
        switch (node.op()) {
          case NUMBER -> Arrays.fill(values[i], 0, n, numbers[node.a()]);
          case LOAD -> System.arraycopy(rows[node.a()], from + node.b(), values[i], 0, n);
          case FMA -> fma(values[node.a()], values[node.b()], values[node.c()], values[i], n);
          default -> apply(node.op(), values[node.a()], values[node.b()], values[i], n);
        }
        for (int row : targets[i]) {
          System.arraycopy(values[i], 0, rows[row], from, n);
        }
      }
    }
  }

  private static void fma(double[] a, double[] b, double[] c, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = Math.fma(a[i], b[i], c[i]);
    }
  }

  private static void apply(Op op, double[] a, double[] b, double[] out, int n) {
    for (int i = 0; op == Op.MUL && i < n; i++) {
      out[i] = a[i] * b[i];
    }
    for (int i = 0; op == Op.ADD && i < n; i++) {
      out[i] = a[i] + b[i];
    }
    for (int i = 0; op == Op.SUB && i < n; i++) {
      out[i] = a[i] - b[i];
    }
    for (int i = 0; op == Op.DIV && i < n; i++) {
      out[i] = a[i] / b[i];
    }
    for (int i = 0; op == Op.MIN && i < n; i++) {
      out[i] = Math.min(a[i], b[i]);
    }
    for (int i = 0; op == Op.MAX && i < n; i++) {
      out[i] = Math.max(a[i], b[i]);
    }
  }
}
