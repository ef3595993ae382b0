package org.problife.cli.option;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.problife.Grid;
import org.problife.cli.query.NamedStates;
import org.problife.io.Snapshot;
import org.problife.sampling.Estimate;
import picocli.CommandLine.Option;

/** The one state that a result is to be of. */
public final class StateOption {
  @Option(
      names = "--state",
      paramLabel = "NAME",
      description =
          "Gives that state's chance in place of the chance of being alive. With alive, gives that alone.")
  private @Nullable String name;

  public boolean isGiven() {
    return name != null;
  }

  /**
   * The state that was asked for among a model's, or none if it is life.
   *
   * @throws IllegalArgumentException if there is no such state
   */
  public Optional<String> among(List<String> states) {
    if (name == null || (name.equals("alive") && !states.contains(name))) {
      return Optional.empty();
    } else if (states.isEmpty()) {
      throw new IllegalArgumentException(
          "--state "
              + name
              + " needs a model with states, such as --model sir, and this one has none.");
    } else if (!states.contains(name)) {
      throw new IllegalArgumentException(
          "--state: there is no state called \""
              + name
              + "\". The states are "
              + NamedStates.brief(states)
              + ".");
    }
    return Optional.of(name);
  }

  /** The chance that was asked for; if none was, the grid with all its states. */
  public Grid of(Grid grid) {
    return name == null ? grid : among(grid.states()).map(grid::in).orElseGet(grid::withoutStates);
  }

  /** The same of an estimate. */
  public Estimate of(Estimate estimate) {
    return name == null
        ? estimate
        : among(estimate.mean().states()).map(estimate::in).orElseGet(estimate::withoutStates);
  }

  /**
   * Refuses the state that fills the open plane, for a result that compares generations of
   * different sizes.
   */
  public void requireBounded(Snapshot start) {
    if (name != null && NamedStates.endless(start).equals(Optional.of(name))) {
      throw new IllegalArgumentException(
          "The state "
              + name
              + " fills the open plane. To follow it, give edges, as with --boundary dead.");
    }
  }
}
