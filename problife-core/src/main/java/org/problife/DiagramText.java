package org.problife;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.problife.kernel.runtime.Checks;

/**
 * Any table by arrangement as its reduced decision diagram, such as {@code DB(3?0.6|0)/S0.9}. A
 * diagram is a chance; or {@code (i?a|b)}, which is a if neighbour i is alive and otherwise b; or
 * {@code ^k}, which repeats the bracket that closed k-th. Both count from 0.
 */
final class DiagramText {

  private static final Pattern WHOLE = Pattern.compile("\\d{1,9}");
  private static final int LEAF = Integer.MAX_VALUE;

  /** A test of a neighbour, which leads to other nodes by their numbers; or else a chance. */
  private record Node(int neighbour, int ifAlive, int ifDead, double chance) {}

  private final List<Node> nodes = new ArrayList<>();
  private final Map<Node, Integer> numbers = new HashMap<>();

  private DiagramText() {}

  private int number(Node node) {
    return numbers.computeIfAbsent(
        node,
        added -> {
          nodes.add(added);
          return nodes.size() - 1;
        });
  }

  static String format(RuleTable table) {
    var diagram = new DiagramText();
    var text = new StringBuilder();
    var closed = new HashMap<Integer, Integer>();
    for (int state = 0; state < 2; state++) {
      for (int place = 0; place < table.neighbourhood.places().size(); place++) {
        text.append(place > 0 ? ";" : state == 0 ? "DB" : "/S");
        diagram.write(diagram.reduce(table.rows(place)[state], 0, 0), closed, text);
      }
    }
    return text.toString();
  }

  private int reduce(double[] row, int neighbour, int bits) {
    if (1 << neighbour == row.length) {
      return number(new Node(LEAF, 0, 0, row[bits]));
    }
    int ifAlive = reduce(row, neighbour + 1, bits | 1 << neighbour);
    int ifDead = reduce(row, neighbour + 1, bits);
    return ifAlive == ifDead ? ifAlive : number(new Node(neighbour, ifAlive, ifDead, 0));
  }

  private void write(int number, Map<Integer, Integer> closed, StringBuilder text) {
    Node node = nodes.get(number);
    if (node.neighbour == LEAF) {
      text.append(Checks.text(node.chance));
    } else if (closed.containsKey(number)) {
      text.append('^').append(closed.get(number));
    } else {
      write(node.ifAlive, closed, text.append('(').append(node.neighbour).append('?'));
      write(node.ifDead, closed, text.append('|'));
      text.append(')');
      closed.put(number, closed.size());
    }
  }

  /** Reads text in capitals and without spaces. */
  static Ruleset parse(String text, Neighbourhood neighbourhood) {
    RuleTable.requireSmall(neighbourhood);
    var diagram = new DiagramText();
    var in = new RuleScanner(text);
    var reader = diagram.new Reader(in);
    int[][] roots = new int[2][neighbourhood.places().size()];
    for (int state = 0; state < 2; state++) {
      for (int place = 0; place < roots[state].length; place++) {
        in.require(place > 0 ? ";" : state == 0 ? "DB" : "/S");
        roots[state][place] = reader.node(0, neighbourhood.places().get(place).neighbours().size());
      }
    }
    in.requireEnd();
    return new Ruleset(
        RuleTable.byArrangement(
            neighbourhood, (place, state, bits) -> diagram.chance(roots[state][place], bits)));
  }

  private double chance(int root, int bits) {
    Node node = nodes.get(root);
    while (node.neighbour != LEAF) {
      node = nodes.get((bits >> node.neighbour & 1) != 0 ? node.ifAlive : node.ifDead);
    }
    return node.chance;
  }

  private final class Reader {
    private final RuleScanner in;

    /** Each bracket's node, and the last neighbour that it asks about. */
    private final List<int[]> closed = new ArrayList<>();

    private int last;

    Reader(RuleScanner in) {
      this.in = in;
    }

    /** Reads a diagram that asks about the neighbours from {@code first} up to {@code end}. */
    int node(int first, int end) {
      int start = in.position();
      if (in.take("^")) {
        int k = Integer.parseInt(in.require(WHOLE, "a bracket's number"));
        if (k >= closed.size() || closed.get(k)[1] >= end) {
          throw in.expected("an earlier bracket that suits this place", start);
        }
        last = closed.get(k)[1];
        return closed.get(k)[0];
      } else if (!in.take("(")) {
        last = 0;
        String chance = in.require(Checks.Decimal.WHOLE, "a chance, ( or ^");
        return number(new Node(LEAF, 0, 0, Checks.parseChance(chance, "A chance")));
      }

      int neighbour = Integer.parseInt(in.require(WHOLE, "a neighbour's number"));
      if (neighbour < first || neighbour >= end) {
        throw in.expected(
            "a neighbour below " + end + ", and after those of the brackets around it,", start);
      }
      in.require("?");
      int ifAlive = node(neighbour + 1, end);
      int furthest = Math.max(neighbour, last);
      in.require("|");
      int number = number(new Node(neighbour, ifAlive, node(neighbour + 1, end), 0));
      in.require(")");
      last = Math.max(furthest, last);
      closed.add(new int[] {number, last});
      return number;
    }
  }
}
