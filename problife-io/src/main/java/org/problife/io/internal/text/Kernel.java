package org.problife.io.internal.text;

import org.problife.Grid;
import org.problife.Ruleset;
import org.problife.Stepper;
import org.problife.kernel.Bridge;
import org.problife.kernel.grid.Board;
import org.problife.kernel.grid.States;
import org.problife.kernel.model.Description;

/** The kernel's data behind a grid, a stepper or a rule's states. */
public final class Kernel {
  private static final Bridge<Grid, Stepper> CORE = Bridge.to(Grid.class, Stepper.class);

  private Kernel() {}

  public static Board board(Grid grid) {
    return CORE.board(grid);
  }

  public static Grid grid(Board board) {
    return CORE.grid(board);
  }

  public static Description description(Stepper stepper) {
    return CORE.description(stepper);
  }

  public static States states(Ruleset rules) {
    return rules.states().isEmpty() ? States.PLAIN : new States(rules.states(), rules.liveStates());
  }

  /** Returns the start of a rule's text, as in {@code states S,I,R; alive I}. */
  public static String formatStates(States states) {
    return "states "
        + String.join(",", states.names())
        + "; alive "
        + String.join(",", states.liveNames());
  }

  /** Reads what {@link #formatStates} gives. */
  public static States parseStates(String text) {
    return states(Ruleset.parse(text));
  }
}
