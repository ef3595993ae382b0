package org.problife.testing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.problife.Grid;
import org.problife.Neighbour;
import org.problife.Neighbourhood;
import org.problife.Outside;
import org.problife.Ruleset;
import org.problife.Schedule;
import org.problife.Stepper;
import org.problife.Zone;

/** The definitions, cell by cell and with no thought for speed. They share no code with kernels. */
public final class Plain {
  private Plain() {}

  public static Grid formula(Stepper stepper, Grid grid, int generations) {
    for (int i = 0; i < generations; i++) {
      Grid.Builder next = Grid.builder(grid.width(), grid.height(), grid.depth());
      for (int z = 0; z < grid.depth(); z++) {
        for (int y = 0; y < grid.height(); y++) {
          for (int x = 0; x < grid.width(); x++) {
            next.set(x, y, z, Math.min(1, cell(at(stepper, i), grid, x, y, z)));
          }
        }
      }
      grid = next.build();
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

  private static double cell(Stepper stepper, Grid grid, int x, int y, int z) {
    return chanceOfLife(
        stepper,
        x,
        y,
        z,
        grid.get(x, y, z),
        n -> {
          Outside there = look(stepper, grid, x + n.dx(), y + n.dy(), z + n.dz());
          return there instanceof Outside.Cell cell
              ? grid.get(cell.x(), cell.y(), cell.z())
              : ((Outside.Chance) there).chance();
        });
  }

  /** The recurrence for one cell, given its own chance and its neighbours'. */
  public static double chanceOfLife(
      Stepper stepper, int x, int y, int z, double self, ToDoubleFunction<Neighbour> seen) {
    double chance = chanceOfLife(stepper.ruleset(), x, y, self, seen);
    for (Zone zone : stepper.zones()) {
      double mask = zone.mask().get(x, y, z);
      if (mask > 0) {
        chance = mask * chanceOfLife(zone.ruleset(), x, y, self, seen) + (1 - mask) * chance;
      }
    }
    return chance;
  }

  private static double chanceOfLife(
      Ruleset rules, int x, int y, double self, ToDoubleFunction<Neighbour> seen) {
    Neighbourhood around = rules.neighbourhood();
    double[] read =
        around.neighbours(x, y).stream()
            .mapToDouble(
                n -> seen.applyAsDouble(n) * n.ifAlive() + (1 - seen.applyAsDouble(n)) * n.ifDead())
            .toArray();
    double chance = 0;
    if (!rules.isCounting()) {
      double[] arrangements = product(read);
      for (int i = 0; i < arrangements.length; i++) {
        int bits = i;
        chance +=
            arrangements[i] == 0
                ? 0
                : arrangements[i]
                    * (self * rules.chance(x, y, true, n -> (bits >> n & 1) == 1)
                        + (1 - self) * rules.chance(x, y, false, n -> (bits >> n & 1) == 1));
      }
      return chance;
    }
    int least = around.minCount();
    double[] counts = new double[around.maxCount() - least + 1];
    counts[-least] = 1;
    for (int i = 0; i < read.length; i++) {
      double[] more = new double[counts.length];
      for (int n = 0; n < counts.length; n++) {
        if (counts[n] > 0) {
          more[n] += counts[n] * (1 - read[i]);
          more[n + around.weights(x, y).get(i)] += counts[n] * read[i];
        }
      }
      counts = more;
    }
    for (int n = 0; n < counts.length; n++) {
      if (counts[n] > 0) {
        chance +=
            counts[n]
                * (rules.survivalChance(least + n + around.centreWeight()) * self
                    + rules.birthChance(least + n) * (1 - self));
      }
    }
    return chance;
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
