package org.problife.kernel.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.problife.kernel.exact.elimination.EliminationOrder;
import org.problife.kernel.exact.elimination.Viterbi;
import org.problife.kernel.exact.network.AncestorGraph;
import org.problife.kernel.exact.network.BayesianNetwork;
import org.problife.kernel.exact.network.Variable;
import org.problife.kernel.grid.Board;
import org.problife.kernel.grid.Cells;
import org.problife.kernel.grid.CellsWriter;
import org.problife.kernel.runtime.Budget;

/**
 * The most probable explanation: every cell's state at every generation.
 *
 * @param log the logarithm of the chance of that history and the evidence together
 */
public record MostLikely(List<Board> generations, double log) {
  static MostLikely of(BayesianNetwork network, Board start, Budget budget) {
    if (network.contradicted) {
      throw new Solver.Impossible();
    }
    int cells = start.shape().cells();
    Set<Variable> variables = new LinkedHashSet<>(network.observed);
    network.history.forEach(
        now ->
            Arrays.stream(now, 0, cells)
                .flatMap(Arrays::stream)
                .filter(bit -> !bit.isCertain())
                .forEach(variables::add));
    if (new AncestorGraph(variables).size() > variables.size()) {
      throw new IllegalArgumentException(
          "The most likely history can't be found beside an uncertain boundary, under a soft zone with other neighbours, or where cells with states misread their neighbours. Draw histories from weighted worlds instead.");
    }
    var alive = new HashSet<Variable>();
    double log = 0;
    List<List<Variable>> groups = AncestorGraph.independentGroups(List.copyOf(variables));
    for (int i = 0; i < groups.size(); i++) {
      int before = i;
      Viterbi.Best best =
          Viterbi.run(
                  EliminationOrder.ofAll(groups.get(i)),
                  budget,
                  share -> budget.report((before + share) / groups.size() / 2))
              .orElseThrow(Solver.Impossible::new);
      alive.addAll(best.alive());
      log += best.log();
    }
    return new MostLikely(
        network.history.stream().map(now -> board(now, alive, start)).toList(), log);
  }

  private static Board board(Variable[][] cells, Set<Variable> alive, Board start) {
    var planes = new ArrayList<Cells>();
    for (int i = 0; i < start.states().bits(); i++) {
      int bit = i;
      planes.add(CellsWriter.of(start.shape(), cell -> value(cells[cell][bit], alive)));
    }
    return new Board(start.states(), List.copyOf(planes), start.origin());
  }

  private static double value(Variable bit, Set<Variable> alive) {
    return bit.isCertain() ? bit.guess : alive.contains(bit) ? 1 : 0;
  }
}
