package org.problife.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.problife.Boundary;
import org.problife.Grid;
import org.problife.Neighbour;
import org.problife.Neighbourhood;
import org.problife.Ruleset;
import org.problife.Schedule;
import org.problife.Stepper;
import org.problife.sampling.Sampler;
import org.problife.testing.Draw;
import org.problife.testing.Plain;

class BeliefsTest {
  private static final Stepper PAPER =
      Ruleset.parse("problife").stepper().withBoundary(Boundary.torus());

  private static Draw draw(Random random) {
    return random.nextBoolean() ? new Draw(random) : new Draw(random).withStates(4);
  }

  private static Evidence any(Draw draw, int x, int y, int t) {
    return draw.states().isEmpty() || draw.random().nextBoolean()
        ? Evidence.of(new Observation(x, y, 0, t, draw.random().nextBoolean()))
        : Evidence.state(x, y, t, draw.states().get(draw.between(0, draw.states().size() - 1)));
  }

  @Property(seed = "1", tries = 60)
  void evidenceThatSaysNothingLeavesTheFormula(@ForAll Random random) {
    Draw draw = draw(random);
    Grid start = draw.grid(draw.between(1, 12), draw.between(1, 6), false);
    Stepper stepper = draw.stepper(start, false);
    stepper =
        draw.states().isEmpty() && random.nextInt(4) == 0 ? stepper.withTemperature(0.3) : stepper;
    Beliefs beliefs = Beliefs.of(stepper, start, any(draw, 0, 0, 3).withErrors(0.5, 0.5));
    assertThat(beliefs.hasConverged()).isTrue();
    for (int t : new int[] {0, 2, 5}) {
      assertThat(beliefs.marginals(t).distance(Plain.formula(stepper, start, t))).isLessThan(1e-9);
    }
    assertThat(Beliefs.of(stepper, start, Evidence.of()).marginals(2))
        .isEqualTo(stepper.evolve(start, 2));
  }

  /** One cell's parents and itself have no loop between them, whatever the rule. */
  @Property(seed = "2", tries = 80)
  void oneObservationOfTheFirstStepGivesTheExactStart(@ForAll Random random) {
    Draw draw = draw(random);
    Grid start = draw.grid(7, 7, false).layer(0);
    Stepper stepper =
        draw.stepper(start, false)
            .withBoundary(draw.oneOf(Boundary.dead(), Boundary.torus(), Boundary.constant(0.3)));
    int x = draw.between(0, 6);
    int y = draw.between(0, 6);
    List<List<Neighbour>> read = Plain.neighboursAt(Plain.at(stepper, 0), x, y, 0);
    if (read.stream()
        .allMatch(
            own ->
                own.size() <= 12
                    && own.stream().allMatch(n -> n.dz() == 0)
                    && own.stream().map(n -> n.misread(1, 0)).distinct().count() == own.size())) {
      Evidence seen =
          any(draw, x, y, 1).withErrors(0.1, 0.2).and(any(draw, 3, 3, 0).withErrors(0.3, 0.1));
      assertThat(
              Beliefs.of(stepper, start, seen)
                  .marginals(0)
                  .distance(Inference.of(stepper, start).given(seen).marginals(0)))
          .isLessThan(1e-7);
    }
  }

  /** A cell whose one neighbour is outside is a hidden Markov chain. */
  @Property(seed = "3", tries = 15)
  void aChainThroughTimeIsExact(@ForAll Random random) {
    Draw draw = draw(random);
    Neighbourhood far = Neighbourhood.of(Neighbour.at(3, 0));
    Stepper stepper =
        Schedule.of(draw.rules(far, false).stepper(), 2)
            .then(draw.rules(far, false).stepper(), 1)
            .repeated()
            .withBoundary(Boundary.constant(0.4));
    Grid start = draw.grid(2, 1, false);
    Evidence seen =
        any(draw, 0, 0, 2).and(any(draw, 0, 0, 6)).and(any(draw, 1, 0, 4)).withErrors(0.05, 0.2);
    Beliefs beliefs = Beliefs.of(stepper, start, seen);
    for (int t = 0; t < 9; t++) {
      assertThat(
              beliefs.marginals(t).distance(Inference.of(stepper, start).given(seen).marginals(t)))
          .isLessThan(1e-7);
    }
  }

  @Property(seed = "4", tries = 60)
  void certainAndContradictoryEvidenceStillGivesChances(@ForAll Random random) {
    Draw draw = draw(random);
    boolean crisp = random.nextBoolean();
    Grid start = draw.grid(5, 4, crisp);
    Stepper stepper = draw.stepper(start, crisp);
    Evidence seen =
        Evidence.frame(draw.grid(5, 4, true).layer(0), 3)
            .and(any(draw, 1, 1, 1))
            .and(any(draw, 1, 1, 1));
    Beliefs beliefs = Beliefs.of(stepper, start, seen, 20);
    for (int t = 0; t < 5; t++) {
      for (double[] cell : Plain.chances(beliefs.marginals(t))) {
        assertThat(Arrays.stream(cell).sum()).isCloseTo(1, within(1e-9));
      }
    }
  }

