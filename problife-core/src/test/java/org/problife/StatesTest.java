package org.problife;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.problife.testing.Statistics.assertPlausible;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.problife.inference.GridBounds;
import org.problife.inference.Inference;
import org.problife.sampling.Estimate;
import org.problife.sampling.Sampler;
import org.problife.testing.BruteForce;
import org.problife.testing.Draw;
import org.problife.testing.Plain;

class StatesTest {
  private static final Ruleset SIR =
      ProbLife.states("S", "I", "R")
          .alive("I")
          .change("S", "I", n -> 1 - Math.pow(0.7, n))
          .change("I", "R", 0.1)
          .build();

  @Test
  void textGivesBackAChanceThatLiesBesideAShorterOne() {
    var random = new Random(1);
    for (int i = 0; i < 2000; i++) {
      double each = random.nextDouble();
      Ruleset rules =
          ProbLife.states("S", "I")
              .alive("I")
              .neighbourhood(Neighbourhood.of(Neighbour.at(0, 1)))
              .change("S", "I", n -> n * each)
              .build();
      assertThat(Ruleset.parse(rules.toString())).isEqualTo(rules);
    }
  }

  @Test
  void aPlainStartIsInTheFirstLiveAndDeadStates() {
    Grid later = SIR.evolve(Grid.parse("O.O."), 1);
    assertThat(later.in("I").distance(Grid.parse("0.9 0.51 0.9 0.3"))).isLessThan(1e-15);
    assertThat(later.in("R").distance(Grid.parse("0.1 0 0.1 0"))).isLessThan(1e-15);
    assertThat(later.in("S").distance(Grid.parse("0 0.49 0 0.7"))).isLessThan(1e-15);
    assertThat(later.population()).isCloseTo(2.61, within(1e-14));
    assertThat(SIR.changeChance("I", "I", 3)).isEqualTo(0.9);
  }

  @Property(seed = "1", tries = 120)
  void theFormulaIsThePlainReference(@ForAll Random random) {
    Draw draw = new Draw(random).withStates(random.nextInt(8) == 0 ? 20 : 5);
    boolean crisp = random.nextInt(4) == 0;
    Grid start = draw.grid(draw.oneOf(1, 5, 64, 67), draw.between(1, 4), crisp);
    Stepper stepper = draw.stepper(start, crisp);
    assertThat(stepper.evolve(start, 3).distance(Plain.formula(stepper, start, 3)))
        .isLessThan(1e-12);
  }

  @Property(seed = "2", tries = 150)
  void exactAnswersAndEnsemblesAreBruteForces(@ForAll Random random) {
    Draw draw = new Draw(random).withStates(6);
    Grid start = draw.tinyGrid();
    Stepper stepper = draw.tinyStepper(start);
    int t = draw.between(0, 4);
    Grid truth = new BruteForce(stepper, start).marginals(t);
    assertThat(Inference.of(stepper, start).marginals(t).distance(truth)).isLessThan(1e-11);
    GridBounds bounds = Inference.of(stepper, start).marginalBounds(t, 0.2);
    Estimate estimate = Sampler.of(stepper, 1).estimate(start, t, 3000);
    for (String state : draw.states()) {
      assertThat(estimate.in(state).population(t).value())
          .isCloseTo(estimate.mean().in(state).population(), within(1e-12));
      Draw.forEachCell(
          start,
          (x, y, z) -> {
            double chance = truth.in(state).get(x, y, z);
            assertPlausible(
                Math.round(3000 * estimate.in(state).mean().get(x, y, z)),
                3000,
                Math.rint(chance * 1e12) / 1e12,
                stepper);
            assertThat(chance)
                .isBetween(
                    bounds.in(state).lower().get(x, y, z) - 1e-12,
                    bounds.in(state).upper().get(x, y, z) + 1e-12);
          });
    }
  }

  @Property(seed = "3", tries = 30)
  void worldsOfWideGridsHaveTheFormulasFirstStep(@ForAll Random random) {
    Draw draw = new Draw(random).withStates(5);
    Grid start = draw.grid(draw.oneOf(63, 65), 2, true);
    Stepper stepper = draw.stepper(start, false);
    Grid chances = Plain.formula(stepper, start, 1);
    List<Grid> worlds =
        IntStream.range(0, 300)
            .mapToObj(seed -> Sampler.of(stepper, seed).evolve(start, 1))
            .toList();
    for (String state : draw.states()) {
      Grid chance = chances.in(state);
      List<Grid> own = worlds.stream().map(world -> world.in(state)).toList();
      Draw.forEachCell(
          start,
          (x, y, z) -> {
            if (!Plain.seesACoinTwice(stepper, start, x, y, z)) {
              assertPlausible(
                  own.stream().filter(world -> world.get(x, y, z) == 1).count(),
                  300,
                  Math.rint(chance.get(x, y, z) * 1e12) / 1e12,
                  stepper);
            }
          });
    }
  }

  @Property(seed = "4", tries = 6)
  void largeNeighbourhoodsAndThreadsServeStates(@ForAll Random random) {
    Draw draw = new Draw(random).withStates(4);
    boolean crisp = random.nextBoolean();
    Grid start = draw.grid(20, 9, crisp);
    Stepper stepper =
        draw.rules(Neighbourhood.moore(7), crisp).stepper().withBoundary(Boundary.torus());
    assertThat(stepper.evolve(start, 2).distance(Plain.formula(stepper, start, 2)))
        .isLessThan(1e-12);
    Grid large = draw.grid(600, 300, crisp).layer(0);
    Stepper small =
        draw.rules(Neighbourhood.moore(), false).stepper().withBoundary(Boundary.torus());
    assertThat(small.withThreads(3).evolve(large, 5))
        .isEqualTo(small.withThreads(1).generations(large).skip(5).findFirst().orElseThrow());
    assertThat(Sampler.of(small.withThreads(3), 1).evolve(large, 5))
        .isEqualTo(Sampler.of(small.withThreads(1), 1).world(large).next(2).next(3).grid());
  }

