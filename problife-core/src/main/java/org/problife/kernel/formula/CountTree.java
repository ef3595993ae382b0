package org.problife.kernel.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.problife.kernel.formula.graph.Graph;
import org.problife.kernel.formula.graph.Kernel;
import org.problife.kernel.model.Frame;
import org.problife.kernel.model.Rule;
import org.problife.kernel.model.Rule.Slot;
import org.problife.kernel.runtime.Memory;

/**
 * The expectations of a rule too large for straight-line code, for a column of cells at once.
 *
 * <p>Summing some neighbours out of a table leaves a shorter table, by the index of the rest: the
 * old one filtered with those neighbours' distribution. Cells above one another have most of their
 * neighbours in common, so those are summed out once. Each half of the column then sums out what
 * its own cells share, and so on down to one cell and one entry. That takes no division, works for
 * any shape, and for a disc or square of radius r costs r³ a cell rather than r⁴.
 *
 * <p>An instance serves one thread.
 */
final class CountTree {
  /** So many fit in the registers. */
  private static final int MOST_TAPS = 12;

  private static final int STRETCH = 32;

  /**
   * Sums out some neighbours of one weight, leaving the entries {@code from} to {@code to}.
   *
   * @param taps the chance of each count of them, for a stretch of columns
   */
  private record Step(Slot[] slots, double[][] taps, Kernel filter, int from, int to, int reach) {}

  /** The steps that some cells share, and the halves that follow; or the one cell. */
  private record Node(List<Step> steps, List<Node> halves, int cell) {}

  private final int cells;

  /** For each cell of the column and each table, a row of expectations. */
  final double[][][] expected;

  private final Rule rule;
  private final Frame frame;
  private final int tables;
  private final Node root;
  private final Map<Integer, Kernel> filters = new HashMap<>();

  /** The tables, with their entries interleaved; then two arrays for each level of the tree. */
  private final double[][] work;

  private final double[][] rows = new double[2][];
  private final List<Step> allSteps = new ArrayList<>();
  private final double[] readings = new double[STRETCH];
  private int heaviest;

  CountTree(Rule rule, List<double[]> chances, Frame frame) {
    this.rule = rule;
    this.frame = frame;
    tables = chances.size();
    cells = cells(frame);
    Memory.require(
        (200L * cells + 1000) * rule.size()
            + 8L * tables * ((long) cells * frame.width() + 16L * rule.indices()),
        () -> "The formula for a neighbourhood this large");
    var needs = new ArrayList<Map<Slot, Integer>>();
    for (int cell = 0; cell < cells; cell++) {
      var own = new HashMap<Slot, Integer>();
      for (Slot s : rule.slots()) {
        own.merge(
            new Slot(s.dx(), s.dy() + cell, s.dz(), s.ifAlive(), s.ifDead(), s.weight()),
            1,
            Integer::sum);
      }
      needs.add(own);
    }
    root = plan(needs, 0, rule.indices() - 1);
    work =
        new double[2 * (34 - Integer.numberOfLeadingZeros(cells))]
            [tables * (rule.indices() + MOST_TAPS * heaviest) + 2 * Kernel.OVERRUN];
    Arrays.setAll(
        work[0], i -> i / tables < rule.indices() ? chances.get(i % tables)[i / tables] : 0);
    expected = new double[cells][tables][frame.width() + Kernel.OVERRUN];
  }

  /** The height of a column. Taller ones share less, and shorter ones share it among fewer. */
  static int cells(Frame frame) {
    return Math.min(frame.shape().height(), Math.max(1, Math.min(32, frame.marginY())));
  }

  /**
   * Takes from each cell's needs what they all have, of whose weights {@code remaining} is left.
   */
  private Node plan(List<Map<Slot, Integer>> needs, int first, int remaining) {
    var shared = new ArrayList<Slot>();
    for (Slot slot : List.copyOf(needs.get(0).keySet())) {
      int times = needs.stream().mapToInt(own -> own.getOrDefault(slot, 0)).min().orElse(0);
      for (int i = 0; i < times; i++) {
        shared.add(slot);
        needs.forEach(own -> own.compute(slot, (key, n) -> n == null || n == 1 ? null : n - 1));
      }
    }
    shared.sort(
        Comparator.comparingInt(Slot::weight)
            .reversed()
            .thenComparingInt(Slot::dz)
            .thenComparingInt(Slot::dy)
            .thenComparingInt(Slot::dx)
            .thenComparingDouble(Slot::ifAlive)
            .thenComparingDouble(Slot::ifDead));
    var steps = new ArrayList<Step>();
    for (int from = 0, to = 0; from < shared.size(); from = to) {
      int weight = shared.get(from).weight();
      while (to < Math.min(shared.size(), from + MOST_TAPS - 1)
          && shared.get(to).weight() == weight) {
        to++;
      }
      heaviest = Math.max(heaviest, weight);
      remaining -= (to - from) * weight;
      int lowest = Math.max(0, rule.lowest() - (rule.indices() - 1 - remaining));
      steps.add(
          new Step(
              shared.subList(from, to).toArray(new Slot[0]),
              new double[MOST_TAPS][STRETCH],
              filter(weight),
              tables * lowest,
              tables * (Math.min(rule.highest(), remaining) + 1),
              tables * weight * (MOST_TAPS - 1)));
    }
    allSteps.addAll(steps);
    int half = needs.size() / 2;
    return new Node(
        steps,
        half == 0
            ? List.of()
            : List.of(
                plan(needs.subList(0, half), first, remaining),
                plan(needs.subList(half, needs.size()), first + half, remaining)),
        first);
  }

