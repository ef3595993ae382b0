package org.problife.kernel.formula;

import static org.problife.kernel.formula.graph.Graph.ONE;
import static org.problife.kernel.formula.graph.Graph.ZERO;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToIntFunction;
import org.problife.kernel.formula.Row.Kind;
import org.problife.kernel.formula.graph.Graph;
import org.problife.kernel.grid.States;
import org.problife.kernel.model.Layer;
import org.problife.kernel.model.Rule;
import org.problife.kernel.model.Rule.Change;

/** One generation of a cell under some layers, as terms of a graph. */
public final class Step {
  /**
   * Adding and subtracting this rounds tiny values to multiples of 2^-104. The product of nine such
   * values, a cell and its neighbours, is still a normal number, so arithmetic never takes the
   * processor's slow path. It is a whole number of any chance's last places, so ordinary values
   * come back unchanged.
   */
  public static final double FLUSH = 0x1p-52;

  /** A chance that differs among a layer's rules, with its value in each. */
  record Varying(Layer layer, double[] values) {}

  /** A channel's next chance: a part that is the same at any index, and a table of the rest. */
  private record Table(int constant, int[] byIndex) {}

  /** What each {@link Kind#CHANCE} row holds. */
  final List<Varying> varying = new ArrayList<>();

  /**
   * What each {@link Kind#EXPECTED} row holds: a layer's place, and one of its first rule's flows.
   */
  final List<Map.Entry<Integer, Change>> expected = new ArrayList<>();

  private final Graph<Row> graph;
  private final Algebra algebra;
  private final List<Layer> layers;
  private final States states;
  private final boolean valuesOnly;

  /** For each flow, its chances as nodes, or as complements of their places in the lists above. */
  private final IdentityHashMap<Change, int[]> numbers = new IdentityHashMap<>();

  /**
   * Takes whether no derivative is wanted, so that a large rule's expectations may come from a
   * {@link CountTree}, and a table may leave the dead state out.
   */
  public Step(Graph<Row> graph, List<Layer> layers, boolean valuesOnly) {
    this.graph = graph;
    this.layers = layers;
    this.valuesOnly = valuesOnly;
    algebra = new Algebra(graph);
    states = layers.get(0).rule().states();
  }

  /** The chance of each state, as {@link States#spread} gives it. */
  public int[] states(int[] channels) {
    int[] chances = new int[states.size()];
    int[] whole = {graph.sub(ONE, channels[0]), channels[0]};
    int[] left = whole.clone();
    for (int channel = 1; channel < states.channels(); channel++) {
      int state = states.ofChannel(channel);
      chances[state] = channels[channel];
      left[states.code(state) & 1] = graph.sub(left[states.code(state) & 1], chances[state]);
    }
    for (int code = 0; code < 2; code++) {
      chances[states.ofCode(code)] =
          left[code] == whole[code] ? left[code] : graph.max(left[code], ZERO);
    }
    return chances;
  }

  /**
   * A channel's next chance plus {@code addend}, for a cell of some row with the chances {@code
   * own}.
   */
  public int next(
      int channel, int[] own, ToIntFunction<Rule.Slot> neighbours, int row, int addend) {
    int next = ZERO;
    for (int i = 0; i < layers.size(); ) {
      int first = i++;
      Rule rule = layers.get(first).rule();
      Table table = table(first, channel, own, row);
      // Layers on the base rule's neighbours only change its table, and share one expectation.
      for (; first == 0 && i < layers.size() && layers.get(i).rule().readsAs(rule); i++) {
        int mask = graph.load(new Row(Kind.MASK, i, row), 0);
        Table other = table(i, channel, own, row);
        table =
            new Table(
                graph.mix(mask, other.constant, table.constant),
                algebra.mix(mask, other.byIndex, table.byIndex));
      }
      int value =
          algebra.expectation(table.byIndex, rule, neighbours, graph.add(table.constant, addend));
      next =
          first == 0
              ? value
              : graph.mix(graph.load(new Row(Kind.MASK, first, row), 0), value, next);
    }
    return next;
  }

  /** The chance of each of a rule's first so many indices. */
  public int[] distribution(Rule rule, ToIntFunction<Rule.Slot> neighbours, int length) {
    return algebra.distribution(rule, neighbours, length);
  }

