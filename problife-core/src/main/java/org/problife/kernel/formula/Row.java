package org.problife.kernel.formula;

/**
 * Names a row that a graph reads or writes.
 *
 * @param index which of its kind
 * @param line how many lines past the first cell's it lies
 */
public record Row(Kind kind, int index, int line) {
  /** What a row holds. */
  public enum Kind {
    /** A channel of the present generation. */
    NOW,
    /** A channel of the next. */
    NEXT,
    /** A layer's mask. */
    MASK,
    /** A chance that differs among a layer's rules, cell by cell. */
    CHANCE,
    /** An expectation that a {@link CountTree} works out. */
    EXPECTED,
    /** A running total for each column, read as line 0 and written as line 1. */
    TOTAL
  }

  // A record's own are slow to start, and this is on the path of the smallest run.
  @Override
  public boolean equals(Object other) {
    return other instanceof Row that
        && kind == that.kind
        && index == that.index
        && line == that.line;
  }

  @Override
  @SuppressWarnings("EnumOrdinal")
  public int hashCode() {
    return (index * 1021 + line) * 31 + kind.ordinal();
  }
}
