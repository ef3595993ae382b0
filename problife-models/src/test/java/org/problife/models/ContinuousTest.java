package org.problife.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.problife.Boundary;
import org.problife.Grid;
import org.problife.Outside;
import org.problife.Ruleset;

class ContinuousTest {
  @Test
  void atTemperatureZeroAdachisAutomatonIsLife() {
    Grid soup = Grid.soup(30, 20, 0.4, 1);
    assertThat(Adachi.of(0, Boundary.klein()).evolve(soup, 9))
        .isEqualTo(Ruleset.parse("life").stepper().withBoundary(Boundary.klein()).evolve(soup, 9));
  }

  @Test
  void aGliderSurvivesAt70HundredthsAndNotAt75() {
    Grid glider = Grid.parse(".O.\n..O\nOOO").pad(4, 4, 5, 5);
    assertThat(Adachi.of(0.7, Boundary.torus()).evolve(glider, 96).threshold(0.5))
        .isEqualTo(glider);
    assertThat(Adachi.of(0.75, Boundary.torus()).evolve(glider, 96).max()).isLessThan(0.01);
    assertThatThrownBy(() -> Adachi.of(1, Boundary.open())).hasMessageContaining("fixed size");
  }

  @ParameterizedTest
  @CsvSource({
    "true, torus, 32, 30",
    "false, torus, 31, 17",
    "true, dead, 40, 33",
    "false, mirror, 9, 8",
    "true, torus, 8, 6"
  })
  void smoothLifeIsItsDefinitionSummedDirectly(
      boolean smoothTime, String edges, int width, int height) {
    var random = new Random(1);
    Boundary boundary = Boundary.parse(edges);
    Grid grid = Grid.of(width, height, (x, y) -> random.nextDouble() * (x + 3) / (width + 3));
    Grid direct = Grid.of(width, height, (x, y) -> direct(grid, boundary, x, y, smoothTime));

    SmoothLife model = smoothTime ? SmoothLife.smoothTime(boundary) : SmoothLife.glider(boundary);

    assertThat(direct.max()).isGreaterThan(0.1);
    assertThat(model.evolve(grid, 1).distance(direct)).isLessThan(2e-9);
  }

  private static double direct(Grid grid, Boundary boundary, int x, int y, boolean smoothTime) {
    double r = smoothTime ? 10 : 12;
    double[] sums = new double[4];
    for (int v = y - 14; v <= y + 14; v++) {
      for (int u = x - 14; u <= x + 14; u++) {
        boolean inside = u >= 0 && v >= 0 && u < grid.width() && v < grid.height();
        Outside there =
            inside ? Outside.cell(u, v) : boundary.at(u, v, grid.width(), grid.height());
        double value = there instanceof Outside.Cell cell ? grid.get(cell.x(), cell.y()) : 0;
        double d = Math.hypot(u - x, v - y);
        double inner = Math.max(0, Math.min(1, r / 3 + 0.5 - d));
        double outer = (1 - inner) * Math.max(0, Math.min(1, r + 0.5 - d));
        sums[0] += inner * value;
        sums[1] += inner;
        sums[2] += outer * value;
        sums[3] += outer;
      }
    }
    double w = sigma(sums[0] / sums[1], 0.5, 0.147);
    double n = sums[2] / sums[3];
    if (!smoothTime) {
      return band(n, (1 - w) * 0.278 + w * 0.267, (1 - w) * 0.365 + w * 0.445);
    }
    double s = (1 - w) * band(n, 0.257, 0.336) + w * band(n, 0.365, 0.549);
    return Math.max(0, Math.min(1, grid.get(x, y) + 0.1 * (2 * s - 1)));
  }

  private static double band(double n, double a, double b) {
    return sigma(n, a, 0.028) * (1 - sigma(n, b, 0.028));
  }

  private static double sigma(double x, double a, double width) {
    return 1 / (1 + Math.exp(-4 * (x - a) / width));
  }

  @Test
  void theSmoothGliderKeepsItsSizeAndMoves() {
    var history =
        SmoothLife.glider(Boundary.torus())
            .generations(SmoothLife.gliderStart().pad(48))
            .limit(101)
            .toList();
    assertThat(history.get(100).population())
        .isCloseTo(history.get(40).population(), within(10.0))
        .isBetween(200.0, 300.0);
    assertThat(
            Grid.of(128, 128, (x, y) -> history.get(100).get(x, y) * history.get(92).get(x, y))
                .population())
        .isLessThan(1);
  }
}
