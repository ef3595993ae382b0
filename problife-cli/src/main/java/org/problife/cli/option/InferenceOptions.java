package org.problife.cli.option;

import java.time.Duration;
import java.util.Locale;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.problife.cli.query.Method;
import org.problife.cli.terminal.Numbers;
import picocli.CommandLine.Option;

/** How near to exact an inference must be, and what it may spend. */
public final class InferenceOptions {
  @Option(
      names = "--tolerance",
      paramLabel = "E",
      description = "Settles for the midpoint of guaranteed bounds at most E apart.")
  private double tolerance;

  @Option(names = "--max-seconds", paramLabel = "S", description = "The time budget: 60.")
  private @Nullable Double seconds;

  @Option(
      names = "--max-memory",
      paramLabel = "SIZE",
      description = "The memory budget, such as 500M or 8G: 2G, or half the heap if that is less.")
  private @Nullable String memory;

  public Method.Exact method(OptionalInt extinctionAt) {
    return new Method.Exact(
        tolerance,
        seconds == null ? null : Duration.ofNanos((long) (seconds * 1e9)),
        memory == null ? null : bytes(memory),
        extinctionAt);
  }

  private static long bytes(String memory) {
    String size = memory.strip().toUpperCase(Locale.ROOT).replaceAll("I?B$", "");
    if (!size.matches(".*[MG]")) {
      throw new IllegalArgumentException(
          "--max-memory " + memory + ": give a unit, as in 500M or 8G.");
    }
    double number =
        Numbers.parse(size.substring(0, size.length() - 1), "--max-memory").doubleValue();
    return (long) (number * (size.endsWith("G") ? 1 << 30 : 1 << 20));
  }
}
