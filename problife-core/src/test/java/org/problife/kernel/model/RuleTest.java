package org.problife.kernel.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.problife.Neighbourhood;

/** A rule's traits choose the fast paths, whose loss no result would show. */
class RuleTest {
  private static Rule rule(Neighbourhood neighbourhood, double birth) {
    List<Rule.Slot> slots =
        neighbourhood.neighbours(0, 0).stream()
            .map(n -> new Rule.Slot(n.dx(), n.dy(), n.dz(), n.ifAlive(), n.ifDead()))
            .toList();
    double[] births = new double[slots.size() + 1];
    births[1] = birth;
    return new Rule(slots, new double[births.length], births);
  }

  @Test
  void onlyWholeSquaresHaveARadius() {
    assertThat(rule(Neighbourhood.moore(), 1).isMoore()).isTrue();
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
