package org.problife.kernel.formula;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;
import org.problife.kernel.formula.Row.Kind;
import org.problife.kernel.formula.graph.Graph;
import org.problife.kernel.formula.graph.Kernel;
import org.problife.kernel.model.Frame;
import org.problife.kernel.model.Layer;
import org.problife.kernel.model.Rule;

/**
 * The formula for a block of rows under some of a phase's layers, as one graph. An instance serves
 * one thread.
 */
final class Update {
  /**
   * Adding and subtracting this rounds tiny values to multiples of 2^-104. The product of nine such
   * values, a cell and its neighbours, is still a normal number, so arithmetic never takes the
   * processor's slow path. It is a whole number of any chance's last places, so ordinary values
   * come back unchanged.
   */
  static final double FLUSH = 0x1p-52;

  /** Past this a rule is left to a {@link CountTree}. */
  private static final int MOST_NODES = 3000;

  private final List<Layer> layers;
  private final List<Map.Entry<Layer, double[]>> varying;
  private final Frame frame;
  private final Map<Integer, CountTree> trees = new HashMap<>();
  final Kernel kernel;
  private final Row[] names;
  private final double[][] rows;
  private final double[] spare;

  /** Rounding can carry a sum of chances past 1 only if one of them is all but 1. */
  private final boolean clamps;

  /** Takes the layers that cover some cell of the rows that it will be given, from the bottom. */
  Update(List<Layer> layers, Frame frame, int block) {
    this.layers = layers;
    clamps =
        layers.stream().flatMap(layer -> layer.rules().stream()).anyMatch(Rule::isNearlyCertain);
    this.frame = frame;
    var graph = new Graph<Row>();
    var algebra = new Algebra(graph);
    int flush = graph.number(FLUSH);
    for (int row = 0; row < block; row++) {
      graph.store(graph.sub(next(graph, algebra, row, flush), flush), new Row(Kind.NEXT, 0, row));
    }
    kernel = graph.compile();
    varying = algebra.varying;
    names = graph.rows().toArray(new Row[0]);
    rows = new double[names.length][];
    spare = new double[frame.width() + Kernel.OVERRUN];
    for (int i = 0; i < rows.length; i++) {
      rows[i] =
          switch (names[i].kind()) {
            case MASK, CHANCE -> spare.clone();
            case EXPECTED ->
                Objects.requireNonNull(trees.get(names[i].index() / 2))
                    .expected[names[i].line()][names[i].index() % 2];
            default -> spare;
          };
    }
  }

  static boolean isLarge(Rule rule) {
    return !rule.isByArrangement() && Algebra.cost(rule) > MOST_NODES;
  }

  /** The next chance of a row's cells, plus {@code addend}. */
  private int next(Graph<Row> graph, Algebra algebra, int row, int addend) {
    ToIntFunction<Rule.Slot> neighbours =
        slot ->
            graph.load(
                new Row(Kind.NOW, 0, frame.lineOffset(row + slot.dy(), slot.dz())), slot.dx());
    int self = graph.load(new Row(Kind.NOW, 0, row), 0);
    int next = Graph.ZERO;
    for (int i = 0; i < layers.size(); ) {
      int index = i++;
      Rule rule = layers.get(index).rule();
      int own;
      if (isLarge(rule)) {
        trees.computeIfAbsent(index, key -> new CountTree(rule, rule.tables(), frame));
        own =
            graph.add(
                addend,
                graph.mix(
                    self,
                    graph.load(new Row(Kind.EXPECTED, 2 * index + 1, row), 0),
                    graph.load(new Row(Kind.EXPECTED, 2 * index, row), 0)));
      } else {
        int[] table = algebra.table(layers.get(index), self, row);
        // Layers on the base rule's neighbours only change its table, and share one expectation.
        for (;
            index == 0
                && i < layers.size()
                && layers.get(i).rule().readsAs(rule)
                && !isLarge(layers.get(i).rule());
            i++) {
          table =
              algebra.mix(
                  graph.load(new Row(Kind.MASK, i, row), 0),
                  algebra.table(layers.get(i), self, row),
                  table);
        }
        own = algebra.expectation(table, rule, neighbours, addend);
      }
      next = index == 0 ? own : graph.mix(graph.load(new Row(Kind.MASK, index, row), 0), own, next);
    }
    return next;
  }

  /**
   * Computes columns {@code from} to {@code to} of rows {@code first} to {@code end} of the block
   * that begins at a row. What it makes of the block's other rows is thrown away.
   */
  void run(
      GenerationBuffer now,
      GenerationBuffer next,
      int row,
      int first,
      int end,
      int from,
      int to,
      Runnable checkpoint) {
    int line = frame.line(row);
    for (CountTree tree : trees.values()) {
      tree.compute(now.lines, line, first, end, from, to, checkpoint);
    }
    for (int i = 0; i < rows.length; i++) {
      Row name = names[i];
      boolean wanted = name.line() >= first && name.line() < end;
      if (name.kind() == Kind.NOW) {
        rows[i] = now.lines[Math.min(now.lines.length - 1, line + name.line())];
      } else if (name.kind() == Kind.NEXT) {
        rows[i] = wanted ? next.lines[line + name.line()] : spare;
      } else if (name.kind() == Kind.MASK && wanted) {
        Objects.requireNonNull(layers.get(name.index()).mask())
            .read(row + name.line(), rows[i], frame.marginX());
      } else if (name.kind() == Kind.CHANCE && wanted) {
        gather(
            varying.get(name.index()),
            (row + name.line()) * frame.shape().width() - frame.marginX(),
            rows[i],
            from,
            to);
      }
    }
    kernel.run(rows, from, to);
    for (int i = first; clamps && i < end; i++) {
      clamp(next.lines[line + i], from, to);
    }
  }

  private static void gather(
      Map.Entry<Layer, double[]> chance, int offset, double[] row, int from, int to) {
    char[] choices = chance.getKey().choices();
    double[] values = chance.getValue();
    for (int x = from; x < to; x++) {
      row[x] = values[choices[offset + x]];
    }
  }

  private static void clamp(double[] cells, int from, int to) {
    for (int i = from; i < to; i++) {
      cells[i] = Math.min(cells[i], 1);
    }
  }

  static void flush(double[] cells, int from, int to) {
    for (int i = from; i < to; i++) {
      cells[i] = cells[i] + FLUSH - FLUSH;
    }
  }
}
