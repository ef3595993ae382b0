package org.problife.kernel.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RangeTest {
  @ParameterizedTest
  @ValueSource(doubles = {0.3, 0.4, 0.5})
  void aGapThatClosesSlowlyIsMetInFewAttemptsAndNotOvershot(double power) {
    var weights = new ArrayList<Double>();
    List<Range> ranges =
        Range.refine(
            0.01,
            lightest -> {
              weights.add(lightest);
              return List.of(new Range(0, Math.pow(lightest, power)));
            });

    assertThat(ranges.get(0).upper()).isBetween(0.008, 0.01);
    assertThat(weights).hasSizeLessThanOrEqualTo(3);
  }
}