  private Table table(int layer, int channel, int[] own, int row) {
    int constant = ZERO;
    int[] byIndex = {};
    List<Change> flows = layers.get(layer).rule().flows(channel);
    if (valuesOnly && interpolatesExactly(layers.get(layer))) {
      return interpolated(layers.get(layer).rule(), own[Rule.ALIVE]);
    }
    for (int i = 0; i < flows.size(); i++) {
      Change flow = flows.get(i);
      int place = i;
      boolean tree = valuesOnly && !flow.isConstant() && Algebra.isLarge(layers.get(layer).rule());
      int[] chances =
          numbers.computeIfAbsent(
              flow, key -> tree ? expect(layer, flow) : numbers(layers.get(layer), channel, place));
      byIndex = tree || flow.isConstant() || byIndex.length > 0 ? byIndex : new int[chances.length];
      for (int index = 0; index < chances.length; index++) {
        int chance =
            chances[index] >= 0
                ? chances[index]
                : graph.load(new Row(tree ? Kind.EXPECTED : Kind.CHANCE, ~chances[index], row), 0);
        if (tree || flow.isConstant()) {
          constant = graph.fma(own[flow.from()], chance, constant);
        } else {
          byIndex[index] = graph.fma(own[flow.from()], chance, byIndex[index]);
        }
      }
    }
    return new Table(constant, byIndex);
  }

  /**
   * Whether {@code pb + p (ps - pb)} is a layer's table, and gives just {@code ps} where p is 1.
   */
  private boolean interpolatesExactly(Layer layer) {
    Rule rule = layer.rule();
    boolean exact =
        states.isPlain()
            && layer.rules().size() == 1
            && !rule.isByArrangement()
            && !Algebra.isLarge(rule)
            && rule.flows(0).stream().noneMatch(Change::isConstant);
    for (int index = rule.lowest(); exact && index <= rule.highest(); index++) {
      double birth = rule.flows(0).get(Rule.DEAD).at(index);
      double survival = rule.flows(0).get(Rule.ALIVE).at(index);
      exact = birth + (survival - birth) == survival;
    }
    return exact;
  }

  /** That table takes one operation for an entry, where the sum over both states takes two. */
  private Table interpolated(Rule rule, int alive) {
    Change births = rule.flows(0).get(Rule.DEAD);
    Change survivals = rule.flows(0).get(Rule.ALIVE);
    int[] bases = numbers.computeIfAbsent(births, key -> numbers(rule, births::at));
    int[] rises =
        numbers.computeIfAbsent(
            survivals, key -> numbers(rule, index -> survivals.at(index) - births.at(index)));
    int[] byIndex = new int[bases.length];
    for (int index = 0; index < byIndex.length; index++) {
      byIndex[index] = graph.fma(alive, rises[index], births.at(index) == 0 ? ZERO : bases[index]);
    }
    return new Table(ZERO, byIndex);
  }

  private int[] numbers(Rule rule, IntToDoubleFunction values) {
    int[] nodes = new int[rule.highest() + 1];
    for (int index = rule.lowest(); index < nodes.length; index++) {
      nodes[index] = graph.number(values.applyAsDouble(index));
    }
    return nodes;
  }

  private int[] expect(int layer, Change flow) {
    expected.add(Map.entry(layer, flow));
    return new int[] {-expected.size()};
  }

  private int[] numbers(Layer layer, int channel, int place) {
    boolean constant = layer.rule().flows(channel).get(place).isConstant();
    int lowest = constant ? 0 : layer.rules().stream().mapToInt(Rule::lowest).min().orElseThrow();
    int[] nodes =
        new int
            [constant ? 1 : layer.rules().stream().mapToInt(Rule::highest).max().orElseThrow() + 1];
    // In an arrangement equal chances are one node, so that the diagram reduces. Otherwise even
    // the zeros between the ends are numbers, so that changing a chance changes no program.
    var equal = new HashMap<>(Map.of(0.0, ZERO, 1.0, ONE));
    for (int index = lowest; index < nodes.length; index++) {
      double[] values = new double[layer.rules().size()];
      boolean same = true;
      for (int i = 0; i < values.length; i++) {
        values[i] = layer.rules().get(i).flows(channel).get(place).at(index);
        same &= values[i] == values[0];
      }
      if (same) {
        nodes[index] =
            layer.rule().isByArrangement()
                ? equal.computeIfAbsent(values[0], graph::number)
                : graph.number(values[0]);
      } else {
        nodes[index] = ~varying.size();
        varying.add(new Varying(layer, values));
      }
    }
    return nodes;
  }

  /** Fills columns of a row that holds a mask or a varying chance, for one of the grid's rows. */
  public void fill(Row name, int row, int margin, int width, double[] values, int from, int to) {
    if (name.kind() == Kind.MASK) {
      Objects.requireNonNull(layers.get(name.index()).mask()).read(row, values, margin);
    } else if (name.kind() == Kind.CHANCE) {
      char[] choices = varying.get(name.index()).layer.choices();
      double[] byRule = varying.get(name.index()).values;
      for (int x = from, offset = row * width - margin; x < to; x++) {
        values[x] = byRule[choices[offset + x]];
      }
    }
  }
}
