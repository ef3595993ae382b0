package org.problife.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.problife.Boundary;
import org.problife.Grid;
import org.problife.io.Snapshot;
import org.problife.models.Adachi;
import org.problife.models.Automaton;
import org.problife.models.NeuralAutomaton;
import org.problife.models.SmoothLife;

/**
 * The models whose states are not chances. A snapshot names one in a note, and its rule is idle.
 */
final class Continuous {
  static final String NOTE = "model";

  private Continuous() {}

  static Optional<Settings> of(Snapshot snapshot) {
    return Optional.ofNullable(snapshot.notes().get(NOTE)).map(Settings::parse);
  }

  static boolean isNeural(Snapshot snapshot) {
    return of(snapshot)
        .filter(settings -> settings.name().equals(Catalogue.NEURAL.label()))
        .isPresent();
  }

  /** Names a snapshot's model, of whichever kind. */
  static String describe(Snapshot snapshot) {
    return of(snapshot)
        .map(model -> "model " + model + ", boundary " + snapshot.stepper().boundary())
        .orElseGet(snapshot.stepper()::toString);
  }

  /** A snapshot's one value for each cell: for the neural automaton, its alpha. */
  static Grid values(Snapshot snapshot) {
    return isNeural(snapshot) ? NeuralAutomaton.alpha(snapshot.grid()) : snapshot.grid();
  }

  /** Refuses a continuous model, for a command that needs chances. */
  static Snapshot refuse(Snapshot snapshot) {
    if (of(snapshot).isPresent()) {
      throw new IllegalArgumentException(
          "The states of "
              + of(snapshot).get().name()
              + " are not chances, so it has no samples or exact answer. The one answer that it has is problife evolve.");
    }
    return snapshot;
  }

  /** Turns a start into a state of its model, and does any damage, which is then not noted. */
  static Snapshot prepare(Snapshot start) {
    if (!isNeural(start)) {
      return start;
    }
    Settings settings = of(start).orElseThrow();
    Grid state = start.grid().depth() == 1 ? NeuralAutomaton.seed(start.grid()) : start.grid();
    if (settings.find("damage").isPresent()) {
      int[] box = settings.wholes("damage", ":", 4, "28:0:28:56");
      state = NeuralAutomaton.damage(state, box[0], box[1], box[2], box[3]);
    }
    return start.withGrid(state).withNote(NOTE, settings.without("damage").toString());
  }

  static Automaton automaton(Settings noted, Boundary boundary) throws IOException {
    Catalogue entry = Catalogue.named(noted.name());
    Settings settings = noted.over(entry.defaults);
    return switch (entry) {
      case ADACHI -> Adachi.of(settings.number("t"), boundary);
      case SMOOTHLIFE ->
          settings.choice("preset", "glider", "smooth-time") == 0
              ? SmoothLife.glider(boundary)
              : SmoothLife.smoothTime(boundary);
      case NEURAL -> {
        if (!boundary.equals(Boundary.dead())) {
          throw new IllegalArgumentException(
              "The neural automaton has dead edges, not " + boundary + ".");
        }
        yield NeuralAutomaton.read(Path.of(settings.text("weights")), settings.whole("seed"));
      }
      default ->
          throw new IllegalArgumentException(
              "The file names " + noted + ", which is not a continuous model.");
    };
  }
}
