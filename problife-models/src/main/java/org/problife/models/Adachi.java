package org.problife.models;

import org.problife.Boundary;
import org.problife.Grid;
import org.problife.Stepper;
import org.problife.kernel.runtime.Checks;

/**
 * Adachi, Peper and Lee's Life at finite temperature. With {@code x} a cell's state plus twice the
 * sum of its eight neighbours', and {@code E = 2.25 - (x - 6)²}, its next state is {@code 1 / (1 +
 * exp(-2E / T))}. At temperature 0 it is Life.
 */
public final class Adachi implements Automaton {
  private final double temperature;
  private final Stepper frame;

  private Adachi(double temperature, Boundary boundary) {
    this.temperature = temperature;
    frame = Field.frame(boundary, 1, "Adachi's Life");
  }

  /**
   * Returns the automaton at a temperature.
   *
   * @throws IllegalArgumentException if that is negative or not finite, or the boundary is open
   */
  public static Adachi of(double temperature, Boundary boundary) {

    return new Adachi(Checks.temperature(temperature), boundary);
  }

  @Override
  public Grid step(Grid grid, long generation) {
    Field.requireRoom(grid.width(), grid.height(), 24, "Adachi's Life");
    double[][] rows = Field.framed(grid, frame);
    Grid next =
        Grid.of(
            grid.width(),
            grid.height(),
            (x, y) -> {
              double block = 0;
              for (int dy = 0; dy < 3; dy++) {
                block += rows[y + dy][x] + rows[y + dy][x + 1] + rows[y + dy][x + 2];
              }
              double off = 2 * block - rows[y + 1][x + 1] - 6;
              double energy = 2.25 - off * off;
              return energy == 0 ? 0.5 : 1 / (1 + Math.exp(-2 * energy / temperature));
            });
    return Field.placedLike(next, grid);
  }
}
