package org.problife.cli.editor;

/** A request that is turned down with a status other than 400. The message is shown on the page. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  final int status;

  Refusal(int status, String message) {
    super(message);
    this.status = status;
  }
}
