package org.problife.testing;

import org.problife.Neighbourhood;
import org.problife.NeighbourhoodProvider;

/** A user's neighbourhood, found by the service loader. */
public final class KnightProvider implements NeighbourhoodProvider {
  @Override
  public String name() {
    return "knight";
  }

  @Override
  public Neighbourhood neighbourhood() {
    return Neighbourhood.within(2, (dx, dy) -> Math.abs(dx * dy) == 2);
  }

  @Override
  public Neighbourhood neighbourhood(String parameters) {
    int leap = Integer.parseInt(parameters);
    return Neighbourhood.within(leap, (dx, dy) -> Math.abs(dx * dy) == leap);
  }
}
