package org.problife.kernel.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.problife.kernel.formula.Row.Kind;
import org.problife.kernel.formula.graph.Graph;
import org.problife.kernel.formula.graph.Kernel;
import org.problife.kernel.model.Frame;
import org.problife.kernel.model.Layer;
import org.problife.kernel.model.Rule;

/**
 * The formula for a block of rows under some of a phase's layers. An instance serves one thread.
 */
final class Update {
  final Kernel kernel;
  private final Frame frame;
  private final Step step;
  private final List<CountTree> trees = new ArrayList<>();
  private final Row[] names;
  private final double[][] rows;
  private final double[] spare;

  /** Rounding can carry a sum of chances past 1 only if one of them is all but 1. */
  private final boolean clamps;

  /** Takes the layers that cover some cell of the rows that it will be given, from the bottom. */
  Update(List<Layer> layers, Frame frame, int block) {
    this.frame = frame;
    clamps =
        layers.stream().flatMap(layer -> layer.rules().stream()).anyMatch(Rule::isNearlyCertain);
    var graph = new Graph<Row>();
    step = new Step(graph, layers, true);
    int flush = graph.number(Step.FLUSH);
    for (int i = 0; i < block; i++) {
      int row = i;
      ToIntFunction<Rule.Slot> neighbours =
          slot ->
              graph.load(
                  new Row(Kind.NOW, 0, frame.lineOffset(row + slot.dy(), slot.dz())), slot.dx());
      int[] channels = new int[layers.get(0).rule().states().channels()];
      for (int channel = 0; channel < channels.length; channel++) {
        channels[channel] = graph.load(new Row(Kind.NOW, channel, row), 0);
      }
      int[] own = step.states(channels);
      for (int channel = 0; channel < channels.length; channel++) {
        graph.store(
            graph.sub(step.next(channel, own, neighbours, row, flush), flush),
            new Row(Kind.NEXT, channel, row));
      }
    }
    kernel = graph.compile();
    names = graph.rows().toArray(new Row[0]);
    rows = new double[names.length][];
    spare = new double[frame.width() + Kernel.OVERRUN];
    for (int i = 0; i < rows.length; i++) {
      rows[i] =
          names[i].kind() == Kind.MASK || names[i].kind() == Kind.CHANCE ? spare.clone() : spare;
    }
    step.expected.stream()
        .map(Map.Entry::getKey)
        .distinct()
        .forEach(layer -> plant(layer, layers.get(layer).rule()));
  }

  /** Makes a layer's tree, and has the kernel read its results. */
  private void plant(int layer, Rule rule) {
    List<Rule.Change> flows =
        step.expected.stream()
            .filter(entry -> entry.getKey() == layer)
            .map(Map.Entry::getValue)
            .toList();
    var tree = new CountTree(rule, flows.stream().map(Rule.Change::chances).toList(), frame);
    trees.add(tree);
    for (int i = 0; i < rows.length; i++) {
      if (names[i].kind() == Kind.EXPECTED
          && step.expected.get(names[i].index()).getKey() == layer) {
        rows[i] =
            tree.expected[names[i].line()][
                flows.indexOf(step.expected.get(names[i].index()).getValue())];
      }
    }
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
    for (int i = 0; i < trees.size(); i++) {
      trees.get(i).compute(now.lines, line, first, end, from, to, checkpoint);
    }
    for (int i = 0; i < rows.length; i++) {
      Row name = names[i];
      boolean wanted = name.line() >= first && name.line() < end;
      if (name.kind() == Kind.NOW) {
        rows[i] =
            now.channels[name.index()].lines[Math.min(now.lines.length - 1, line + name.line())];
      } else if (name.kind() == Kind.NEXT) {
        rows[i] = wanted ? next.channels[name.index()].lines[line + name.line()] : spare;
      } else if (wanted) {
        step.fill(
            name, row + name.line(), frame.marginX(), frame.shape().width(), rows[i], from, to);
      }
    }
    kernel.run(rows, from, to);
    for (int i = 0; clamps && i < rows.length; i++) {
      if (names[i].kind() == Kind.NEXT) {
        clamp(rows[i], from, to);
      }
    }
  }

  private static void clamp(double[] cells, int from, int to) {
    for (int i = from; i < to; i++) {
      cells[i] = Math.min(cells[i], 1);
    }
  }

  static void flush(double[] cells, int from, int to) {
    for (int i = from; i < to; i++) {
      cells[i] = cells[i] + Step.FLUSH - Step.FLUSH;
    }
  }
}
