package org.problife.sampling;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.problife.Grid;
import org.problife.ProgressListener;
import org.problife.Stepper;
import org.problife.kernel.runtime.Checks;
import org.problife.kernel.runtime.Memory;
import org.problife.kernel.runtime.WorkerTeam;
import org.problife.kernel.sampling.random.CounterRng;

/**
 * A family of models over a grid of parameters, for phase diagrams.
 *
 * <pre>{@code
 * List<Sweep.Row> table =
 *     Sweep.of(at -> ProbLife.rules().birth(3, at.get("pb")).survive(2, 1).build().stepper(), start)
 *         .vary("pb", 0.7, 0.8, 0.9)
 *         .run(100, 1000, 42);
 * }</pre>
 *
 * <p>A sweep is immutable. Each point has coins of its own, which depend on the seed and the
 * point's values, so adding points changes no other. A soft start is drawn afresh for each run. The
 * functions are called on the caller's thread, for every point before any run begins.
 */
public final class Sweep {
  private static final int MAX_POINTS = 1_000_000;

  private final Function<Point, Stepper> models;
  private final Function<Point, Grid> starts;
  private final List<Point> points;
  private final int threads;
  private final ProgressListener listener;
  private final boolean detailed;

  private Sweep(
      Function<Point, Stepper> models,
      Function<Point, Grid> starts,
      List<Point> points,
      int threads,
      ProgressListener listener,
      boolean detailed) {
    this.detailed = detailed;
    this.models = Objects.requireNonNull(models, "models");
    this.starts = Objects.requireNonNull(starts, "starts");
    this.points = points;
    this.threads = threads;
    this.listener = Objects.requireNonNull(listener, "listener");
  }

  /** Returns a sweep with one start, and no parameters yet. */
  public static Sweep of(Function<Point, Stepper> models, Grid start) {
    Objects.requireNonNull(start, "start");
    return of(models, point -> start);
  }

  /** Returns a sweep whose start depends on the parameters too. */
  public static Sweep of(Function<Point, Stepper> models, Function<Point, Grid> starts) {
    int threads = Checks.defaultThreads();
    return new Sweep(
        models, starts, List.of(new Point(Map.of())), threads, (done, total) -> {}, false);
  }

  /**
   * Returns this sweep with one more parameter. The one added last changes fastest in the table.
   *
   * @throws IllegalArgumentException if the name is taken, or is not a letter followed by letters,
   *     digits and underscores; if the values are none, repeated or not finite; or if there would
   *     be over a million points
   */
  public Sweep vary(String name, double... values) {
    Objects.requireNonNull(values, "values");
    if (!name.matches("[A-Za-z]\\w*") || points.get(0).values.containsKey(name)) {
      throw new IllegalArgumentException(
          "A parameter can't be called \""
              + name
              + "\". Give each its own name, of a letter and then letters or digits.");
    }
    long sound =
        DoubleStream.of(values).filter(Double::isFinite).map(v -> v + 0.0).distinct().count();
    if (sound == 0 || sound < values.length) {
      throw new IllegalArgumentException(
          "The values of " + name + " must be one or more finite numbers, all different.");
    }
    if (sound * points.size() > MAX_POINTS) {
      throw new IllegalArgumentException(
          "A sweep of "
              + sound * points.size()
              + " points is past the limit of "
              + MAX_POINTS
              + ".");
    }
    Memory.require(300 * sound * points.size(), () -> "This sweep");
    var more = new ArrayList<Point>();
    for (Point point : points) {
      for (double value : values) {
        var extended = new LinkedHashMap<>(point.values);
        extended.put(name, value + 0.0);
        more.add(new Point(extended));
      }
    }
    return new Sweep(models, starts, more, threads, listener, detailed);
  }

  /**
   * Returns this sweep with a limit on its threads. The default is one for each processor.
   *
   * @throws IllegalArgumentException if {@code threads} is not 1 to 1,024
   */
  public Sweep withThreads(int threads) {
    return new Sweep(models, starts, points, Checks.threads(threads), listener, detailed);
  }

  /** Returns this sweep with a listener that is told how much of {@link #run} is done. */
  public Sweep withProgress(ProgressListener listener) {
    return new Sweep(models, starts, points, threads, listener, detailed);
  }

