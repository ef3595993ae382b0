package org.problife.cli.query;

import java.util.function.Supplier;
import org.problife.cli.terminal.Numbers;
import org.problife.sampling.Estimate;
import org.problife.sampling.Mean;

/** What the command says of worlds that are weighted by evidence. */
final class Weighing {
  /** How the library ends its refusal of too few effective runs. */
  private static final String ADVICE = "the formula (Beliefs, or evolve)";

  private Weighing() {}

  /** Does the runs, and advises more of them only if the user chose their number. */
  static Estimate advised(Supplier<Estimate> runs, boolean counted) {
    try {
      return runs.get();
    } catch (IllegalArgumentException e) {
      String message = String.valueOf(e.getMessage());
      if (!message.contains(ADVICE)) {
        throw e;
      }
      throw new IllegalArgumentException(
          message
              .replace(ADVICE, "problife evolve")
              .replaceFirst(
                  "about (\\d+) times as many runs, or ",
                  counted ? "about $1 times as many --runs, or " : ""),
          e);
    }
  }

  static String remarks(Estimate estimate) {
    Mean log = estimate.logChanceOfEvidence();
    return ", effective runs "
        + Math.round(estimate.effectiveRuns())
        + ", chance of the evidence "
        + Numbers.ofLog(log.value(), 4)
        + " +/- "
        + Numbers.brief(100 * log.standardError(), 2)
        + "%";
  }
}
