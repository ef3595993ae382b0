package org.problife.models;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.problife.Grid;
import org.problife.kernel.runtime.Cancellation;
import org.problife.kernel.runtime.Checks;

/**
 * An automaton with continuous states. Its grids are drawn and saved like any other, but their
 * values are not chances, so there is nothing to sample or infer. Ours are immutable.
 */
public interface Automaton {
  /**
   * Returns the grid after {@code grid}.
   *
   * @param generation the number of {@code grid}'s generation, which picks any coins
   */
  Grid step(Grid grid, long generation);

  /**
   * Returns the grid {@code generations} after a start.
   *
   * @throws IllegalArgumentException if {@code generations} is negative
   * @throws CancellationException if the thread is interrupted
   */
  default Grid evolve(Grid start, int generations) {
    Objects.requireNonNull(start, "start");
    Checks.atLeast(0, generations, "The number of generations");
    Grid grid = start;
    for (int generation = 0; generation < generations; generation++) {
      Cancellation.check();
      grid = step(grid, generation);
    }
    return grid;
  }

  /** Returns the endless stream of generations from {@code start} on, each computed when needed. */
  default Stream<Grid> generations(Grid start) {
    Objects.requireNonNull(start, "start");
    return Stream.iterate(
            Map.entry(0L, start),
            now -> Map.entry(now.getKey() + 1, step(now.getValue(), now.getKey())))
        .map(Map.Entry::getValue);
  }
}