  /**
   * Returns this sweep keeping each point's whole {@link Row#estimate}, of every cell and
   * generation. That takes more time and memory, and changes no other result.
   */
  public Sweep withEstimates() {
    return new Sweep(models, starts, points, threads, listener, true);
  }

  /**
   * Does {@code runs} runs at each point, and returns a row for each.
   *
   * @throws IllegalArgumentException if {@code generations} is negative or {@code runs} below 1, or
   *     a function throws it, in which case the message names the point
   */
  public List<Row> run(int generations, long runs, long seed) {
    List<Piece> pieces = split(generations, runs, seed, (8 * threads - 1) / points.size() + 1);
    Row[] rows = new Row[pieces.size()];
    long total = (long) ((double) runs * generations * points.size());
    var done = new AtomicLong();
    long bytes = pieces.stream().mapToLong(piece -> piece.runs.worldBytes()).max().orElse(0);
    int affordable = Memory.copiesThatFit(bytes, threads);
    try (var team = new WorkerTeam(Math.min(affordable, pieces.size()))) {
      int each = affordable / team.size();
      team.run(
          pieces.size(),
          true,
          (worker, i) -> {
            long[] reported = {0};
            Piece piece = pieces.get(i);
            Estimate estimate =
                piece.runs.run(
                    each,
                    now -> {
                      team.checkOwner();
                      long all = done.addAndGet(now - reported[0]);
                      reported[0] = now;
                      if (worker == 0) {
                        listener.progressed(all, total);
                      }
                    });
            rows[i] = new Row(piece.index, piece.point, estimate, detailed);
          });
    }
    listener.progressed(total, total);
    return merge(List.of(rows));
  }

  /**
   * Splits the work of {@link #run} into at most {@code piecesPerPoint} pieces for each point.
   * Wherever and in whatever order they are run, their rows {@linkplain #merge merge} to exactly
   * the same table.
   */
  public List<Piece> split(int generations, long runs, long seed, int piecesPerPoint) {
    Checks.atLeast(0, generations, "The number of generations");
    Checks.atLeast(1, piecesPerPoint, "The number of pieces");
    Ensemble.checkRuns(runs);
    var pieces = new ArrayList<Piece>();
    Ensemble previous = null;
    long bytes = 0;
    for (int index = 0; index < points.size(); index++) {
      Point point = points.get(index);
      long own = seed;
      for (double value : new TreeMap<>(point.values).values()) {
        own = CounterRng.derive(own, Double.doubleToLongBits(value));
      }
      try {
        Stepper model = models.apply(point);
        if (model.boundary().isOpen()) {
          throw new IllegalArgumentException(
              "An open plane has no density. Use a bounded grid, such as a torus.");
        }
        long first = Sampler.CORE.description(model).first();
        Grid start = starts.apply(point);
        Ensemble ensemble = Ensemble.of(model, start, own, first, generations, detailed);
        long counts = (long) start.width() * start.height() * start.depth() + 4L * generations;
        bytes +=
            detailed
                ? 8
                    * counts
                    * (1 + model.ruleset().states().size())
                    * (1 + Math.min(runs, piecesPerPoint))
                : 0;
        ensemble = previous == null ? ensemble : ensemble.sharing(previous);
        bytes += previous == null ? 0 : ensemble.bytesBeside(previous);
        previous = ensemble;
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException("At " + point + ": " + e.getMessage(), e);
      }
      for (Ensemble.Piece piece : previous.split(runs, piecesPerPoint)) {
        pieces.add(new Piece(index, point, piece, detailed));
      }
      Memory.require(bytes + 100L * pieces.size(), () -> "A sweep of " + points.size() + " points");
    }
    return List.copyOf(pieces);
  }

  /**
   * Merges the rows of one sweep's pieces into a row for each point, in the sweep's order.
   *
   * @throws IllegalArgumentException if they are from different sweeps, or a piece comes twice
   */
  public static List<Row> merge(Collection<Row> rows) {
    var table = new TreeMap<Integer, Row>();
    for (Row row : rows) {
      table.merge(
          row.index, row, (a, b) -> new Row(a.index, a.point, a.runs.merge(b.runs), a.detailed));
    }
    return List.copyOf(table.values());
  }

