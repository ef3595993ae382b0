package org.problife.cli;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceConfigurationError;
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
  private @Nullable Integer threads;

  Stepper stepper() throws IOException {
    Stepper stepper = ruleset(rule == null ? "problife" : rule).stepper();
    stepper = boundary == null ? stepper : stepper.withBoundary(Boundary.parse(boundary));
    return threads == null ? stepper : stepper.withThreads(threads);
  }

  private Ruleset ruleset(String text) throws IOException {
    var urls = new ArrayList<URL>();
    for (Path plugin : plugins) {
      urls.add(plugin.toRealPath().toUri().toURL());
    }
    Thread thread = Thread.currentThread();
    ClassLoader own = thread.getContextClassLoader();
    try (var loader = new URLClassLoader(urls.toArray(new URL[0]), own)) {
      thread.setContextClassLoader(loader);
      Ruleset rules = Ruleset.parse(text);
      return neighbourhood == null
          ? rules
          : rules.toBuilder().neighbourhood(Neighbourhood.parse(neighbourhood)).build();
    } catch (ServiceConfigurationError | LinkageError e) {
      throw new IllegalArgumentException("A plugin can't be loaded: " + e.getMessage(), e);
    } finally {
      thread.setContextClassLoader(own);
    }
  }
}
