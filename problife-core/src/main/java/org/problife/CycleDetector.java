package org.problife;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.problife.Outcome.Fate;
import org.problife.kernel.grid.Comparisons;

/**
 * Looks at each generation of a run in turn, for the condition that ends it. A fate is for ever, so
 * it must hold under all the parts of a schedule that are still to come.
 */
final class CycleDetector {
  private final Until until;
  private final Deque<Grid> newestFirst = new ArrayDeque<>();

  /** For each period from 1, how many generations in a row have been like that long before. */
  private final List<Integer> streaks = new ArrayList<>();

  /** The rules repeat every {@code cycle} generations, from generation {@code regular} on. */
  private final long cycle;

  private final long regular;

  /** The generation from which a dead grid stays dead. */
  private final long barren;

  CycleDetector(Until until, Schedule schedule, Grid dead) {
    this.until = until;
    int parts = schedule.steppers().size();
    boolean repeats = schedule.isRepeated() && parts > 1;
    long begin = 0;
    long end = -schedule.first();
    long fertile = 0;
    for (int i = 0; i < parts; i++) {
      begin = end;
      end += schedule.lengths().get(i);
      if (schedule.steppers().get(i).step(dead).max() > 0) {
        fertile = repeats || i == parts - 1 ? Long.MAX_VALUE : end;
      }
    }
    cycle = repeats ? end + schedule.first() : 1;
    regular = repeats ? 0 : begin;
    barren = fertile;
  }

  Optional<Outcome> see(Grid grid, int generation) {
    if (generation >= barren
        && Comparisons.max(grid.board.cells(), until.tolerance) <= until.tolerance) {
      return Optional.of(new Outcome(Fate.EXTINCT, generation, 1, grid));
    }
    int period = 0;
    for (Grid earlier : newestFirst) {
      int streak = isAlike(grid, earlier) ? streaks.get(period) + 1 : 0;
      streaks.set(period++, streak);
      if (streak > 0 && streak + (long) period > commonPeriod(period)) {
        Fate fate = period == 1 ? Fate.STEADY : Fate.PERIODIC;
        return Optional.of(new Outcome(fate, generation, period, grid));
      }
    }
    if (generation >= regular) {
      newestFirst.addFirst(grid);
      if (newestFirst.size() > until.longestPeriod) {
        newestFirst.removeLast();
      } else {
        streaks.add(0);
      }
    }
    return Optional.empty();
  }

  /** How long a period must last before the grid and the rules have come round together. */
  private double commonPeriod(int period) {
    return (double) cycle
        / BigInteger.valueOf(cycle).gcd(BigInteger.valueOf(period)).intValue()
        * period;
  }

  private boolean isAlike(Grid grid, Grid earlier) {
    return Comparisons.distance(
            grid.covering(earlier).board.cells(),
            earlier.covering(grid).board.cells(),
            until.tolerance)
        <= until.tolerance;
  }
}
