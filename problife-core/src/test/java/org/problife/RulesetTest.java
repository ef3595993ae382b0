package org.problife;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.problife.testing.Refusals.assertRefused;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.problife.testing.Draw;

class RulesetTest {
  @Test
  void theBuilderAndTheTextMakeTheSameRuleset() {
    Ruleset built = ProbLife.rules().survive(2, 0.9).survive(3, 0.9).birth(3, 0.8).build();
    Ruleset parsed = Ruleset.parse("B3@0.8/S23@0.9");
    assertThat(built).isEqualTo(parsed).hasSameHashCodeAs(parsed).hasToString("B3@0.8/S23@0.9");
    assertThat(built.toBuilder().birth(3, 0.7).build()).isNotEqualTo(built);
    assertThat(built.birthChance(3)).isEqualTo(0.8);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          B3@0.9,6@0.5/S2@0.7,3               => B3@0.9,6@0.5/S2@0.7,3
          B3@0.8/S2@0.9,3@0.9                 => B3@0.8/S23@0.9
          B3 @ .8 / S2@9e-1 3@0.90            => B3@0.8/S23@0.9
          B2@0.5/S34H                         => B2@0.5/S34H
          B3@1e-9/S2@0,3@1                    => B3@1e-9/S3
          ps(2)=0.9, ps(3)=0.9, pb(3)=0.8     => B3@0.8/S23@0.9
          pb(3) = 0.8 ps(2) = 1               => B3@0.8/S2
          b3s23                               => B3/S23
          S23/B3                              => B3/S23
          s23b3                               => B3/S23
          23/3                                => B3/S23
          /2                                  => B2/S
          B2/S                                => B2/S
          B234                                => B234/S
          B/S                                 => B/S
          b13/s012v                           => B13/S012V
          R5,C0,M1,S34..58,B34..45,NM         => R5,C2,S33-57,B34-45
          5,34,45,34,58                       => R5,C2,S33-57,B34-45
          1,3,3,3,4                           => B3/S23
          R1,C0,M1,S0..9,B1..9,NM             => B12345678/S012345678
          R1,C0,M1,S1..1,B1..1,NN             => B1/S0V
          R3,C0,M0,S6..11,B7..10,NN           => R3,C2,S6-11,B7-10,NN
          r3,c0,m0,s10..18,b11..15,nc         => R3,C2,S10-18,B11-15,NC
          R2,C2,S6-9@0.9,B7-8@0.8             => R2,C2,S6-9@0.9,B7-8@0.8
          R2,C2,S,B2,4-5,7,NH                 => R2,C2,S,B2,4-5,7,NH
          R1,C2,S2-3,B3,P90,80,5              => B3@0.8/S0145678@0.05,23@0.9
          R1,C2,S2-3,B3,NN,P70                => B3@0.7/S23@0.7V
          problife                            => B3@0.8/S23@0.9
          Life                                => B3/S23
          highlife                            => B36/S23
          flock                               => B3/S12
          day-and-night                       => B3678/S34678
          B1/S/N=(1,2) (-2,1)                 => B1/S/N=(-2,1)(1,2)
          B3/S23/N=moore:2                    => R2,C2,S2-3,B3
          """)
  void everyFormOfRuleTextMeansWhatItShould(String text, String canonical) {
    assertThat(Ruleset.parse(text)).hasToString(canonical).isEqualTo(Ruleset.parse(canonical));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          B2-z/S12                     => has no 2z
          B2a@0.5,2/S                  => two chances
          B2o/S2m34H                   => Hensel
          MAPARYXfhZofugWaH7oaIDogBZ   => MAP
          W110                         => Wolfram
          B3/S23:T10,10                => bounded grid
          B9/S23                       => have 9 live neighbours: the neighbourhood has 8
          B5/SV                        => have 5 live neighbours: the neighbourhood has 4
          B3@80/S23                    => 80, which is not a chance
          B3@-0.1/S23                  => -0.1, which is not a chance
          B3@NaN/S23                   => Expected a chance
          B3@0.5,3@0.6/S               => two chances, 0.5 and 0.6
          B3/S23x                      => end of the rule at "X"
          R2,C2,S9-6,B7                => 9 to 6 run backwards
          R501,C2,S1,B1                => radius is 501
          R2,C2,S1,B1,NW12             => takes 25 or 50
          R1,C2,S2,B3,P101             => 101 is not a percentage
          R2,C2,S99999999999,B1        => a whole number
          23                           => Expected a /
          WireWorld                    => nor one of the names
          ''                           => empty
          """)
  void whatCannotBeRunIsRefusedByName(String text, String reason) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Ruleset.parse(text))
        .withMessageContainingAll('"' + text + '"', reason);
  }

  @Property(seed = "1", tries = 1000)
  void textRoundTripsExactly(@ForAll Random random) {
    var draw = new Draw(random);
    Ruleset.Builder builder = draw.rules(draw.neighbourhood(false), false).toBuilder();
    Ruleset rules = builder.birth(1, Math.pow(random.nextDouble(), draw.oneOf(1, 300))).build();
    assertThat(Ruleset.parse(rules.toString())).isEqualTo(rules);
  }

  @Property(seed = "2", tries = 2000)
  void damagedTextGivesARulesetOrAClearRefusal(@ForAll Random random) {
    var draw = new Draw(random);
    var text = new StringBuilder(draw.rules(draw.neighbourhood(false), false).toString());
    String marks = "BSRCMNPH0129@/,.-=()|;:e ";
    text.setCharAt(random.nextInt(text.length()), marks.charAt(random.nextInt(marks.length())));
    try {
      Ruleset rules = Ruleset.parse(text.toString());
      assertThat(Ruleset.parse(rules.toString())).isEqualTo(rules);
    } catch (IllegalArgumentException e) {
      assertThat(e).hasMessageStartingWith("Can't use the rule").hasMessageEndingWith(".");
    }
  }

  @Test
  void theBuilderRefusesABadValueAtTheCallThatGaveIt() {
    Ruleset.Builder rules = ProbLife.rules();
    assertRefused(() -> rules.birth(3, Double.NaN), "chance of birth is NaN");
    assertRefused(() -> rules.survive(3, 1.5), "chance of survival is 1.5");
    assertRefused(() -> rules.survive(9, 1), "9 live neighbours");
    assertRefused(() -> rules.birth(-1, 1), "-1 live neighbours");
    assertRefused(() -> rules.birthBetween(4, 2, 1), "4 to 2");
    assertRefused(() -> rules.birth(5, 1).neighbourhood(Neighbourhood.vonNeumann()), "5 live");
  }

  @Test
  void typesetDashesAreHyphensAndMinusSigns() {
    assertThat(Ruleset.parse("B2–a/S12")).isEqualTo(Ruleset.parse("B2-a/S12"));
    assertThat(Ruleset.parse("R5,C2,S33–57,B34–45"))
        .isEqualTo(Ruleset.parse("R5,C2,S33-57,B34-45"));
    assertThat(Neighbourhood.parse("(−1,0)*−2")).isEqualTo(Neighbourhood.parse("(-1,0)*-2"));
  }

  @Test
  void weightsOfRadiusTwoAreReadInRows() {
    int[][] weights = {
      {1, 2, 3, 4, 5}, {0, 0, 0, 0, 6}, {0, 0, 0, 0, 7}, {0, 0, 0, 0, 8}, {0, 0, 0, 0, 9}
    };
    assertThat(Ruleset.parse("R2,C2,S2,B3,NW1234500006000070000800009").neighbourhood())
        .isEqualTo(Neighbourhood.weighted(weights));
  }
}
