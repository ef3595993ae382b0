package org.problife.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.problife.testing.Refusals.assertRefused;
import static org.problife.testing.Statistics.assertPlausible;

import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.problife.Boundary;
import org.problife.Grid;
import org.problife.Neighbourhood;
import org.problife.Ruleset;
import org.problife.testing.BruteForce;
import org.problife.testing.Draw;

class FitTest {
  private static final Neighbourhood MOORE = Neighbourhood.moore();
  private static final List<Grid> BLINKER =
      List.of(Grid.parse("...\nOOO\n..."), Grid.parse(".O.\n.O.\n.O."));

  @Property(seed = "1", tries = 60)
  void recoversTheRulesetThatMadeTheData(@ForAll Random random) {
    var draw = new Draw(random);
    Ruleset rules = draw.rules(draw.neighbourhood(true), false);
    Boundary boundary = Draw.BOUNDARIES.get(random.nextInt(Draw.BOUNDARIES.size()));
    List<Grid> history =
        Sampler.of(rules.stepper().withBoundary(boundary), 1)
            .generations(draw.crisp(130, 100))
            .limit(4)
            .toList();

    Fit fit = Fit.of(rules.neighbourhood(), boundary, history);

    long trials = 0;
    for (int n = 0; n <= rules.neighbourhood().size(); n++) {
      for (boolean alive : new boolean[] {true, false}) {
        Proportion seen = alive ? fit.survival(n) : fit.birth(n);
        trials += seen.trials();
        if (seen.trials() > 0) {
          double chance = alive ? rules.survivalChance(n) : rules.birthChance(n);
          assertPlausible(seen.count(), seen.trials(), chance, rules);
        }
      }
    }
    if (BruteForce.coins(rules.stepper().withBoundary(boundary), Grid.empty(9, 9)).isEmpty()) {
      assertThat(trials).isEqualTo(3L * 130 * 100);
    }
  }

  @Test
  void saysWhichCountsItNeverSaw() {
    Fit fit = Fit.of(MOORE, Boundary.dead(), BLINKER);

    assertThat(fit.ruleset()).hasToString("B3/S2");
    assertThat(fit.survival(1)).isEqualTo(new Proportion(0, 2));
    assertThat(fit.merge(fit).birth(2)).isEqualTo(new Proportion(0, 8));
    assertThat(fit.unseenSurvivalCounts()).containsExactly(0, 3, 4, 5, 6, 7, 8);
    assertThat(fit.unseenBirthCounts()).containsExactly(0, 1, 4, 5, 6, 7, 8);
  }

  @Test
  void leavesOutCellsBesideAnUncertainBoundary() {
    Fit fit = Fit.of(MOORE, Boundary.constant(0.5), BLINKER);
    assertThat(fit.unseenSurvivalCounts()).hasSize(8).doesNotContain(2);
    assertThat(fit.unseenBirthCounts()).hasSize(9);
  }

  @Test
  void refusesWhatIsNotAHistory() {
    Boundary dead = Boundary.dead();
    Grid first = BLINKER.get(0);
    assertThatThrownBy(() -> Fit.of(MOORE, dead, List.of(first))).hasMessageContaining("not 1");
    assertThatThrownBy(() -> Fit.of(MOORE, dead, List.of(first, first.pad(1))))
        .hasMessageContaining("Generation 1 is 5 x 5");
    assertThatThrownBy(() -> Fit.of(MOORE, dead, List.of(first, first.map(p -> p / 2))))
        .hasMessageContaining("between 0 and 1");
    assertThatThrownBy(() -> Fit.of(Neighbourhood.parse("(1,0)@0.9/0"), dead, BLINKER))
        .hasMessageContaining("misread");
  }

  @Test
  void canBeInterrupted() {
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> Fit.of(MOORE, Boundary.dead(), BLINKER))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void hasALineForEachCountOfItsNeighbourhoodAndNoOther() {
    List<Grid> history = List.of(Grid.parse("O"), Grid.parse("O"));
    Fit fit = Fit.of(Neighbourhood.vonNeumann(), Boundary.dead(), history);
    assertThat(fit.toString())
        .hasLineCount(5)
        .startsWith("0: survival 1.000")
        .endsWith("4: survival unseen, birth unseen");
    assertRefused(() -> fit.birth(5), "count is 5", "0 to 4");
    assertRefused(() -> fit.survival(-1), "count is -1");
    assertRefused(
        () -> fit.merge(Fit.of(Neighbourhood.moore(), Boundary.dead(), history)), "can't merge");
  }
}
