package org.problife.inference;

import java.util.List;
import java.util.Objects;
import org.problife.Grid;

/**
 * One way that a run can have gone.
 *
 * @param generations a crisp grid for each generation, from the start on
 * @param logChance the natural logarithm of its chance, given the evidence
 */
public record History(List<Grid> generations, double logChance) {
  /** Copies the list. */
  public History {
    generations = List.copyOf(Objects.requireNonNull(generations, "generations"));
  }

  /** Returns its chance given the evidence, which is 0 if a {@code double} can't hold it. */
  public double chance() {
    return Math.exp(logChance);
  }
}
