package org.problife.kernel.formula.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.problife.kernel.formula.graph.Program.Node;
import org.problife.kernel.formula.graph.Program.Store;
import org.problife.kernel.runtime.Memory;

/**
 * An expression graph in the making, with hash consing: asking for a term twice gives the same
 * node. Nodes are numbers. Adding {@link #ZERO} or multiplying by {@link #ONE} makes none.
 *
 * @param <R> what names a row
 */
public final class Graph<R> {
  public static final int ZERO = 0;
  public static final int ONE = 1;

  private static final int BYTES_PER_NODE = 250;

  private final List<Node> nodes = new ArrayList<>();
  private final Map<Node, Integer> known = new HashMap<>();
  private final List<Double> numbers = new ArrayList<>();
  private final List<R> rows = new ArrayList<>();
  private final Map<R, Integer> rowNumbers = new HashMap<>();
  private final List<Store> stores = new ArrayList<>();

  public Graph() {
    number(0);
    number(1);
  }

  /** A new number. Its value is data, and has no bearing on the program. */
  public int number(double value) {
    numbers.add(value);
    return node(Op.NUMBER, numbers.size() - 1, 0, 0);
  }

  /** A row's value, {@code offset} columns along. */
  public int load(R row, int offset) {
    return node(Op.LOAD, numberOf(row), offset, 0);
  }

  public void store(int node, R row) {
    stores.add(new Store(node, numberOf(row)));
  }

  private int numberOf(R row) {
    if (rowNumbers.putIfAbsent(row, rows.size()) == null) {
      rows.add(row);
    }
    return rowNumbers.getOrDefault(row, 0);
  }

  public int add(int a, int b) {
    return a == ZERO ? b : b == ZERO ? a : node(Op.ADD, a, b, 0);
  }

  public int sub(int a, int b) {
    return b == ZERO ? a : a == b ? ZERO : node(Op.SUB, a, b, 0);
  }

  public int mul(int a, int b) {
    return a == ZERO || b == ZERO ? ZERO : a == ONE ? b : b == ONE ? a : node(Op.MUL, a, b, 0);
  }

  /** {@code a * b + c}, rounded once on a processor that can. */
  public int fma(int a, int b, int c) {
    return a <= ONE || b <= ONE || c == ZERO || !Processor.FUSES
        ? add(mul(a, b), c)
        : node(Op.FMA, a, b, c);
  }

  /**
   * {@code ifOne} with chance {@code p}, and otherwise {@code ifZero}. It is exact at both ends.
   */
  public int mix(int p, int ifOne, int ifZero) {
    return ifOne == ifZero
        ? ifOne
        : fma(p, ifOne, ifZero == ZERO ? ZERO : mul(sub(ONE, p), ifZero));
  }

  public int div(int a, int b) {
    return node(Op.DIV, a, b, 0);
  }

  public int sqrt(int a) {
    return node(Op.SQRT, a, 0, 0);
  }

  public int min(int a, int b) {
    return node(Op.MIN, a, b, 0);
  }

  public int max(int a, int b) {
    return node(Op.MAX, a, b, 0);
  }

  /**
   * A node's derivative by each of some others, by reverse accumulation. Those are taken as
   * independent, and only sums and products may lie between.
   */
  public int[][] derivatives(int output, int[]... inputs) {
    var isInput = new BitSet();
    Arrays.stream(inputs)
        .flatMapToInt(Arrays::stream)
        .filter(input -> input > ONE)
        .forEach(isInput::set);
    var varies = (BitSet) isInput.clone();
    for (int i = 0; i <= output; i++) {
      for (int k = 0; k < nodes.get(i).op().operands; k++) {
        varies.set(i, varies.get(i) || varies.get(nodes.get(i).operand(k)));
      }
    }
    int[] slopes = new int[nodes.size()];
    slopes[output] = ONE;
    for (int i = output; i > ONE; i--) {
      Node node = nodes.get(i);
      for (int k = 0; k < node.op().operands && slopes[i] != ZERO && !isInput.get(i); k++) {
        int operand = node.operand(k);
        if (varies.get(operand)) {
          slopes[operand] =
              switch (node.op()) {
                case ADD -> add(slopes[operand], slopes[i]);
                case SUB ->
                    k == 0 ? add(slopes[operand], slopes[i]) : sub(slopes[operand], slopes[i]);
                case MUL, FMA ->
                    fma(slopes[i], k == 2 ? ONE : node.operand(1 - k), slopes[operand]);
                default ->
                    throw new IllegalArgumentException("There is no derivative of " + node.op());
              };
        }
      }
    }
    return Arrays.stream(inputs)
        .map(own -> Arrays.stream(own).map(input -> input > ONE ? slopes[input] : ZERO).toArray())
        .toArray(int[][]::new);
  }

  private int node(Op op, int a, int b, int c) {
    var node = new Node(op, a, b, c);
    Integer earlier = known.putIfAbsent(node, nodes.size());
    if (earlier != null) {
      return earlier;
    } else if (nodes.size() % 65_536 == 65_535) {
      Memory.require(2L * BYTES_PER_NODE * nodes.size(), () -> "The algebra of a rule this large");
    }
    nodes.add(node);
    return nodes.size() - 1;
  }

  /** The rows that were named, in the order that a kernel takes them. */
  public List<R> rows() {
    return List.copyOf(rows);
  }

  /** The kernel of all that is stored, with this graph's numbers. */
  public Kernel compile() {
    int[] place = new int[nodes.size()];
    stores.forEach(store -> place[store.node()] = 1);
    for (int i = place.length - 1; i >= 0; i--) {
      for (int k = 0; k < nodes.get(i).op().operands && place[i] != 0; k++) {
        place[nodes.get(i).operand(k)] = 1;
      }
    }
    var kept = new ArrayList<Node>();
    for (int i = 0; i < place.length; i++) {
      Node node = nodes.get(i);
      if (place[i] != 0) {
        place[i] = kept.size();
        kept.add(
            node.op().operands == 0
                ? node
                : new Node(
                    node.op(),
                    place[node.a()],
                    node.op().operands > 1 ? place[node.b()] : 0,
                    node.op().operands > 2 ? place[node.c()] : 0));
      }
    }
    var moved = new ArrayList<Store>();
    stores.forEach(store -> moved.add(new Store(place[store.node()], store.row())));
    double[] values = new double[numbers.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = numbers.get(i);
    }
    return new Kernel(Tiers.of(new Program(kept, moved)), values);
  }
}
