package org.problife.cli;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.problife.Boundary;
import org.problife.Neighbourhood;
import org.problife.Ruleset;
import org.problife.Stepper;
import picocli.CommandLine.Option;

/** The options that describe a model. */
final class ModelOptions {
  @Option(
      names = "--rule",
      paramLabel = "TEXT",
      description =
          "Such as B3@0.8/S23@0.9 (the paper's, and the default), B36/S23, life or"
              + " R2,C2,S6-9@0.9,B7-8.")
  private @Nullable String rule;

  @Option(
      names = "--neighbourhood",
      paramLabel = "NAME",
      description =
          "Replaces the rule's: moore, von-neumann, hexagonal or disc, with :RADIUS if not 1; a"
              + " plugin's; or a list such as '(1,2)(-2,1)'.")
  private @Nullable String neighbourhood;

  @Option(
      names = "--boundary",
      paramLabel = "NAME",
      description = "dead (the default), constant:P, torus, cylinder, mirror or klein.")
  private @Nullable String boundary;

  @Option(
      names = "--plugin",
      paramLabel = "JAR",
      description = "A jar or folder of classes with a NeighbourhoodProvider.")
  private List<Path> plugins = new ArrayList<>();

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "The most threads to use. The default is one for each processor.")
  private int threads = Runtime.getRuntime().availableProcessors();

  int threads() {
    return threads;
  }

  Stepper stepper() throws IOException {
    return stepper(text -> text);
  }

  /** The model, once {@code fill} has put values in place of parameters in each text. */
  Stepper stepper(UnaryOperator<String> fill) throws IOException {
    Stepper stepper = ruleset(fill).stepper().withThreads(threads);
    return boundary == null ? stepper : stepper.withBoundary(Boundary.parse(fill.apply(boundary)));
  }

  private Ruleset ruleset(UnaryOperator<String> fill) throws IOException {
    var urls = new ArrayList<URL>();
    for (Path plugin : plugins) {
      urls.add(plugin.toRealPath().toUri().toURL());
    }
    Thread thread = Thread.currentThread();
    ClassLoader own = thread.getContextClassLoader();
    try (var loader = new URLClassLoader(urls.toArray(new URL[0]), own)) {
      thread.setContextClassLoader(loader);
      Ruleset rules = Ruleset.parse(rule == null ? "problife" : fill.apply(rule));
      return neighbourhood == null
          ? rules
          : rules.toBuilder().neighbourhood(Neighbourhood.parse(fill.apply(neighbourhood))).build();
    } catch (ServiceConfigurationError | LinkageError e) {
      throw new IllegalArgumentException("A plugin can't be loaded: " + e.getMessage(), e);
    } finally {
      thread.setContextClassLoader(own);
    }
  }

  /** The options as they were written. */
  @Override
  public String toString() {
    return "rule "
        + (rule == null ? "problife" : rule)
        + (neighbourhood == null ? "" : ", neighbourhood " + neighbourhood)
        + ", boundary "
        + (boundary == null ? "dead" : boundary);
  }
}
