package org.problife;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.problife.kernel.Bridge;
import org.problife.kernel.formula.Formula;
import org.problife.kernel.grid.Board;
import org.problife.kernel.grid.Origin;
import org.problife.kernel.model.Description;
import org.problife.kernel.model.Model;
import org.problife.kernel.model.OpenPlane;
import org.problife.kernel.runtime.Checks;
import org.problife.kernel.runtime.Execution;
import org.problife.kernel.sampling.Worlds;

/**
 * A whole model: a ruleset, a boundary and any zones. Its own methods apply the paper's formula,
 *
 * <pre>C' = sum over n of N(n) * (ps(n) * C + pb(n) * (1 - C))</pre>
 *
 * <p>where {@code N} is the distribution of the live count with every neighbour taken as
 * independent. That is the true chance of life while the neighbours are independent: for one
 * generation from a soft start or beside an uncertain boundary, and otherwise for two. After that
 * neighbours share ancestors, and it is an approximation. It is one a generation sooner where a
 * cell counts itself or another twice, as beside a mirror or on a tiny torus.
 *
 * <p>A result has the same bits on any number of threads, with or without SIMD, and on any machine
 * that has fused multiply-add. On one that hasn't, its last bits may differ. Values below 2^-105
 * (about 2.5e-32) become 0. A run whose thread is interrupted throws {@link
 * java.util.concurrent.CancellationException} and leaves the thread's flag set. One that wouldn't
 * fit in the heap is refused with an {@link IllegalArgumentException} before it starts.
 *
 * <p>Steppers are equal if their rulesets, boundaries, zones and temperatures are. Threads and
 * listeners change no result, and don't count. A {@link Schedule} is a stepper that changes with
 * time.
 */
public sealed class Stepper permits Schedule {

  static {
    Bridge.install(
        new Bridge<Grid, Stepper>(
            grid -> grid.board, Grid::new, Stepper::description, stepper -> stepper.execution));
  }

  private final Ruleset ruleset;
  private final Boundary boundary;
  private final List<Zone> zones;
  private final double temperature;
  private final Execution execution;

  /** Kept, as it keeps what the engines have made of it. A race only makes two. */
  private volatile @Nullable Description description;

  Stepper(Ruleset ruleset) {
    this(
        ruleset,
        Boundary.dead(),
        List.of(),
        0,
        new Execution(Checks.defaultThreads(), (done, total) -> {}));
  }

  /** Begins a schedule, which answers for its first part. */
  Stepper(Stepper first, @Nullable Description description) {
    this(first.ruleset, first.boundary, first.zones, first.temperature, first.execution);
    this.description = description;
  }

  private Stepper(
      Ruleset ruleset,
      Boundary boundary,
      List<Zone> zones,
      double temperature,
      Execution execution) {
    this.ruleset = Objects.requireNonNull(ruleset, "ruleset");
    this.boundary = Objects.requireNonNull(boundary, "boundary");
    this.zones = List.copyOf(zones);
    this.temperature = temperature;
    this.execution = execution;
  }

  /** Returns this model with other rules outside its zones. */
  public Stepper withRuleset(Ruleset ruleset) {
    return new Stepper(ruleset, boundary, zones, temperature, execution);
  }

  /** Returns this model with another boundary. */
  public Stepper withBoundary(Boundary boundary) {
    return new Stepper(ruleset, boundary, zones, temperature, execution);
  }

  /**
   * Returns this model with other rules where {@code mask} is 1. Where zones overlap, the one added
   * last holds. A soft mask is a map: a value m gives its cell m times the chance of life under
   * {@code rules}, plus 1 - m times the chance that it had before. In a sampled world, the cell
   * picks between the two afresh in each generation.
   *
   * @throws IllegalArgumentException if the mask is not the size of earlier ones
   */
  public Stepper withZone(Grid mask, Ruleset rules) {
    Objects.requireNonNull(rules, "rules");
    var more = new ArrayList<>(zones);
    more.add(new Zone(mask, rules));
    requireFitsZones(mask);
    return new Stepper(ruleset, boundary, more, temperature, execution);
  }

  void requireFitsZones(Grid mask) {
    if (!zones.isEmpty() && !zones.get(0).mask().shape().equals(mask.shape())) {
      throw new IllegalArgumentException(
          "A mask of "
              + mask.shape()
              + " doesn't fit zones of "
              + zones.get(0).mask().shape()
              + ".");
    }
  }

  /**
   * Returns this model at Schulman and Seiden's temperature T. A cell's chance of life is then
   * {@code (L + density * T) / (1 + T)}, where L is its rule's own chance, and the density is the
   * whole grid's. That ties every cell to every other, so it has a formula and samples, but no
   * exact inference.
   *
   * @throws IllegalArgumentException if it is negative or not finite
   */
  public Stepper withTemperature(double temperature) {

    return new Stepper(ruleset, boundary, zones, Checks.temperature(temperature), execution);
  }

  /**
   * Returns this model with a limit on the threads of a run. The default is one for each processor.
   * Small grids use only the caller's.
   *
   * @throws IllegalArgumentException if {@code threads} is not 1 to 1,024
   */
  public Stepper withThreads(int threads) {
    return new Stepper(
        ruleset,
        boundary,
        zones,
        temperature,
        new Execution(Checks.threads(threads), execution.progress()));
  }

