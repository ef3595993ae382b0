package org.problife.kernel.search;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.problife.kernel.grid.Shape;
import org.problife.kernel.model.Model;
import org.problife.kernel.model.Phase;
import org.problife.kernel.model.Rule;
import org.problife.kernel.model.Wiring;

/**
 * A lane chain for one rule on Moore's neighbours, where each axis wraps or ends in dead cells.
 * What a change reaches is then a rectangle, in which a column's sum serves three cells.
 */
final class PlaneChain extends LaneChain {
  /**
   * For each place along an axis, from {@link #reach} before the first: what it adds to a cell's
   * number. One that is dead adds them all.
   */
  private final int[] columns;

  private final int[] rows;
  private final int reach;
  private final int width;
  private final int height;
  private final long[] masks;

  /**
   * The columns and the rows that hold a change, as bits that count from {@link #reach} before the
   * patch's centre.
   */
  private long across;

  private long down;

  /** Whether the axes wrap, if a model suits. */
  static Optional<boolean[]> wraps(Goal goal) {
    Model model = goal.model();
    Shape shape = model.shape();
    Phase phase = model.phase(0);
    int side = 2 * goal.generations() + 3;
    if (!suits(model)
        || model.phases().size() > 1
        || !phase.patches().isEmpty()
        || phase.base().squareRadius() != 1
        || shape.depth() > 1
        || side > Math.min(60, Math.min(shape.width(), shape.height()))) {
      return Optional.empty();
    }
    var wiring = new Wiring(model.frame(), phase.halo());
    boolean[] wraps = {
      wiring.source(-1, 0, 0) != wiring.cells, wiring.source(0, -1, 0) != wiring.cells
    };
    int[] columns = axis(shape.width(), 1, 1, wraps[0], wiring.cells);
    int[] rows = axis(shape.height(), shape.width(), 1, wraps[1], wiring.cells);
    return Optional.of(wraps)
        .filter(
            any ->
                IntStream.range(0, columns.length * rows.length)
                    .allMatch(
                        i ->
                            wiring.source(i % columns.length - 1, i / columns.length - 1, 0)
                                == Math.min(
                                    wiring.cells,
                                    columns[i % columns.length] + rows[i / columns.length])));
  }

  private static int[] axis(int length, int step, int margin, boolean wraps, int dead) {
    return IntStream.range(-margin, length + margin)
        .map(at -> wraps || (at >= 0 && at < length) ? step * Math.floorMod(at, length) : dead)
        .toArray();
  }

  PlaneChain(Goal goal, Links[] links, SplittableRandom random, boolean[] wraps) {
    super(goal, links, random);
    width = goal.model().shape().width();
    height = goal.model().shape().height();
    reach = links.length + 2;
    columns = axis(width, 1, reach, wraps[0], cells);
    rows = axis(height, width, reach, wraps[1], cells);
    Rule rule = goal.model().phase(0).base();
    // The sum of a block counts the cell too.
    long[] terms =
        masks(
            sum -> sum < 9 && rule.life(Rule.DEAD, sum) == 1,
            sum -> sum > 0 && rule.life(Rule.ALIVE, sum - 1) == 1);
    masks = Arrays.copyOf(terms, Math.max(2 * MASKS, terms.length));
  }

  @Override
  void spreadFrom(int centre) {
    int x = centre % width;
    int y = centre / width;
    across = 7L << (reach - 1);
    down = across;
    for (int t = 0; t < links.length; t++) {
      int left = Long.numberOfTrailingZeros(across) - 1;
      int right = 64 - Long.numberOfLeadingZeros(across);
      int top = Long.numberOfTrailingZeros(down) - 1;
      int bottom = 64 - Long.numberOfLeadingZeros(down);
      while (left <= right && columns[x + left] == cells) {
        left++;
      }
      while (left <= right && columns[x + right] == cells) {
        right--;
      }
      across = 0;
      down = 0;
      int count = 0;
      for (int row = top; row <= bottom; row++) {
        int before = count;
        count = rows[y + row] == cells ? count : updateRow(t, y + row, x, left, right, count);
        down |= count > before ? 1L << row : 0;
      }
      changes[t + 1] = count;
    }
  }

  private int updateRow(int t, int y, int x, int left, int right, int count) {
    long[] now = words[t];
    long[] next = words[t + 1];
    int[] list = changed[t + 1];
    long[] m = masks;
    int above = rows[y - 1];
    int own = rows[y];
    int below = rows[y + 1];
    int dead = cells;
    long ones0 = 0;
    long twos0 = 0;
    long ones1 = 0;
    long twos1 = 0;
    long self = 0;
    long touched = 0;
    int cell = 0;
    for (int i = left - 1; i <= right + 1; i++) {
      int column = columns[x + i];
      long a = now[Math.min(dead, above + column)];
      long b = now[Math.min(dead, own + column)];
      long c = now[Math.min(dead, below + column)];
      long ones2 = a ^ b ^ c;
      long twos2 = (a & b) | ((a ^ b) & c);
      if (i > left) {
        long ones = ones0 ^ ones1 ^ ones2;
        long carry = (ones0 & ones1) | ((ones0 ^ ones1) & ones2);
        long odd = twos0 ^ twos1 ^ twos2;
        long four = (twos0 & twos1) | ((twos0 ^ twos1) & twos2);
        long twos = odd ^ carry;
        long fours = four ^ (odd & carry);
        long eights = four & odd & carry;
        long alive =
            term(m, 0, ones, twos, fours, eights, self)
                | term(m, MASKS, ones, twos, fours, eights, self);
        for (int k = 2 * MASKS; k < m.length; k += MASKS) {
          alive |= term(m, k, ones, twos, fours, eights, self);
        }
        long moved = alive ^ next[cell];
        moved = (moved | -moved) >>> 63;
        next[cell] = alive;
        list[count] = cell;
        count += (int) moved;
        touched |= moved << (i - 1);
      }
      ones0 = ones1;
      twos0 = twos1;
      ones1 = ones2;
      twos1 = twos2;
      self = b;
      cell = own + column;
    }
    across |= touched;
    return count;
  }
}
