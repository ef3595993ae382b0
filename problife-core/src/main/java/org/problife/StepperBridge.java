package org.problife;

import java.util.function.IntConsumer;
import org.problife.kernel.Bridge;
import org.problife.kernel.grid.Cells;
import org.problife.kernel.grid.Origin;
import org.problife.kernel.grid.Shape;
import org.problife.kernel.model.Model;

/** This package's end of the {@link Bridge}. */
final class StepperBridge extends Bridge<Grid, Stepper> {
  @Override
  public Cells cells(Grid grid) {
    return grid.cells;
  }

  @Override
  public Origin origin(Grid grid) {
    return grid.origin;
  }

  @Override
  public Grid grid(Cells cells, Origin origin) {
    return new Grid(cells, origin);
  }

  @Override
  public Grid cover(Stepper stepper, Grid start, int generations) {
    return stepper.boundary().isOpen()
        ? new OpenPlane(stepper).cover(start, generations, 1)
        : start;
  }

  @Override
  public Model model(Stepper stepper, Shape shape) {
    return stepper.model(shape);
  }

  @Override
  public Grid sample(
      Stepper stepper, Grid start, long seed, long first, int generations, IntConsumer progress) {
    return stepper.sample(start, seed, first, generations, progress);
  }

  @Override
  public void report(Stepper stepper, long done, long total) {
    stepper.listener.progressed(done, total);
  }
}
