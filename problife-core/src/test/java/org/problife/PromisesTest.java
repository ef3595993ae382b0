package org.problife;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.problife.testing.Refusals.assertRefused;

import java.util.ArrayList;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.problife.inference.ChanceBounds;
import org.problife.inference.Inference;
import org.problife.inference.Observation;
import org.problife.kernel.Student;
import org.problife.sampling.Sampler;

/** What the Javadoc guarantees, tried at its edges. */
class PromisesTest {
  private static final Stepper OPEN = Ruleset.parse("life").stepper().withBoundary(Boundary.open());

  @ParameterizedTest
  @CsvSource({"1", "2", "100", "1000"})
  void aDeadPatternStaysWhereItDied(int generations) {
    Grid cell = Grid.parse("O").withOrigin(70, -5, 0);
    Sampler sampler = Sampler.of(OPEN, 1);
    for (Grid dead :
        new Grid[] {
          OPEN.evolve(cell, generations),
          OPEN.evolve(cell.map(p -> p / 2), generations),
          sampler.evolve(cell, generations),
          sampler.generations(cell).skip(generations).findFirst().orElseThrow()
        }) {
      assertThat(dead).isEqualTo(Grid.empty(1, 1));
      assertThat(new long[] {dead.originX(), dead.originY()}).containsExactly(70, -5);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "TRIANGLES, cylinder, 5, 5, false",
    "TRIANGLES, cylinder, 6, 5, true",
    "TRIANGLES, torus, 6, 5, false",
    "TRIANGLES, torus, 6, 6, true",
    "TRIANGLES, torus:x+1, 6, 6, false",
    "TRIANGLES, torus:x+1, 6, 5, true",
    "TRIANGLES, klein, 6, 6, false",
    "TRIANGLES, dead, 5, 5, true",
    "PENTAGONS, torus, 6, 6, false",
    "PENTAGONS, torus, 8, 6, true",
    "HEXAGONS, torus, 5, 5, true"
  })
  void aSeamThatCutsATileIsFound(Tiling tiling, String boundary, int w, int h, boolean fits) {
    assertThat(new TileSeams(tiling.neighbourhood(), Boundary.parse(boundary), w, h).areWhole())
        .isEqualTo(fits);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"B3@0,8/S23|0.8", "B3/S23@0,95|0.95", "B3@1,0/S23|1.0", "R2,C2,S6-9@0,9,B7|0.9"})
  void aDecimalCommaInARuleIsRefusedWithItsLikelyMeaning(String rule, String meaning) {
    assertRefused(() -> Ruleset.parse(rule), "comma", "Write " + meaning);
  }

  @Test
  void aChanceOfZeroCanStillComeBeforeMoreCounts() {
    assertThat(Ruleset.parse("B3@0.0,8/S23")).isEqualTo(Ruleset.parse("B8/S23"));
  }

  @Test
  void boundsOnAPossibleFrameTooUnlikelyForADoubleAreAboveZero() {
    var frame = new ArrayList<Observation>();
    for (int i = 0; i < 1600; i++) {
      frame.add(Observation.alive(i % 40, i / 40, 0));
    }
    ChanceBounds bounds =
        Inference.of(Ruleset.parse("problife").stepper(), Grid.of(40, 40, (x, y) -> 0.5))
            .chanceBounds(frame, 0);
    assertThat(bounds.lower()).isZero();
    assertThat(bounds.upper()).isPositive().isLessThan(1e-300);
  }

  @ParameterizedTest
  @CsvSource({"2", "4", "8", "150"})
  void theIntervalOfAFewRunsCovers95Percent(int runs) {
    var random = new Random(runs);
    double reach = Student.reach(runs);
    int covered = 0;
    for (int trial = 0; trial < 20_000; trial++) {
      double sum = 0;
      double squares = 0;
      for (int run = 0; run < runs; run++) {
        double value = random.nextGaussian();
        sum += value;
        squares += value * value;
      }
      double error = Math.sqrt((squares - sum * sum / runs) / (runs - 1) / runs);
      covered += Math.abs(sum / runs) <= reach * error ? 1 : 0;
    }
    assertThat(covered / 20_000.0).isCloseTo(0.95, within(0.006));
  }

  @Test
  void besideAnUncertainBoundaryTheFormulaIsExactForOneGenerationOnly() {
    Stepper stepper = Ruleset.parse("problife").stepper().withBoundary(Boundary.constant(0.5));
    Grid empty = Grid.empty(4, 4);
    Inference exact = Inference.of(stepper, empty);
    assertThat(stepper.evolve(empty, 1).distance(exact.marginals(1))).isLessThan(1e-15);
    assertThat(stepper.evolve(empty, 2).distance(exact.marginals(2))).isGreaterThan(0.01);
  }

  @Test
  void aSumThatOvershotIsNotTakenForAPercentage() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ProbLife.rules().birth(3, Math.nextUp(1.0)))
        .withMessageContaining("rounding")
        .withMessageNotContaining("%");
  }
}
