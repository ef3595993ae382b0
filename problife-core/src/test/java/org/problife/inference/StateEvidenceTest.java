package org.problife.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.problife.Grid;
import org.problife.Ruleset;

class StateEvidenceTest {
  @Test
  void aCellSeenDeadHasEitherRecoveredOrNeverBeenInfected() {
    Ruleset sir = Ruleset.parse("states S,I,R; alive I; S->I 0.3 each; I->R 0.4");
    Inference seen =
        Inference.of(sir.stepper(), Grid.parse("0.7")).given(Observation.dead(0, 0, 1));
    assertThat(seen.marginals(2).in("R").get(0, 0))
        .isCloseTo(0.7 * 0.4 / (0.7 * 0.4 + 0.3), within(1e-12));
  }
}
