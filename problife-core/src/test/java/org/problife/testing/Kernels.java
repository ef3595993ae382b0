package org.problife.testing;

import org.problife.Grid;
import org.problife.Ruleset;
import org.problife.Stepper;
import org.problife.kernel.Bridge;
import org.problife.kernel.grid.Shape;
import org.problife.kernel.model.Rule;

/** The kernel's side of public values. */
public final class Kernels {
  public static final Bridge<Grid, Stepper> CORE = Bridge.to(Grid.class, Stepper.class);

  private Kernels() {}

  public static Rule rule(Ruleset rules) {
    return CORE.description(rules.stepper()).compile(new Shape(1, 1, 1)).phase(0).base();
  }
}
