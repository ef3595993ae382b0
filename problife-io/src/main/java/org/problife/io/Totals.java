package org.problife.io;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.problife.Grid;
import org.problife.io.internal.render.StateColours;
import org.problife.kernel.grid.Board;
import org.problife.kernel.grid.States;

/** For each of a run of grids, its population and then each state's expected number of cells. */
record Totals(States states, List<double[]> rows) {
  /** Holds one grid at a time, and closes the stream. */
  static Totals of(Stream<Grid> generations) {
    States states = States.PLAIN;
    var rows = new ArrayList<double[]>();
    try (Stream<Grid> stream = Objects.requireNonNull(generations, "generations")) {
      for (Iterator<Grid> all = stream.iterator(); all.hasNext(); ) {
        Grid grid = all.next();
        Board board = StateColours.board(grid);
        if (!rows.isEmpty() && !board.states().equals(states)) {
          throw new IllegalArgumentException(
              "Generation %s has the states %s, and those before it have %s."
                  .formatted(rows.size(), board.states(), states));
        }
        states = board.states();
        rows.add(
            IntStream.range(-1, grid.states().size())
                .mapToDouble(state -> state < 0 ? grid.population() : board.in(state).population())
                .toArray());
      }
    }
    return new Totals(states, rows);
  }
}
