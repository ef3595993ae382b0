package org.problife.kernel.model;

import java.io.Serializable;

/**
 * What was seen of one cell, numbered in reading order, or of {@link #EVERY} cell.
 *
 * @param likelihood for each state, the chance of seeing that if the cell was in it
 */
public record CellEvidence(int cell, int generation, double[] likelihood) implements Serializable {
  public static final int EVERY = -1;
}