  @Test
  void anImpossibleObservationIsCountedAndBelieved() {
    Beliefs beliefs =
        Beliefs.of(
            PAPER,
            Grid.empty(5, 5),
            Evidence.of(Observation.alive(2, 2, 1), Observation.dead(0, 0, 1)));
    assertThat(beliefs.contradictions()).isEqualTo(1);
    assertThat(beliefs.marginals(1)).isEqualTo(Grid.parse("O").pad(2));
    assertThat(beliefs.marginals(0)).isEqualTo(Grid.empty(5, 5));
    assertThat(beliefs.toString()).contains("1 impossible observation");
    assertThat(
            Beliefs.of(
                    PAPER,
                    Grid.of(5, 5, (x, y) -> 0.5),
                    Evidence.of(Observation.alive(2, 2, 1), Observation.dead(2, 2, 1)))
                .contradictions())
        .isEqualTo(1);
  }

  @Test
  void whatReallyHappenedIsNoContradiction() {
    Grid start = Grid.of(48, 48, (x, y) -> 0.3);
    Sampler sampler = Sampler.of(PAPER, 1);
    assertThat(
            Beliefs.of(
                    PAPER,
                    start,
                    Evidence.frame(sampler.evolve(start, 3), 3)
                        .and(Evidence.frame(sampler.evolve(start, 6), 6)))
                .contradictions())
        .isZero();
  }

  @Test
  void aRareCauseIsFound() {
    Stepper spread = Ruleset.parse("B1/S/N=(1,0)").stepper();
    Beliefs beliefs =
        Beliefs.of(spread, Grid.parse("0 0 0 1e-9"), Evidence.of(Observation.alive(0, 0, 3)));
    assertThat(beliefs.marginals(0).get(3, 0)).isCloseTo(1, within(1e-4));
    assertThat(beliefs.contradictions()).isZero();
  }

  @Test
  void falsePositivesDoNotMakeAnEpidemicOfNone() {
    Stepper sir = Ruleset.parse("states S,I,R; alive I; S->I 0.15 each; I->R 0.2").stepper();
    Evidence tests = Evidence.of();
    for (int day = 1; day <= 12; day++) {
      tests =
          tests.and(
              Evidence.frame(Grid.soup(50, 50, 0.3, day), Grid.soup(50, 50, 0.01, 100 + day), day));
    }
    Grid believed =
        Beliefs.of(sir, Grid.of(50, 50, (x, y) -> 0.001), tests.withErrors(0.01, 0.1))
            .marginals(12);
    // Some 90 tests are falsely positive.
    assertThat(2500 - believed.in("S").population()).isLessThan(10);
  }

  @Test
  void noisyFramesGiveCalibratedBeliefsOnAnyThreads() {
    Grid start = Grid.of(96, 96, (x, y) -> 0.3);
    List<Grid> truth = Sampler.of(PAPER, 1).generations(start).limit(7).toList();
    var random = new Random(1);
    Evidence seen = Evidence.of();
    for (int t = 1; t <= 6; t++) {
      seen =
          seen.and(
              Evidence.frame(
                      Grid.soup(96, 96, 0.5, t),
                      truth.get(t).map(alive -> random.nextDouble() < 0.05 ? 1 - alive : alive),
                      t)
                  .withErrors(0.05, 0.05));
    }
    Grid believed = Beliefs.of(PAPER.withThreads(2), start, seen, 25).marginals(3);
    double brier =
        Grid.of(96, 96, (x, y) -> Math.pow(believed.get(x, y) - truth.get(3).get(x, y), 2))
            .density();
    assertThat(brier).isLessThan(0.07);
    assertThat(believed.map(p -> p * (1 - p)).density()).isCloseTo(brier, within(brier / 5));
    Beliefs hasty = Beliefs.of(PAPER.withThreads(1), start, seen, 2);
    assertThat(hasty.hasConverged()).isFalse();
    assertThat(hasty.marginals(3))
        .isEqualTo(Beliefs.of(PAPER.withThreads(2), start, seen, 2).marginals(3));
  }

  @Test
  void onTheOpenPlaneAPlaceCountsFromTheStart() {
    Stepper open = PAPER.withBoundary(Boundary.open());
    Grid start = Grid.parse("0.5 1 1");
    Grid believed = Beliefs.of(open, start, Evidence.of(Observation.alive(1, -1, 1))).marginals(0);
    assertThat(believed.view(0, 0, 3, 1).distance(Grid.parse("OOO"))).isLessThan(1e-9);
  }

  @Test
  void longWorkIsReportedStoppedOrRefused() {
    Evidence seen = Evidence.of(Observation.alive(2, 2, 3));
    Grid start = Grid.of(9, 9, (x, y) -> 0.3);
    var told = new ArrayList<Long>();
    Beliefs.of(PAPER.withProgress((done, total) -> told.add(done)), start, seen, 3);
    assertThat(told).containsExactly(1L, 2L, 3L);
    assertThatThrownBy(
            () ->
                Beliefs.of(
                    PAPER.withProgress((done, total) -> Thread.currentThread().interrupt()),
                    start,
                    seen))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThatThrownBy(
            () -> Beliefs.of(PAPER, start, Evidence.of(Observation.alive(2, 2, Integer.MAX_VALUE))))
        .hasMessageContaining("MB of memory");
  }
}
