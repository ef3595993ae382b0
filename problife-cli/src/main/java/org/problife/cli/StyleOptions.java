package org.problife.cli;

import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.problife.Stepper;
import org.problife.Tiling;
import org.problife.io.Palette;
import org.problife.io.Snapshot;
import org.problife.io.Style;
import picocli.CommandLine.Option;

/** How pictures look. */
final class StyleOptions {
  @Option(
      names = "--palette",
      paramLabel = "NAME",
      description = "paper (the default), colour-blind, grey or ember.")
  private String palette = "paper";

  @Option(
      names = "--scale",
      paramLabel = "PIXELS",
      description = "The side of a cell in a picture.")
  private @Nullable Integer scale;

  @Option(names = "--grid-lines", description = "Draws lines between cells.")
  private boolean gridLines;

  @Option(names = "--numbers", description = "Writes each chance in its cell.")
  private boolean numbers;

  @Option(names = "--legend", description = "Adds a key to the colours.")
  private boolean legend;

  @Option(names = "--caption", paramLabel = "TEXT", description = "Adds text beneath the picture.")
  private String caption = "";

  @Option(names = "--projection", description = "Draws a grid with layers end on, not as slices.")
  private boolean projection;

  boolean projects() {
    return projection;
  }

  /** Adds what a model calls for: the shape of its cells, a dot in each cell of a zone, colour. */
  static Style suiting(Style style, Snapshot snapshot) {
    Stepper stepper = snapshot.stepper();
    Style suited =
        style
            .withTiling(Tiling.find(stepper.ruleset().neighbourhood()).orElse(Tiling.SQUARES))
            .withColourLayers(Continuous.isNeural(snapshot));
    return stepper.zones().size() == 1 && snapshot.grid().depth() == 1
        ? suited.withMarks(stepper.zones().get(0).mask())
        : suited;
  }

  Palette palette() {
    String name =
        palette
            .toUpperCase(Locale.ROOT)
            .replace("COLOR", "COLOUR")
            .replace("GRAY", "GREY")
            .replaceAll("[-_]", "");
    return Arrays.stream(Palette.values())
        .filter(known -> known.name().replace("_", "").equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "There is no palette called \""
                        + palette
                        + "\". Name paper, colour-blind, grey or ember."));
  }

  Style style() {
    Style style = Style.plain().withPalette(palette()).withCaption(caption);
    style = style.withGridLines(gridLines).withNumbers(numbers).withLegend(legend);
    return scale == null ? style : style.withScale(scale);
  }

  /** Whether any option was given that only a file can show. */
  boolean needsPicture() {
    return scale != null || gridLines || numbers || legend || !caption.isEmpty();
  }
}
