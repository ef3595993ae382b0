package org.problife.kernel.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.problife.kernel.model.Model;
import org.problife.kernel.model.Rule;

/**
 * A chain for crisp, plain rules that count at most eight neighbours. A cell is a word. Between
 * trials all its bits are the same, and in a trial each bit is another change of the start, the
 * lowest being none.
 */
sealed class LaneChain extends Chain permits PlaneChain {
  static final int MASKS = 6;
  private static final int SLOTS = 8;

  /** Where a target or a weight is soft, a cell's cost is rounded to so many parts. */
  private static final int PARTS = 15;

  private static final int COST_BITS = 24;

  final long[][] words;

  /**
   * For each generation, eight sources for each cell; and each cell's rule as six masks for each
   * count that gives life.
   */
  private final int[][] sources;

  private final long[][][] rules;

  /** What being alive adds to each last cell's loss, and that in whole parts. */
  private final double[] costs;

  private final int[] parts;
  private final int scale;

  /** The bits of each lane's cost. */
  private final long[] counter = new long[COST_BITS];

  private final long[] levels = new long[8 * PARTS];
  private final double[] cumulative = new double[levels.length];
  private double cooledTo;
  private double ratio;

  static boolean suits(Model model) {
    return model.isCrisp()
        && model.states().isPlain()
        && model.rules().stream().allMatch(rule -> rule.isPlainCount() && rule.size() <= SLOTS);
  }

  LaneChain(Goal goal, Links[] links, SplittableRandom random) {
    super(goal, links, random);
    words = new long[links.length + 1][];
    sources = new int[links.length][];
    rules = new long[links.length][][];
    for (int t = 0; t < words.length; t++) {
      words[t] = new long[sourceCount(t)];
      Arrays.fill(words[t], cells + 1, words[t].length, -1);
    }
    for (int t = 0; t < links.length; t++) {
      int same = Arrays.asList(links).indexOf(links[t]);
      sources[t] = same < t ? sources[same] : sources(links[t]);
      long[][] masks =
          links[t].phase.rules().stream()
              .map(
                  rule ->
                      masks(n -> rule.life(Rule.DEAD, n) == 1, n -> rule.life(Rule.ALIVE, n) == 1))
              .toArray(long[][]::new);
      rules[t] =
          same < t
              ? rules[same]
              : Arrays.stream(links[t].shares)
                  .map(own -> masks[own[0].rule()])
                  .toArray(long[][]::new);
    }

    costs = IntStream.range(0, cells).mapToDouble(i -> weights[i] * (1 - 2 * target[i])).toArray();
    double most = Arrays.stream(costs).map(Math::abs).max().orElseThrow();
    scale = Arrays.stream(costs).allMatch(cost -> cost == 0 || Math.abs(cost) == most) ? 1 : PARTS;
    parts =
        Arrays.stream(costs)
            .mapToInt(cost -> (int) (Math.signum(cost) * Math.ceil(Math.abs(cost) / most * scale)))
            .toArray();
  }

  private int[] sources(Links own) {
    int[] flat = new int[SLOTS * cells];
    Arrays.setAll(
        flat,
        i -> i % SLOTS < own.sources[i / SLOTS].length ? own.sources[i / SLOTS][i % SLOTS] : cells);
    return flat;
  }

  static long[] masks(IntPredicate born, IntPredicate survives) {
    return IntStream.rangeClosed(0, SLOTS + 1)
        .filter(born.or(survives))
        .flatMap(
            n ->
                IntStream.of(
                    ~n & 1,
                    ~n >> 1 & 1,
                    ~n >> 2 & 1,
                    ~n >> 3 & 1,
                    born.test(n) ? 1 : 0,
                    born.test(n) == survives.test(n) ? 0 : 1))
        .mapToLong(bit -> -bit)
        .toArray();
  }

  /** The lanes that have the count of the masks from {@code k} on, and live by it. */
  static long term(long[] masks, int k, long ones, long twos, long fours, long eights, long self) {
    return (ones ^ masks[k])
        & (twos ^ masks[k + 1])
        & (fours ^ masks[k + 2])
        & (eights ^ masks[k + 3])
        & (masks[k + 4] ^ (self & masks[k + 5]));
  }

  /** Takes the changes of a cell's patch through all generations. */
  void spreadFrom(int centre) {
    spread(false);
  }

  @Override
  void begin(double[] start) {
    for (int cell = 0; cell < cells; cell++) {
      words[0][cell] = (long) -start[cell];
    }
    spread(true);
    loss =
        IntStream.range(0, cells)
            .mapToDouble(i -> weights[i] * Math.pow((words[links.length][i] & 1) - target[i], 2))
            .sum();
  }

  @Override
  double temperature(double left) {
    return 0.15 + 0.75 * left;
  }

  @Override
  boolean isAlive(int cell) {
    return words[0][cell] != 0;
  }

  @Override
  boolean isWrong(int cell) {
    return words[links.length][cell] == 0 ? parts[cell] < 0 : parts[cell] > 0;
  }

