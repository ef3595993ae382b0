package org.problife.cli.option;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.problife.cli.query.Dynamics;
import org.problife.io.Palette;
import org.problife.io.Snapshot;
import org.problife.io.Style;
import picocli.CommandLine.Option;

/** How pictures look. */
public final class StyleOptions {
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

  /** The style, with what a snapshot's model calls for. */
  public Style suiting(Snapshot snapshot) {
    return Dynamics.of(snapshot).suit(style(), snapshot.grid());
  }

  public Palette palette() {
    String name =
        palette
            .toUpperCase(Locale.ROOT)
            .replace("COLOR", "COLOUR")
            .replace("GRAY", "GREY")
            .replaceAll("[-_]", "");
    for (Palette known : Palette.values()) {
      if (known.name().replace("_", "").equals(name)) {
        return known;
      }
    }
    throw new IllegalArgumentException(
        "There is no palette called \"" + palette + "\". Name paper, colour-blind, grey or ember.");
  }

  public Style style() {
    Style style = Style.plain().withPalette(palette()).withCaption(caption);
    style = style.withGridLines(gridLines).withNumbers(numbers).withLegend(legend);
    return scale == null ? style : style.withScale(scale);
  }

  /** Whether any option was given that only a file can show. */
  boolean needsPicture() {
    return scale != null || gridLines || numbers || legend || !caption.isEmpty();
  }
}
