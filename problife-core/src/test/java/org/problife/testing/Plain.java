package org.problife.testing;

import java.util.HashSet;
import java.util.List;
import org.problife.Grid;
import org.problife.Neighbour;
import org.problife.Outside;
import org.problife.Ruleset;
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
            next.set(x, y, z, Math.min(1, cell(stepper, grid, x, y, z)));
          }
        }
      }
      grid = next.build();
    }
    return grid;
  }

  private static double cell(Stepper stepper, Grid grid, int x, int y, int z) {
    Ruleset rules = rulesAt(stepper, x, y, z);
    List<Neighbour> neighbours = rules.neighbourhood().neighbours(x, y);
    double[] seen = new double[neighbours.size()];
    for (int i = 0; i < seen.length; i++) {
      Neighbour n = neighbours.get(i);
      Outside there = look(stepper, grid, x + n.dx(), y + n.dy(), z + n.dz());
      seen[i] =
          there instanceof Outside.Cell cell
              ? grid.get(cell.x(), cell.y(), cell.z())
              : ((Outside.Chance) there).chance();
    }
    return chanceOfLife(rules, neighbours, seen, grid.get(x, y, z));
  }

  /** The recurrence for one cell whose neighbours have the chances {@code seen}. */
  public static double chanceOfLife(
      Ruleset rules, List<Neighbour> neighbours, double[] seen, double self) {
    double[] counts = new double[seen.length + 1];
    counts[0] = 1;
    for (int i = 0; i < seen.length; i++) {
      double p = seen[i] * neighbours.get(i).ifAlive() + (1 - seen[i]) * neighbours.get(i).ifDead();
      for (int n = i + 1; n > 0; n--) {
        counts[n] = counts[n] * (1 - p) + counts[n - 1] * p;
      }
      counts[0] *= 1 - p;
    }
    double chance = 0;
    for (int n = 0; n < counts.length; n++) {
      chance += counts[n] * (rules.survivalChance(n) * self + rules.birthChance(n) * (1 - self));
    }
    return chance;
  }

  public static Ruleset rulesAt(Stepper stepper, int x, int y, int z) {
    Ruleset rules = stepper.ruleset();
    for (Zone zone : stepper.zones()) {
      rules = zone.mask().get(x, y, z) == 1 ? zone.ruleset() : rules;
    }
    return rules;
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
    var seen = new HashSet<List<Integer>>();
    for (Neighbour n : rulesAt(stepper, x, y, z).neighbourhood().neighbours(x, y)) {
      if (!seen.add(List.of(n.dx(), n.dy(), n.dz()))
          && look(stepper, grid, x + n.dx(), y + n.dy(), z + n.dz()) instanceof Outside.Chance own
          && own.chance() % 1 != 0) {
        return true;
      }
    }
    return false;
  }
}
