package org.problife.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.problife.Boundary;
import org.problife.Grid;
import org.problife.Neighbourhood;
import org.problife.ProbLife;
import org.problife.Ruleset;
import org.problife.Schedule;
import org.problife.Stepper;
import org.problife.inference.Beliefs;
import org.problife.inference.Evidence;
import org.problife.inference.Observation;
import org.problife.testing.BruteForce;

class FitToEvidenceTest {
  private static final Grid SOFT = Grid.of(24, 24, (x, y) -> 0.3);

  private static Stepper torus(String rule) {
    return Ruleset.parse(rule).stepper().withBoundary(Boundary.torus());
  }

  private static Evidence frames(List<Grid> history, int every) {
    Evidence seen = Evidence.of();
    for (int t = 0; t < history.size(); t += every) {
      seen = seen.and(Evidence.frame(history.get(t), t));
    }
    return seen;
  }

  private static List<Grid> history(Stepper truth, Grid start, int generations) {
    return Sampler.of(truth, 1).generations(start).limit(generations + 1L).toList();
  }

  @Test
  void wholeCertainFramesGiveTheCountedFitWhateverTheWeightsAndTile() {
    Neighbourhood weighted = Neighbourhood.weighted(new int[][] {{0, -1, 0}, {2, 1, 0}, {0, 0, 0}});
    Neighbourhood tiled =
        Neighbourhood.tiled(
            List.of(
                List.of(
                    Neighbourhood.parse("(1,0)(0,1)"),
                    Neighbourhood.weighted(new int[][] {{0, -1, 0}, {1, 0, 0}, {0, 0, 0}}))));
    for (Neighbourhood around : List.of(weighted, tiled)) {
      int least = around.minCount();
      int most = around.maxCount();
      Ruleset.Builder rules =
          ProbLife.rules()
              .neighbourhood(around)
              .surviveBetween(least, most, 0.5)
              .birthBetween(least, most, 0.5);
      Stepper guess = rules.build().stepper();
      List<Grid> history = history(rules.birth(0, 0.1).survive(1, 0.8).build().stepper(), SOFT, 2);
      Fit counted = Fit.of(around, Boundary.dead(), history);
      Fit fit = Fit.of(guess, SOFT, frames(history, 1));
      for (int n = least; n <= most; n++) {
        for (String state : List.of("dead", "alive")) {
          double trials = counted.trials(state, n);
          assertThat(fit.trials(state, n)).isCloseTo(trials, within(1e-6));
          assertThat(fit.ruleset().changeChance(state, "alive", n))
              .isCloseTo(
                  trials == 0 ? 0.5 : counted.ruleset().changeChance(state, "alive", n),
                  within(1e-4));
        }
      }
      assertThat(fit.unseenBirthCounts()).isEqualTo(counted.unseenBirthCounts());
      assertThat(fit.unseenSurvivalCounts()).isEqualTo(counted.unseenSurvivalCounts());
      assertThat(fit.hasConverged()).isTrue();
    }
  }

  /**
   * A lone cell among uncertain neighbours is a hidden Markov chain, for which propagation is
   * exact.
   */
  @Test
  void aHiddenChainGetsItsMostLikelyRule() {
    String form =
        "states S,I,R; alive I; S->I %s each and %s; I->S %s; I->R %s; R->S 0.5; N=(1,0)(0,1)";
    Boundary edge = Boundary.constant(0.4);
    Grid start = Grid.parse("0.5");
    Stepper guess = Ruleset.parse(form.formatted(0.3, 0, 0.5, 0.5)).stepper().withBoundary(edge);
    List<Grid> history =
        history(
            Ruleset.parse(form.formatted(0.5, 0, 0.2, 0.2)).stepper().withBoundary(edge),
            start,
            60);
    Evidence seen = Evidence.of();
    for (int t = 0; t <= 60; t++) {
      seen = t % 4 == 1 ? seen : seen.and(Evidence.frame(history.get(t), t).withErrors(0.05, 0.1));
    }
    double[] found =
        Fit.of(guess, start, seen).chances().stream().mapToDouble(Fit.Chance::value).toArray();
    var likelihoods = new ArrayList<Double>();
    for (int move = -1; move < 6; move++) {
      double[] p = found.clone();
      if (move >= 0) {
        p[move / 2] += move % 2 == 0 ? 0.005 : -0.005;
      }
      Stepper near =
          Ruleset.parse(form.formatted(p[0], 0, p[1], p[2])).stepper().withBoundary(edge);
      likelihoods.add(
          new BruteForce(near, start)
              .total(
                  60,
                  (t, state) ->
                      t % 4 == 1
                          ? 1
                          : history.get(t).in(near.ruleset().states().get(state)).get(0, 0) == 1
                              ? 0.9
                              : 0.05,
                  Double::sum));
    }
    assertThat(likelihoods.subList(1, 7)).allMatch(other -> other < likelihoods.get(0));
  }

  @Test
  void aGapIsBridgedOnAnyThreads() {
    Grid start = Grid.of(128, 64, (x, y) -> 0.3);
    Evidence seen = frames(history(torus("B1@0.3/S01@0.8/N=(1,0)"), start, 2), 2);
    Stepper guess = torus("B1@0.5/S01@0.5/N=(1,0)");
    Fit fit = Fit.of(guess.withThreads(2), start, seen);
    assertThat(fit.ruleset().birthChance(1)).isCloseTo(0.3, within(0.03));
    assertThat(fit.ruleset().survivalChance(0)).isCloseTo(0.8, within(0.03));
    assertThat(fit.chances())
        .allMatch(Fit.Chance::isSettled)
        .isEqualTo(Fit.of(guess.withThreads(1), start, seen).chances());
  }

