package org.problife.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.problife.Boundary;
import org.problife.Grid;
import org.problife.Ruleset;
import org.problife.sampling.Ensemble;
import org.problife.sampling.Estimate;
import org.problife.sampling.Sampler;

/**
 * Prints the time of one job on two local threads and on two executors. It lives here for the class
 * path, and runs only when it is named: {@code -Dtest=SparkBenchmark}.
 */
class SparkBenchmark {
  private static final long RUNS = Long.getLong("runs", 160_000);

  @Test
  void twoExecutorsAgainstTwoThreads() throws IOException {
    var stepper = Ruleset.parse("B3@0.6/S0145678@0.4,23").stepper().withBoundary(Boundary.torus());
    Ensemble ensemble =
        Sampler.of(stepper.withThreads(2), 1).ensemble(Grid.soup(64, 64, 0.4, 1), 1000);
    long start = System.nanoTime();
    Estimate local = ensemble.run(RUNS);
    print("two threads", start);

    start = System.nanoTime();
    SparkSession spark = Executors.start();
    Cluster.of(spark).run(ensemble, 2048);
    print("starting Spark, and a job of 2048 runs", start);
    start = System.nanoTime();
    Estimate shared = Cluster.of(spark).run(ensemble, RUNS);
    print("two executors", start);
    spark.stop();

    assertThat(shared).isEqualTo(local);
  }

  private static void print(String what, long start) {
    double seconds = (System.nanoTime() - start) / 1e9;
    var memory = ManagementFactory.getMemoryMXBean();
    memory.gc();
    System.out.printf(
        "%s: %.1f s, heap %d MB%n", what, seconds, memory.getHeapMemoryUsage().getUsed() >> 20);
  }
}