  @Test
  void theOpenPlaneKeepsCellsThatAreNoLongerAlive() {
    Ruleset once = Ruleset.parse("states S,I,R; alive I; S->I 1 each; I->R 1");
    Grid later = once.stepper().withBoundary(Boundary.open()).evolve(Grid.parse("O"), 100);
    assertThat(later.in("R").population()).isEqualTo(199 * 199);
    assertThat(later.trim().population()).isEqualTo(800);
  }

  @Test
  @Tag("slow")
  void aCellAgesThroughAll256States() {
    Ruleset ageing = Ruleset.parse("B/S/C256");
    assertThat(ageing.evolve(Grid.parse("O."), 254).in("255")).isEqualTo(Grid.parse("O."));
    assertThat(ageing.evolve(Grid.parse("0.5 ."), 254).in("255")).isEqualTo(Grid.parse("0.5 ."));
    assertThat(Inference.of(ageing.stepper(), Grid.parse("0.5 .")).marginals(255).in("0"))
        .isEqualTo(Grid.parse("OO"));
  }

  @Test
  void rearrangingKeepsStatesAndMappingRefusesThem() {
    Grid grid = SIR.evolve(Grid.parse("O..\n..."), 3);
    assertThat(grid.pad(2).crop(2, 2, 3, 2)).isEqualTo(grid);
    assertThat(Grid.empty(5, 5).place(grid, 1, 1).trim()).isEqualTo(grid);
    assertThat(Grid.stack(List.of(grid, grid)).layer(1)).isEqualTo(grid);
    assertThat(grid.coarsen(3).in("R").get(0, 0)).isCloseTo(grid.in("R").density(), within(1e-15));
    assertThatThrownBy(() -> grid.threshold(0.5)).hasMessageContaining("states S, I, R");
    assertThatThrownBy(() -> Ruleset.parse("life").evolve(grid, 1))
        .hasMessageContaining("no states");
  }

  @Property(seed = "5")
  void textReadsBackAsAnEqualRuleset(@ForAll Random random) {
    Ruleset rules = new Draw(random).withStates(6).rules(random.nextBoolean());
    assertThat(Ruleset.parse(rules.toString())).isEqualTo(rules).hasSameHashCodeAs(rules);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      STATES S, I, R;alive I;S > I: 0.3 EACH; I->R .1;  | states S,I,R; alive I; S->I 0.3 each; I->R 0.1
      states T,F; alive F; T->F 0.6 each and 1e-4; F->T on 0@0.5,7-8; N=moore | states T,F; alive F; T->F 0.6 each and 1e-4; F->T on 0@0.5,7-8
      states dead,alive; alive alive; dead->alive on 3; alive->dead on 0-1,4-8 | B3/S23
      345/2/4 | B2/S345/C4
      /2/3 | B2/S/C3
      g4b2s345 | B2/S345/C4
      B2@0.8/S345@0.1/C4H | B2@0.8/S345@0.1/C4H
      B2-a/S2k@0.3/C5 | B2-a/S2k@0.3/C5
      MAPf/8+Aw/3 | MAPf/8+Aw/3
      R2,C7,M1,S3..5,B4..4,NM | R2,C7,S2-4,B4
      B3/S23/2 | B3/S23
      """)
  void ruleTextHasOneTidyForm(String text, String tidy) {
    assertThat(Ruleset.parse(text)).hasToString(tidy).isEqualTo(Ruleset.parse(tidy));
  }

  @Test
  void aChanceForEachNeighbourMovesToAnotherNeighbourhood() {
    assertThat(SIR).isEqualTo(Ruleset.parse("states S,I,R; alive I; S->I 0.3 each; I->R 0.1"));
    assertThat(SIR.withNeighbourhood(Neighbourhood.moore(2)).changeChance("S", "I", 20))
        .isCloseTo(1 - Math.pow(0.7, 20), within(1e-15));
    assertThat(Ruleset.parse("345/2/4").withNeighbourhood(Neighbourhood.hexagonal()))
        .hasToString("B2/S345/C4H");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      states S,I,R; alive I; S->I 0.3 each; S->R 0.5 | out of S sum to 1.01 at a count of 2
      states S,I,R; alive I; I->S 0.6; I->R 0.5 | out of I sum to 1.1.
      states S,I; alive I; S->X 0.1 | no state called "X"
      states S,I; alive X | no state called "X"
      states S,I; S->I 0.1 | none is alive
      states S,I; alive S,I | all are alive
      states S,S; alive S | S is named twice
      states S,I?; alive S | "I?" can't name a state
      states S,I; alive I; S->S 0.1 | is no change
      states S,I; alive I; S->I 0.1; S->I 0.2 | from S to I is given twice
      states S,I; alive I; S->I 30 each | from S to I is 30
      states S,I; alive I; S->I on 9 | can't have 9 live neighbours
      states S,I; alive I; S->I | Expected
      S->I 0.1 | must list its states first
      B2/S/C257 | 2 to 256 states, not 257
      """)
  void badTextIsRefusedByName(String text, String message) {
    assertThatThrownBy(() -> Ruleset.parse(text))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(message);
  }

  @Test
  void anAgeingRuleWhoseArrangementsAreLostToRoundingOnlyCounts() {
    Ruleset rules = Ruleset.parse("B3/S2a@1e-20/C3");
    assertThat(rules).isEqualTo(Ruleset.parse("B3/S/C3")).hasToString("B3/S/C3");
  }
}
