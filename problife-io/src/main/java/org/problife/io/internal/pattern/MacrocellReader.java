package org.problife.io.internal.pattern;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.problife.Grid;
import org.problife.io.internal.text.Contents;
import org.problife.io.internal.text.FormatException;
import org.problife.io.internal.text.Limits;
import org.problife.io.internal.text.StateCells;
import org.problife.io.internal.text.Text;
import org.problife.kernel.grid.Shape;
import org.problife.kernel.grid.States;

/**
 * Reads Golly's quadtrees. Each node knows its box, so the size is known before any cell is set.
 */
public final class MacrocellReader {
  private static final int LEAF_LEVEL = 3;
  private static final int DEEPEST = 61;
  private static final int BYTES_PER_NODE = 100;

  /**
   * A square of side {@code 2^level} with life in it: a leaf's 64 bits, or at level 1 a byte for
   * each cell's number, or else four quarters in reading order. The box around its life is counted
   * from its own corner.
   */
  private static final class Node {
    final int level;
    final @Nullable Node[] quarters = new Node[4];
    long bits;
    long left = Long.MAX_VALUE;
    long top = Long.MAX_VALUE;
    long right;
    long bottom;

    Node(int level) {
      this.level = level;
    }

    void cover(long x, long y, long endX, long endY) {
      left = Math.min(left, x);
      top = Math.min(top, y);
      right = Math.max(right, endX);
      bottom = Math.max(bottom, endY);
    }

    void draw(StateCells grid, States states, long x, long y) {
      int size = level == 1 ? 8 : 1;
      long mask = (1L << size) - 1;
      for (long rest = bits; rest != 0; ) {
        int cell = Long.numberOfTrailingZeros(rest) / size;
        int state = RunLengths.state((int) (rest >>> (cell * size) & mask), states);
        grid.set((int) (x + cell % (1 << level)), (int) (y + (cell >> level)), state);
        rest &= ~(mask << (cell * size));
      }
      for (long i = 0; i < quarters.length; i++) {
        Node quarter = quarters[(int) i];
        if (quarter != null) {
          quarter.draw(grid, states, x + ((i % 2) << (level - 1)), y + ((i / 2) << (level - 1)));
        }
      }
    }
  }

  private final Text in;
  private final List<Node> nodes = new ArrayList<>();

  private boolean marked;
  private States allowed;
  private int highest;

  private MacrocellReader(Text in) {
    this.in = in;
    allowed = in.legend.states;
  }

  public static Contents read(Text in) throws IOException {
    var reader = new MacrocellReader(in);
    GollyRule rule = GollyRule.life();
    long generation = 0;
    while (in.skipSpace() >= 0) {
      String line = in.restOfLine().strip();
      if (line.startsWith("#R ")) {
        rule = GollyRule.read(line.substring(2), in);
        reader.marked = rule.marked();
        reader.allowed = rule.allowed(in);
      } else if (line.startsWith("#G ")) {
        generation = in.whole(line.substring(2).strip());
      } else if (line.startsWith("#FRAMES")) {
        throw in.lineError("It holds a timeline of many generations. Save one of them from Golly.");
      } else if (!line.isEmpty() && !line.startsWith("#") && !line.startsWith("[M2]")) {
        reader.nodes.add(
            Character.isDigit(line.charAt(0)) ? reader.branch(line) : reader.leaf(line));
        Limits.checkHeld((long) BYTES_PER_NODE * reader.nodes.size());
      }
    }
    return rule.contents(reader.grid(rule.used(in, reader.highest))).withGeneration(generation);
  }

  private Node leaf(String line) {
    var leaf = new Node(LEAF_LEVEL);
    for (int i = 0, x = 0, y = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if ((c != '.' && c != '*' && c != '$') || (c == '*' && Math.max(x, y) > 7)) {
        throw new FormatException(
            in.line(),
            i + 1L,
            "A leaf is 8 x 8 cells, written with . and * and a $ after each row.");
      } else if (c == '*') {
        leaf.bits |= 1L << (8 * y + x);
        leaf.cover(x, y, x + 1L, y + 1L);
      }
      x = c == '$' ? 0 : x + 1;
      y += c == '$' ? 1 : 0;
    }
    return leaf;
  }

  private Node branch(String line) {
    String[] parts = Text.words(line);
    long level = in.whole(parts[0]);
    if (parts.length != 5) {
      throw in.lineError("A node is its level and the numbers of its four quarters.");
    } else if (level < 1 || (level <= LEAF_LEVEL && !marked && allowed.isPlain())) {
      throw in.lineError(
          "A node of level " + level + " is from a pattern of many states, and the rule has two.");
    } else if (level > DEEPEST) {
      throw in.lineError(
          "Its size, 2^" + level + " cells a side, is past the limit of " + Limits.SIDE + ".");
    }
    var node = new Node((int) level);
    for (int i = 0; i < 4; i++) {
      long number = in.whole(parts[i + 1]);
      if (level == 1) {
        int own = RunLengths.checked(number, marked, allowed, in);
        highest = Math.max(highest, own);
        if (own > 0) {
          node.bits |= (long) own << (8 * i);
          node.cover(i % 2, i / 2, i % 2 + 1L, i / 2 + 1L);
        }
      } else if (number < 0
          || number > nodes.size()
          || (number > 0 && nodes.get((int) number - 1).level != level - 1)) {
        throw in.lineError(
            "Node " + number + " is not an earlier node of level " + (level - 1) + ".");
      } else if (number > 0 && nodes.get((int) number - 1).right > 0) {
        Node quarter = nodes.get((int) number - 1);
        long x = (long) (i % 2) << (level - 1);
        long y = (long) (i / 2) << (level - 1);
        node.quarters[i] = quarter;
        node.cover(x + quarter.left, y + quarter.top, x + quarter.right, y + quarter.bottom);
      }
    }
    return node;
  }

  private Grid grid(States states) {
    Node root = nodes.isEmpty() ? new Node(LEAF_LEVEL) : nodes.get(nodes.size() - 1);
    if (nodes.stream().filter(node -> node.level >= root.level).count() > 1) {
      throw in.lineError("The last node is not the one largest, so the file may be cut short.");
    } else if (root.right == 0) {
      return new StateCells(states, new Shape(1, 1, 1)).build();
    }
    Limits.check(root.right - root.left, root.bottom - root.top, 1);
    var grid = new StateCells(states, Shape.of(root.right - root.left, root.bottom - root.top, 1));
    root.draw(grid, states, -root.left, -root.top);
    // The root's south-east quarter begins at (0, 1).
    long half = 1L << (root.level - 1);
    return grid.build().withOrigin(root.left - half, root.top - half + 1, 0);
  }
}
