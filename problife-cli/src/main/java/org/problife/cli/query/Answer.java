package org.problife.cli.query;

import org.jspecify.annotations.Nullable;
import org.problife.Grid;
import org.problife.cli.terminal.Numbers;
import org.problife.inference.GridBounds;
import org.problife.io.Snapshot;
import org.problife.sampling.Estimate;

/**
 * What a question gives at one generation.
 *
 * @param snapshot the result, with its generation and the notes that let a run go on from it
 * @param method which answer it is, with whatever is needed to repeat it
 * @param remarks what else to say after its population, or nothing
 * @param estimate the ensemble's, if it is a mean of worlds
 * @param bounds the inference's, if it is exact or their midpoint
 */
public record Answer(
    Snapshot snapshot,
    String method,
    String remarks,
    @Nullable Estimate estimate,
    @Nullable GridBounds bounds) {
  Answer(Snapshot snapshot, String method) {
    this(snapshot, method, "", null, null);
  }

  public Grid grid() {
    return snapshot.grid();
  }

  /**
   * Returns the grid with all that life could have reached on the open plane, not just what it did.
   */
  public Grid untrimmed() {
    return estimate != null ? estimate.mean() : bounds != null ? bounds.midpoint() : grid();
  }

  /** Says how far off each cell of a mean may be; for any other answer, nothing. */
  public String margin() {
    return estimate == null
        ? ""
        : ", each cell +/- " + Numbers.brief(estimate.precision(), 2) + " at 95%";
  }
}
