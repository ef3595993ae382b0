package org.problife.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;
import static org.problife.testing.Refusals.assertRefused;
import static org.problife.testing.Statistics.assertPlausible;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.problife.Boundary;
import org.problife.Grid;
import org.problife.ProbLife;
import org.problife.Ruleset;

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
    assertThat(table.stream().map(Sweep.Row::hashCode)).doesNotHaveDuplicates();
  }

  @Test
  void aPieceNamesItsPointAndRuns() {
    assertThat(SIX.split(3, 100, 1, 1).get(0)).hasToString("s=0.5, d=0.2, runs 0 to 99");
  }

  @Test
  void columnsNameEachFigureAndKeepClearOfTheParameters() {
    Sweep.Row row = DECAY.vary("s", 0.5).vary("d", 0.5).vary("Runs", -0.0).run(1, 100, 1).get(0);
    Interval extinct = row.extinction().interval();
    assertThat(row.columns())
        .containsExactly(
            entry("s", 0.5),
            entry("d", 0.5),
            entry("Runs_parameter", 0.0),
            entry("runs", 100L),
            entry("density", row.density().value()),
            entry("density_error", row.density().standardError()),
            entry("extinct", row.extinction().value()),
            entry("extinct_lower", extinct.lower()),
            entry("extinct_upper", extinct.upper()));
    assertThat(row.toString()).startsWith("s=0.5, d=0.5, Runs=0: density " + row.density());
  }

  @Test
  void eachPointKeepsItsOwnZones() {
    Ruleset keep = Ruleset.parse("B/S012345678");
    Sweep sweep =
        Sweep.of(
            at ->
                Ruleset.parse("B/S")
                    .stepper()
                    .withZone(Grid.of(4, 1, (x, y) -> x < at.get("kept") ? 1 : 0), keep),
            Grid.parse("OOOO"));
    assertThat(sweep.vary("kept", 1, 3).vary("unused", 1, 2).run(1, 1, 1))
        .map(row -> row.density().value())
        .containsExactly(0.25, 0.25, 0.75, 0.75);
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
    assertRefused(
        () -> SIX.vary("t", IntStream.range(0, 200_000).asDoubleStream().toArray()),
        "1200000 points");
    Sweep open =
        Sweep.of(
            at -> Ruleset.parse("life").stepper().withBoundary(Boundary.open()), Grid.parse("O"));
    assertRefused(() -> open.run(1, 1, 1), "no density");
  }
}
