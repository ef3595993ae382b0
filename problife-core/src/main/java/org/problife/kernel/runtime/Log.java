package org.problife.kernel.runtime;

import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.slf4j.LoggerFactory;
import org.slf4j.spi.SLF4JServiceProvider;

/**
 * Logs through SLF4J where the program has a provider, and otherwise through the JDK. Without a
 * provider, SLF4J would print a complaint of its own and drop the message.
 */
public final class Log {
  private static final String NAME = "org.problife";
  private static final boolean HAS_PROVIDER = hasProvider();

  private Log() {}

  private static boolean hasProvider() {
    try {
      return System.getProperty("slf4j.provider") != null
          || ServiceLoader.load(SLF4JServiceProvider.class, LoggerFactory.class.getClassLoader())
              .iterator()
              .hasNext();
    } catch (LinkageError | ServiceConfigurationError e) {
      // SLF4J 1 binds its provider another way.
      return true;
    }
  }

  public static void debug(String message) {
    if (HAS_PROVIDER) {
      LoggerFactory.getLogger(NAME).debug(message);
    }
  }

  public static void warn(String message) {
    if (HAS_PROVIDER) {
      LoggerFactory.getLogger(NAME).warn(message);
    } else {
      System.getLogger(NAME).log(System.Logger.Level.WARNING, message);
    }
  }
}
