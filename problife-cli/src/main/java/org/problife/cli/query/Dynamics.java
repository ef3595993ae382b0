package org.problife.cli.query;

import org.problife.Boundary;
import org.problife.Grid;
import org.problife.ProgressListener;
import org.problife.Stepper;
import org.problife.cli.catalogue.Catalogue;
import org.problife.cli.catalogue.Settings;
import org.problife.io.Format;
import org.problife.io.Snapshot;
import org.problife.io.Style;

/**
 * What a snapshot's cells follow, and so what they mean: rules of chance, or a continuous
 * automaton. Commands ask it, and need not know which.
 */
public sealed interface Dynamics permits Chances, Continuous {
  /** Returns a snapshot's model, which is continuous if a note names one. */
  static Dynamics of(Snapshot snapshot) {
    String note = snapshot.notes().get(Catalogue.NOTE);
    if (note == null) {
      return new Chances(snapshot.stepper());
    }
    Settings settings = Settings.parse(note);
    Boundary boundary = snapshot.stepper().boundary();
    return settings.name().equals(Catalogue.NEURAL.label())
        ? new Neural(settings, boundary)
        : new Continuous(settings, boundary);
  }

  /** Names the rules and the boundary. */
  String describe();

  /**
   * Returns the rules of chance, which every answer but the formula needs.
   *
   * @throws IllegalArgumentException if the states are not chances
   */
  Stepper stepper();

  /** Applies the model's own recurrence so many times. */
  Answer advance(Snapshot from, int count, ProgressListener progress);

  /** Turns a start into a state of this model. */
  default Snapshot prepare(Snapshot start) {
    if (!start.grid().states().isEmpty()) {
      throw new IllegalArgumentException(
          "The start has the states "
              + NamedStates.brief(start.grid().states())
              + ", and the model has none. Write one out first, with convert --state NAME.");
    }
    return start;
  }

  /** Adds dead cells on every side, and above and below a grid with layers. */
  default Grid padded(Grid start, int pad) {
    Grid grid = start.pad(pad);
    for (int z : grid.depth() == 1 ? new int[0] : new int[] {-pad, pad}) {
      grid = grid.covering(grid.withOrigin(grid.originX(), grid.originY(), grid.originZ() + z));
    }
    return grid;
  }

  /** Returns a state's one value for each cell. */
  default Grid values(Grid state) {
    return state;
  }

  /** Returns what to draw of a state, given its values as the user wants them shown. */
  default Grid picture(Grid state, Grid shown) {
    return shown;
  }

  /** Returns what to save of a state, given its values as the user wants them shown. */
  default Grid saved(Grid state, Grid shown, Format format) {
    return shown;
  }

  /** Adds to a style what a picture of this state calls for. */
  default Style suit(Style style, Grid state) {
    return style;
  }
}
