package org.problife.sampling;

import java.util.Objects;
import java.util.stream.Stream;
import org.problife.Grid;
import org.problife.Stepper;
import org.problife.kernel.Bridge;
import org.problife.kernel.model.Description;
import org.problife.kernel.model.OpenPlane;
import org.problife.kernel.runtime.Checks;
import org.problife.kernel.runtime.Execution;
import org.problife.kernel.sampling.Worlds;

/**
 * Draws possible worlds of a model: crisp grids, in which each uncertain start cell and each firing
 * of a rule was a coin of its own.
 *
 * <pre>{@code
 * Sampler sampler = Sampler.of(stepper, 42);
 * Grid world = sampler.evolve(start, 10);
 * Grid mean = sampler.estimate(start, 10, 100_000).mean();
 * }</pre>
 *
 * <p>A sampler is immutable: the same call gives the same bits again, on any machine and number of
 * threads. For another world, use another seed. The generator is SplitMix64, and chances are
 * honoured to 64 bits. Threads, progress and interruption are the {@link Stepper}'s.
 */
public final class Sampler {
  static final Bridge<Grid, Stepper> CORE = Bridge.to(Grid.class, Stepper.class);

  private final Stepper stepper;
  private final long seed;
  private final long first;

  private Sampler(Stepper stepper, long seed, long first) {
    this.stepper = stepper;
    this.seed = seed;
    this.first = first;
  }

  /**
   * Returns the sampler of a model for a seed. It begins at generation 0, or where a schedule
   * {@linkplain org.problife.Schedule#fromGeneration says}.
   */
  public static Sampler of(Stepper stepper, long seed) {
    Objects.requireNonNull(stepper, "stepper");
    return new Sampler(stepper, seed, CORE.description(stepper).first());
  }

  /**
   * Returns a sampler that takes its starts as generation {@code generation}, to go on with a world
   * that was put aside. Three generations, and then four from 3, are the same as seven. A schedule
   * goes on from that generation too.
   *
   * @throws IllegalArgumentException if {@code generation} is negative
   */
  public Sampler fromGeneration(long generation) {
    return new Sampler(stepper, seed, Checks.atLeast(0, generation, "The generation"));
  }

  /**
   * Returns one world, {@code generations} after {@code start}. At 0 that is a draw of the start.
   *
   * @throws IllegalArgumentException if {@code generations} is negative
   */
  public Grid evolve(Grid start, int generations) {
    Checks.atLeast(0, generations, "The number of generations");
    return draw(
        Objects.requireNonNull(start, "start"), first, generations, CORE.execution(stepper));
  }

  private Grid draw(Grid start, long from, int generations, Execution execution) {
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
    record Moment(Grid world, long generation) {}
    return Stream.iterate(
            new Moment(evolve(start, 0), first),
            now ->
                new Moment(
                    draw(now.world, now.generation, 1, CORE.execution(stepper).silent()),
                    now.generation + 1))
        .map(Moment::world);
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
   * Describes many runs, which can be given events, run to a precision or split into pieces.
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
