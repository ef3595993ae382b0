package org.problife.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.problife.testing.Statistics.assertPlausible;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.problife.Grid;
import org.problife.ProbLife;

class SweepTest {
  /** Each cell starts alive with chance d and survives with chance s, whatever its neighbours. */
  private static final Sweep DECAY =
      Sweep.of(
          at -> ProbLife.rules().surviveBetween(0, 8, at.get("s")).build().stepper(),
          at -> Grid.of(3, 2, (x, y) -> at.get("d")));

  private static final Sweep SIX = DECAY.vary("s", 0.5, 0.9).vary("d", 0.2, 0.6, 1);

  @Test
  void aRowHasThePointsDensityErrorAndExtinction() {
    List<Sweep.Row> table = SIX.run(3, 20_000, 1);

    assertThat(table).hasSize(6);
    assertThat(table.get(1).point()).hasToString("s=0.5, d=0.6");
    for (Sweep.Row row : table) {
      double p = row.point().get("d") * Math.pow(row.point().get("s"), 3);
      double error = Math.sqrt(p * (1 - p) / 6 / 20_000);
      assertThat(row.density().value()).isCloseTo(p, within(4 * error));
      assertThat(row.density().standardError()).isCloseTo(error, within(error / 20));
      assertPlausible(row.extinction().count(), row.runs(), Math.pow(1 - p, 6), row);
    }
  }

  @Test
  void piecesThreadsAndOtherPointsChangeNoRow() {
    List<Sweep.Row> table = SIX.withThreads(3).run(3, 1000, 1);
    var pieces = new ArrayList<>(SIX.split(3, 1000, 1, 5));
    Collections.shuffle(pieces, new Random(1));

    assertThat(Sweep.merge(pieces.stream().map(Sweep.Piece::run).toList()))
        .isEqualTo(table)
        .isEqualTo(SIX.withThreads(1).run(3, 1000, 1))
        .contains(DECAY.vary("d", 0.6).vary("s", 0.9).run(3, 1000, 1).get(0));
  }

  @Test
  void pointsHaveCoinsOfTheirOwn() {
    List<Sweep.Row> table = DECAY.vary("s", 0.8).vary("d", 1).vary("unused", 1, 2).run(3, 9999, 1);
    assertThat(table.get(0).density()).isNotEqualTo(table.get(1).density());
  }

  @Test
  void progressRisesToTheTotalOnTheCallersThread() {
    Thread caller = Thread.currentThread();
    var shares = new ArrayList<Double>();
    SIX.withThreads(2)
        .withProgress(
            (done, total) -> {
              assertThat(Thread.currentThread()).isSameAs(caller);
              shares.add((double) done / total);
            })
        .run(3, 100_000, 1);
    assertThat(shares).isSorted().endsWith(1.0);
  }

  @Test
  void badParametersAreNamedBeforeAnyRun() {
    assertThatThrownBy(() -> DECAY.vary("s", 0.5, 1.5).vary("d", 1).run(1, 1L << 40, 1))
        .hasMessageContaining("At s=1.5, d=1: The chance of survival is 1.5");
    assertThatThrownBy(() -> DECAY.vary("s", 1).run(1, 1, 1)).hasMessageContaining("called \"d\"");
    assertThatThrownBy(() -> SIX.vary("s", 1)).hasMessageContaining("its own name");
    assertThatThrownBy(() -> SIX.vary("=1+1", 1)).hasMessageContaining("can't be called");
    assertThatThrownBy(() -> SIX.vary("t", 1, 1)).hasMessageContaining("all different");
    assertThatThrownBy(() -> SIX.vary("t", Double.NaN)).hasMessageContaining("finite");
  }
}
