package org.problife;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.problife.Outcome.Fate;
import org.problife.kernel.grid.Comparisons;

/** Looks at each generation of a run in turn, for the condition that ends it. */
final class CycleDetector {
  private final Until until;
  private final boolean canDieOut;
  private final Deque<Grid> newestFirst = new ArrayDeque<>();

  CycleDetector(Until until, boolean canDieOut) {
    this.until = until;
    this.canDieOut = canDieOut;
  }

  Optional<Outcome> see(Grid grid, int generation) {
    if (canDieOut && Comparisons.max(grid.board.cells(), until.tolerance) <= until.tolerance) {
      return Optional.of(new Outcome(Fate.EXTINCT, generation, 1, grid));
    }
    int period = 0;
    for (Grid earlier : newestFirst) {
      period++;
      if (Comparisons.distance(
              grid.covering(earlier).board.cells(),
              earlier.covering(grid).board.cells(),
              until.tolerance)
          <= until.tolerance) {
        Fate fate = period == 1 ? Fate.STEADY : Fate.PERIODIC;
        return Optional.of(new Outcome(fate, generation, period, grid));
      }
    }
    newestFirst.addFirst(grid);
    if (newestFirst.size() > until.longestPeriod) {
      newestFirst.removeLast();
    }
    return Optional.empty();
  }
}
