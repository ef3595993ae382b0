package org.problife.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.problife.Grid;
import org.problife.Neighbour;
import org.problife.Neighbourhood;
import org.problife.Outside;
import org.problife.Ruleset;
import org.problife.Schedule;
import org.problife.Stepper;
import org.problife.Tables;
import org.problife.Zone;

/** The definitions, cell by cell and with no thought for speed. They share no code with kernels. */
public final class Plain {
  private Plain() {}

  public static Grid formula(Stepper stepper, Grid grid, int generations) {
    grid = stepper.ruleset().start(grid);
    for (int i = 0; i < generations; i++) {
      Grid now = grid;
      Stepper part = at(stepper, i);
      List<double[]> own = chances(now);
      var next = new ArrayList<double[]>();
      Draw.forEachCell(now, (x, y, z) -> next.add(cell(part, now, x, y, z, own.get(next.size()))));
      grid = grid(stepper.ruleset(), now, next::get);
    }
    return grid;
  }

  /** A ruleset's states, of which a plain one has two. */
  public static List<String> states(Ruleset rules) {
    return rules.states().isEmpty() ? List.of("dead", "alive") : rules.states();
  }

  public static boolean isAlive(Ruleset rules, int state) {
    return rules.states().isEmpty()
        ? state == 1
        : rules.liveStates().contains(rules.states().get(state));
  }

  /** Each cell's chance of each state, in reading order. */
  public static List<double[]> chances(Grid grid) {
    List<Grid> parts =
        grid.states().isEmpty()
            ? List.of(grid.map(p -> 1 - p), grid)
            : grid.states().stream().map(grid::in).toList();
    var cells = new ArrayList<double[]>();
    Draw.forEachCell(
        grid,
        (x, y, z) -> cells.add(parts.stream().mapToDouble(part -> part.get(x, y, z)).toArray()));
    return cells;
  }

  /** The reverse, for a grid of the same size as another. */
  public static Grid grid(Ruleset rules, Grid like, IntFunction<double[]> cells) {
    Grid grid = rules.start(Grid.builder(like.width(), like.height(), like.depth()).build());
    for (int i = 0; i < states(rules).size(); i++) {
      int state = i;
      Grid.Builder mask = Grid.builder(like.width(), like.height(), like.depth());
      Draw.forEachCell(
          like,
          (x, y, z) -> {
            double[] own = cells.apply((z * like.height() + y) * like.width() + x);
            mask.set(
                x,
                y,
                z,
                own[state] == 0
                    ? 0
                    : Math.min(
                        1,
                        own[state]
                            / (rules.states().isEmpty()
                                ? 1
                                : Arrays.stream(own, 0, state + 1).sum())));
          });
      grid =
          rules.states().isEmpty()
              ? mask.build()
              : grid.withState(mask.build(), rules.states().get(state));
    }
    return grid;
  }

  /** The part of a schedule that takes a generation to the next. */
  public static Stepper at(Stepper stepper, int generation) {
    if (!(stepper instanceof Schedule schedule)) {
      return stepper;
    }
    for (int part = 0; ; part = (part + 1) % schedule.steppers().size()) {
      generation -= schedule.lengths().get(part);
      if (generation < 0 || (!schedule.isRepeated() && part + 1 == schedule.steppers().size())) {
        return schedule.steppers().get(part);
      }
    }
  }

  private static double[] cell(Stepper stepper, Grid grid, int x, int y, int z, double[] own) {
    double[] next =
        next(
            stepper,
            x,
            y,
            z,
            own,
            n -> {
              Outside there = look(stepper, grid, x + n.dx(), y + n.dy(), z + n.dz());
              return there instanceof Outside.Cell cell
                  ? grid.get(cell.x(), cell.y(), cell.z())
                  : ((Outside.Chance) there).chance();
            });
    if (stepper.temperature() > 0) {
      next[1] = (next[1] + grid.density() * stepper.temperature()) / (1 + stepper.temperature());
    }
    return next;
  }

  /**
   * The recurrence for one cell, given its own chance of each state and its neighbours' of life.
   */
  public static double[] next(
      Stepper stepper, int x, int y, int z, double[] own, ToDoubleFunction<Neighbour> seen) {
    double[] next = next(stepper.ruleset(), x, y, own, seen);
    for (Zone zone : stepper.zones()) {
      double mask = zone.mask().get(x, y, z);
      if (mask > 0) {
        double[] zoned = next(zone.ruleset(), x, y, own, seen);
        Arrays.setAll(next, i -> mask * zoned[i] + (1 - mask) * next[i]);
      }
    }
    return next;
  }

