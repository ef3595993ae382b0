package org.problife.kernel.exact.network;

/** An observed state of one cell, numbered in reading order, or of {@link #EVERY} cell. */
public record CellEvidence(int cell, int generation, boolean alive) {
  public static final int EVERY = -1;
}
