package org.problife.kernel.exact.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;

/** Some variables with all their ancestors, numbered from 0 so that parents come first. */
public final class AncestorGraph {
  public final Variable[] variables;
  public final int[][] parents;
  private final int[] ids;

  public AncestorGraph(Collection<Variable> targets) {
    var found = new ArrayList<>(targets);
    Set<Variable> seen = new HashSet<>(targets);
    for (int i = 0; i < found.size(); i++) {
      for (Variable parent : found.get(i).parents) {
        if (seen.add(parent)) {
          found.add(parent);
        }
      }
    }
    found.sort(Comparator.comparingInt(variable -> variable.id));
    variables = found.toArray(new Variable[0]);
    ids = new int[variables.length];
    Arrays.setAll(ids, i -> variables[i].id);
    parents = new int[variables.length][];
    for (int i = 0; i < variables.length; i++) {
      Variable[] own = variables[i].parents;
      parents[i] = new int[own.length];
      Arrays.setAll(parents[i], k -> indexOf(own[k]));
    }
  }

  public int size() {
    return variables.length;
  }

  /** A variable's number, or a negative one if it isn't here. */
  public int indexOf(Variable variable) {
    return Arrays.binarySearch(ids, variable.id);
  }

  /** For each variable, a label that it shares with just those that it is linked to at all. */
  int[] components() {
    int[] labels = new int[size()];
    Arrays.setAll(labels, i -> i);
    for (int i = 0; i < labels.length; i++) {
      for (int parent : parents[i]) {
        labels[find(labels, i)] = find(labels, parent);
      }
    }
    Arrays.setAll(labels, i -> find(labels, i));
    return labels;
  }

  private static int find(int[] labels, int i) {
    for (; labels[i] != i; i = labels[i]) {
      labels[i] = labels[labels[i]];
    }
    return i;
  }

  /** Parts targets into groups that share no ancestor, and so are independent. */
  public static List<List<Variable>> independentGroups(List<Variable> targets) {
    var graph = new AncestorGraph(targets);
    int[] labels = graph.components();
    var groups = new LinkedHashMap<Integer, List<Variable>>();
    for (Variable target : targets) {
      groups.computeIfAbsent(labels[graph.indexOf(target)], label -> new ArrayList<>()).add(target);
    }
    return List.copyOf(groups.values());
  }
}
