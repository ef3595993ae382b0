package org.problife.io.internal.render;

import java.util.ArrayList;
import java.util.List;
import org.problife.io.internal.render.StateColours.Entry;

/** Lays out the key to the states in centred rows: a swatch and a name, or a bar for a run. */
final class StateKey {
  private final StateColours colours;
  private final int em;
  private final List<List<Entry>> rows = new ArrayList<>();

  /** Fills rows of {@code room} pixels, or more if one entry needs it. */
  StateKey(StateColours colours, int em, int room) {
    this.colours = colours;
    this.em = em;
    for (Entry entry : colours.key()) {
      if (rows.isEmpty() || width(rows.get(rows.size() - 1)) + em + width(entry) > room) {
        rows.add(new ArrayList<>());
      }
      rows.get(rows.size() - 1).add(entry);
    }
  }

  private int swatch(Entry entry) {
    return entry.states().size() == 1 ? em : 5 * em;
  }

  private int width(Entry entry) {
    // An SVG's font is its viewer's, so text is guessed at, generously.
    double text =
        entry
            .label()
            .chars()
            .mapToDouble(
                c ->
                    c > 0x2E7F || "MWmw".indexOf(c) >= 0
                        ? 0.9
                        : Character.isUpperCase(c) ? 0.7 : 0.56)
            .sum();
    return swatch(entry) + (int) ((0.6 + text) * em);
  }

  private int width(List<Entry> row) {
    return row.stream().mapToInt(entry -> width(entry) + em).sum() - em;
  }

  int width() {
    return rows.stream().mapToInt(this::width).max().orElse(0);
  }

  int height() {
    return rows.size() * (em * 3 / 2) + em / 2;
  }

  void draw(Canvas canvas, int pageWidth, int top) {
    for (List<Entry> row : rows) {
      int left = (pageWidth - width(row)) / 2;
      for (Entry entry : row) {
        int swatch = swatch(entry);
        int count = entry.states().size();
        canvas.fill(left - 1, top - 1, swatch + 2, em + 2, Panel.LINE);
        for (int i = 0; i < count; i++) {
          int from = swatch * i / count;
          int to = swatch * (i + 1) / count;
          if (to > from) {
            canvas.fill(left + from, top, to - from, em, colours.rgb(entry.states().get(i)));
          }
        }
        canvas.text(
            entry.label(),
            left + swatch + 0.4 * em,
            top + em / 2.0,
            em * 7 / 8,
            Canvas.Anchor.START,
            Page.INK);
        left += width(entry) + em;
      }
      top += em * 3 / 2;
    }
  }
}
