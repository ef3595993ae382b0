package org.problife.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.sql.SparkSession;

/** Starts a session with two executors, each a JVM of its own on loopback, from Maven's jars. */
final class Executors {
  private Executors() {}

  static SparkSession start() throws IOException {
    // Spark's launcher wants a home with a folder of jars, though the class path has them all.
    Path home = Path.of(System.getenv("SPARK_HOME"));
    Files.createDirectories(home.resolve("jars"));
    Files.writeString(home.resolve("RELEASE"), "");
    return SparkSession.builder()
        .master("local-cluster[2,1,1024]")
        .config("spark.executor.extraClassPath", System.getProperty("java.class.path"))
        .config("spark.driver.host", "127.0.0.1")
        .config("spark.driver.maxResultSize", "10m")
        .config("spark.ui.enabled", false)
        .config("spark.log.level", "ERROR")
        .config("spark.sql.warehouse.dir", home.resolve("warehouse").toString())
        .getOrCreate();
  }

  /** The executors that this JVM's workers started. */
  static List<ProcessHandle> running() {
    return ProcessHandle.current().children().toList();
  }
}
