package org.problife.kernel.runtime;

import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Brent's cycle detection, which holds one earlier value of a sequence. */
public final class Cycle<T> {
  private final UnaryOperator<T> copy;
  private final BiPredicate<T, T> same;
  private @Nullable T kept;
  private long keptAt;

  public Cycle(UnaryOperator<T> copy, BiPredicate<T, T> same) {
    this.copy = copy;
    this.same = same;
  }

  /** Is shown a value at a later time, and returns the time since it was seen before, or 0. */
  public long period(T value, long time) {
    if (kept != null && same.test(kept, value)) {
      return time - keptAt;
    } else if (time >= 2 * keptAt) {
      kept = copy.apply(value);
      keptAt = time;
    }
    return 0;
  }

  /** The value that the last one repeated. */
  public T earlier() {
    return Objects.requireNonNull(kept);
  }
}
