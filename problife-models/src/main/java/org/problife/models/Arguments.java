package org.problife.models;

import org.problife.Boundary;

/** Checks that the models share. */
final class Arguments {
  private Arguments() {}

  static Boundary bounded(Boundary boundary, String model) {
    if (boundary.isOpen()) {
      throw new IllegalArgumentException(
          model
              + " needs a grid of fixed size, and the boundary is "
              + boundary
              + ". Use a torus.");
    }
    return boundary;
  }
}
