package org.problife.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.problife.testing.Refusals.assertRefused;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProportionTest {
  @Test
  void theEndsAreWhereTheScoreTestJustRejects() {
    // The normal quantiles of 95% and 99%, from Python's statistics.NormalDist.
    for (double[] level : new double[][] {{0.95, 1.959963984540054}, {0.99, 2.5758293035489}}) {
      Interval interval = new Proportion(81, 263).interval(level[0]);
      for (double end : new double[] {interval.lower(), interval.upper()}) {
        double score = Math.abs(81.0 / 263 - end) / Math.sqrt(end * (1 - end) / 263);
        assertThat(score).isCloseTo(level[1], within(1e-9));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {30, 200, 1000})
  void coverageIsSoundAtEveryChanceHoweverNearZero(int trials) {
    Interval[] intervals = new Interval[trials + 1];
    Arrays.setAll(intervals, k -> new Proportion(k, trials).interval());
    var coverage = new DoubleSummaryStatistics();
    for (double p = 1e-3 / trials; p < 0.5; p *= 1.01) {
      double covered = 0;
      double weight = Math.pow(1 - p, trials);
      for (int k = 0; k <= trials; k++) {
        covered += intervals[k].contains(p) ? weight : 0;
        weight *= p / (1 - p) * (trials - k) / (k + 1);
      }
      coverage.accept(covered);
    }
    assertThat(coverage.getMin()).isGreaterThan(0.92);
    assertThat(coverage.getAverage()).isBetween(0.95, 0.985);
  }

  @Test
  void neverAndAlwaysLeaveRoomForDoubt() {
    assertThat(new Proportion(0, 1000).interval().lower()).isZero();
    assertThat(new Proportion(0, 1000).interval().upper()).isCloseTo(0.003827, within(1e-6));
    assertThat(new Proportion(1000, 1000).interval().upper()).isOne();
    assertThat(new Proportion(0, 0).interval()).isEqualTo(new Interval(0, 1));
    assertThatThrownBy(() -> new Proportion(3, 2)).hasMessageContaining("3 times in 2");
    assertThatThrownBy(() -> new Proportion(1, 2).interval(95)).hasMessageContaining("is 95");
  }

  @Test
  void theStandardErrorIsTheBinomialOne() {
    assertThat(new Proportion(20, 100).standardError()).isCloseTo(0.04, within(1e-15));
    assertThat(new Proportion(0, 0)).hasToString("unseen");
  }

  /** The means at which a Poisson count reaches 1, 2 or 3 with chance 0.01, from Python. */
  @ParameterizedTest
  @CsvSource({"1, 0.0100503358535", "2, 0.1485547402533", "3, 0.4360451650783"})
  void aRareThingsNearEndIsPoissons(int count, double mean) {
    assertThat(new Proportion(count, 1000).interval(0.99).lower())
        .isCloseTo(mean / 1000, within(1e-15));
    assertThat(new Proportion(1000 - count, 1000).interval(0.99).upper())
        .isCloseTo(1 - mean / 1000, within(1e-15));
  }

  @Test
  void theConfidenceMayBeAnyInItsStatedRange() {
    Proportion half = new Proportion(50, 100);
    assertThat(half.interval(0.5).lower()).isGreaterThan(half.interval(0.999_999_999).lower());
    assertRefused(() -> half.interval(0.499), "is 0.499");
    assertRefused(() -> half.interval(1), "is 1");
  }
}