  private static double[] next(
      Ruleset rules, int x, int y, double[] own, ToDoubleFunction<Neighbour> seen) {
    Neighbourhood around = rules.neighbourhood();
    double[] read =
        around.neighbours(x, y).stream()
            .mapToDouble(
                n -> seen.applyAsDouble(n) * n.ifAlive() + (1 - seen.applyAsDouble(n)) * n.ifDead())
            .toArray();
    double[] cases =
        rules.isCounting() ? counts(read, around, around.weights(x, y)) : product(read);
    List<String> states = states(rules);
    double[] next = new double[own.length];
    for (int i = 0; i < cases.length; i++) {
      int bits = i;
      for (int from = 0; from < own.length && cases[i] > 0; from++) {
        int count = around.minCount() + i + (isAlive(rules, from) ? around.centreWeight() : 0);
        for (int to = 0; to < own.length && own[from] > 0; to++) {
          next[to] +=
              cases[i]
                  * own[from]
                  * (rules.isCounting()
                      ? rules.changeChance(states.get(from), states.get(to), count)
                      : Math.abs(
                          1
                              - to
                              - Tables.chance(rules, x, y, from == 1, n -> (bits >> n & 1) == 1)));
        }
      }
    }
    return next;
  }

  /** The chance of each sum of weights, from the least. */
  private static double[] counts(double[] read, Neighbourhood around, List<Integer> weights) {
    double[] counts = new double[around.maxCount() - around.minCount() + 1];
    counts[-around.minCount()] = 1;
    for (int i = 0; i < read.length; i++) {
      double[] more = new double[counts.length];
      for (int n = 0; n < counts.length; n++) {
        if (counts[n] > 0) {
          more[n] += counts[n] * (1 - read[i]);
          more[n + weights.get(i)] += counts[n] * read[i];
        }
      }
      counts = more;
    }
    return counts;
  }

  /** The chance of each outcome of independent coins, the first being the lowest bit. */
  static double[] product(double[] chances) {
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

  /** The neighbours of a cell under each rule that it may follow. */
  public static List<List<Neighbour>> neighboursAt(Stepper stepper, int x, int y, int z) {
    var lists = new ArrayList<>(List.of(stepper.ruleset().neighbourhood().neighbours(x, y)));
    for (Zone zone : stepper.zones()) {
      if (zone.mask().get(x, y, z) == 1) {
        lists.clear();
      }
      if (zone.mask().get(x, y, z) > 0) {
        lists.add(zone.ruleset().neighbourhood().neighbours(x, y));
      }
    }
    return lists;
  }

  /** What is at a place, inside the grid or out. */
  public static Outside look(Stepper stepper, Grid grid, int x, int y, int z) {
    boolean inside =
        x >= 0 && y >= 0 && z >= 0 && x < grid.width() && y < grid.height() && z < grid.depth();
    return inside
        ? Outside.cell(x, y, z)
        : stepper.boundary().at(x, y, z, grid.width(), grid.height(), grid.depth());
  }

  /** One generation of Conway's Life with dead edges. */
  public static Grid life(Grid grid) {
    Grid padded = grid.pad(1);
    return Grid.of(
        grid.width(),
        grid.height(),
        (x, y) -> {
          double block = 0;
          for (int i = 0; i < 9; i++) {
            block += padded.get(x + i % 3, y + i / 3);
          }
          return block == 3 || (block == 4 && grid.get(x, y) == 1) ? 1 : 0;
        });
  }

  /** Whether one uncertain place outside fills two of a cell's slots, unlike in the formula. */
  public static boolean seesACoinTwice(Stepper stepper, Grid grid, int x, int y, int z) {
    Stepper first = at(stepper, 0);
    return neighboursAt(first, x, y, z).stream()
        .anyMatch(
            neighbours -> {
              var seen = new HashSet<List<Integer>>();
              return neighbours.stream()
                  .anyMatch(
                      n ->
                          !seen.add(List.of(n.dx(), n.dy(), n.dz()))
                              && look(first, grid, x + n.dx(), y + n.dy(), z + n.dz())
                                  instanceof Outside.Chance own
                              && own.chance() % 1 != 0);
            });
  }
}