  @Override
  int update(int t, int[] which, int count, int[] changed) {
    long[] now = words[t];
    long[] next = words[t + 1];
    int[] read = sources[t];
    long[][] own = rules[t];
    int changes = 0;
    for (int i = 0; i < count; i++) {
      int cell = which[i];
      int at = SLOTS * cell;
      long a = now[read[at]];
      long b = now[read[at + 1]];
      long c = now[read[at + 2]];
      long ones = a ^ b ^ c;
      long two = (a & b) | ((a ^ b) & c);
      a = now[read[at + 3]];
      b = now[read[at + 4]];
      long another = (a & b) | ((a ^ b) & ones);
      ones ^= a ^ b;
      a = now[read[at + 5]];
      b = now[read[at + 6]];
      long third = (a & b) | ((a ^ b) & ones);
      ones ^= a ^ b;
      a = now[read[at + 7]];
      long fourth = ones & a;
      ones ^= a;
      long twos = two ^ another ^ third;
      long four = (two & another) | ((two ^ another) & third);
      long carry = twos & fourth;
      twos ^= fourth;
      long[] masks = own[cell];
      long self = now[cell];
      long alive = 0;
      for (int k = 0; k < masks.length; k += MASKS) {
        alive |= term(masks, k, ones, twos, four ^ carry, four & carry, self);
      }
      long moved = alive ^ next[cell];
      next[cell] = alive;
      changed[changes] = cell;
      changes += (int) ((moved | -moved) >>> 63);
    }
    return changes;
  }

  @Override
  void trial(int[] patch, double temperature) {
    for (int i = 0; i < patch.length; i++) {
      words[0][patch[i]] ^= random.nextLong() & ~1L;
      changed[0][i] = patch[i];
    }
    changes[0] = patch.length;
    spreadFrom(patch[0]);
    int lane = choose(temperature);
    long[] last = words[links.length];
    for (int i = 0; lane > 0 && i < changes[links.length]; i++) {
      int cell = changed[links.length][i];
      loss += costs[cell] * (double) ((last[cell] >>> lane & 1) - (last[cell] & 1));
    }
    for (int t = 0; t < words.length; t++) {
      long[] own = words[t];
      int[] which = changed[t];
      for (int i = 0, end = changes[t]; i < end; i++) {
        own[which[i]] = -(own[which[i]] >>> lane & 1);
      }
    }
  }

  /** Picks a lane with a chance that falls exponentially with its cost. */
  private int choose(double temperature) {
    int bits = countCosts();
    long best = -1;
    int least = 0;
    for (int bit = bits - 1; bit >= 0; bit--) {
      long lower = best & ~counter[bit];
      least |= lower == 0 ? 1 << bit : 0;
      best = lower == 0 ? best : lower;
    }
    if (temperature != cooledTo) {
      cooledTo = temperature;
      ratio = StrictMath.exp(-1 / (temperature * scale));
    }
    double total = 0;
    int count = 0;
    for (double weight = 1;
        weight > 1e-3 && count < levels.length && least + count < 1 << bits;
        weight *= ratio) {
      long lanes = -1;
      for (int bit = 0; bit < bits; bit++) {
        lanes &= counter[bit] ^ (((least + count) >> bit & 1) - 1L);
      }
      levels[count] = lanes;
      total += weight * Long.bitCount(lanes);
      cumulative[count++] = total;
    }
    double point = random.nextDouble() * total;
    int level = 0;
    while (level + 1 < count && cumulative[level] <= point) {
      level++;
    }
    long lanes = levels[level];
    for (int skipped = random.nextInt(Long.bitCount(lanes)); skipped > 0; skipped--) {
      lanes &= lanes - 1;
    }
    return Long.numberOfTrailingZeros(lanes);
  }

  /**
   * Adds up each lane's cost over the last cells that changed, and returns the bits that it takes.
   */
  private int countCosts() {
    int count = changes[links.length];
    int bits = Math.min(COST_BITS, 32 - Integer.numberOfLeadingZeros(count * scale));
    Arrays.fill(counter, 0, bits, 0);
    int i = 0;
    if (scale == 1 && bits > 2) {
      // Four at a time, so that only one carry in four goes past the twos.
      for (long ones = 0, twos = 0; i + 4 <= count; i += 4) {
        long a = wrong(i);
        long b = wrong(i + 1);
        long c = wrong(i + 2);
        long d = wrong(i + 3);
        long first = (a & b) | ((a ^ b) & ones);
        ones ^= a ^ b;
        long second = (c & d) | ((c ^ d) & ones);
        ones ^= c ^ d;
        add((first & second) | ((first ^ second) & twos), 2, bits);
        twos ^= first ^ second;
        counter[0] = ones;
        counter[1] = twos;
      }
    }
    for (; i < count; i++) {
      int cell = changed[links.length][i];
      for (int weight = Math.abs(parts[cell]); weight != 0; weight &= weight - 1) {
        add(wrong(i), Integer.numberOfTrailingZeros(weight), bits);
      }
    }
    return bits;
  }

  /** The lanes in which one of the changed last cells costs something. */
  private long wrong(int change) {
    int cell = changed[links.length][change];
    return (words[links.length][cell] ^ (parts[cell] >> 31)) & ((parts[cell] | -parts[cell]) >> 31);
  }

  private void add(long carry, int from, int bits) {
    for (int bit = from; bit < bits; bit++) {
      long plane = counter[bit];
      counter[bit] = plane ^ carry;
      carry &= plane;
    }
  }
}
