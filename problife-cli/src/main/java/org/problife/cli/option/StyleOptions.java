package org.problife.cli.option;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.problife.Grid;
import org.problife.cli.query.Dynamics;
import org.problife.cli.terminal.TerminalPicture;
import org.problife.io.Palette;
import org.problife.io.Snapshot;
import org.problife.io.Style;
import picocli.CommandLine.Option;

/** How pictures look. */
public final class StyleOptions {
  private static final String AUTO = "auto";

  @Option(
      names = "--palette",
      paramLabel = "NAME",
      description = "paper (the default), colour-blind, grey or ember.")
  private @Nullable String palette;

  @Option(
      names = "--range",
      paramLabel = "LOW:HIGH|auto",
      description =
          "The chances that get the first and last colours; auto is the least and greatest that are drawn.")
  private @Nullable String range;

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

  boolean hasRange() {
    return range != null;
  }

  /** The range, if it was given in numbers. */
  public Optional<Range> givenRange() {
    return Optional.ofNullable(range).filter(text -> !text.equals(AUTO)).map(Range::parse);
  }

  /** Takes a palette, unless one was given. */
  public void preferPalette(String name) {
    palette = palette == null ? name : palette;
  }

  /** Takes a range, unless one was given. */
  public void preferRange(Range preferred) {
    range = range == null ? preferred.toString() : range;
  }

  /** Whether the palette draws a high chance darker than a low one. */
  public boolean darkens() {
    return TerminalPicture.lightness(palette().rgb(1))
        < TerminalPicture.lightness(palette().rgb(0));
  }

  /** Gives a style the one range of all that it will draw, if that was asked for. */
  public Style fitted(Style style, Supplier<Stream<Grid>> grids) {
    if (!AUTO.equals(range)) {
      return style;
    }
    Range found = Range.of(grids.get());
    return style.withRange(found.low(), found.high());
  }

  private Palette palette() {
    String name =
        Objects.requireNonNullElse(palette, "paper")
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
    Range shown = givenRange().orElse(new Range(0, 1));
    Style style =
        Style.plain()
            .withPalette(palette())
            .withRange(shown.low(), shown.high())
            .withCaption(caption);
    style = style.withGridLines(gridLines).withNumbers(numbers).withLegend(legend);
    return scale == null ? style : style.withScale(scale);
  }

  /** Whether any option was given that only a file can show. */
  boolean needsPicture() {
    return scale != null || gridLines || numbers || legend || !caption.isEmpty();
  }
}
