package org.problife.kernel.formula.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.problife.kernel.formula.graph.Program.Node;
import org.problife.kernel.formula.graph.Program.Store;

/**
 * Loop fission: a program as many small loops, which C2 vectorises with no JVM flag. JDK 17 does so
 * only for a loop with few operations and few arrays, all of which take one index.
 */
final class Fission {
  private static final int MOST_ARRAYS = 7;
  private static final int MOST_OPERATIONS = 7;

  /**
   * Some consecutive nodes. For each of its arrays it has the node that it reads there and the one
   * that it writes, or -1. A stage with no loop is one operation, and its last array is its result.
   */
  record Stage(@Nullable Loop loop, List<Integer> reads, List<Integer> writes, int end) {}

  private final Program program;
  private final int[] lastUses;
  private final int[][] targets;

  Fission(Program program) {
    this.program = program;
    lastUses = program.lastUses();
    targets = program.targets();
  }

  /** A stage for each operation, which needs no generated class. */
  List<Stage> operations() {
    var stages = new ArrayList<Stage>();
    for (int i = 0; i < lastUses.length; i++) {
      var reads = new ArrayList<Integer>();
      var writes = new ArrayList<Integer>();
      for (int k = 0; k < node(i).op().operands; k++) {
        reads.add(node(i).operand(k));
        writes.add(-1);
      }
      if (!reads.isEmpty()) {
        reads.add(-1);
        writes.add(i);
        stages.add(new Stage(null, reads, writes, i + 1));
      }
    }
    return stages;
  }

  /** The stages that move the fewest values through memory, each with its loop. */
  List<Stage> loops() throws ReflectiveOperationException {
    Stage[] best = new Stage[lastUses.length];
    int[] costs = new int[best.length + 1];
    for (int first = best.length - 1; first >= 0; first--) {
      costs[first] = Integer.MAX_VALUE;
      for (int end = first + 1, operations = 0; end <= best.length; end++) {
        if (node(end - 1).op().operands > 0 && ++operations > MOST_OPERATIONS) {
          break;
        }
        Stage stage = stage(first, end);
        int cost = costs[end] + (operations == 0 ? 0 : 6);
        for (int i = 0; i < stage.reads.size(); i++) {
          cost += (stage.reads.get(i) < 0 ? 0 : 1) + (stage.writes.get(i) < 0 ? 0 : 2);
        }
        if (stage.reads.size() <= MOST_ARRAYS && cost <= costs[first]) {
          costs[first] = cost;
          best[first] = stage;
        }
      }
    }
    var stages = new ArrayList<Stage>();

    for (int first = 0; first < best.length; first = best[first].end) {
      Stage stage = best[first];
      Program part = part(first, stage);
      if (!part.stores().isEmpty()) {
        stages.add(
            new Stage(Tiers.of(part).scalars().loops()[0], stage.reads, stage.writes, stage.end));
      }
    }
    return stages;
  }

  private Node node(int index) {
    return program.nodes().get(index);
  }

  /** A result goes where a value lay that nothing needs any more, if there is one. */
  private Stage stage(int first, int end) {
    var read = new LinkedHashSet<Integer>();
    for (int i = first; i < end; i++) {
      for (int k = 0; k < node(i).op().operands; k++) {
        Op source = node(node(i).operand(k)).op();
        if (source == Op.LOAD || (node(i).operand(k) < first && source != Op.NUMBER)) {
          read.add(node(i).operand(k));
        }
      }
    }
    var reads = new ArrayList<>(read);
    var writes = new ArrayList<Integer>();
    for (int i = first; i < end; i++) {
      if (node(i).op().operands > 0 && (lastUses[i] >= end || targets[i].length > 0)) {
        while (writes.size() < reads.size() && lastUses[reads.get(writes.size())] >= end) {
          writes.add(-1);
        }
        if (writes.size() == reads.size()) {
          reads.add(-1);
        }
        writes.add(i);
      }
    }
    while (writes.size() < reads.size()) {
      writes.add(-1);
    }
    return new Stage(null, reads, writes, end);
  }

  /** A stage as a program of its own, whose rows are its arrays. */
  private Program part(int first, Stage stage) {
    var nodes = new ArrayList<Node>();
    var stores = new ArrayList<Store>();
    Map<Integer, Integer> places = new HashMap<>();
    for (int i = first; i < stage.end; i++) {
      int[] operands = new int[3];
      for (int k = 0; k < node(i).op().operands; k++) {
        int source = node(i).operand(k);
        if (places.putIfAbsent(source, nodes.size()) == null) {
          nodes.add(
              stage.reads.contains(source)
                  ? new Node(Op.LOAD, stage.reads.indexOf(source), 0, 0)
                  : node(source));
        }
        operands[k] = places.getOrDefault(source, 0);
      }
      if (stage.writes.contains(i)) {
        stores.add(new Store(nodes.size(), stage.writes.indexOf(i)));
      }
      if (node(i).op().operands > 0) {
        places.put(i, nodes.size());
        nodes.add(new Node(node(i).op(), operands[0], operands[1], operands[2]));
      }
    }
    return new Program(nodes, stores);
  }
}
