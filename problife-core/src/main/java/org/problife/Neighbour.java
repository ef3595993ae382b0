package org.problife;

import org.problife.kernel.runtime.Checks;

/**
 * One cell that another counts, by its offset from that cell.
 *
 * @param dx columns to the right
 * @param dy rows down
 * @param dz layers further in
 * @param ifAlive the chance that it is counted when alive; 1 unless it may be misread
 * @param ifDead the chance that it is counted when dead; 0 unless it may be misread
 */
public record Neighbour(int dx, int dy, int dz, double ifAlive, double ifDead) {
  static final int MAX_OFFSET = 500;

  /**
   * Checks the values.
   *
   * @throws IllegalArgumentException if the offset is zero or past 500 on an axis, or a chance is
   *     not in [0, 1]
   */
  public Neighbour {
    if (dx == 0 && dy == 0 && dz == 0) {
      throw new IllegalArgumentException(
          "The offset (0,0) is the cell itself, not a neighbour."
              + " To count the cell, lower each survival count by one instead.");
    }
    if (Math.max(dx, Math.max(dy, dz)) > MAX_OFFSET
        || Math.min(dx, Math.min(dy, dz)) < -MAX_OFFSET) {
      throw new IllegalArgumentException(
          "The neighbour at "
              + offset(dx, dy, dz)
              + " is past the limit of "
              + MAX_OFFSET
              + " cells away.");
    }
    ifAlive = Checks.chance(ifAlive, "The chance of counting a live neighbour");
    ifDead = Checks.chance(ifDead, "The chance of counting a dead neighbour");
  }

  /** Returns the neighbour {@code dx} columns to the right and {@code dy} rows down. */
  public static Neighbour at(int dx, int dy) {
    return at(dx, dy, 0);
  }

  /** Returns a neighbour that may lie in another layer. */
  public static Neighbour at(int dx, int dy, int dz) {
    return new Neighbour(dx, dy, dz, 1, 0);
  }

  /** Returns this neighbour as one that is counted by chance, afresh for each cell that looks. */
  public Neighbour misread(double ifAlive, double ifDead) {
    return new Neighbour(dx, dy, dz, ifAlive, ifDead);
  }

  /** Returns text such as {@code (1,-2)}, {@code (0,0,1)} or {@code (1,0)@0.9/0.05}. */
  @Override
  public String toString() {
    return offset(dx, dy, dz)
        + (ifAlive == 1 && ifDead == 0
            ? ""
            : "@" + Checks.text(ifAlive) + "/" + Checks.text(ifDead));
  }

  static String offset(int dx, int dy, int dz) {
    return "(" + dx + "," + dy + (dz == 0 ? "" : "," + dz) + ")";
  }
}
