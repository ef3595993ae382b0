package org.problife.inference;

/** Evidence that no possible world fits, so that no chance can be given on it. */
public final class ImpossibleEvidenceException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  ImpossibleEvidenceException(String message) {
    super(message);
  }
}
