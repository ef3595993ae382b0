package org.problife.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.problife.Grid;
import org.problife.Neighbour;
import org.problife.Outside;
import org.problife.Schedule;
import org.problife.Stepper;

/**
 * The true chances for a tiny grid, from the whole matrix of steps between its crisp worlds. A
 * world has a digit for each cell's state, the first cell's being the lowest.
 */
public final class BruteForce {
  private final Stepper stepper;
  private final Grid start;
  private final List<List<Integer>> cells = new ArrayList<>();
  private final Map<Stepper, double[][]> steps = new IdentityHashMap<>();

  private final int states;

  public BruteForce(Stepper stepper, Grid start) {
    this.stepper = stepper;
    this.start = stepper.ruleset().start(start);
    states = Plain.states(stepper.ruleset()).size();
    Draw.forEachCell(start, (x, y, z) -> cells.add(List.of(x, y, z)));
  }

  private double[][] matrix(Stepper part) {
    List<List<Integer>> coins = coins(part, start);
    double[][] matrix =
        new double[(int) Math.pow(states, cells.size())][(int) Math.pow(states, cells.size())];
    double[] outside =
        Plain.product(
            coins.stream().mapToDouble(at -> ((Outside.Chance) look(part, at)).chance()).toArray());
    for (int state = 0; state < matrix.length; state++) {
      for (int tossed = 0; tossed < outside.length; tossed++) {
        double[] next = product(chances(part, state, coins, tossed));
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

  private List<double[]> chances(Stepper part, int world, List<List<Integer>> coins, int tossed) {
    var chances = new ArrayList<double[]>();
    for (List<Integer> cell : cells) {
      double[] own = new double[states];
      own[state(world, cell.get(0), cell.get(1), cell.get(2))] = 1;
      chances.add(
          Plain.next(
              part,
              cell.get(0),
              cell.get(1),
              cell.get(2),
              own,
              n -> {
                var at = List.of(cell.get(0) + n.dx(), cell.get(1) + n.dy(), cell.get(2) + n.dz());
                if (look(part, at) instanceof Outside.Cell shown) {
                  return isAlive(world, shown.x(), shown.y(), shown.z()) ? 1 : 0;
                }
                return coins.contains(at)
                    ? tossed >> coins.indexOf(at) & 1
                    : ((Outside.Chance) look(part, at)).chance();
              }));
    }
    double temperature = part.temperature();
    if (temperature > 0) {
      double density = Integer.bitCount(world) / (double) cells.size();
      for (double[] own : chances) {
        own[1] = (own[1] + density * temperature) / (1 + temperature);
        own[0] = 1 - own[1];
      }
    }
    return chances;
  }

  private static double[] product(List<double[]> cells) {
    double[] worlds = {1};
    for (double[] cell : cells) {
      double[] fewer = worlds;
      worlds = new double[fewer.length * cell.length];
      Arrays.setAll(worlds, i -> fewer[i % fewer.length] * cell[i / fewer.length]);
    }
    return worlds;
  }

  public int state(int world, int x, int y, int z) {
    return world / (int) Math.pow(states, (z * start.height() + y) * start.width() + x) % states;
  }

  public boolean isAlive(int world, int x, int y, int z) {
    return Plain.isAlive(stepper.ruleset(), state(world, x, y, z));
  }

  /** The chance that a test of generation and world passes at every generation up to the last. */
  public double chance(int last, BiPredicate<Integer, Integer> test) {
    return total(last, (t, world) -> test.test(t, world) ? 1 : 0, Double::sum);
  }

  /**
   * The sum or the greatest, over all histories, of their chance times a weight for each
   * generation's world.
   */
  public double total(
      int last, ToDoubleBiFunction<Integer, Integer> weight, DoubleBinaryOperator plus) {
    double[] weights = product(Plain.chances(start));
    for (int t = 0; ; t++) {
      double[] next = new double[weights.length];
      double total = 0;
      for (int world = 0; world < weights.length; world++) {
        double own = weights[world] == 0 ? 0 : weights[world] * weight.applyAsDouble(t, world);
        total = plus.applyAsDouble(total, own);
        if (own > 0 && t < last) {
          double[] step = steps.computeIfAbsent(Plain.at(stepper, t), this::matrix)[world];
          Arrays.setAll(next, to -> plus.applyAsDouble(next[to], own * step[to]));
        }
      }
      if (t == last) {
        return total;
      }
      weights = next;
    }
  }

  public Grid marginals(int generation) {
    return marginals(generation, generation, (t, world) -> 1);
  }

  /**
   * Each cell's chance of each state, given the likelihood of each world of each generation up to
   * the last.
   */
  public Grid marginals(int generation, int last, ToDoubleBiFunction<Integer, Integer> likelihood) {
    double all = total(last, likelihood, Double::sum);
    List<double[]> chances =
        cells.stream()
            .map(
                cell ->
                    IntStream.range(0, states)
                        .mapToDouble(
                            state ->
                                total(
                                        last,
                                        (t, world) ->
                                            t != generation
                                                    || state(
                                                            world,
                                                            cell.get(0),
                                                            cell.get(1),
                                                            cell.get(2))
                                                        == state
                                                ? likelihood.applyAsDouble(t, world)
                                                : 0,
                                        Double::sum)
                                    / all)
                        .toArray())
            .toList();
    return Plain.grid(stepper.ruleset(), start, chances::get);
  }
}
