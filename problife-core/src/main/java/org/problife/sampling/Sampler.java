package org.problife.sampling;

import java.lang.ref.WeakReference;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.problife.Grid;
import org.problife.Stepper;
import org.problife.kernel.Bridge;
import org.problife.kernel.model.Description;
import org.problife.kernel.model.OpenPlane;
import org.problife.kernel.runtime.Checks;
import org.problife.kernel.runtime.Execution;
import org.problife.kernel.runtime.Log;
import org.problife.kernel.sampling.Worlds;

/**
 * Draws possible worlds of a model: crisp grids, in which each uncertain start cell and each firing
 * of a rule was a coin of its own.
 *
 * <pre>{@code
 * Sampler sampler = Sampler.of(stepper, 42);
 * World world = sampler.world(start).next();
 * Grid tenth = sampler.evolve(start, 10);
 * Grid mean = sampler.estimate(start, 10, 100_000).mean();
 * }</pre>
 *
 * <p>A sampler is immutable: the same call gives the same bits again, on any machine and number of
 * threads. For another world, use another seed. The generator is SplitMix64, and chances are
 * honoured to 64 bits. Threads, progress and interruption are the {@link Stepper}'s.
 */
public final class Sampler {
  static final Bridge<Grid, Stepper> CORE = Bridge.to(Grid.class, Stepper.class);

  final Stepper stepper;
  private final long seed;
  private final long first;

  /** These two serve only the warning in {@link #evolve}, and change no result. */
  private final AtomicBoolean mayWarn;

  private volatile WeakReference<Grid> lastResult = new WeakReference<>(null);

  private Sampler(Stepper stepper, long seed, long first, boolean mayWarn) {
    this.stepper = stepper;
    this.seed = seed;
    this.first = first;
    this.mayWarn = new AtomicBoolean(mayWarn);
  }

  /**
   * Returns the sampler of a model for a seed. It begins at generation 0, or where a schedule
   * {@linkplain org.problife.Schedule#fromGeneration says}.
   */
  public static Sampler of(Stepper stepper, long seed) {
    Objects.requireNonNull(stepper, "stepper");
    return new Sampler(stepper, seed, CORE.description(stepper).first(), true);
  }

  /**
   * Returns a sampler that takes its starts as generation {@code generation}, to go on with a world
   * that was put aside. Three generations, and then four from 3, are the same as seven. A schedule
   * goes on from that generation too.
   *
   * @throws IllegalArgumentException if {@code generation} is negative
   */
  public Sampler fromGeneration(long generation) {
    return new Sampler(stepper, seed, Checks.atLeast(0, generation, "The generation"), false);
  }

  /**
   * Returns a draw of the start, as a world to be stepped and edited in a loop.
   *
   * @throws IllegalArgumentException if the start is not the size of the zones' masks
   */
  public World world(Grid start) {
    return new World(this, draw(Objects.requireNonNull(start, "start"), first, 0, false), first);
  }

  /**
   * Returns one world, {@code generations} after {@code start}. At 0 that is a draw of the start.
   *
   * <p><b>Don't loop on {@code grid = sampler.evolve(grid, 1)}.</b> Every call begins at the same
   * generation and so tosses the same coins: a cell that was lucky once is lucky for ever. Use
   * {@link #world} for a loop. A sampler that is handed its own last result logs a warning, once,
   * unless it came from {@link #fromGeneration}.
   *
   * @throws IllegalArgumentException if {@code generations} is negative
   */
  public Grid evolve(Grid start, int generations) {
    Checks.atLeast(0, generations, "The number of generations");
    Grid result = draw(Objects.requireNonNull(start, "start"), first, generations, true);
    if (generations > 0) {
      if (lastResult.refersTo(start) && mayWarn.getAndSet(false)) {
        Log.warn(
            "Sampler.evolve was handed its own last result, and tossed the same coins again. To go on with a world, use sampler.world(start) and its next(), or fromGeneration.");
      }
      lastResult = new WeakReference<>(result);
    }
    return result;
  }

  Grid draw(Grid start, long from, int generations, boolean reported) {
    Execution execution = reported ? CORE.execution(stepper) : CORE.execution(stepper).silent();
    Description description = CORE.description(stepper);
    OpenPlane.Leg leg =
        (window, origin, done, more, progress) ->
            Worlds.evolve(
                description.compile(window.shape()),
                window,
                new Worlds.Draw(seed, from + done, origin),
                more,
                execution.threads(),
                progress);
    return CORE.grid(
        OpenPlane.run(
            description,
            CORE.board(start),
            generations,
            true,
            execution.counting(generations),
            leg));
  }

  /**
   * Returns the endless stream of the generations of the world that {@link #evolve} draws, each
   * computed when needed. It begins with a draw of the start.
   */
  public Stream<Grid> generations(Grid start) {
    return Stream.iterate(world(start), World::next).map(World::grid);
  }

  /**
   * Estimates the true chances from {@code runs} independent worlds.
   *
   * @throws IllegalArgumentException if {@code generations} is negative, or {@code runs} below 1
   */
  public Estimate estimate(Grid start, int generations, long runs) {
    Objects.requireNonNull(start, "start");
    return ensemble(start, generations).run(runs);
  }

  /**
   * Describes many runs, which can be given events and statistics, run to a precision or split into
   * pieces.
   *
   * @throws IllegalArgumentException if {@code generations} is negative
   */
  public Ensemble ensemble(Grid start, int generations) {
    Objects.requireNonNull(start, "start");
    return Ensemble.of(stepper, start, seed, first, generations, true);
  }

  @Override
  public String toString() {
    return stepper + ", seed " + seed + (first == 0 ? "" : ", from generation " + first);
  }
}
