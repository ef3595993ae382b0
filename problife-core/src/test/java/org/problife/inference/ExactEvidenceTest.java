package org.problife.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.problife.Grid;
import org.problife.ProbLife;
import org.problife.Ruleset;
import org.problife.Stepper;
import org.problife.sampling.Sampler;
import org.problife.testing.BruteForce;
import org.problife.testing.Draw;
import org.problife.testing.Plain;
import org.problife.testing.Tests;

class ExactEvidenceTest {
  private static final Stepper PAPER = Ruleset.parse("problife").stepper();

  @Property(seed = "1", tries = 400)
  void noisyTestsOfLifeAndStatesGiveBruteForcesAnswers(@ForAll Random random) {
    Draw draw = random.nextBoolean() ? new Draw(random) : new Draw(random).withStates(5);
    Grid start = draw.tinyGrid();
    Stepper stepper = draw.tinyStepper(start);
    var brute = new BruteForce(stepper, start);
    int last = draw.between(0, 3);
    Tests tests = Tests.draw(draw, start, last);
    double chance = brute.total(last, tests.likelihood(brute), Double::sum);
    Inference before = Inference.of(stepper, start);
    assertThat(before.chanceOf(tests.evidence())).isCloseTo(chance, within(1e-11));
    if (chance < 1e-9) {
      return;
    }
    Inference after = before.given(tests.evidence());
    int t = draw.between(0, last);
    assertThat(after.marginals(t).distance(brute.marginals(t, last, tests.likelihood(brute))))
        .isLessThan(1e-11 / chance);
    History best;
    try {
      best = after.mostLikely(last);
    } catch (IllegalArgumentException refused) {
      assertThat(refused).hasMessageContaining("uncertain boundary");
      assertThat(
              BruteForce.coins(stepper, start).size()
                  + draw.states().size()
                  + Plain.at(stepper, 0).zones().size()
                  + Plain.at(stepper, 2).zones().size()
                  + Plain.at(stepper, 1).zones().size())
          .isPositive();
      return;
    }
    assertThat(best.chance())
        .isCloseTo(
            brute.total(last, tests.likelihood(brute), Math::max) / chance, within(1e-11 / chance));
    Inference along = after;
    double log = 0;
    for (int generation = 0; generation <= last; generation++) {
      for (Evidence layer : Tests.cells(generation, best.generations().get(generation))) {
        log += along.logChanceOf(layer);
        along = along.given(layer);
      }
    }
    assertThat(log).isCloseTo(best.logChance(), within(1e-9));
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/expected/mpe.txt", delimiter = '|')
  void theMostLikelyHistoryIsProbLogs(String rule, String start, String tests, String alive) {
    Evidence seen =
        Evidence.of(Stream.of(tests.split(" ")).map(Observation::parse).toList())
            .withErrors(0.1, 0.2);
    Inference inference =
        Inference.of(Ruleset.parse(rule).stepper(), Grid.parse(start.replace('/', '\n')))
            .given(seen);
    History ours = inference.mostLikely(0);
    // Two histories may be as likely, so it is their chances that must agree.
    var theirs = new ArrayList<Observation>();
    for (int t = 0; t < ours.generations().size(); t++) {
      int generation = t;
      Draw.forEachCell(
          ours.generations().get(t),
          (x, y, z) ->
              theirs.add(
                  new Observation(
                      x, y, 0, generation, alive.contains(x + "," + y + "," + generation))));
    }
    assertThat(inference.logChanceOf(Evidence.of(theirs)))
        .isCloseTo(ours.logChance(), within(1e-9));
  }

  @Test
  void evidenceThatIsAddedToTwiceKeepsEachApart() {
    Evidence gathered = Evidence.of();
    for (int t = 0; t < 200_000; t++) {
      gathered = gathered.and(Evidence.of(Observation.alive(0, 0, t)));
    }
    Evidence one = gathered.and(Evidence.of(Observation.dead(0, 0, 300_000)));
    Evidence other = gathered.and(Evidence.of(Observation.dead(0, 0, 400_000)));

    assertThat(Stream.of(gathered, one, other).map(Evidence::lastGeneration))
        .containsExactly(199_999, 300_000, 400_000);
    assertThat(one.size()).isEqualTo(200_001);
  }

  @Test
  void statesUnderANegativeWeightHaveAMostLikelyHistory() {
    Ruleset rules = Ruleset.parse("states S,I,R; alive I; S->I on -1@0.8; I->R 0.1; N=(1,0)*-1");
    History best = Inference.of(rules.stepper(), Grid.parse("0 0.9")).mostLikely(1);

    assertThat(best.chance()).isCloseTo(0.9 * 0.8 * 0.9, within(1e-12));
  }

  @Test
  void aCellCanBeSeenBothNoisilyAndCertainly() {
    Evidence both =
        Evidence.of(Observation.dead(0, 0, 0))
            .withErrors(0.1, 0.2)
            .and(Evidence.of(Observation.alive(0, 0, 0)));
    assertThat(Inference.of(PAPER, Grid.parse("0.5")).chanceOf(both))
        .isCloseTo(0.5 * 0.2, within(1e-15));
  }

  @Test
  @Tag("slow")
  void theLogarithmOfALargeFramesChanceDoesNotUnderflow() {
    Grid start = Grid.soup(200, 200, 0.4, 1);
    Grid chances = PAPER.step(start);
    Grid frame = Sampler.of(PAPER, 1).evolve(start, 1);
    double[] log = {0};
    Draw.forEachCell(
        start,
        (x, y, z) ->
            log[0] += Math.log(0.05 + 0.9 * (1 - Math.abs(frame.get(x, y) - chances.get(x, y)))));
    assertThat(
            Inference.of(PAPER, start).logChanceOf(Evidence.frame(frame, 1).withErrors(0.05, 0.05)))
        .isCloseTo(log[0], within(1e-6))
        .isLessThan(-5000);
  }

  @Test
  void norDoesThatOfManyTestsOfOneCell() {
    Evidence seen = Evidence.of();
    for (int i = 0; i < 300; i++) {
      seen = seen.and(Evidence.of(Observation.alive(0, 0, 0), Observation.dead(0, 0, 0)));
    }
    assertThat(Inference.of(PAPER, Grid.parse("0.5")).logChanceOf(seen.withErrors(0.001, 0.001)))
        .isCloseTo(300 * Math.log(0.001 * 0.999), within(1e-9));
  }

  @Test
  void figure2sMostLikelyHistoryIsFoundAtGeneration5() {
    Inference figure = Inference.of(PAPER, ProbLife.start("figure-2"));
    History free = figure.mostLikely(5);
    History seen = figure.given(Observation.alive(2, 2, 5)).mostLikely(2);
    assertThat(seen.generations()).hasSize(6);
    assertThat(seen.generations().get(5).get(2, 2)).isEqualTo(1);
    for (History history : new History[] {free, seen}) {
      double[] chance = {1};
      for (int t = 1; t <= 5; t++) {
        Grid chances = Plain.formula(PAPER, history.generations().get(t - 1), 1);
        Grid next = history.generations().get(t);
        Draw.forEachCell(
            next, (x, y, z) -> chance[0] *= 1 - Math.abs(next.get(x, y) - chances.get(x, y)));
      }
      assertThat(
              history.chance()
                  * (history.equals(free) ? 1 : figure.chanceOf(Observation.alive(2, 2, 5))))
          .isCloseTo(chance[0], within(1e-12));
    }
  }

  @Test
  void aSpentBudgetPointsToWhatTakesEvidenceAtAnySize() {
    Inference wide =
        Inference.of(PAPER, Grid.of(50, 50, (x, y) -> 0.3))
            .given(Observation.alive(20, 20, 6))
            .withMemoryLimit(8 << 20)
            .withTimeLimit(Duration.ofSeconds(20));
    assertThatThrownBy(() -> wide.marginals(2))
        .isInstanceOf(BudgetExceededException.class)
        .hasMessageContaining("Beliefs");
    assertThatThrownBy(() -> wide.mostLikely(2))
        .isInstanceOf(BudgetExceededException.class)
        .hasMessageContaining("histories")
        .hasMessageNotContaining("tolerance");
  }
}
