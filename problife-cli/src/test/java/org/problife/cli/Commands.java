package org.problife.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;

/** Runs the command for tests in other packages. */
public final class Commands {
  private Commands() {}

  public static void run(List<String> arguments, String input) {
    Run run = Run.of(arguments, input, null);
    assertThat(run.status()).as(run.err()).isZero();
  }
}
