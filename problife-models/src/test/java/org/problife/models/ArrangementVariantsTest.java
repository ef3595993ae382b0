package org.problife.models;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.problife.Ruleset;

class ArrangementVariantsTest {
  @Test
  void variantsKeepArrangementsAndWeights() {
    Ruleset lettered = Ruleset.parse("B2a/S1e");
    assertThat(Variants.withChances(lettered, 0.5, 0.25)).hasToString("B2a@0.25/S1e@0.5");
    assertThat(Variants.asynchronous(lettered, 0.5)).hasToString("B2a@0.5/S01c2345678@0.5,1e");
    Ruleset misread = Variants.misread(lettered, n -> n.dx() == 1 ? 0.25 : 0);
    assertThat(misread.toString()).startsWith("B2a/S1e/N=").contains("(1,0)@0.75/0.25");
    assertThat(Ruleset.parse(misread.toString())).isEqualTo(misread);

    Ruleset signed = Ruleset.parse("R1,C2,S2,B1,N=(-1,0)*-1(1,0)*2");
    assertThat(Variants.asynchronous(signed, 0.75).survivalChance(-1)).isEqualTo(0.25);
    assertThat(Variants.misread(signed, n -> 0.25).neighbourhood())
        .hasToString("(-1,0)*-1@0.75/0.25(1,0)*2@0.75/0.25");
  }
}
