package org.problife.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.problife.testing.Refusals.assertRefused;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.problife.Grid;
import org.problife.Ruleset;

/** What a query is given, and what it gives back. */
class ValuesTest {
  private final Inference inference =
      Inference.of(Ruleset.parse("life").stepper(), Grid.empty(3, 2));

  @Test
  void boundsHaveAMidpointAndAGap() {
    var chance = new ChanceBounds(0.25, 0.75);
    assertThat(List.of(chance.midpoint(), chance.gap())).containsExactly(0.5, 0.5);

    Grid lower = Grid.stack(List.of(Grid.parse("0.25 0\n0 1"), Grid.parse("0 0\n0.5 0")));
    var bounds = new GridBounds(lower.withOrigin(1, 2, 3), lower.map(p -> Math.min(1, 2 * p)));
    Grid midpoint = bounds.midpoint();
    assertThat(midpoint).isEqualTo(lower.map(p -> Math.min(1, 1.5 * p)));
    assertThat(List.of(midpoint.originX(), midpoint.originY(), midpoint.originZ()))
        .containsExactly(1L, 2L, 3L);
    assertThat(bounds.gap()).isEqualTo(0.5);
  }

  @Test
  void observationsAreReadAndWrittenAsText() {
    assertThat(Observation.parse(" 1, -2, 3 = Alive"))
        .isEqualTo(Observation.alive(1, -2, 3))
        .hasToString("1,-2,3=alive");
    assertThat(Observation.parse("1,2,3,4=dead"))
        .isEqualTo(Observation.dead(1, 2, 4).inLayer(3))
        .hasToString("1,2,3,4=dead");
    assertThat(inference).hasToString("rule B3/S23, boundary dead, from a grid of 3 x 2");
    assertThat(inference.given(Observation.dead(2, 1, 0)).toString())
        .endsWith(", given 2,1,0=dead");
  }

  @Test
  void badValuesFailAtTheCallThatGaveThem() {
    assertRefused(() -> Observation.parse("1,2=alive"), "\"1,2=alive\"", "X,Y,T");
    assertRefused(() -> Observation.alive(0, 0, -1), "is -1");
    assertRefused(() -> inference.given(Observation.alive(3, 0, 0)), "3 x 2");
    assertRefused(() -> inference.withTimeLimit(Duration.ZERO), "time limit is 0");
    assertRefused(() -> inference.withTimeLimit(Duration.ofSeconds(-1)), "time limit is -1");
    assertRefused(() -> inference.withMemoryLimit(1000), "is 1000");
    assertRefused(() -> inference.marginals(-1), "is -1");
    assertRefused(() -> inference.marginalBounds(1, Double.NaN), "NaN");
  }
}
