package org.problife.cli;

import java.time.Duration;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.problife.Grid;
import org.problife.Stepper;
import org.problife.inference.BudgetExceededException;
import org.problife.inference.Inference;
import picocli.CommandLine.Option;

/** How near to exact an inference must be, and what it may spend. */
final class InferenceOptions {
  @Option(
      names = "--tolerance",
      paramLabel = "E",
      description = "Settles for the midpoint of guaranteed bounds at most E apart.")
  double tolerance;

  @Option(names = "--max-seconds", paramLabel = "S", description = "The time budget: 60.")
  private @Nullable Double seconds;

  @Option(
      names = "--max-memory",
      paramLabel = "SIZE",
      description = "The memory budget, such as 500M or 8G: 2G, or half the heap if that is less.")
  private @Nullable String memory;

  Inference inference(Stepper stepper, Grid start) {
    Inference inference = Inference.of(stepper, start);
    if (seconds != null) {
      inference = inference.withTimeLimit(Duration.ofNanos((long) (seconds * 1e9)));
    }
    if (memory != null) {
      String size = memory.strip().toUpperCase(Locale.ROOT).replaceAll("I?B$", "");
      if (!size.matches(".*[MG]")) {
        throw new IllegalArgumentException(
            "--max-memory " + memory + ": give a unit, as in 500M or 8G.");
      }
      double number =
          Numbers.parse(size.substring(0, size.length() - 1), "--max-memory").doubleValue();
      inference =
          inference.withMemoryLimit((long) (number * (size.endsWith("G") ? 1 << 30 : 1 << 20)));
    }
    return inference;
  }

  /** Runs a query, and adds the command's own words to the advice if it is too dear. */
  static <T> T advising(Supplier<T> query) {
    try {
      return query.get();
    } catch (BudgetExceededException e) {
      throw new IllegalArgumentException(
          e.getMessage()
              + "\nSee --tolerance, --max-seconds, --max-memory and problife sample --runs.",
          e);
    }
  }
}
