package org.problife.cli.query;

import org.problife.inference.Evidence;

/**
 * Evidence, and how to tell the user of it.
 *
 * @param text where it came from and how far it is trusted, or nothing if there is none
 */
public record Seen(Evidence evidence, String text) {
  public static final Seen NOTHING = new Seen(Evidence.of(), "");

  public boolean isEmpty() {
    return evidence.size() == 0;
  }

  /** What follows the name of an answer. */
  public String suffix() {
    return isEmpty() ? "" : ", given " + text;
  }
}
