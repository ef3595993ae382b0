package org.problife.testing;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import org.problife.Grid;
import org.problife.Neighbour;
import org.problife.Outside;
import org.problife.Schedule;
import org.problife.Stepper;

/**
 * The true chances for a tiny grid, from the whole matrix of steps between its crisp states. A
 * state has a bit for each cell in reading order.
 */
public final class BruteForce {
  private final Stepper stepper;
  private final Grid start;
  private final List<List<Integer>> cells = new ArrayList<>();
  private final Map<Stepper, double[][]> steps = new IdentityHashMap<>();

  public BruteForce(Stepper stepper, Grid start) {
    this.stepper = stepper;
    this.start = start;
    Draw.forEachCell(start, (x, y, z) -> cells.add(List.of(x, y, z)));
  }

  private double[][] matrix(Stepper part) {
    List<List<Integer>> coins = coins(part, start);
    double[][] matrix = new double[1 << cells.size()][1 << cells.size()];
    double[] outside =
        Plain.product(
            coins.stream().mapToDouble(at -> ((Outside.Chance) look(part, at)).chance()).toArray());
    for (int state = 0; state < matrix.length; state++) {
      for (int tossed = 0; tossed < outside.length; tossed++) {
        double[] next = Plain.product(chances(part, state, coins, tossed));
        for (int to = 0; to < next.length; to++) {
          matrix[state][to] += outside[tossed] * next[to];
        }
      }
    }
    return matrix;
  }

  /** The uncertain places outside that some cell counts, in the part of a model that has most. */
  public static List<List<Integer>> coins(Stepper stepper, Grid grid) {
    if (stepper instanceof Schedule schedule) {
      return schedule.steppers().stream()
          .map(part -> coins(part, grid))
          .max((a, b) -> a.size() - b.size())
          .orElseThrow();
    }
    var coins = new ArrayList<List<Integer>>();
    Draw.forEachCell(
        grid,
        (x, y, z) -> {
          for (Neighbour n :
              Plain.neighboursAt(stepper, x, y, z).stream().flatMap(List::stream).toList()) {
            var at = List.of(x + n.dx(), y + n.dy(), z + n.dz());
            if (Plain.look(stepper, grid, at.get(0), at.get(1), at.get(2))
                    instanceof Outside.Chance own
                && own.chance() % 1 != 0
                && !coins.contains(at)) {
              coins.add(at);
            }
          }
        });
    return coins;
  }

  private Outside look(Stepper part, List<Integer> at) {
    return Plain.look(part, start, at.get(0), at.get(1), at.get(2));
  }

  private double[] chances(Stepper part, int state, List<List<Integer>> coins, int tossed) {
    double[] chances = new double[cells.size()];
    for (int i = 0; i < chances.length; i++) {
      List<Integer> cell = cells.get(i);
      chances[i] =
          Plain.chanceOfLife(
              part,
              cell.get(0),
              cell.get(1),
              cell.get(2),
              state >> i & 1,
              n -> {
                var at = List.of(cell.get(0) + n.dx(), cell.get(1) + n.dy(), cell.get(2) + n.dz());
                if (look(part, at) instanceof Outside.Cell shown) {
                  return isAlive(state, shown.x(), shown.y(), shown.z()) ? 1 : 0;
                }
                return coins.contains(at)
                    ? tossed >> coins.indexOf(at) & 1
                    : ((Outside.Chance) look(part, at)).chance();
              });
    }
    return chances;
  }

  public boolean isAlive(int state, int x, int y, int z) {
    return (state >> ((z * start.height() + y) * start.width() + x) & 1) == 1;
  }

  /** The chance that a test of generation and state passes at every generation up to the last. */
  public double chance(int last, BiPredicate<Integer, Integer> test) {
    double[] weights =
        Plain.product(
            cells.stream().mapToDouble(c -> start.get(c.get(0), c.get(1), c.get(2))).toArray());
    for (int t = 0; ; t++) {
      double[] next = new double[weights.length];
      double total = 0;
      double[][] step = steps.computeIfAbsent(Plain.at(stepper, t), this::matrix);
      for (int state = 0; state < weights.length; state++) {
        if (test.test(t, state)) {
          total += weights[state];
          for (int to = 0; to < next.length; to++) {
            next[to] += weights[state] * step[state][to];
          }
        }
      }
      if (t == last) {
        return total;
      }
      weights = next;
    }
  }

  public Grid marginals(int generation) {
    Grid.Builder grid = Grid.builder(start.width(), start.height(), start.depth());
    Draw.forEachCell(
        start,
        (x, y, z) ->
            grid.set(
                x,
                y,
                z,
                Math.min(
                    1,
                    chance(generation, (t, state) -> t < generation || isAlive(state, x, y, z)))));
    return grid.build();
  }
}