  @Test
  void aChangeKeepsItsFormAndAZoneItsRules() {
    String form = "states S,I; alive I; S->I %s each and %s; I->S %s; N=von-neumann";
    Grid start = Grid.of(60, 60, (x, y) -> 0.3);
    Stepper truth =
        torus(form.formatted(0.2, 0.1, 0.4))
            .withZone(Grid.soup(60, 60, 0.3, 1), Ruleset.parse(form.formatted(0.9, 0.9, 0.9)));
    Fit fit =
        Fit.of(
            truth.withRuleset(Ruleset.parse(form.formatted(0.5, 0.5, 0.5))),
            start,
            frames(history(truth, start, 2), 1));
    assertThat(fit.chances())
        .extracting(Fit.Chance::name)
        .containsExactly("S->I each", "S->I alone", "I->S");
    assertThat(fit.chances().stream().mapToDouble(Fit.Chance::value).toArray())
        .containsExactly(new double[] {0.2, 0.1, 0.4}, within(0.03));
    assertThat(fit.ruleset().toString()).contains(" each and ");
  }

  @Test
  void saysWhatTheEvidenceCannotSettleOrExplain() {
    Stepper guess = torus("B1@0.5/S0@0.5/N=(1,0)");
    Fit little =
        Fit.of(guess, SOFT, Evidence.of(Observation.alive(1, 1, 2), Observation.dead(9, 9, 2)));
    assertThat(little.trials("dead", 1)).isGreaterThan(100);
    assertThat(little.chances()).noneMatch(Fit.Chance::isSettled);
    assertThat(little.contradictions()).isZero();
    assertThat(Fit.of(guess, Grid.empty(3, 3), Evidence.of(Observation.alive(1, 1, 1))))
        .extracting(Fit::contradictions)
        .isEqualTo(1);
    assertThatThrownBy(() -> little.birth(1)).hasMessageContaining("no intervals");
    assertThatThrownBy(() -> little.merge(little)).isInstanceOf(IllegalStateException.class);
  }

  @Test
  void aGuessUnderWhichLifeFadesGivesWayToAnotherStart() {
    Grid start = Grid.soup(16, 16, 0.35, 3);
    Grid seen = Sampler.of(torus("problife"), 7).evolve(start, 8);
    Stepper guess = torus("B3@0.5/S23@0.5");
    assertThat(Beliefs.of(guess, start, Evidence.frame(seen, 8)).contradictions()).isPositive();
    Fit fit = Fit.of(guess, start, Evidence.frame(seen, 8));
    assertThat(fit.contradictions()).isZero();
    assertThat(fit.ruleset().birthChance(3)).isGreaterThan(0.6);
  }

  /** Two steps can't tell cells that mostly stay from cells that mostly flip. */
  @Test
  void saysWhenStartsDisagree() {
    String form = "states A,B; alive B; A->B %s; B->A %s; N=(1,0)";
    Grid start = Grid.of(50, 50, (x, y) -> 0.5);
    Evidence seen = frames(history(torus(form.formatted(0.1, 0.1)), start, 2), 2);
    Fit fit = Fit.of(torus(form.formatted(0.6, 0.6)), start, seen);
    assertThat(fit.startsAgree()).isFalse();
    assertThat(fit.chances()).noneMatch(Fit.Chance::isSettled);
    assertThat(Fit.of(torus(form.formatted(0.15, 0.15)), start, seen).startsAgree()).isTrue();
  }

  @Test
  void reportsProgressAndCanBeStopped() {
    Evidence seen = Evidence.of(Observation.alive(1, 1, 1));
    Stepper guess = torus("B1@0.5/S/N=(1,0)");
    var shares = new ArrayList<Double>();
    Fit.of(guess.withProgress((done, total) -> shares.add((double) done / total)), SOFT, seen);
    assertThat(shares).isSorted().endsWith(1.0);
    assertThatThrownBy(
            () ->
                Fit.of(
                    guess.withProgress((done, total) -> Thread.currentThread().interrupt()),
                    SOFT,
                    seen))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void refusesWhatItCannotFit() {
    Evidence seen = Evidence.of(Observation.alive(1, 1, 1));
    Stepper paper = torus("problife");
    assertThatThrownBy(() -> Fit.of(torus("life"), SOFT, seen))
        .hasMessageContaining("nothing to fit");
    assertThatThrownBy(() -> Fit.of(torus("B2-a@0.5/S12"), SOFT, seen))
        .hasMessageContaining("by arrangement");
    assertThatThrownBy(() -> Fit.of(torus("R6,C2,S0-168@0.5,B0-168@0.5"), SOFT, seen))
        .hasMessageContaining("338 chances");
    assertThatThrownBy(() -> Fit.of(Schedule.of(paper, 1).then(paper, 1), SOFT, seen))
        .hasMessageContaining("schedule");
    assertThatThrownBy(() -> Fit.of(paper, SOFT, Evidence.of()))
        .hasMessageContaining("after generation 0");
  }
}
