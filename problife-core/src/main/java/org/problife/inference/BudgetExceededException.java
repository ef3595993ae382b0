package org.problife.inference;

/** A query that would take more memory or time than its {@link Inference} allows. */
public final class BudgetExceededException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  BudgetExceededException(String message) {
    super(message);
  }
}
