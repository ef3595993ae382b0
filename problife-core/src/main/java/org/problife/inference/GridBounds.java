package org.problife.inference;

import static org.problife.inference.Inference.CORE;

import java.util.List;
import java.util.Objects;
import org.problife.Grid;
import org.problife.kernel.grid.Board;
import org.problife.kernel.grid.States;
import org.problife.kernel.grid.Windows;

/**
 * Two grids that every cell's true chance is guaranteed to lie between. With a tolerance below
 * 1e-10 they are the exact answer, and so hold but for its rounding, in which a chance below 1e-290
 * may become 0.
 *
 * <p>With states the grids bound the chance of being alive, and {@link #in} bounds each state's.
 *
 * @param lower each chance is at least this
 * @param upper each chance is at most this
 */
public record GridBounds(Grid lower, Grid upper) {
  /** Returns the estimate that is wrong by at most half the gap. */
  public Grid midpoint() {
    return CORE.grid(
        Board.combined(
            List.of(CORE.board(lower), CORE.board(upper)),
            both -> Windows.combine(both.get(0), both.get(1), (a, b) -> (a + b) / 2),
            CORE.board(lower).origin()));
  }

  /**
   * Returns the bounds on one state's chance, as plain grids.
   *
   * @throws IllegalArgumentException if there is no such state
   */
  public GridBounds in(String state) {
    States states = CORE.board(lower).states();
    int code = states.code(states.indexOf(Objects.requireNonNull(state, "state")));
    // The first dead state is what the others leave, and the first live one what they leave of
    // life.
    return code == 0
        ? new GridBounds(upper.in(state), lower.in(state))
        : code == 1
            ? new GridBounds(withLife(upper, lower).in(state), withLife(lower, upper).in(state))
            : new GridBounds(lower.in(state), upper.in(state));
  }

  private static Grid withLife(Grid others, Grid life) {
    Board board = CORE.board(others);
    return CORE.grid(
        Board.ofChannels(
            board.states(),
            channel -> (channel == 0 ? CORE.board(life) : board).channel(channel),
            board.origin()));
  }

  /** Returns the largest distance between a cell's bounds. */
  public double gap() {
    return upper.distance(lower);
  }
}
