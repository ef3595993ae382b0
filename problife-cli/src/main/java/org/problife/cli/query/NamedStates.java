package org.problife.cli.query;

import java.util.List;
import java.util.Optional;
import org.problife.Ruleset;
import org.problife.cli.terminal.Numbers;
import org.problife.io.Snapshot;

/** Which of a model's states is the empty one, and how to list them and their totals. */
public final class NamedStates {
  private static final int MOST_LISTED = 12;

  private NamedStates() {}

  /**
   * The first dead state of rules that have states, in which a cell is unless something is said of
   * it.
   */
  public static String background(Ruleset rules) {
    return rules.states().stream()
        .filter(state -> !rules.liveStates().contains(state))
        .findFirst()
        .orElseThrow();
  }

  /** The state that has no total, as it fills the open plane. */
  public static Optional<String> endless(Snapshot snapshot) {
    return snapshot.grid().states().isEmpty() || !snapshot.stepper().boundary().isOpen()
        ? Optional.empty()
        : Optional.of(background(snapshot.stepper().ruleset()));
  }

  /** Says each state's total, after a semicolon; for a plain grid, nothing. */
  public static String totals(Snapshot snapshot) {
    Optional<String> endless = endless(snapshot);
    List<String> totals =
        snapshot.grid().states().stream()
            .filter(state -> !endless.equals(Optional.of(state)))
            .map(state -> state + "=" + Numbers.brief(snapshot.grid().in(state).population(), 6))
            .toList();
    return totals.isEmpty() ? "" : "; " + brief(totals);
  }

  /** Lists states, or the first of very many. */
  public static String brief(List<String> states) {
    return String.join(", ", states.subList(0, Math.min(MOST_LISTED, states.size())))
        + (states.size() > MOST_LISTED ? " and " + (states.size() - MOST_LISTED) + " more" : "");
  }
}
