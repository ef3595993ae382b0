package org.problife.cli.query;

import org.problife.Boundary;
import org.problife.Grid;
import org.problife.cli.catalogue.Catalogue;
import org.problife.cli.catalogue.Settings;
import org.problife.io.Format;
import org.problife.io.Snapshot;
import org.problife.io.Style;
import org.problife.models.NeuralAutomaton;

/**
 * The neural automaton. Its state has a layer for each channel, and a cell's value is its alpha.
 */
final class Neural extends Continuous {
  Neural(Settings settings, Boundary boundary) {
    super(settings, boundary);
  }

  /** Plants seeds and does any damage, which is then not noted, so that it is done only once. */
  @Override
  public Snapshot prepare(Snapshot start) {
    Grid cells = super.prepare(start).grid();
    Grid state = cells.depth() == 1 ? NeuralAutomaton.seed(cells) : cells;
    if (settings.find("damage").isPresent()) {
      int[] box = settings.wholes("damage", ":", 4, "28:0:28:56");
      state = NeuralAutomaton.damage(state, box[0], box[1], box[2], box[3]);
    }
    return start.withGrid(state).withNote(Catalogue.NOTE, settings.without("damage").toString());
  }

  @Override
  public Grid padded(Grid start, int pad) {
    throw new IllegalArgumentException(
        "A state of the neural automaton can't be padded. Pad its seed.");
  }

  @Override
  public Grid values(Grid state) {
    return NeuralAutomaton.alpha(state);
  }

  @Override
  public Grid picture(Grid state, Grid shown) {
    return NeuralAutomaton.colours(state);
  }

  /** The formats that have layers keep every channel. */
  @Override
  public Grid saved(Grid state, Grid shown, Format format) {
    return format == Format.PLIFE || format == Format.NPY ? state : shown;
  }

  @Override
  public Style suit(Style style, Grid state) {
    return style.withColourLayers(true);
  }
}
