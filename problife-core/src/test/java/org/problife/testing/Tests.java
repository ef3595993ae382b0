package org.problife.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.problife.Grid;
import org.problife.inference.Evidence;
import org.problife.inference.Observation;

/** A few random tests of cells, as evidence and as a plain likelihood. */
public record Tests(Evidence evidence, List<Result> results) {
  /** A test of life if the state is -1. */
  record Result(
      int x,
      int y,
      int z,
      int t,
      int state,
      boolean positive,
      double falsePositive,
      double falseNegative) {}

  public static Tests draw(Draw draw, Grid grid, int last) {
    Evidence evidence = Evidence.of();
    var results = new ArrayList<Result>();
    for (int i = draw.between(1, 3); i > 0; i--) {
      int state = draw.between(-1, draw.states().size() - 1);
      var r =
          new Result(
              draw.between(0, grid.width() - 1),
              draw.between(0, grid.height() - 1),
              draw.between(0, grid.depth() - 1),
              draw.between(0, last),
              state,
              state >= 0 || draw.random().nextBoolean(),
              draw.oneOf(0.0, 0.0, 0.1),
              draw.oneOf(0.0, 0.0, 0.3));
      results.add(r);
      evidence =
          evidence.and(
              (state < 0
                      ? Evidence.of(new Observation(r.x, r.y, r.z, r.t, r.positive))
                      : Evidence.state(r.x, r.y, r.z, r.t, draw.states().get(state)))
                  .withErrors(r.falsePositive, r.falseNegative));
    }
    return new Tests(evidence, results);
  }

  /** A crisp grid as certain evidence: its top row, and then the rest. */
  public static List<Evidence> cells(int generation, Grid grid) {
    Grid.Builder top = Grid.builder(grid.width(), grid.height(), grid.depth());
    Draw.forEachCell(grid, (x, y, z) -> top.set(x, y, z, y == 0 ? 1 : 0));
    Grid mask = top.build();
    return List.of(
        Evidence.frame(mask, grid, generation),
        Evidence.frame(mask.map(in -> 1 - in), grid, generation));
  }

  public ToDoubleBiFunction<Integer, Integer> likelihood(BruteForce brute) {
    return (t, world) ->
        results.stream()
            .filter(r -> r.t == t)
            .mapToDouble(
                r -> {
                  boolean truth =
                      r.state < 0
                          ? brute.isAlive(world, r.x, r.y, r.z)
                          : brute.state(world, r.x, r.y, r.z) == r.state;
                  double positive = truth ? 1 - r.falseNegative : r.falsePositive;
                  return r.positive ? positive : 1 - positive;
                })
            .reduce(1, (a, b) -> a * b);
  }
}
