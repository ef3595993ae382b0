package org.problife.models;

import org.problife.Boundary;

/** Checks that the models share. */
final class Arguments {
  private Arguments() {}

  static double chance(double value, String what) {
    if (!(value >= 0 && value <= 1)) {
      throw new IllegalArgumentException(
          what + " is " + value + ", which is not a chance between 0 and 1.");
    }
    return value;
  }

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
