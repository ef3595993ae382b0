package org.problife.kernel.model;

import java.io.Serializable;

/**
 * What was seen of one cell, numbered in reading order, or of {@link #EVERY} cell.
 *
 * @param likelihood for each state, the chance of seeing that if the cell was in it
 */
public record CellEvidence(int cell, int generation, double[] likelihood) implements Serializable {
  public static final int EVERY = -1;

  /** The first cell that it is about. */
  public int first() {
    return cell == EVERY ? 0 : cell;
  }

  /** The cell after the last that it is about, in a grid of so many. */
  public int end(int cells) {
    return cell == EVERY ? cells : cell + 1;
  }
}