  /** A finite impulse response filter, in three sums so that no chain of additions is long. */
  private Kernel filter(int weight) {
    return filters.computeIfAbsent(
        weight,
        key -> {
          var graph = new Graph<String>();
          int[] sums = new int[3];
          for (int tap = 0; tap < MOST_TAPS; tap++) {
            sums[tap % 3] =
                graph.fma(graph.load("in", tap * weight * tables), graph.number(0), sums[tap % 3]);
          }
          graph.store(graph.add(graph.add(sums[0], sums[1]), sums[2]), "out");
          return graph.compile();
        });
  }

  /**
   * Fills {@link #expected} for some cells of the column that begins at a line. The column must lie
   * where it always does, as the order of the sums shows in the last bits.
   */
  void compute(
      double[][] lines, int line, int first, int end, int from, int to, Runnable checkpoint) {
    for (int x = from; x < to; x++) {
      checkpoint.run();
      for (int i = 0; (x - from) % STRETCH == 0 && i < allSteps.size(); i++) {
        distribute(allSteps.get(i), lines, line, x, Math.min(STRETCH, to - x));
      }
      descend(
          root,
          cells,
          work[0],
          0,
          rule.indices() * tables,
          1,
          new Column(x, (x - from) % STRETCH, first, end));
    }
  }

  private record Column(int x, int inStretch, int first, int end) {}

  /**
   * Goes on from a table that is 0 outside {@code from} to {@code to}, whatever the array holds.
   */
  private void descend(
      Node node, int size, double[] table, int from, int to, int level, Column column) {
    if (node.cell >= column.end || node.cell + size <= column.first) {
      return;
    }
    for (Step step : node.steps) {
      double[] out = work[2 * level + (table == work[2 * level] ? 1 : 0)];
      Arrays.fill(table, Math.min(from, step.from), from, 0);
      Arrays.fill(table, to, Math.max(to, step.to + step.reach), 0);
      for (int k = 0; k < MOST_TAPS; k++) {
        step.filter.set(k, step.taps[k][column.inStretch]);
      }
      rows[0] = table;
      rows[1] = out;
      step.filter.run(rows, step.from, step.to);
      table = out;
      from = step.from;
      to = step.to;
    }
    if (size > 1) {
      descend(node.halves.get(0), size / 2, table, from, to, level + 1, column);
      descend(node.halves.get(1), size - size / 2, table, from, to, level + 1, column);
    }
    for (int t = 0; size == 1 && t < tables; t++) {
      expected[node.cell][t][column.x] = table[t];
    }
  }

  /** Works out a step's taps for {@code n} columns. */
  private void distribute(Step step, double[][] lines, int line, int from, int n) {
    for (int k = 0; k <= step.slots.length; k++) {
      Arrays.fill(step.taps[k], k == 0 ? 1 : 0);
    }
    for (int i = 0; i < step.slots.length; i++) {
      Slot slot = step.slots[i];
      double[] source =
          lines[Math.min(lines.length - 1, line + frame.lineOffset(slot.dy(), slot.dz()))];
      System.arraycopy(source, from + slot.dx(), readings, 0, n);
      for (int x = 0; x < n && !slot.isFaithful(); x++) {
        readings[x] = readings[x] * slot.ifAlive() + (1 - readings[x]) * slot.ifDead();
      }
      for (int k = i; k >= 0; k--) {
        moveUp(step.taps[k], step.taps[k + 1], readings);
      }
    }
  }

  private static void moveUp(double[] lower, double[] upper, double[] chances) {
    for (int x = 0; x < STRETCH; x++) {
      double moved = lower[x] * chances[x];
      upper[x] += moved;
      lower[x] -= moved;
    }
  }
}
