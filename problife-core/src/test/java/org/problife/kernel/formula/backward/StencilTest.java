package org.problife.kernel.formula.backward;

import static org.assertj.core.api.Assertions.assertThat;
import static org.problife.testing.Kernels.CORE;

import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.problife.Grid;
import org.problife.Ruleset;
import org.problife.Stepper;
import org.problife.kernel.grid.Shape;
import org.problife.kernel.model.Model;
import org.problife.kernel.model.Rule;

class StencilTest {
  private static Stencil of(Stepper stepper, Predicate<Rule> apart) {
    Model model = CORE.description(stepper).compile(new Shape(8, 3, 1));
    return new Stencil(model.phase(0), model.frame(), apart);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          states S,I,R; alive I; S->I 0.3 each; I->R 0.1 | true
          B1@0.1,2345678@0.2/S012345678@0.8 | true
          B12345678/S | true
          B1@0.2,2345678@0.1/S012345678@0.8 | false
          B12345678/S12345678 | false
          B3@0.8/S23@0.9 | false
          B2/S/C3 | false
          B1/S/N=(1,0) | false
          """)
  void aContagionOnlySpreads(String rule, boolean expected) {
    assertThat(of(Ruleset.parse(rule).stepper(), any -> false).isContagion()).isEqualTo(expected);
  }

  @Test
  void crispZonesShareALayerUnlessTheirSlopesAreWanted() {
    Stepper zoned = Ruleset.parse("problife").stepper();
    for (int i = 0; i < 8; i++) {
      int column = i;
      zoned =
          zoned.withZone(
              Grid.of(8, 3, (x, y) -> x == column ? 1 : 0),
              Ruleset.parse("B3@0." + (i + 1) + "/S23"));
    }
    assertThat(of(zoned, any -> false).layers).hasSizeLessThan(3);
    assertThat(of(zoned, any -> true).layers).hasSize(9);
  }
}