  /** Returns this model with a listener that {@link #evolve} and {@link #run} tell generations. */
  public Stepper withProgress(ProgressListener listener) {
    Objects.requireNonNull(listener, "listener");
    return new Stepper(
        ruleset, boundary, zones, temperature, new Execution(threads(), listener::progressed));
  }

  /** Returns the rules outside the zones. */
  public Ruleset ruleset() {
    return ruleset;
  }

  /** Returns what lies outside the grid. */
  public Boundary boundary() {
    return boundary;
  }

  /** Returns the zones, in the order that they were added. */
  public List<Zone> zones() {
    return zones;
  }

  /** Returns the temperature, which is 0 unless it was set. */
  public double temperature() {
    return temperature;
  }

  /** Returns the most threads that a run uses. */
  public int threads() {
    return execution.threads();
  }

  /**
   * Returns the next generation. A {@link Schedule} takes every grid as its start, so calling this
   * in a loop applies the same part each time. To follow the schedule, use {@link #generations},
   * {@link #evolve} or {@link Schedule#fromGeneration}.
   */
  public Grid step(Grid grid) {
    return step(Objects.requireNonNull(grid, "grid"), 0);
  }

  private Grid step(Grid grid, long generation) {
    return advance(grid, generation, 1, done -> {});
  }

  /**
   * Returns the grid {@code generations} later. Beside the start, it needs memory for little more
   * than the result.
   *
   * @throws IllegalArgumentException if {@code generations} is negative, or the grid is not the
   *     size of the zones' masks
   */
  public Grid evolve(Grid start, int generations) {
    Checks.atLeast(0, generations, "The number of generations");
    return advance(
        Objects.requireNonNull(start, "start"), 0, generations, execution.counting(generations));
  }

  /** Returns the endless stream of generations from {@code start} on, each computed when needed. */
  public Stream<Grid> generations(Grid start) {
    description().requireFits(start.shape());
    record Moment(Grid grid, long generation) {}
    return Stream.iterate(
            new Moment(start, 0),
            now -> new Moment(step(now.grid, now.generation), now.generation + 1))
        .map(Moment::grid);
  }

  /**
   * Evolves until a condition holds, or else to generation {@code maxGenerations}. Under a {@link
   * Schedule}, a grid is steady or periodic only once it has been so under the last part, or
   * through a whole round of repeated parts. It is extinct only if no part to come gives life to a
   * dead grid.
   *
   * @throws IllegalArgumentException if {@code maxGenerations} is negative
   */
  public Outcome run(Grid start, Until until, int maxGenerations) {
    Objects.requireNonNull(until, "until");
    Checks.atLeast(0, maxGenerations, "The number of generations");
    Grid dead = Grid.builder(start.width(), start.height(), start.depth()).build();
    var watch = new CycleDetector(until, asSchedule(), dead);
    Grid grid = start;
    for (int generation = 0; ; generation++) {
      Optional<Outcome> outcome = watch.see(grid, generation);
      if (outcome.isPresent() || generation == maxGenerations) {
        return outcome.orElse(new Outcome(Outcome.Fate.UNSETTLED, generation, 0, grid));
      }
      grid = step(grid, generation);
      execution.progress().report(generation + 1L, maxGenerations);
    }
  }

  /** Goes on from a grid that is {@code after} generations past the start. */
  private Grid advance(Grid grid, long after, int generations, IntConsumer progress) {
    long from = description().first() + after;
    OpenPlane.Leg leg =
        (window, origin, done, more, told) -> runLeg(window, origin, from + done, more, told);
    return new Grid(OpenPlane.run(description(), grid.board, generations, false, progress, leg));
  }

  private Board runLeg(
      Board start, Origin origin, long from, int generations, IntConsumer progress) {
    Model model = description().compile(start.shape());
    if (generations == 0) {
      return start;
    }
    // With no coin to toss there is one possible world, and it is the formula's answer too.
    return start.isCrisp() && model.isCrisp()
        ? Worlds.evolve(
            model, start, new Worlds.Draw(0, from, origin), generations, threads(), progress)
        : Formula.evolve(model, start, from, generations, threads(), progress);
  }

  /** A plain stepper is a schedule of one part. */
  Schedule asSchedule() {
    return Schedule.of(this, 1);
  }

  Description description() {
    Description known = description;
    if (known == null) {
      known = Lowering.of(this);
      description = known;
    }
    return known;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Stepper that
        && !(that instanceof Schedule)
        && ruleset.equals(that.ruleset)
        && boundary.equals(that.boundary)
        && zones.equals(that.zones)
        && temperature == that.temperature;
  }

  @Override
  public int hashCode() {
    return Objects.hash(ruleset, boundary, zones, temperature);
  }

  @Override
  public String toString() {
    return "rule "
        + RuleFormatter.brief(ruleset)
        + ", boundary "
        + boundary
        + (zones.isEmpty() ? "" : ", zones " + zones)
        + (temperature == 0 ? "" : ", temperature " + Checks.text(temperature));
  }
}
