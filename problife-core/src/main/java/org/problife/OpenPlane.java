package org.problife;

import java.math.BigInteger;
import java.util.function.IntConsumer;
import org.problife.kernel.grid.CellsWriter;
import org.problife.kernel.grid.Comparisons;
import org.problife.kernel.grid.Origin;
import org.problife.kernel.grid.Shape;
import org.problife.kernel.grid.Windows;
import org.problife.kernel.model.Model;

/**
 * Runs a model that has no edge on some axis, in legs. Each leg is on a window wide enough that
 * life can't reach its edge, so the kernels need only know of dead edges.
 */
final class OpenPlane {
  /** Takes a window on by some generations, of which {@code done} came before. */
  interface Leg {
    Grid run(Grid window, int done, int generations, IntConsumer progress);
  }

  private static final int LEAST_MARGIN = 32;

  private final boolean inX;
  private final boolean inY;
  private final Neighbourhood neighbourhood;

  /** How far life can spread in a generation, on each axis that is open, and 0 on any other. */
  private final long speedX;

  private final long speedY;
  private final long speedZ;

  OpenPlane(Stepper stepper) {
    if (!stepper.zones().isEmpty() || stepper.temperature() > 0) {
      throw new IllegalArgumentException(
          "Zones and temperature need a grid of fixed size, and the boundary is "
              + stepper.boundary()
              + ".");
    }
    Model model = Planner.plan(stepper, new Shape(1, 1, 1));
    if (model.isSpontaneous() || !model.halo().coins().isEmpty()) {
      throw new IllegalArgumentException(
          "Life can appear from nothing, by B0 or a misread neighbour, under "
              + stepper
              + ", and would fill the endless plane. Use a bounded grid, such as a torus.");
    }
    inX = stepper.boundary().isOpenInX();
    inY = stepper.boundary().isOpenInY();
    neighbourhood = stepper.ruleset().neighbourhood();
    speedX = inX ? model.frame().marginX() : 0;
    speedY = inY ? model.frame().marginY() : 0;
    speedZ = inX && inY ? model.frame().marginZ() : 0;
  }

  Grid evolve(Grid start, int generations, boolean sampled, IntConsumer progress, Leg leg) {
    Grid grid = trim(start);
    boolean dying = false;
    int done = 0;
    do {
      long margin =
          Math.max(LEAST_MARGIN, Math.max(grid.width(), grid.height()) / 16) / (speedZ > 0 ? 4 : 1);
      int length =
          (int)
              Math.min(
                  generations - done, dying ? 1 : Math.max(1, margin / neighbourhood.radius()));
      int before = done;
      // A coin belongs to a word of the plane, so a sampled window begins where a word does.
      Grid later =
          leg.run(
              cover(grid, length, sampled ? 64 : 1),
              done,
              length,
              dying ? now -> {} : now -> progress.accept(before + now));
      if (Comparisons.max(later.cells, 0) > 0) {
        grid = trim(later);
        done += length;
      } else if (length > 1) {
        // The leg is taken again a generation at a time, to find where the last life was.
        dying = true;
      } else {
        if (dying || done + length < generations) {
          progress.accept(generations);
        }
        return trim(new Grid(new CellsWriter(grid.shape()).finish(), grid.origin));
      }
    } while (done < generations);
    return grid;
  }

  /** A window that holds all that can become of a grid in some generations. */
  Grid cover(Grid grid, int generations, int alignment) {
    int tile = neighbourhood.tileWidth();
    long step =
        (long) tile
            * alignment
            / BigInteger.valueOf(tile).gcd(BigInteger.valueOf(alignment)).intValue();
    long right = speedX * generations;
    long bottom = speedY * generations;
    long back = speedZ * generations;
    long left = inX ? right + Math.floorMod(tileX(grid) - right, step) : 0;
    long top = inY ? bottom + Math.floorMod(-bottom, neighbourhood.tileHeight()) : 0;
    Shape shape =
        Shape.of(
            left + grid.width() + right, top + grid.height() + bottom, grid.depth() + 2 * back);
    return grid.window(shape, -left, -top, -back);
  }

  /** Cuts a grid down to the box around its life, on the axes that are open. */
  private Grid trim(Grid grid) {
    Windows.Box box = Windows.liveBox(grid.cells);
    // A tile begins at a grid's first cell, so only whole tiles are cut from the left and the top.
    int left = box.x() - box.x() % neighbourhood.tileWidth();
    int top = box.y() - box.y() % neighbourhood.tileHeight();
    var shape =
        new Shape(
            inX ? box.x() + box.width() - left : grid.width(),
            inY ? box.y() + box.height() - top : grid.height(),
            speedZ > 0 ? box.depth() : grid.depth());
    return grid.window(shape, inX ? left : 0, inY ? top : 0, speedZ > 0 ? box.z() : 0);
  }

  /** The place that a window's coins are counted from. */
  Origin coinOrigin(Grid window) {
    return new Origin(
        inX ? tileX(window) : 0, inY ? window.originY() : 0, speedZ > 0 ? window.originZ() : 0);
  }

  /** A grid's x, less the part that cutting and adding whole tiles never changes. */
  private long tileX(Grid grid) {
    return grid.originX() - Math.floorMod(grid.originX(), neighbourhood.tileWidth());
  }
}