  /**
   * A value for each parameter.
   *
   * @param values the values by name, in the order that the parameters were added
   */
  public record Point(Map<String, Double> values) implements Serializable {
    /** Copies the values. */
    public Point {
      values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
    }

    /**
     * Returns a parameter's value.
     *
     * @throws IllegalArgumentException if the sweep doesn't vary it
     */
    public double get(String name) {
      Double value = values.get(name);
      if (value == null) {
        throw new IllegalArgumentException(
            "There is no parameter called \"" + name + "\" among " + values.keySet() + ".");
      }
      return value;
    }

    @Override
    public String toString() {
      var parts = new ArrayList<String>();
      values.forEach((name, value) -> parts.add(name + "=" + Checks.text(value)));
      return String.join(", ", parts);
    }
  }

  /** Some of the runs of one point. It is serializable as an {@link Ensemble.Piece} is. */
  public static final class Piece implements Serializable {
    private static final long serialVersionUID = 1;

    private final int index;
    private final Point point;
    private final Ensemble.Piece runs;

    private final boolean detailed;

    private Piece(int index, Point point, Ensemble.Piece runs, boolean detailed) {
      this.detailed = detailed;
      this.index = index;
      this.point = point;
      this.runs = runs;
    }

    /** Does the runs on the calling thread. */
    public Row run() {
      return new Row(index, point, runs.run(), detailed);
    }

    @Override
    public String toString() {
      return point + ", " + runs;
    }
  }

  /** What the runs of one point showed at the last generation. */
  public static final class Row implements Serializable {
    private static final long serialVersionUID = 1;

    private final int index;
    private final Point point;
    private final Estimate runs;

    private final boolean detailed;

    private Row(int index, Point point, Estimate runs, boolean detailed) {
      this.detailed = detailed;
      this.index = index;
      this.point = point;
      this.runs = runs;
    }

    /** Returns the parameters. */
    public Point point() {
      return point;
    }

    /** Returns the number of runs. */
    public long runs() {
      return runs.runs();
    }

    /** Returns the mean share of cells that were alive. Extinct runs count as 0. */
    public Mean density() {
      Mean population = runs.population(runs.generations());
      return new Mean(population.value() / runs.cells(), population.standardError() / runs.cells());
    }

    /**
     * Returns the row of one state, in which being in it takes the place of being alive.
     *
     * @throws IllegalArgumentException if the model has no such state
     */
    public Row in(String state) {
      return new Row(index, point, runs.in(state), detailed);
    }

    /** Returns how often no cell was alive. */
    public Proportion extinction() {
      return runs.extinction(runs.generations());
    }

    /**
     * Returns all that the runs showed, in each cell and generation.
     *
     * @throws IllegalStateException unless the sweep was made {@link Sweep#withEstimates}
     */
    public Estimate estimate() {
      if (!detailed) {
        throw new IllegalStateException(
            "This sweep kept only its last generation's totals. Run it withEstimates().");
      }
      return runs;
    }

    /**
     * Returns the row by column: each parameter, {@code runs}, {@code density}, {@code
     * density_error}, and {@code extinct} with its 95% interval as {@code extinct_lower} and {@code
     * extinct_upper}. A parameter with one of those names gets {@code _parameter} added.
     */
    public Map<String, Number> columns() {
      var results = new LinkedHashMap<String, Number>();
      results.put("runs", runs());
      results.put("density", density().value());
      results.put("density_error", density().standardError());
      results.put("extinct", extinction().value());
      results.put("extinct_lower", extinction().interval().lower());
      results.put("extinct_upper", extinction().interval().upper());
      var columns = new LinkedHashMap<String, Number>();
      point.values.forEach(
          (name, value) -> {
            String column = name;
            while (results.containsKey(column.toLowerCase(Locale.ROOT))
                || (!column.equals(name) && point.values.containsKey(column))) {
              column += "_parameter";
            }
            columns.put(column, value);
          });
      columns.putAll(results);
      return Collections.unmodifiableMap(columns);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Row that && point.equals(that.point) && runs.equals(that.runs);
    }

    @Override
    public int hashCode() {
      return Objects.hash(point, runs);
    }

    @Override
    public String toString() {
      return point + ": density " + density() + ", extinct " + extinction();
    }
  }
}
