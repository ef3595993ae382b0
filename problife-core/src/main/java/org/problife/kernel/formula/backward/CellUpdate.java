package org.problife.kernel.formula.backward;

import static org.problife.kernel.formula.graph.Graph.ONE;
import static org.problife.kernel.formula.graph.Graph.ZERO;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.problife.kernel.formula.Row;
import org.problife.kernel.formula.Step;
import org.problife.kernel.formula.graph.Graph;
import org.problife.kernel.grid.States;
import org.problife.kernel.model.Rule;

/** One generation of a cell in a pass's graph, with its partial derivatives. */
final class CellUpdate {
  /**
   * The expected worth of a cell's next state, and its derivative by each input. A base layer's
   * mask has 0.
   */
  record Derivatives(int value, int[] byState, int[] byNeighbour, int[] byMask) {}

  final Pass pass;
  final Stencil stencil;
  final States states;

  /**
   * The chance of each of the cell's states, and that each neighbour is alive. They are for the
   * caller to set.
   */
  int[] own = {};

  int[] neighbours = {};

  /** In belief propagation, what the cell last sent each neighbour. */
  int[] sent = {};

  private final Graph<Row> graph;
  private final Step step;
  private final Supplier<double[][]> density;

  /** Takes the plane that holds the grid's density, which only a temperature reads. */
  CellUpdate(Lattice lattice, Stencil stencil, Supplier<double[][]> density) {
    this.stencil = stencil;
    this.density = density;
    pass = new Pass(lattice);
    graph = pass.graph;
    step = new Step(graph, stencil.layers, false);
    pass.step = step;
    states = stencil.phase.base().states();
  }

  /** The chance of each state, from channels. */
  int[] states(IntUnaryOperator channels) {
    return step.states(IntStream.range(0, states.channels()).map(channels).toArray());
  }

  /** A channel's next chance. */
  int next(int channel) {
    int cold = step.next(channel, own, slot -> neighbours[stencil.edge(slot)], 0, ZERO);
    return stencil.phase.temperature() == 0
        ? cold
        : graph.fma(
            cold,
            coolness(),
            graph.mul(pass.load(density), graph.number(stencil.phase.warmed(0, 1))));
  }

  private int coolness() {
    return stencil.phase.temperature() == 0 ? ONE : graph.number(stencil.phase.warmed(1, 0));
  }

  /** Takes what each next state is worth. */
  Derivatives differentiate(int[] worth) {
    int value = worth[states.ofCode(0)];
    for (int channel = 0; channel < states.channels(); channel++) {
      int state = states.ofChannel(channel);
      // A channel's state takes its chance from the first dead state, or from the first live one.
      int source = states.ofCode(channel == 0 ? 0 : states.code(state) & 1);
      value = graph.fma(graph.sub(worth[state], worth[source]), next(channel), value);
    }
    int[] masks = IntStream.range(0, stencil.layers.size()).map(this::mask).toArray();
    int[][] slopes = graph.derivatives(value, own, neighbours, masks);
    return new Derivatives(value, slopes[0], slopes[1], slopes[2]);
  }

  private int mask(int layer) {
    return layer == 0 ? ONE : graph.load(new Row(Row.Kind.MASK, layer, 0), 0);
  }

  /**
   * Has the pass add up the {@link Exposure} of a layer's rule, at the indices {@code from} to
   * {@code to}. Returns where each sum will be, or -1.
   */
  int[][][] expose(int layer, int[] worth, int from, int to) {
    Rule rule = stencil.layers.get(layer).rule();
    int share = graph.mul(coolness(), mask(layer));
    for (int above = layer + 1; above < stencil.layers.size(); above++) {
      share = graph.mul(share, graph.sub(ONE, mask(above)));
    }
    int[] counts =
        rule.isByArrangement()
            ? new int[0]
            : step.distribution(rule, slot -> neighbours[stencil.edge(slot)], to + 1);
    int[][][] places = new int[states.size()][][];
    for (int state = 0; state < places.length; state++) {
      places[state] =
          new int[rule.outcomes(state).size()][rule.isByArrangement() ? 1 : rule.indices() + 1];
      boolean counted =
          rule.outcomes(state).stream().anyMatch(change -> !change.isConstant())
              || to - from + 1 == rule.indices();
      for (int i = 0; i < places[state].length; i++) {
        int exposed =
            graph.mul(graph.mul(share, own[state]), worth[rule.outcomes(state).get(i).to()]);
        int[] sums = places[state][i];
        Arrays.fill(sums, -1);
        sums[sums.length - 1] = states.isPlain() ? -1 : sum(exposed);
        for (int index = from; counted && index < counts.length; index++) {
          sums[index] = sum(graph.mul(exposed, counts[index]));
        }
      }
    }
    return places;
  }

  private int sum(int node) {
    return node == ZERO ? Exposure.NOTHING : pass.sum(node);
  }
}
