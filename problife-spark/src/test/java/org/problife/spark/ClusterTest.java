package org.problife.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerJobStart;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.problife.Boundary;
import org.problife.Grid;
import org.problife.Neighbourhood;
import org.problife.Outside;
import org.problife.ProbLife;
import org.problife.Ruleset;
import org.problife.Schedule;
import org.problife.Stepper;
import org.problife.inference.Evidence;
import org.problife.inference.Observation;
import org.problife.sampling.Ensemble;
import org.problife.sampling.Sampler;
import org.problife.sampling.Sweep;

class ClusterTest {
  private static final Grid START = Grid.of(9, 8, (x, y) -> 0.3);
  private static final Sweep SWEEP = Sweep.of(at -> own(at.get("p")), START);

  private static SparkSession spark;
  @TempDir Path folder;

  @BeforeAll
  static void start() throws IOException {
    spark = Executors.start();
  }

  @AfterAll
  static void stop() {
    spark.stop();
  }

  /**
   * A neighbourhood and a boundary that are lambdas, and not serializable, in a schedule with a
   * map.
   */
  private static Stepper own(double birth) {
    Stepper knights =
        ProbLife.rules()
            .neighbourhood(Neighbourhood.within(2, (dx, dy) -> Math.abs(dx * dy) == 2))
            .birth(2, birth)
            .survive(2, 0.7)
            .build()
            .stepper()
            .withBoundary((x, y, w, h) -> x < 0 ? Outside.chance(0.2) : Outside.cell(0, 0))
            .withZone(Grid.soup(9, 8, 0.3, 1), Ruleset.parse("problife"));
    Stepper patchy =
        knights
            .withBoundary(Boundary.torus())
            .withZone(Grid.of(9, 8, (x, y) -> x / 8.0), Ruleset.parse("B2@0.5/S23"));
    return Schedule.of(knights, 2).then(patchy, 1).repeated();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 7, 40})
  void anEnsembleEqualsTheLocalOneAndRunsInOtherJvms(int partitions) {
    long driver = ProcessHandle.current().pid();
    Ensemble ensemble =
        Sampler.of(own(0.6), 42)
            .ensemble(START, 6)
            .withEvent("corner", (Predicate<Grid> & Serializable) world -> world.get(0, 0) == 1)
            .withStatistic(
                "load",
                (ToDoubleFunction<List<Grid>> & Serializable)
                    history -> history.stream().mapToDouble(Grid::density).sum());
    Ensemble located =
        ensemble.withEvent(
            "away",
            (Predicate<Grid> & Serializable) world -> ProcessHandle.current().pid() != driver);
    Cluster cluster = Cluster.of(spark).withPartitions(partitions);

    assertThat(cluster.run(ensemble, 10_001)).isEqualTo(ensemble.run(10_001));
    assertThat(cluster.run(located, 100).event("away").value()).isOne();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 7, 40})
  void anEnsembleGivenEvidenceEqualsTheLocalOne(int partitions) {
    Evidence seen =
        Evidence.of(Observation.alive(3, 3, 2), Observation.dead(4, 2, 6))
            .and(Evidence.state(2, 2, 3, "S"))
            .withErrors(0.1, 0.2);
    Ensemble ensemble =
        Sampler.of(epidemic(0.3, 8), 42).ensemble(Grid.of(8, 8, (x, y) -> 0.1), 4).given(seen);
    var local = ensemble.run(10_001);
    var remote = Cluster.of(spark).withPartitions(partitions).run(ensemble, 10_001);

    assertThat(local.effectiveRuns()).isBetween(100.0, 9000.0);
    assertThat(remote).isEqualTo(local);
    assertThat(remote.mean()).isEqualTo(local.mean());
    assertThat(remote.logChanceOfEvidence()).isEqualTo(local.logChanceOfEvidence());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 13})
  void aSweepEqualsTheLocalOneThroughParquet(int partitions) {
    Sweep sweep = SWEEP.vary("p", 0.2, 0.5, 0.9);
    String path = folder.resolve("phases").toString();
    Cluster.of(spark).withPartitions(partitions).run(sweep, 5, 3000, 42).write().parquet(path);

    Dataset<Row> read = spark.read().parquet(path).orderBy("p");
    List<Sweep.Row> local = sweep.run(5, 3000, 42);
    assertThat(read.columns()).containsExactlyElementsOf(local.get(0).columns().keySet());
    assertThat(
            read.collectAsList().stream()
                .map(row -> IntStream.range(0, row.size()).mapToObj(row::get).toList())
                .toList())
        .isEqualTo(local.stream().map(row -> List.copyOf(row.columns().values())).toList());
  }

  /** An epidemic in a wind, with a map and a lockdown. */
  private static Stepper epidemic(double beta, int side) {
    String rule = "states S,E,I,R; alive I; S->E %s each; E->I 0.5; I->R 0.2; R->S 0.05";
    Stepper open =
        Ruleset.parse(rule.formatted(beta))
            .withNeighbourhood(Neighbourhood.moore().map(n -> n.misread(n.dx() < 0 ? 1 : 0.5, 0)))
            .stepper()
            .withZone(
                Grid.of(side, side, (x, y) -> x / (double) side),
                Ruleset.parse(rule.formatted(0.05)));
    return Schedule.of(open, 3).then(Ruleset.parse(rule.formatted(0.01)).stepper(), 2).repeated();
  }

  @ParameterizedTest
  @ValueSource(ints = {9, 70})
  void aModelWithStatesEqualsTheLocalOne(int side) {
    Grid start =
        epidemic(0.4, side)
            .ruleset()
            .start(Grid.soup(side, side, 0.1, 1))
            .withState(Grid.of(side, side, (x, y) -> 0.3), "R");
    Ensemble ensemble =
        Sampler.of(epidemic(0.4, side), 42)
            .ensemble(start, 8)
            .withEvent(
                "immune", (Predicate<Grid> & Serializable) world -> world.in("R").get(0, 0) == 1);
    Sweep sweep =
        Sweep.of(at -> epidemic(at.get("beta"), side), start)
            .vary("beta", 0.1, 0.6)
            .withEstimates();
    Cluster cluster = Cluster.of(spark).withPartitions(5);

    assertThat(ensemble.run(333).in("E").population(8).value()).isPositive();
    assertThat(cluster.run(ensemble, 333)).isEqualTo(ensemble.run(333));
    assertThat(cluster.rows(perPoint -> sweep.split(8, 333, 42, perPoint)))
        .isEqualTo(sweep.run(8, 333, 42));
  }

  @Test
  void theMainClassSweepsAStateAndWritesItsHistory() {
    String line =
        "uniform:20x20,0 -n 9 --runs 200 --seed 1 --model sir --set {v}=R --set 9,9=I --vary v=0,0.5 --state R -o %1$s.csv --history %1$s-history.csv";
    assertThat(
            SweepMain.run(
                Cluster.of(spark)::rows, line.formatted(folder.resolve("spark")).split(" ")))
        .isZero();
    SweepMain.run(
        split -> split.apply(1).stream().map(Sweep.Piece::run).toList(),
        line.formatted(folder.resolve("local")).split(" "));

    for (String ending : List.of(".csv", "-history.csv")) {
      assertThat(folder.resolve("spark" + ending))
          .hasSameTextualContentAs(folder.resolve("local" + ending));
    }
  }

  @Test
  void theDriverIsSentOneTallyHoweverManyTasksThereAre() {
    Ensemble ensemble =
        Sampler.of(Ruleset.parse("problife").stepper(), 1).ensemble(Grid.soup(600, 600, 0.4, 1), 1);
    assertThat(Cluster.of(spark).withPartitions(36).run(ensemble, 36)).isEqualTo(ensemble.run(36));
  }

  @Test
  void parametersThatDifferOnlyInCaseGetColumnsOfTheirOwn() {
    String path = folder.resolve("cases").toString();
    Sweep sweep = SWEEP.vary("p", 0.2).vary("P", 7);
    Cluster.of(spark).withPartitions(1).run(sweep, 1, 9, 1).write().parquet(path);
    assertThat(spark.read().parquet(path).first().<Double>getAs("P_parameter")).isEqualTo(7);
  }

  @Test
  void anExecutorThatIsKilledInMidJobChangesNothing() throws TimeoutException {
    Ensemble ensemble = Sampler.of(own(0.6), 42).ensemble(START, 100);
    var ended = new AtomicInteger();
    var failed = new AtomicInteger();
    var assassin =
        new SparkListener() {
          @Override
          public void onTaskEnd(SparkListenerTaskEnd task) {
            failed.addAndGet(task.taskInfo().failed() ? 1 : 0);
            if (ended.incrementAndGet() == 8) {
              Executors.running().get(0).destroyForcibly();
            }
          }
        };
    spark.sparkContext().listenerBus().waitUntilEmpty();
    spark.sparkContext().addSparkListener(assassin);

    var estimate = Cluster.of(spark).withPartitions(60).run(ensemble, 1_000_000);

    spark.sparkContext().listenerBus().waitUntilEmpty();
    spark.sparkContext().removeSparkListener(assassin);
    assertThat(failed.get()).as("tasks lost with the executor").isPositive();
    assertThat(estimate).isEqualTo(ensemble.run(1_000_000));
  }

  @Test
  void badParametersFailOnTheDriverBeforeAnyJob() throws TimeoutException {
    var jobs = new AtomicInteger();
    spark.sparkContext().listenerBus().waitUntilEmpty();
    spark
        .sparkContext()
        .addSparkListener(
            new SparkListener() {
              @Override
              public void onJobStart(SparkListenerJobStart job) {
                jobs.incrementAndGet();
              }
            });
    Cluster cluster = Cluster.of(spark);
    Ensemble ensemble = Sampler.of(own(0.6), 1).ensemble(START, 1);

    assertThatThrownBy(() -> cluster.run(SWEEP.vary("p", 0.5, 2), 1, 9, 1))
        .hasMessageContaining("At p=2");
    assertThatThrownBy(() -> cluster.run(ensemble, 0)).hasMessageContaining("runs is 0");
    assertThatThrownBy(() -> cluster.run(ensemble.withEvent("e", Grid::isCrisp), 9))
        .hasMessageContaining("must be Serializable");
    spark.sparkContext().listenerBus().waitUntilEmpty();
    assertThat(jobs.get()).isZero();
  }

  @Test
  void theMainClassTakesTheCommandsArgumentsAndWritesItsTable() {
    String line =
        "uniform:70x70 -n 9 --runs 30 --seed 1 --boundary torus --model async:s={s} --vary s=0.2:1:0.4 -o ";
    int status =
        SweepMain.run(Cluster.of(spark)::rows, (line + folder.resolve("spark.csv")).split(" "));
    SweepMain.run(
        split -> split.apply(1).stream().map(Sweep.Piece::run).toList(),
        (line + folder.resolve("local.csv")).split(" "));

    assertThat(status).isZero();
    assertThat(folder.resolve("spark.csv"))
        .hasSameTextualContentAs(folder.resolve("local.csv"))
        .content()
        .hasLineCount(4);
  }
}
