package org.problife;

import org.problife.kernel.runtime.Checks;

/** The same chance everywhere outside. */
record ConstantBoundary(Outside.Chance outside) implements Boundary {
  @Override
  public Outside at(int x, int y, int width, int height) {
    return outside;
  }

  @Override
  public Outside at(int x, int y, int z, int width, int height, int depth) {
    return outside;
  }

  @Override
  public String toString() {
    return outside.chance() == 0 ? "dead" : "constant:" + Checks.text(outside.chance());
  }
}
