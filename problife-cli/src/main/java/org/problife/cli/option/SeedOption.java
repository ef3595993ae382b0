package org.problife.cli.option;

import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import org.problife.cli.query.Provenance;
import org.problife.io.Snapshot;
import picocli.CommandLine.Option;

/** The seed of whatever is sampled. */
public final class SeedOption {
  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "Repeats an earlier result. Without it, one is picked and printed.")
  private @Nullable Long given;

  private final long picked = ThreadLocalRandom.current().nextLong(1_000_000_000);

  public long get() {
    return given == null ? picked : given;
  }

  /**
   * The seed that was given, or else that of a saved world, so that it goes on as it would have.
   */
  public long orSaved(Snapshot start) {
    String saved = start.notes().get(Provenance.SEED);
    try {
      return given == null && saved != null ? Long.parseLong(saved) : get();
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(
          "The file's seed, " + saved + ", is not a whole number.", e);
    }
  }
}
