package org.problife;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.problife.inference.Inference;
import org.problife.inference.Observation;
import org.problife.sampling.Fit;
import org.problife.sampling.Sampler;
import org.problife.testing.Draw;
import org.problife.testing.Plain;

class OpenPlaneTest {
  private static final Stepper LIFE = Ruleset.parse("life").stepper().withBoundary(Boundary.open());
  private static final Stepper PAPER = LIFE.withRuleset(Ruleset.parse("problife"));
  private static final Grid GLIDER = Grid.parse(".O.\n..O\nOOO");

  private static List<Long> place(Grid grid) {
    return List.of(grid.originX(), grid.originY(), grid.originZ());
  }

  @Test
  void theAcornHas633CellsAtGeneration5206() {
    assertThat(LIFE.evolve(Grid.parse(".O.....\n...O...\nOO..OOO"), 5206).population())
        .isEqualTo(633);
  }

  @Test
  void aResultKnowsWhereItLies() {
    Grid later = LIFE.evolve(GLIDER.withOrigin(-70, 5, 0).pad(3), 400);
    assertThat(later).isEqualTo(GLIDER);
    assertThat(place(later)).containsExactly(30L, 105L, 0L);
    assertThat(later.view(31, 104, 3, 2)).isEqualTo(Grid.parse("...\nO.."));
  }

  @Test
  void aTubeGrowsOneWayAndWrapsTheOther() {
    Grid later = LIFE.withBoundary(Boundary.parse("tube:x")).evolve(GLIDER.pad(0, 0, 0, 7), 400);
    assertThat(later).isEqualTo(GLIDER.pad(0, 0, 0, 7));
    assertThat(place(later)).containsExactly(100L, 0L, 0L);
  }

  @Property(seed = "1", tries = 40)
  void theFormulaIsThatOfAGridTooWideToMatter(@ForAll Random random) {
    var draw = new Draw(random);
    Ruleset rules = draw.rules(draw.neighbourhood(true), false).toBuilder().birth(0, 0).build();
    Grid start = draw.soft(4, 3).withOrigin(draw.between(-99, 99), draw.between(-99, 99), 0);
    Grid wide =
        start
            .covering(Grid.empty(16, 15).withOrigin(start.originX() - 6, start.originY() - 6, -2))
            .covering(start.withOrigin(start.originX(), start.originY(), 2));

    Grid open = rules.stepper().withBoundary(Boundary.open()).evolve(start, 2);

    assertThat(open.covering(wide).distance(Plain.formula(rules.stepper(), wide, 2)))
        .isLessThan(1e-14);
  }

  @Property(seed = "2", tries = 20)
  void aSampledWorldIsTheSameHoweverItsRunIsCutUp(@ForAll Random random) {
    Sampler sampler =
        Sampler.of(LIFE.withRuleset(Ruleset.parse("B2@0.4,3/S23@0.9")), random.nextLong());
    Grid start = Grid.of(9, 9, (x, y) -> 0.5).withOrigin(random.nextInt(), random.nextInt(), 0);
    Grid whole = sampler.evolve(start, 90);
    Grid resumed = sampler.fromGeneration(37).evolve(sampler.evolve(start.pad(5), 37), 53);
    Grid streamed = sampler.generations(start).skip(90).findFirst().orElseThrow();

    assertThat(whole.width()).isGreaterThan(30);
    assertThat(whole).isEqualTo(resumed).isEqualTo(streamed);
    assertThat(place(whole)).isEqualTo(place(resumed)).isEqualTo(place(streamed));
  }

  @Test
  void ensemblesInferenceAndFittingSeeNoEdge() {
    Grid row = Grid.parse("OOO");
    Grid exact = Inference.of(PAPER, row).marginals(3);
    Grid padded = Inference.of(PAPER.withBoundary(Boundary.dead()), row.pad(3)).marginals(3);
    assertThat(exact).isEqualTo(padded);
    assertThat(place(exact)).containsExactly(-3L, -3L, 0L);
    assertThat(
            Inference.of(PAPER, row)
                .chanceOf(Observation.alive(1, -1, 1), Observation.dead(-40, 0, 1)))
        .isCloseTo(0.8, within(1e-15));
    assertThat(Sampler.of(PAPER, 1).estimate(row, 3, 100_000).mean().distance(exact))
        .isLessThan(0.01);
    assertThat(
            Fit.of(
                    Neighbourhood.moore(),
                    Boundary.open(),
                    LIFE.generations(GLIDER).limit(5).toList())
                .ruleset())
        .isEqualTo(LIFE.ruleset());
  }

  @Test
  void aPatternThatMovesIsNotPeriodic() {
    assertThat(LIFE.run(GLIDER, Until.periodic(4, 0), 20).fate()).isEqualTo(Outcome.Fate.UNSETTLED);
    assertThat(LIFE.run(Grid.parse("OOO"), Until.periodic(4, 0), 20).period()).isEqualTo(2);
    assertThat(LIFE.run(Grid.parse("OO"), Until.extinct(0), 20).generation()).isOne();
  }

  @Test
  void whatNeedsAnEdgeIsRefused() {
    assertThatThrownBy(() -> LIFE.withRuleset(Ruleset.parse("B03/S23")).step(GLIDER))
        .hasMessageContaining("B0");
    assertThatThrownBy(() -> LIFE.withZone(GLIDER, PAPER.ruleset()).step(GLIDER))
        .hasMessageContaining("fixed size");
  }

  @Test
  void aFarObservationLeavesTheTileWhereItBegan() {
    Stepper tiled = LIFE.withRuleset(Ruleset.parse("B1@0.5/S/N=(1,0);(0,1)|(-1,0);(0,-1)"));
    Grid next = tiled.step(Grid.parse("OO\nO."));
    for (int far = 5; far < 9; far++) {
      Grid exact =
          Inference.of(tiled, Grid.parse("OO\nO."))
              .given(Observation.dead(-far, -far - far / 2, 1))
              .marginals(1);
      assertThat(exact.distance(next.covering(exact))).isZero();
    }
  }
}
