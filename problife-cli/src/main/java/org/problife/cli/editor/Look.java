package org.problife.cli.editor;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.problife.Grid;
import org.problife.Tiling;
import org.problife.cli.query.Chances;
import org.problife.cli.query.Dynamics;
import org.problife.cli.query.Range;
import org.problife.io.Palette;
import org.problife.io.Snapshot;
import org.problife.io.Style;

/**
 * How the page's pictures look: as a style, as the command's options and as Java.
 *
 * @param scale the pixels to a cell's side, or 0 for the library's choice
 * @param range the chances over which colours are spread, unless that is 0 to 1
 */
record Look(Snapshot start, Palette palette, int scale, @Nullable Range range) {
  /** In the page's order, which browsers have stored. */
  private static final List<Palette> PALETTES =
      List.of(Palette.PAPER, Palette.COLOUR_BLIND, Palette.GREY, Palette.EMBER);

  private static final int LARGEST_SCALE = 256;

  static Look of(Message request, Snapshot start) {
    String range = request.optional("range");
    return new Look(
        start,
        request.fields().has("palette")
            ? PALETTES.get(request.whole("palette", 0, PALETTES.size() - 1))
            : Palette.PAPER,
        request.fields().has("scale") ? request.whole("scale", 0, LARGEST_SCALE) : 0,
        range.isEmpty() ? null : Range.parse(range));
  }

  private boolean hasLines() {
    return Math.max(start.grid().width(), start.grid().height()) <= 64
        && (scale == 0 || scale >= 8);
  }

  /** The pixels of a grid's picture, if its size was chosen, and otherwise 0. */
  long pixels(Grid grid) {
    return (long) grid.width() * grid.height() * grid.depth() * scale * scale;
  }

  Style style() {
    Style style = Style.plain().withPalette(palette).withGridLines(hasLines());
    style = range == null ? style : style.withRange(range.low(), range.high());
    return Dynamics.of(start).suit(scale == 0 ? style : style.withScale(scale), start.grid());
  }

  String options() {
    return " --palette "
        + palette.name().toLowerCase(Locale.ROOT).replace('_', '-')
        + (range == null ? "" : " --range " + range)
        + (scale == 0 ? "" : " --scale " + scale)
        + (hasLines() ? " --grid-lines" : "");
  }

  /** An expression, where {@code stepper} is the start's. */
  String java() {
    var model = new Chances(start.stepper());
    Tiling tiling = model.tiling();
    return "Style.plain().withPalette(Palette."
        + palette.name()
        + ")"
        + (range == null ? "" : ".withRange(" + range.low() + ", " + range.high() + ")")
        + (scale == 0 ? "" : ".withScale(" + scale + ")")
        + (hasLines() ? ".withGridLines(true)" : "")
        + (tiling == Tiling.SQUARES ? "" : ".withTiling(Tiling." + tiling.name() + ")")
        + (tiling == Tiling.HEXAGONS ? ".withBoundary(stepper.boundary())" : "")
        + (model.hasMarks(start.grid()) ? ".withMarks(stepper.zones().get(0).mask())" : "");
  }
}
