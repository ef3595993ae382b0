package org.problife.cli;

import java.util.concurrent.ThreadLocalRandom;
import picocli.CommandLine.Option;

/** The seed of whatever is sampled. */
final class SeedOption {
  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "Repeats an earlier result. Without it, one is picked and printed.")
  private long seed = ThreadLocalRandom.current().nextLong(1_000_000_000);

  long get() {
    return seed;
  }
}
