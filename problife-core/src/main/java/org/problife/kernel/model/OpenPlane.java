package org.problife.kernel.model;

import java.math.BigInteger;
import java.util.function.IntConsumer;
import org.problife.kernel.grid.Board;
import org.problife.kernel.grid.CrispCells;
import org.problife.kernel.grid.Origin;
import org.problife.kernel.grid.Shape;
import org.problife.kernel.grid.Windows;
import org.problife.kernel.model.Description.Region;
import org.problife.kernel.runtime.Cycle;

/**
 * Runs a model that has no edge on some axis, in legs. Each leg is on a window wide enough that
 * life can't reach its edge, so the kernels need only know of dead edges.
 */
public final class OpenPlane {
  /**
   * Takes a window on by some generations, after {@code done}. Its coins count from {@code origin}.
   */
  public interface Leg {
    Board run(Board window, Origin origin, int done, int generations, IntConsumer progress);
  }

  private static final int LEAST_MARGIN = 32;

  private final boolean crisp;
  private final boolean inX;
  private final boolean inY;
  private final int tileWidth;
  private final int tileHeight;
  private final int radius;

  /** How far life can spread in a generation, on each axis that is open, and 0 on any other. */
  private final long speedX;

  private final long speedY;
  private final long speedZ;

  static void requireSuits(Description description) {
    description.stages.forEach(stage -> requireSuits(description, stage));
  }

  private static void requireSuits(Description description, Description.Stage stage) {
    if (stage.regions().size() > 1 || stage.temperature() > 0) {
      throw new IllegalArgumentException(
          "Zones and temperature need a grid of fixed size, and the model is " + description + ".");
    }
    Frame frame = ModelCompiler.frame(description, new Shape(1, 1, 1));
    if (stage.regions().get(0).tile().stream().anyMatch(Rule::isSpontaneous)
        || !Halo.of(stage.edges(), frame).coins().isEmpty()) {
      throw new IllegalArgumentException(
          "Life can appear from nothing, by B0 or a misread neighbour, under "
              + description
              + ", and would fill the endless plane. Use a bounded grid, such as a torus.");
    }
  }

  OpenPlane(Description description) {
    requireSuits(description);
    Description.Stage stage = description.stages.get(0);
    Frame frame = ModelCompiler.frame(description, new Shape(1, 1, 1));
    tileWidth = description.period(Region::tileWidth);
    tileHeight = description.period(Region::tileHeight);
    crisp =
        description.stages.size() == 1
            && stage.regions().get(0).tile().stream().allMatch(Rule::isCrisp);
    inX = stage.edges().isOpenInX();
    inY = stage.edges().isOpenInY();
    radius = Math.max(frame.marginZ(), Math.max(frame.marginX(), frame.marginY()));
    speedX = inX ? frame.marginX() : 0;
    speedY = inY ? frame.marginY() : 0;
    speedZ = inX && inY ? frame.marginZ() : 0;
  }

  /** Runs a model, in one leg if it is bounded. */
  public static Board run(
      Description description,
      Board start,
      int generations,
      boolean sampled,
      IntConsumer progress,
      Leg leg) {
    start = start.as(description.states());
    if (!description.isOpen()) {
      return leg.run(start, Origin.ZERO, 0, generations, progress);
    }
    var plane = new OpenPlane(description);
    return generations == 0 && !sampled
        ? start
        : plane.evolve(start, generations, sampled, progress, leg);
  }

  private Board evolve(
      Board start, int generations, boolean sampled, IntConsumer progress, Leg leg) {
    Board grid = trim(start);
    boolean dying = false;
    int done = 0;
    var cycle = new Cycle<Board>(board -> board, (a, b) -> a.planes().equals(b.planes()));
    do {
      long margin =
          Math.max(LEAST_MARGIN, Math.max(grid.shape().width(), grid.shape().height()) / 16)
              / (speedZ > 0 ? 4 : 1);
      int length = (int) Math.min(generations - done, dying ? 1 : Math.max(1, margin / radius));
      int before = done;
      // A coin belongs to a word of the plane, so a sampled window begins where a word does.
      Board window = cover(grid, length, sampled ? 64 : 1);
      Board later =
          leg.run(
              window,
              coinOrigin(window),
              done,
              length,
              dying ? now -> {} : now -> progress.accept(before + now));
      if (!later.isBlank()) {
        grid = trim(later);
        done += length;
        int period = crisp && grid.isCrisp() ? (int) cycle.period(grid, done) : 0;
        if (period > 0 && generations - done >= period) {
          // With no coin to toss, what came round again, in place or moved, will do so for ever.
          int times = (generations - done) / period;
          Origin was = cycle.earlier().origin();
          Origin is = grid.origin();
          grid =
              new Board(
                  grid.states(),
                  grid.planes(),
                  is.plus(
                      times * (is.x() - was.x()),
                      times * (is.y() - was.y()),
                      times * (is.z() - was.z())));
          done += times * period;
          progress.accept(done);
        }
      } else if (length > 1) {
        // The leg is taken again a generation at a time, to find where the last life was.
        dying = true;
      } else {
        if (dying || done + length < generations) {
          progress.accept(generations);
        }
        return trim(grid.with(CrispCells.dead(grid.shape())).as(grid.states()));
      }
    } while (done < generations);
    return grid;
  }

  /** A window that holds all that can become of a grid in some generations. */
  Board cover(Board grid, int generations, int alignment) {
    long step =
        (long) tileWidth
            * alignment
            / BigInteger.valueOf(tileWidth).gcd(BigInteger.valueOf(alignment)).intValue();
    long right = speedX * generations;
    long bottom = speedY * generations;
    long back = speedZ * generations;
    long left = inX ? right + Math.floorMod(tileX(grid) - right, step) : 0;
    long top = inY ? bottom + Math.floorMod(-bottom, tileHeight) : 0;
    Shape shape =
        Shape.of(
            left + grid.shape().width() + right,
            top + grid.shape().height() + bottom,
            grid.shape().depth() + 2 * back);
    return grid.window(shape, -left, -top, -back);
  }

  /** Cuts a grid down to the box around its life, on the axes that are open. */
  private Board trim(Board grid) {
    Windows.Box box = grid.box();
    // A tile begins at a grid's first cell, so only whole tiles are cut from the left and the top.
    int left = box.x() - box.x() % tileWidth;
    int top = box.y() - box.y() % tileHeight;
    var shape =
        new Shape(
            inX ? box.x() + box.width() - left : grid.shape().width(),
            inY ? box.y() + box.height() - top : grid.shape().height(),
            speedZ > 0 ? box.depth() : grid.shape().depth());
    return grid.window(shape, inX ? left : 0, inY ? top : 0, speedZ > 0 ? box.z() : 0);
  }

  /** The place that a window's coins are counted from. */
  private Origin coinOrigin(Board window) {
    return new Origin(
        inX ? tileX(window) : 0,
        inY ? window.origin().y() : 0,
        speedZ > 0 ? window.origin().z() : 0);
  }

  /** A grid's x, less the part that cutting and adding whole tiles never changes. */
  private long tileX(Board grid) {
    return grid.origin().x() - Math.floorMod(grid.origin().x(), tileWidth);
  }
}
