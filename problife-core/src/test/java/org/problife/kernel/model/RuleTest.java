package org.problife.kernel.model;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.problife.Neighbourhood;
import org.problife.ProbLife;
import org.problife.testing.Kernels;

/** A rule's traits choose the fast paths, whose loss no result would show. */
class RuleTest {
  private static Rule rule(Neighbourhood neighbourhood, double birth) {
    return Kernels.rule(ProbLife.rules().neighbourhood(neighbourhood).birth(1, birth).build());
  }

  @Test
  void onlyWholeSquaresHaveARadius() {
    assertThat(rule(Neighbourhood.moore(), 1).squareRadius()).isOne();
    assertThat(rule(Neighbourhood.moore(7), 1).squareRadius()).isEqualTo(7);
    assertThat(rule(Neighbourhood.disc(7), 1).squareRadius()).isZero();
    assertThat(rule(Neighbourhood.parse("(1,1)".repeat(8)), 1).squareRadius()).isZero();
  }

  @Test
  void aRuleIsCrispIfItTossesNoCoin() {
    assertThat(rule(Neighbourhood.moore(), 1).isCrisp()).isTrue();
    assertThat(rule(Neighbourhood.parse("(1,0)@0/1"), 1).isCrisp()).isTrue();
    assertThat(rule(Neighbourhood.parse("(1,0)@1/0.5"), 1).isCrisp()).isFalse();
    assertThat(rule(Neighbourhood.moore(), 0.5).isCrisp()).isFalse();
  }

  @Test
  void misreadingCanGiveBirthAmongDeadNeighbours() {
    assertThat(rule(Neighbourhood.parse("(1,0)"), 1).isSpontaneous()).isFalse();
    assertThat(rule(Neighbourhood.parse("(1,0)@1/0.5"), 1).isSpontaneous()).isTrue();
  }

  @Test
  void rulesAreEqualByValue() {
    assertThat(rule(Neighbourhood.moore(), 1))
        .isEqualTo(rule(Neighbourhood.moore(), 1))
        .hasSameHashCodeAs(rule(Neighbourhood.moore(), 1))
        .isNotEqualTo(rule(Neighbourhood.moore(), 0.5))
        .isNotEqualTo(rule(Neighbourhood.parse("(1,1)".repeat(8)), 1));
  }
}
