package org.problife.io;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.problife.Grid;
import org.problife.io.internal.text.Kernel;
import org.problife.kernel.grid.Board;
import org.problife.kernel.grid.States;

/** For each of a run of grids, its population and then each state's expected number of cells. */
record Totals(States states, List<double[]> rows) {
  /** Holds one grid at a time, and closes the stream. A plain start takes the states after it. */
  static Totals of(Stream<Grid> generations) {
    States states = States.PLAIN;
    Board start = null;
    var rows = new ArrayList<double[]>();
    try (Stream<Grid> stream = Objects.requireNonNull(generations, "generations")) {
      for (Iterator<Grid> all = stream.iterator(); all.hasNext(); ) {
        Board board = Kernel.board(all.next());
        if (start != null && states.isPlain()) {
          states = board.states();
          rows.set(0, row(start.as(states)));
        }
        start = rows.isEmpty() ? board : null;
        if (!rows.isEmpty() && !board.states().equals(states)) {
          throw new IllegalArgumentException(
              "Generation %s has the states %s, and those before it have %s."
                  .formatted(rows.size(), board.states(), states));
        }
        states = board.states();
        rows.add(row(board));
      }
    }
    return new Totals(states, rows);
  }

  private static double[] row(Board board) {
    return IntStream.range(-1, board.states().isPlain() ? 0 : board.states().size())
        .mapToDouble(state -> (state < 0 ? board.cells() : board.in(state)).population())
        .toArray();
  }
}
