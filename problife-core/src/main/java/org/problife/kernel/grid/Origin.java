package org.problife.kernel.grid;

import java.io.Serializable;

/** Where on the endless plane a grid's first cell lies. */
public record Origin(long x, long y, long z) implements Serializable {
  public static final Origin ZERO = new Origin(0, 0, 0);

  /** Far enough in that no run can reach the end of a {@code long}. */
  private static final long FURTHEST = 1L << 62;

  public Origin {
    if (Math.max(x, Math.max(y, z)) > FURTHEST || Math.min(x, Math.min(y, z)) < -FURTHEST) {
      throw new IllegalArgumentException(
          "The place (" + x + ", " + y + ", " + z + ") is past the limit of 2^62 from the centre.");
    }
  }

  public Origin plus(long dx, long dy, long dz) {
    return new Origin(x + dx, y + dy, z + dz);
  }
}
