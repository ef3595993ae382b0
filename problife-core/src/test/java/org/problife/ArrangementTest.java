package org.problife;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.problife.sampling.Fit;

class ArrangementTest {
  private static final int[][] SIGNED = {{1, -2, 0}, {3, -1, 2}, {0, 1, -1}};

  private static Neighbourhood draw(Random random) {
    var places = new ArrayList<Neighbourhood>();
    int centre = random.nextInt(5) - 2;
    for (int i = random.nextInt(2); i < 2; i++) {
      int[][] weights = new int[3][3];
      for (int cell = 0; cell < 9; cell++) {
        weights[cell / 3][cell % 3] = random.nextBoolean() ? 0 : random.nextInt(7) - 3;
      }
      weights[0][1] = 2;
      weights[1][1] = centre;
      places.add(Neighbourhood.weighted(weights));
    }
    boolean misread = random.nextBoolean();
    return Neighbourhood.tiled(List.of(places))
        .map(n -> misread && n.dx() == 0 ? n.misread(0.75, 0.125) : n);
  }

  @Test
  void randomRulesReadBackAndStepAsTheirFunctionsSay() {
    var random = new Random(1);
    for (int trial = 0; trial < 60; trial++) {
      Neighbourhood own = draw(random);
      double[] table = random.ints(64, 0, 5).mapToDouble(i -> i / 4.0).toArray();
      int extra = trial % 2;
      Ruleset rules =
          Ruleset.of(
              own,
              (alive, around) ->
                  table[
                      (around.count() + (alive ? 31 : 0) + (around.isAlive(0, -1) ? 7 * extra : 0))
                          & 63]);
      assertThat(rules.isCounting() || extra == 1).isTrue();
      assertThat(Ruleset.parse(rules.toString())).isEqualTo(rules).hasSameHashCodeAs(rules);
      double[][] cells = new double[3][4];
      for (double[] row : cells) {
        Arrays.setAll(row, x -> random.nextDouble());
      }
      Grid next = rules.evolve(Grid.of(cells), 1);
      for (int x = 1; x < 3; x++) {
        List<Neighbour> neighbours = own.neighbours(x, 1);
        double expected = 0;
        for (int bits = 0; bits < 2 << neighbours.size(); bits++) {
          boolean alive = bits % 2 == 1;
          double share = alive ? cells[1][x] : 1 - cells[1][x];
          int index = alive ? 31 + own.centreWeight() : 0;
          for (int i = 0; i < neighbours.size(); i++) {
            Neighbour n = neighbours.get(i);
            double p = cells[1 + n.dy()][x + n.dx()];
            double read = p * n.ifAlive() + (1 - p) * n.ifDead();
            boolean live = (bits >> (i + 1) & 1) == 1;
            share *= live ? read : 1 - read;
            index +=
                live ? own.weights(x, 1).get(i) + (n.dx() == 0 && n.dy() == -1 ? 7 * extra : 0) : 0;
          }
          int seen = bits;
          assertThat(Tables.chance(rules, x, 1, alive, i -> (seen >> (i + 1) & 1) == 1))
              .isEqualTo(table[index & 63]);
          expected += share * table[index & 63];
        }
        assertThat(next.get(x, 1)).as("%s", rules).isCloseTo(expected, within(1e-12));
      }
    }
  }

  @Test
  void aFunctionThatCountsIsAskedOnceAndGivesTheCountingRuleset() {
    var calls = new AtomicInteger();
    Ruleset life =
        Ruleset.of(
            Neighbourhood.moore(),
            (alive, around) -> {
              calls.incrementAndGet();
              return around.count() == 3 || (alive && around.count() == 2) ? 1 : 0;
            });
    life.evolve(Grid.soup(5, 5, 0.5, 1), 2);
    assertThat(life).isEqualTo(Ruleset.parse("life"));
    assertThat(calls).hasValue(512);
    Neighbourhood gaps = Neighbourhood.weighted(new int[][] {{2, 1, 5}});
    assertThat(Ruleset.of(gaps, (alive, around) -> alive ? 0.5 : 0))
        .isEqualTo(ProbLife.rules().neighbourhood(gaps).surviveBetween(0, 8, 0.5).build());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "B2-a@0.5,3/S12k",
        "B2e@1e-9,3e/S",
        "MAPf/8+Aw",
        "DB(3?0.6|0)/S(0?^0|0.9)/N=moore",
        "R1,C2,S4-6,B5,NW121202121",
        "R1,C2,S-1..1@0.5,B-1,2,NW000000810002000000",
        "R1,C2,S300,B1,N=(0,0)*300(1,0)"
      })
  void textIsWrittenAsItWasRead(String text) {
    assertThat(Ruleset.parse(text)).hasToString(text);
  }

  @Test
  void aProviderTakesParameters() {
    assertThat(Ruleset.parse("B1/S/N=Knight:3").neighbourhood().neighbours(0, 0))
        .hasSize(8)
        .contains(Neighbour.at(-1, 3));
    assertThatThrownBy(() -> Neighbourhood.parse("knight:far"))
        .hasMessageContaining("\"knight:far\" has a bad number");
  }

  @Test
  void aFitCountsByWeight() {
    Neighbourhood own = Neighbourhood.weighted(SIGNED);
    Ruleset rules =
        ProbLife.rules()
            .neighbourhood(own)
            .surviveBetween(-2, 1, 1)
            .birth(-1, 1)
            .birth(3, 1)
            .build();
    Grid start = Grid.soup(60, 60, 0.5, 1);
    assertThat(Fit.of(own, Boundary.dead(), List.of(start, rules.evolve(start, 1))).ruleset())
        .isEqualTo(rules);
  }

  @Test
  void mistakesAreRefusedByName() {
    Neighbourhood four = Neighbourhood.vonNeumann();
    assertThatThrownBy(() -> Ruleset.of(Neighbourhood.moore(2), (alive, around) -> 0))
        .hasMessageContaining("at most 16 neighbours, not 24");
    assertThatThrownBy(() -> Ruleset.of(four, (alive, around) -> around.isAlive(1, 1) ? 1 : 0))
        .hasMessageContaining("(1,1), which is not a neighbour");
    assertThatThrownBy(() -> Ruleset.of(four, (alive, around) -> around.count()))
        .hasMessageContaining("dead cell with live neighbours (0,-1)(-1,0) is 2");
    assertThatThrownBy(() -> Ruleset.parse("B2a/S").toBuilder())
        .hasMessageContaining("B2a/S goes by arrangement");
    assertThatThrownBy(() -> Ruleset.parse("B2a/S").withNeighbourhood(four))
        .hasMessageContaining("other offsets");
    assertThatThrownBy(() -> Ruleset.parse("DB(8?1|0)/S0"))
        .hasMessageContaining("a neighbour below 8");
    assertThatThrownBy(() -> Ruleset.parse("DB0/S^0")).hasMessageContaining("earlier bracket");
    assertThatThrownBy(() -> Neighbourhood.weighted(new int[][] {{1, 1}}))
        .hasMessageContaining("odd sides");
    assertThatThrownBy(() -> Neighbourhood.weighted(new int[][] {{1 << 20, 0, -1}}))
        .hasMessageContaining("add up to 1048577");
  }
}
