package org.problife.kernel.sampling;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.problife.kernel.grid.Bits;
import org.problife.kernel.model.Rule;
import org.problife.kernel.sampling.random.Planes;

/**
 * Counts a large square, in one world, at a cost that doesn't depend on its radius.
 *
 * <p>Each column's sum slides down a line at a time, and the square's slides along them. Its planes
 * are not the bits of the count, which may be twenty, but of the number of the cell's chance among
 * the rule's few different ones.
 */
final class SquareCounter implements NeighbourCounter {
  /** The different rows of a rule's table, and which of them each count gives. */
  static final class Classes {
    final int bits;

    /** For each class, twice a count that gives it plus the cell's life. */
    private final List<Integer> examples = new ArrayList<>();

    /** Each byte of the class, by twice the square's sum plus the cell's own state. */
    private final byte[][] tables;

    Classes(Rule rule) {
      Map<Object, Integer> numbers = new HashMap<>();
      int[] classes = new int[2 * rule.size() + 4];
      for (int alive = 0; alive < 2; alive++) {
        int kind = alive;
        List<Rule.Change> varying =
            IntStream.range(0, rule.states().size())
                .filter(state -> (rule.states().code(state) & 1) == kind)
                .boxed()
                .flatMap(state -> rule.outcomes(state).stream())
                .filter(change -> !change.isConstant())
                .toList();
        for (int count = 0, number = 0; count <= rule.size(); count++) {
          int own = count;
          if (count == 0
              || varying.stream().anyMatch(change -> change.at(own) != change.at(own - 1))) {
            var row =
                List.of(
                    rule.states().isPlain() ? 0 : alive,
                    varying.stream().map(change -> change.at(own)).toList());
            number = numbers.computeIfAbsent(row, unknown -> numbers.size());
            if (number == examples.size()) {
              examples.add(2 * count + alive);
            }
          }
          classes[2 * (count + alive) + alive] = number;
        }
      }
      bits = 32 - Integer.numberOfLeadingZeros((examples.size() - 1) | 1);
      tables = new byte[(bits + 7) / 8][classes.length];
      for (int i = 0; i < tables.length * classes.length; i++) {
        tables[i / classes.length][i % classes.length] =
            (byte) (classes[i % classes.length] >> (i / classes.length * 8));
      }
    }

    int example(int number) {
      return number < examples.size() ? examples.get(number) : -1;
    }
  }

  /** Below this, adding bit planes is quicker. */
  static final int LEAST_RADIUS = 7;

  private static final byte[] DEAD = new byte[2 * 64];
  private static final VarHandle EIGHT_BYTES =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private static final VarHandle TWO_BYTES =
      MethodHandles.byteArrayViewVarHandle(char[].class, ByteOrder.LITTLE_ENDIAN);

  private final Layout layout;
  private final Classes classes;
  private final int radius;
  private final int width;

  /** Each column's sum in 16 bits, from a radius before the first cell. Four are added at once. */
  private final byte[] columns;

  private final byte[] bytes;
  private final long[][] linePlanes;
  private final long[][] result;

  /** The line that the columns and planes are for, and a number for its world and generation. */
  private int line = Integer.MIN_VALUE;

  private long world;

  SquareCounter(Rule rule, Classes classes, Layout layout) {
    this.layout = layout;
    this.classes = classes;
    radius = rule.squareRadius();
    width = layout.shape().width();
    columns = new byte[2 * (width + 2 * radius + 128)];
    bytes = new byte[64 * layout.rowWords];
    linePlanes = new long[classes.bits][layout.stride];
    result = Planes.allocate(classes.bits, layout.chunk);
  }

  @Override
  public long[][] count(long[] words, int first, int n, long key, long place) {
    long shown = key + place - layout.place(first - layout.guard);
    for (int done = 0; done < n; ) {
      int wanted = (first + done - layout.guard) / layout.stride;
      if (shown != world || wanted != line) {
        slideColumns(words, wanted, shown == world && wanted == line + 1);
        world = shown;
        classify(words);
      }
      int from = first + done - layout.firstWord(wanted);
      int length = Math.min(n - done, layout.stride - from);
      for (int bit = 0; bit < result.length; bit++) {
        System.arraycopy(linePlanes[bit], from, result[bit], done, length);
      }
      done += length;
    }
    return result;
  }

  private void slideColumns(long[] words, int wanted, boolean follows) {
    line = wanted;
    if (!follows) {
      Arrays.fill(columns, (byte) 0);
    }
    int length = width + 2 * radius;
    for (int entering = follows ? line + radius : line - radius;
        entering <= line + radius;
        entering++) {
      long in = 64L * layout.firstWord(entering) - radius;
      long out = 64L * layout.firstWord(line - radius - 1) - radius;
      for (int x = 0; x < length; x += 64) {
        int count = Math.min(64, length - x);
        long gained = Bits.read(words, in + x, count);
        long lost = follows ? Bits.read(words, out + x, count) : 0;
        for (int i = 0; i < 64 && gained != lost; i += 4) {
          int at = 2 * (x + i);
          long sums = (long) EIGHT_BYTES.get(columns, at);
          EIGHT_BYTES.set(columns, at, sums + spread(gained >>> i) - spread(lost >>> i));
        }
      }
    }
  }

  /** Puts each of the lowest four bits into 16 of its own. */
  private static long spread(long bits) {
    return ((bits & 15) * 0x0000200040008001L) & 0x0001000100010001L;
  }

  private int column(int x) {
    return (char) TWO_BYTES.get(columns, 2 * x);
  }

  private void classify(long[] words) {
    for (int bit = 0; bit < classes.bits; bit++) {
      if (bit % 8 == 0) {
        lookUp(words, classes.tables[bit / 8]);
      }
      pack(bit % 8, linePlanes[bit]);
    }
  }

  private void lookUp(long[] words, byte[] table) {
    int side = 2 * radius + 1;
    int sum = 0;
    for (int x = 0; x < side; x++) {
      sum += column(x);
    }
    for (int x = 0, word = layout.firstWord(line); x < width; x += 64, word++) {
      int end = Math.min(width, x + 64);
      if (sum == 0
          && Arrays.equals(columns, 2 * (x + side), 2 * (x + side + 64), DEAD, 0, DEAD.length)) {
        Arrays.fill(bytes, x, end, table[0]);
        continue;
      }
      long own = words[word];
      for (int i = x; i < end; i++, own >>>= 1) {
        bytes[i] = table[2 * sum + ((int) own & 1)];
        sum += column(i + side) - column(i);
      }
    }
  }

  /** Gathers one bit of each byte. The product moves eight of them into its top byte. */
  private void pack(int bit, long[] plane) {
    for (int word = 0; word < layout.rowWords; word++) {
      long packed = 0;
      for (int i = 0; i < 64; i += 8) {
        long eight = ((long) EIGHT_BYTES.get(bytes, 64 * word + i) >>> bit) & 0x0101010101010101L;
        packed |= ((eight * 0x0102040810204080L) >>> 56) << i;
      }
      plane[word] = packed;
    }
  }
}
