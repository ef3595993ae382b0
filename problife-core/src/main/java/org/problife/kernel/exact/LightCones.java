package org.problife.kernel.exact;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.problife.kernel.exact.elimination.EliminationOrder;
import org.problife.kernel.exact.network.AncestorGraph;
import org.problife.kernel.exact.network.Variable;

/** Orders for single cells, each with just the observations that bear on it. */
final class LightCones {
  /** The observations, in groups that are independent of each other. */
  final List<List<Variable>> groups;

  /** The group that each ancestor of an observation belongs to. */
  private final Map<Variable, Integer> groupOf = new HashMap<>();

  LightCones(List<Variable> observed) {
    groups = observed.isEmpty() ? List.of() : AncestorGraph.independentGroups(observed);
    for (int group = 0; group < groups.size(); group++) {
      for (Variable ancestor : new AncestorGraph(groups.get(group)).variables) {
        groupOf.put(ancestor, group);
      }
    }
  }

  EliminationOrder order(Variable cell) {
    var bearing = new BitSet();
    if (!groups.isEmpty()) {
      for (Variable ancestor : new AncestorGraph(List.of(cell)).variables) {
        Integer group = groupOf.get(ancestor);
        if (group != null) {
          bearing.set(group);
        }
      }
    }
    var observed = new ArrayList<Variable>();
    bearing.stream().forEach(group -> observed.addAll(groups.get(group)));
    return EliminationOrder.of(List.of(cell), observed);
  }
}
