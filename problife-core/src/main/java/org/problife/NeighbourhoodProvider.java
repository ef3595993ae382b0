package org.problife;

import java.util.Objects;

/**
 * Gives a neighbourhood a name, for {@link Neighbourhood#parse}, rule text and the command line.
 *
 * <p>Providers are found by {@link java.util.ServiceLoader}: list yours in {@code
 * META-INF/services/org.problife.NeighbourhoodProvider}, or with {@code provides} in a module.
 */
public interface NeighbourhoodProvider {
  /** Returns the name, such as {@code knight}. Case is ignored, and built-in names come first. */
  String name();

  /** Returns the neighbourhood. */
  Neighbourhood neighbourhood();

  /**
   * Returns the neighbourhood for what follows the name and a colon: {@code 3} in {@code ring:3}.
   *
   * @throws IllegalArgumentException if the parameters don't suit; by default, none do
   */
  default Neighbourhood neighbourhood(String parameters) {
    Objects.requireNonNull(parameters, "parameters");
    throw new IllegalArgumentException(
        "The neighbourhood "
            + name()
            + " takes no parameters, but was given \""
            + parameters
            + "\".");
  }
}
