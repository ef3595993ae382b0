package org.problife.io.internal.text;

/** Changes the shutdown hooks, unless the JVM is running them: a hook may save a file too. */
public final class ShutdownHooks {
  private ShutdownHooks() {}

  public static void add(Thread hook) {
    whileRunning(() -> Runtime.getRuntime().addShutdownHook(hook));
  }

  public static void remove(Thread hook) {
    whileRunning(() -> Runtime.getRuntime().removeShutdownHook(hook));
  }

  private static void whileRunning(Runnable change) {
    try {
      change.run();
    } catch (IllegalStateException exiting) {
      // The JVM waits for the hook that called, and the others have begun.
    }
  }
}
