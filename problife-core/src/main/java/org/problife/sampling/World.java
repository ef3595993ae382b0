package org.problife.sampling;

import static org.problife.sampling.Sampler.CORE;

import java.util.Objects;
import org.problife.Boundary;
import org.problife.Grid;
import org.problife.kernel.runtime.Checks;

/**
 * One possible world that knows its generation, for games and other loops. Each step has fresh
 * coins, and follows any schedule.
 *
 * <pre>{@code
 * World world = sampler.world(start);
 * while (playing) {
 *   world = world.withCell(x, y, true).next();
 *   draw(world.grid());
 * }
 * }</pre>
 *
 * <p>A world is immutable, so keeping an earlier one is an undo. Left unedited, its grid after n
 * steps is that of {@code sampler.evolve(start, n)}. An edit changes no coin.
 */
public final class World {
  private static final Grid ALIVE = Grid.parse("O");
  private static final Grid DEAD = Grid.empty(1, 1);

  private final Sampler sampler;
  private final Grid grid;
  private final long generation;

  World(Sampler sampler, Grid grid, long generation) {
    this.sampler = sampler;
    this.grid = grid;
    this.generation = generation;
  }

  /** Returns the cells, each 0 or 1. */
  public Grid grid() {
    return grid;
  }

  /** Returns the generation, which began at 0 or {@linkplain Sampler#fromGeneration as told}. */
  public long generation() {
    return generation;
  }

  /** Returns this world a generation later. */
  public World next() {
    return new World(sampler, sampler.draw(grid, generation, 1, false), generation + 1);
  }

  /**
   * Returns this world so many generations later, telling the stepper's listener of them.
   *
   * @throws IllegalArgumentException if {@code generations} is negative
   */
  public World next(int generations) {
    Checks.atLeast(0, generations, "The number of generations");
    return new World(
        sampler, sampler.draw(grid, generation, generations, true), generation + generations);
  }

  /**
   * Returns this world with one cell of layer 0 set, at the same generation. On an {@linkplain
   * Boundary#open() open} axis the place is one on the plane, as in {@link Grid#view}, and the grid
   * grows to hold it. This copies the grid, so make many changes with {@link #withGrid}.
   *
   * @throws IndexOutOfBoundsException if the place is past an edge
   */
  public World withCell(int x, int y, boolean alive) {
    return withCell(x, y, alive ? ALIVE : DEAD);
  }

  /**
   * Like {@link #withCell(int, int, boolean)}, for a cell that is put in a state.
   *
   * @throws IllegalArgumentException if the model has no such state
   */
  public World withCell(int x, int y, String state) {
    return withCell(x, y, sampler.stepper.ruleset().start(DEAD).withState(ALIVE, state));
  }

  private World withCell(int x, int y, Grid cell) {
    Boundary boundary = sampler.stepper.boundary();
    Grid held =
        boundary.isOpen()
            ? CORE.grid(CORE.description(sampler.stepper).including(CORE.board(grid), x, y))
            : grid;
    int column = boundary.isOpenInX() ? (int) (x - held.originX()) : x;
    int row = boundary.isOpenInY() ? (int) (y - held.originY()) : y;
    CORE.board(held).shape().row(column, row, 0);
    return new World(sampler, held.place(cell, column, row), generation);
  }

  /**
   * Returns this world with other cells, at the same generation. Any that are uncertain are drawn,
   * as a start's are. On the open plane, the grid's origin says where it lies.
   *
   * @throws IllegalArgumentException if the grid is not the size of the zones' masks
   */
  public World withGrid(Grid grid) {
    Objects.requireNonNull(grid, "grid");
    return new World(sampler, sampler.draw(grid, generation, 0, false), generation);
  }

  @Override
  public String toString() {
    return "generation " + generation + ", population " + (long) grid.population();
  }
}
