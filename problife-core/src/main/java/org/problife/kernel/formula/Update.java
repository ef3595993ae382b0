package org.problife.kernel.formula;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;
import org.problife.kernel.formula.Row.Kind;
import org.problife.kernel.formula.graph.Graph;
import org.problife.kernel.formula.graph.Kernel;
import org.problife.kernel.model.Frame;
import org.problife.kernel.model.Phase;
import org.problife.kernel.model.Rule;

/**
 * The formula for a block of rows under some of a phase's rules, as one graph. An instance serves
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

  private final Phase phase;
  private final Frame frame;
  private final Map<Integer, CountTree> trees = new HashMap<>();
  private final Kernel kernel;
  private final Row[] names;
  private final double[][] rows;
  private final double[] spare;

  /** Rounding can carry a sum of chances past 1 only if one of them is all but 1. */
  private boolean clamps;

  /** Takes the patches that cover some cell of the rows that it will be given. */
  Update(Phase phase, Frame frame, BitSet patches, int block) {
    this.phase = phase;
    this.frame = frame;
    var graph = new Graph<Row>();
    var algebra = new Algebra(graph);
    int flush = graph.number(FLUSH);
    for (int row = 0; row < block; row++) {
      graph.store(
          graph.sub(next(graph, algebra, patches, row, flush), flush), new Row(Kind.NEXT, 0, row));
    }
    kernel = graph.compile();
    names = graph.rows().toArray(new Row[0]);
    rows = new double[names.length][];
    spare = new double[frame.width() + Kernel.OVERRUN];
    for (int i = 0; i < rows.length; i++) {
      rows[i] =
          switch (names[i].kind()) {
            case MASK -> spare.clone();
            case EXPECTED ->
                Objects.requireNonNull(trees.get(names[i].index() / 2))
                    .expected[names[i].line()][names[i].index() % 2];
            default -> spare;
          };
    }
  }

  /** The rows that a phase's updates should take at once. */
  static int block(Phase phase, Frame frame) {
    int height = frame.shape().height();
    if (phase.rules().stream().anyMatch(Update::isLarge)) {
      return CountTree.cells(frame);
    }
    Rule rule = phase.base();
    boolean shares = rule.squareRadius() == 1 && phase.patches().size() < 2 && height >= 4;
    // Vectors run out of registers, and small loops only gain from more rows.
    return !shares ? 1 : !Kernel.mayUseVectors() ? 16 : rule.highest() < 4 ? 4 : 1;
  }

  static boolean isLarge(Rule rule) {
    return Algebra.cost(rule) > MOST_NODES;
  }

  /** The next chance of a row's cells, plus {@code addend}. */
  private int next(Graph<Row> graph, Algebra algebra, BitSet patches, int row, int addend) {
    ToIntFunction<Rule.Slot> neighbours =
        slot ->
            graph.load(
                new Row(Kind.NOW, 0, frame.lineOffset(row + slot.dy(), slot.dz())), slot.dx());
    int self = graph.load(new Row(Kind.NOW, 0, row), 0);
    int next = Graph.ZERO;
    for (int index = 0, after; index >= 0; index = after) {
      Rule rule = phase.rule(index);
      int mask = index == 0 ? Graph.ONE : graph.load(new Row(Kind.MASK, index - 1, row), 0);
      after = following(patches, index);
      clamps |= rule.isNearlyCertain();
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
        int[] table = algebra.table(rule, self);
        // Patches on the base rule's neighbours only change its table, and share one expectation.
        for (;
            index == 0
                && after > 0
                && phase.rule(after).slots().equals(rule.slots())
                && !isLarge(phase.rule(after));
            after = following(patches, after)) {
          clamps |= phase.rule(after).isNearlyCertain();
          table =
              algebra.mix(
                  graph.load(new Row(Kind.MASK, after - 1, row), 0),
                  algebra.table(phase.rule(after), self),
                  table);
        }
        own = algebra.expectation(table, rule.slots(), neighbours, addend);
      }
      next = graph.mix(mask, own, next);
    }
    return next;
  }

  /** The index of the next rule among some patches', or -1. */
  private static int following(BitSet patches, int index) {
    return patches.nextSetBit(index) < 0 ? -1 : patches.nextSetBit(index) + 1;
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
        phase.patches().get(name.index()).mask().read(row + name.line(), rows[i], frame.marginX());
      }
    }
    kernel.run(rows, from, to);
    for (int i = first; clamps && i < end; i++) {
      clamp(next.lines[line + i], from, to);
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
