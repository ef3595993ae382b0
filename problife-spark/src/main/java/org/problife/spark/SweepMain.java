package org.problife.spark;

import java.lang.reflect.InvocationTargetException;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.apache.spark.sql.SparkSession;
import org.problife.sampling.Sweep;

/**
 * {@code problife sweep} for {@code spark-submit}, with the same arguments and the same output.
 *
 * <p>It borrows the command's own parser, so {@code problife.jar} must be among its {@code --jars}.
 * The command is found by name, which spares users of {@link Cluster} the dependency.
 */
public final class SweepMain {
  private SweepMain() {}

  /**
   * Runs a sweep, and exits with 2 if its arguments are bad.
   *
   * @param arguments those that follow {@code problife sweep}
   */
  public static void main(String[] arguments) {
    int status =
        run(
            split -> {
              // Every point is checked before any executor is asked for.
              List<Sweep.Piece> points = split.apply(1);
              SparkSession spark =
                  SparkSession.builder()
                      .appName("ProbLife sweep of " + points.size() + " points")
                      .getOrCreate();
              try {
                return Cluster.of(spark).rows(split);
              } finally {
                spark.stop();
              }
            },
            arguments);
    if (status != 0) {
      System.exit(status);
    }
  }

  static int run(
      Function<IntFunction<List<Sweep.Piece>>, List<Sweep.Row>> runner, String... arguments) {
    try {
      return (int)
          Class.forName(
                  "org.problife.cli.Main", true, Thread.currentThread().getContextClassLoader())
              .getMethod("sweep", Function.class, String[].class)
              .invoke(null, runner, arguments);
    } catch (InvocationTargetException e) {
      throw new IllegalStateException(e.getCause());
    } catch (ReflectiveOperationException e) {
      System.err.println("problife: add --jars problife.jar, of this version, to spark-submit.");
      return 2;
    }
  }
}
