package org.problife.cli.command;

import org.slf4j.LoggerFactory;

/**
 * Turns the Vector API on from inside the JVM.
 *
 * <p>The {@code --add-modules} flag would print a warning on every run, slow down every start, and
 * be lost to whoever runs the jar directly. So the jar's manifest opens the JDK's own loader of
 * late modules to us. Where that fails the library uses plain loops, with the same results.
 */
public final class VectorModule {
  private static final String NAME = "jdk.incubator.vector";

  /** Less work than this is over before the library looks for the module. */
  private static final double WORTHWHILE_CELLS = 1 << 23;

  private VectorModule() {}

  static void loadFor(double cellUpdates) {
    if (cellUpdates >= WORTHWHILE_CELLS) {
      load();
    }
  }

  public static boolean load() {
    if (ModuleLayer.boot().findModule(NAME).isPresent()) {
      return true;
    }
    try {
      Class.forName("jdk.internal.module.Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, NAME);
      return true;
    } catch (ReflectiveOperationException e) {
      LoggerFactory.getLogger(VectorModule.class).debug("Can't load {}.", NAME, e);
      return false;
    }
  }
}
