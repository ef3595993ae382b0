package org.problife.testing;

import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

/** The check that a bad value is refused, with a message that names it. */
public final class Refusals {
  private Refusals() {}

  public static void assertRefused(Runnable call, String... naming) {
    assertThatIllegalArgumentException().isThrownBy(call::run).withMessageContainingAll(naming);
  }
}
