package org.problife.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.problife.testing.Refusals.assertRefused;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.problife.Grid;
import org.problife.Ruleset;
import org.problife.Schedule;
import org.problife.Stepper;

class StatisticTest {
  private static Ensemble ensemble(int side, int threads) {
    return Sampler.of(Ruleset.parse("problife").stepper().withThreads(threads), 4)
        .ensemble(Grid.of(side, side, (x, y) -> 0.4), 4);
  }

  private static double awkward(List<Grid> history) {
    return history.stream().mapToDouble(grid -> Math.sin(grid.population())).sum() / 3;
  }

  @Test
  void theMeanAndQuantilesAreThoseOfTheRunsValues() {
    var values = new ConcurrentLinkedQueue<Double>();
    Estimate estimate =
        ensemble(8, 2)
            .withStatistic(
                "awkward",
                history -> {
                  values.add(awkward(history));
                  return awkward(history);
                })
            .withStatistic("second", history -> history.get(2).population())
            .withStatistic("fixed", history -> 0.1)
            .run(100);
    List<Double> sorted = values.stream().sorted().toList();
    Statistic statistic = estimate.statistic("awkward");
    assertThat(sorted).hasSize(100);
    for (int percent = 0; percent <= 100; percent++) {
      assertThat(statistic.quantile(percent / 100.0))
          .isEqualTo(sorted.get(Math.max(0, percent - 1)));
    }
    Statistic second = estimate.statistic("second");
    assertThat(second.mean().value()).isEqualTo(estimate.population(2).value());
    assertThat(second.interval().upper())
        .isCloseTo(estimate.populationInterval(2).upper(), within(1e-12));
    assertThat(estimate.statistic("fixed").mean()).isEqualTo(new Mean(0.1, 0));
  }

  @Test
  void splittingChangesNoBit() {
    for (int side : new int[] {8, 70}) {
      Ensemble ensemble =
          ensemble(side, 3)
              .withStatistic("s", StatisticTest::awkward)
              .withEvent("e", grid -> grid.get(3, 3) == 1);
      Estimate whole = ensemble.run(500);
      var pieces = new ArrayList<>(ensemble.split(500, 7));
      Collections.shuffle(pieces, new Random(1));
      Estimate merged =
          pieces.stream().map(Ensemble.Piece::run).reduce(Estimate::merge).orElseThrow();
      assertThat(merged).isEqualTo(whole);
      assertThat(merged.statistic("s").mean()).isEqualTo(whole.statistic("s").mean());
      assertThat(merged.event("e")).isEqualTo(whole.cell(3, 3));
    }
  }

  private static <T> T sent(T value, Class<T> type) throws Exception {
    var bytes = new ByteArrayOutputStream();
    try (var out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    }
    try (var in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
      return type.cast(in.readObject());
    }
  }

  @Test
  void aPieceOfAScheduleWithAMapTravelsAndItsEstimateComesBack() throws Exception {
    Stepper life = Ruleset.parse("life").stepper();
    Schedule schedule =
        Schedule.of(life, 1)
            .then(life.withZone(Grid.of(8, 8, (x, y) -> x / 7.0), Ruleset.parse("B2/S")), 2)
            .repeated();
    Ensemble ensemble =
        Sampler.of(schedule, 1)
            .ensemble(Grid.soup(8, 8, 0.4, 1), 5)
            .withStatistic(
                "s", (ToDoubleFunction<List<Grid>> & Serializable) StatisticTest::awkward);
    Estimate away = sent(ensemble.split(99, 1).get(0), Ensemble.Piece.class).run();
    assertThat(sent(away, Estimate.class)).isEqualTo(ensemble.run(99));
  }

  @Test
  void mistakesAreRefusedByName() {
    Ensemble ensemble = ensemble(8, 2).withStatistic("s", List::size).withEvent("e", Grid::isCrisp);
    assertRefused(
        () -> ensemble.withStatistic("ratio", history -> Double.NaN).run(9), "\"ratio\"", "NaN");
    assertRefused(
        () -> ensemble.withStatistic("log", history -> Math.log(0)).run(9), "\"log\"", "Infinity");
    assertRefused(() -> ensemble.withStatistic("e", List::size), "already");
    assertRefused(() -> ensemble.run(9).statistic("e"), "no statistic", "[s]");
    assertRefused(() -> ensemble.run(9).event("s"), "no event", "[e]");
    assertRefused(() -> ensemble.run(9).statistic("s").quantile(50), "50");
  }

  @Test
  void itsTextHasTheMeanAndTheMedian() {
    Estimate still =
        Sampler.of(Ruleset.parse("life").stepper(), 1)
            .ensemble(Grid.parse("OO\nOO"), 1)
            .withStatistic("cells", run -> run.get(1).population())
            .run(64);
    assertThat(still.statistic("cells").toString()).startsWith("mean 4").endsWith(", median 4");
  }
}
