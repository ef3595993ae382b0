package org.problife;

import static org.assertj.core.api.Assertions.assertThat;
import static org.problife.testing.Refusals.assertRefused;
import static org.problife.testing.Statistics.assertPlausible;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.problife.inference.Inference;
import org.problife.sampling.Proportion;
import org.problife.sampling.Sampler;
import org.problife.testing.Draw;
import org.problife.testing.Plain;

class TemperatureTest {
  private static final Stepper COLD = Ruleset.parse("problife").stepper();
  private static final Stepper WARM = COLD.withTemperature(0.5);

  private static Grid plainStep(Grid grid) {
    double density = grid.density();
    return Plain.formula(COLD, grid, 1).map(chance -> (chance + density * 0.5) / 1.5);
  }

  @Test
  void theFormulaMixesInEachGenerationsDensity() {
    Grid start = ProbLife.start("figure-2");
    assertThat(WARM.evolve(start, 2).distance(plainStep(plainStep(start)))).isLessThan(1e-14);
    assertThat(WARM).isNotEqualTo(COLD);
    assertThat(WARM.withTemperature(-0.0)).isEqualTo(COLD).hasSameHashCodeAs(COLD);
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 70})
  void oneStepOfManyWorldsHasTheFormulasChances(int width) {
    Grid start = Grid.soup(width, 3, 0.4, 1);
    Grid expected = plainStep(start);
    var estimate = Sampler.of(WARM, 1).estimate(start, 1, 4000);
    Draw.forEachCell(
        start,
        (x, y, z) -> {
          Proportion cell = estimate.cell(x, y);
          assertPlausible(cell.count(), cell.trials(), expected.get(x, y), x + ", " + y);
        });
  }

  @Test
  void oneLargeWorldHasTheFormulasDensity() {
    Grid start = Grid.soup(200, 200, 0.7, 1);
    long population = (long) Sampler.of(WARM, 1).evolve(start, 1).population();
    assertPlausible(population, 200 * 200, plainStep(start).density(), "the population");
  }

  @Test
  void thereIsNoExactAnswer() {
    assertRefused(() -> Inference.of(WARM, Grid.empty(2, 2)), "temperature", "sample");
  }
}
