package org.problife.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import org.problife.Grid;
import org.problife.Neighbour;
import org.problife.Outside;
import org.problife.Ruleset;
import org.problife.Stepper;

/**
 * The true chances for a tiny grid, from the whole matrix of steps between its crisp states. A
 * state has a bit for each cell in reading order.
 */
public final class BruteForce {
  private final Stepper stepper;
  private final Grid start;
  private final List<List<Integer>> cells = new ArrayList<>();
  private final List<List<Integer>> coins;
  private final double[][] steps;

  public BruteForce(Stepper stepper, Grid start) {
    this.stepper = stepper;
    this.start = start;
    Draw.forEachCell(start, (x, y, z) -> cells.add(List.of(x, y, z)));
    coins = coins(stepper, start);
    steps = new double[1 << cells.size()][1 << cells.size()];
    double[] outside =
        product(coins.stream().mapToDouble(at -> ((Outside.Chance) look(at)).chance()).toArray());
    for (int state = 0; state < steps.length; state++) {
      for (int tossed = 0; tossed < outside.length; tossed++) {
        double[] next = product(chances(state, tossed));
        for (int to = 0; to < next.length; to++) {
          steps[state][to] += outside[tossed] * next[to];
        }
      }
    }
  }

  /** The uncertain places outside that some cell counts. */
  public static List<List<Integer>> coins(Stepper stepper, Grid grid) {
    var coins = new ArrayList<List<Integer>>();
    Draw.forEachCell(
        grid,
        (x, y, z) -> {
          for (Neighbour n : Plain.rulesAt(stepper, x, y, z).neighbourhood().neighbours(x, y)) {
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

  private Outside look(List<Integer> at) {
    return Plain.look(stepper, start, at.get(0), at.get(1), at.get(2));
  }

  private double[] chances(int state, int tossed) {
    double[] chances = new double[cells.size()];
    for (int i = 0; i < chances.length; i++) {
      List<Integer> cell = cells.get(i);
      Ruleset rules = Plain.rulesAt(stepper, cell.get(0), cell.get(1), cell.get(2));
      List<Neighbour> neighbours = rules.neighbourhood().neighbours(cell.get(0), cell.get(1));
      double[] seen = new double[neighbours.size()];
      for (int j = 0; j < seen.length; j++) {
        Neighbour n = neighbours.get(j);
        var at = List.of(cell.get(0) + n.dx(), cell.get(1) + n.dy(), cell.get(2) + n.dz());
        if (look(at) instanceof Outside.Cell shown) {
          seen[j] = isAlive(state, shown.x(), shown.y(), shown.z()) ? 1 : 0;
        } else {
          seen[j] =
              coins.contains(at)
                  ? tossed >> coins.indexOf(at) & 1
                  : ((Outside.Chance) look(at)).chance();
        }
      }
      chances[i] = Plain.chanceOfLife(rules, neighbours, seen, state >> i & 1);
    }
    return chances;
  }

  private static double[] product(double[] chances) {
    double[] weights = new double[1 << chances.length];
    weights[0] = 1;
    for (int i = 0; i < chances.length; i++) {
      for (int state = 0; state < 1 << i; state++) {
        weights[state | 1 << i] = weights[state] * chances[i];
        weights[state] *= 1 - chances[i];
      }
    }
    return weights;
  }

  public boolean isAlive(int state, int x, int y, int z) {
    return (state >> ((z * start.height() + y) * start.width() + x) & 1) == 1;
  }

  /** The chance that a test of generation and state passes at every generation up to the last. */
  public double chance(int last, BiPredicate<Integer, Integer> test) {
    double[] weights =
        product(cells.stream().mapToDouble(c -> start.get(c.get(0), c.get(1), c.get(2))).toArray());
    for (int t = 0; ; t++) {
      double[] next = new double[weights.length];
      double total = 0;
      for (int state = 0; state < weights.length; state++) {
        if (test.test(t, state)) {
          total += weights[state];
          for (int to = 0; to < next.length; to++) {
            next[to] += weights[state] * steps[state][to];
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
