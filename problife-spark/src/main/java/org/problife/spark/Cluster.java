package org.problife.spark;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.problife.sampling.Ensemble;
import org.problife.sampling.Estimate;
import org.problife.sampling.Sweep;

/**
 * Runs ensembles and sweeps on Spark, to exactly the results that they give on one machine.
 *
 * <pre>{@code
 * Cluster cluster = Cluster.of(spark);
 * Estimate estimate = cluster.run(sampler.ensemble(start, 100), 1_000_000_000L);
 * cluster.run(sweep, 2000, 1000, 42).write().parquet("phases");
 * }</pre>
 *
 * <p>Models are worked out on the driver, so a bad parameter throws {@link
 * IllegalArgumentException} before any task starts, and a neighbourhood, a boundary or a sweep's
 * function needn't be serializable. Only an ensemble's events and statistics must be. It is
 * immutable.
 */
public final class Cluster {
  private static final int PARTITIONS_PER_CORE = 8;
  private static final int FEWEST_PARTITIONS = 32;

  private final SparkSession spark;

  /** 0 leaves it to the number of cores. */
  private final int partitions;

  private Cluster(SparkSession spark, int partitions) {
    this.spark = Objects.requireNonNull(spark, "spark");
    this.partitions = partitions;
  }

  /** Returns the cluster of a session that has a driver of its own, as Spark Connect's doesn't. */
  public static Cluster of(SparkSession spark) {
    return new Cluster(spark, 0);
  }

  /**
   * Returns this with work split into at most so many tasks. The default is eight times {@code
   * spark.default.parallelism}, and at least 32.
   *
   * @throws IllegalArgumentException if {@code partitions} is not 1 to 1,000,000
   */
  public Cluster withPartitions(int partitions) {
    if (partitions < 1 || partitions > 1_000_000) {
      throw new IllegalArgumentException(
          "The number of partitions is " + partitions + ", but must be 1 to 1000000.");
    }
    return new Cluster(spark, partitions);
  }

  /**
   * Does what {@link Ensemble#run} does. Tallies are merged on the executors, and the driver is
   * sent one.
   */
  public Estimate run(Ensemble ensemble, long runs) {
    List<Ensemble.Piece> pieces = ensemble.split(runs, partitions());
    Broadcast<Parcel<List<Ensemble.Piece>>> shared = context().broadcast(new Parcel<>(pieces));
    try {
      return tasks(pieces.size())
          .map(task -> new Parcel<>(List.of(shared.value().open().get(task).run())))
          .treeAggregate(new Parcel<>(List.<Estimate>of()), Cluster::merge, Cluster::merge, 2, true)
          .open()
          .get(0);
    } finally {
      shared.destroy();
    }
  }

  /** Merges lists of at most one estimate. */
  private static Parcel<List<Estimate>> merge(Parcel<List<Estimate>> a, Parcel<List<Estimate>> b) {
    return a.open().isEmpty()
        ? b
        : b.open().isEmpty() ? a : new Parcel<>(List.of(a.open().get(0).merge(b.open().get(0))));
  }

  /**
   * Does what {@link Sweep#run} does, and returns the finished table with the columns of {@link
   * Sweep.Row#columns}. An error that one run can't give is null. Spark ignores case in names, so
   * where two parameters differ in nothing else, the later gets {@code _parameter} added.
   */
  public Dataset<Row> run(Sweep sweep, int generations, long runs, long seed) {
    List<Sweep.Row> table = rows(perPoint -> sweep.split(generations, runs, seed, perPoint));
    var schema = new StructType();
    var taken = new HashSet<String>();
    for (String column : table.get(0).columns().keySet()) {
      String name = column;
      while (!taken.add(name.toLowerCase(Locale.ROOT))) {
        name += "_parameter";
      }
      schema = schema.add(name, name.equals("runs") ? DataTypes.LongType : DataTypes.DoubleType);
    }
    var rows = new ArrayList<Row>();
    for (Sweep.Row row : table) {
      rows.add(
          RowFactory.create(
              row.columns().values().stream()
                  .map(value -> Double.isNaN(value.doubleValue()) ? null : value)
                  .toArray()));
    }
    return spark.createDataFrame(rows, schema);
  }

  /** Runs a sweep, given a way to split it into so many pieces for each point. */
  List<Sweep.Row> rows(IntFunction<List<Sweep.Piece>> split) {
    int wanted = partitions();
    List<Sweep.Piece> whole = split.apply(1);
    List<Sweep.Piece> pieces =
        whole.size() >= 4L * wanted ? whole : split.apply((4 * wanted - 1) / whole.size() + 1);
    int count = Math.min(wanted, pieces.size());
    Broadcast<Parcel<List<Sweep.Piece>>> shared = context().broadcast(new Parcel<>(pieces));
    try {
      var rows = new ArrayList<Sweep.Row>();
      tasks(count)
          .map(task -> new Parcel<>(runShare(shared.value().open(), task, count)))
          .collect()
          .forEach(part -> rows.addAll(part.open()));
      return Sweep.merge(rows);
    } finally {
      shared.destroy();
    }
  }

  /** Pieces are dealt in turn, as neighbouring points cost alike. */
  private static List<Sweep.Row> runShare(List<Sweep.Piece> pieces, int task, int tasks) {
    return Sweep.merge(
        IntStream.iterate(task, i -> i < pieces.size(), i -> i + tasks)
            .mapToObj(i -> pieces.get(i).run())
            .toList());
  }

  private int partitions() {
    return partitions > 0
        ? partitions
        : Math.max(FEWEST_PARTITIONS, PARTITIONS_PER_CORE * context().defaultParallelism());
  }

  private JavaRDD<Integer> tasks(int count) {
    return context()
        .parallelize(new ArrayList<>(IntStream.range(0, count).boxed().toList()), count);
  }

  private JavaSparkContext context() {
    return JavaSparkContext.fromSparkContext(spark.sparkContext());
  }
}
