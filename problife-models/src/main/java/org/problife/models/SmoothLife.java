package org.problife.models;

import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.problife.Boundary;
import org.problife.Grid;
import org.problife.Stepper;

/**
 * Rafler's SmoothLife, with the parameters of the Ready simulator. A cell's own state is the mean
 * over a disc of a third of the radius, and its neighbours' the mean over the ring around that.
 *
 * <p>It is quickest on a torus whose sides have no prime factor above 5. Values below 1e-9 become
 * 0, as the transform leaves noise there. A side has at most 4,000 cells.
 */
public final class SmoothLife implements Automaton {
  private static final double FLUSH = 1e-9;
  private static final double STATE_WIDTH = 0.147;
  private static final double BAND_WIDTH = 0.028;
  private static final int LONGEST_SIDE = 4000;

  private final boolean smoothTime;
  private final double radius;
  private final Stepper frame;

  /** For the size of grid last seen. It is immutable, so a race only makes two. */
  private volatile @Nullable Convolution last;

  private SmoothLife(boolean smoothTime, double radius, Boundary boundary) {
    this.smoothTime = smoothTime;
    this.radius = radius;
    frame = Field.frame(boundary, (int) radius + 1, "SmoothLife");
  }

  /** Returns the preset of radius 12 in which each step replaces the state. It has a glider. */
  public static SmoothLife glider(Boundary boundary) {
    return new SmoothLife(false, 12, boundary);
  }

  /** Returns the preset of radius 10 in which each step moves the state by at most a tenth. */
  public static SmoothLife smoothTime(Boundary boundary) {
    return new SmoothLife(true, 10, boundary);
  }

  /** Returns a 32 x 32 start that becomes one glider under {@link #glider}. Pad it to give room. */
  public static Grid gliderStart() {
    return Grid.of(
        32,
        32,
        (x, y) -> Math.hypot(x - 16, y - 16) < 12 && Math.hypot(x - 19, y - 17) > 7 ? 1 : 0);
  }

  /** Returns a start of scattered discs, from which either preset comes to life. */
  public static Grid blobs(int width, int height, long seed) {
    Grid.Builder grid = Grid.builder(width, height);
    var random = new SplittableRandom(seed);
    for (long blob = (long) width * height / 600; blob >= 0; blob--) {
      int left = random.nextInt(width);
      int top = random.nextInt(height);
      int size = random.nextInt(5, 11);
      for (int y = -size; y <= size; y++) {
        for (int x = -size; x <= size; x++) {
          if (x * x + y * y <= size * size) {
            grid.set(Math.floorMod(left + x, width), Math.floorMod(top + y, height), 1);
          }
        }
      }
    }
    return grid.build();
  }

  @Override
  public Grid step(Grid grid, long generation) {
    int width = grid.width();
    int height = grid.height();
    if (Math.max(width, height) > LONGEST_SIDE) {
      throw new IllegalArgumentException(
          "SmoothLife takes at most "
              + LONGEST_SIDE
              + " cells a side, not "
              + width
              + " x "
              + height
              + ".");
    }
    Field.requireRoom(width + 100L, height + 100L, 80, "SmoothLife");
    boolean wraps =
        frame.boundary().equals(Boundary.torus())
            && Convolution.quickLength(width) == width
            && Convolution.quickLength(height) == height;
    int margin = wraps ? 0 : (int) radius + 1;
    double[][] cells = wraps && grid.depth() == 1 ? grid.toArray() : Field.framed(grid, frame);
    double[][] means =
        convolution(Convolution.quickLength(cells[0].length), Convolution.quickLength(cells.length))
            .apply(cells);
    return Field.placedLike(
        Grid.of(
            width,
            height,
            (x, y) -> {
              double[] row = means[margin + y];
              double next =
                  next(
                      cells[margin + y][margin + x],
                      row[2 * (margin + x)],
                      row[2 * (margin + x) + 1]);
              return next < FLUSH ? 0 : Math.min(1, next);
            }),
        grid);
  }

  private double next(double state, double disc, double ring) {
    // So far below every band, the result is too small to keep.
    if (smoothTime ? ring < 0.2 && state < 0.09 : ring < 0.1) {
      return 0;
    }
    double alive = sigmoid(disc - 0.5, STATE_WIDTH);
    if (smoothTime) {
      double target = (1 - alive) * band(ring, 0.257, 0.336) + alive * band(ring, 0.365, 0.549);
      return state + 0.1 * (2 * target - 1);
    }
    return band(ring, (1 - alive) * 0.278 + alive * 0.267, (1 - alive) * 0.365 + alive * 0.445);
  }

  private static double band(double value, double from, double to) {
    return sigmoid(value - from, BAND_WIDTH) * (1 - sigmoid(value - to, BAND_WIDTH));
  }

  private static double sigmoid(double offset, double width) {
    return 1 / (1 + Math.exp(offset * (-4 / width)));
  }

  private Convolution convolution(int width, int height) {
    Convolution known = last;
    if (known == null || known.width != width || known.height != height) {
      known = new Convolution(kernels(width, height));
      last = known;
    }
    return known;
  }

  /** The disc and the ring, each with edges ramped over one cell and weights that add up to 1. */
  private double[][] kernels(int width, int height) {
    double[][] kernels = new double[height][2 * width];
    double[] totals = new double[2];
    int reach = (int) radius + 1;
    for (int dy = -reach; dy <= reach; dy++) {
      for (int dx = -reach; dx <= reach; dx++) {
        double disc = within(radius / 3, Math.hypot(dx, dy));
        double ring = within(radius, Math.hypot(dx, dy)) - disc;
        kernels[Math.floorMod(dy, height)][2 * Math.floorMod(dx, width)] += disc;
        kernels[Math.floorMod(dy, height)][2 * Math.floorMod(dx, width) + 1] += ring;
        totals[0] += disc;
        totals[1] += ring;
      }
    }
    for (double[] row : kernels) {
      for (int i = 0; i < row.length; i++) {
        row[i] /= totals[i % 2];
      }
    }
    return kernels;
  }

  private static double within(double edge, double distance) {
    return Math.max(0, Math.min(1, edge + 0.5 - distance));
  }
}
