package org.problife.cli.option;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.problife.Grid;
import org.problife.cli.query.Dynamics;
import org.problife.cli.query.Range;
import org.problife.cli.terminal.Console;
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
      paramLabel = "NAME|COLOURS",
      description =
          "paper (the default), colour-blind, grey or ember; or your own, as in '#102030,#f0e0d0', from the least chance to the greatest, or for the states in order.")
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

  @Option(
      names = "--margin",
      paramLabel = "PIXELS",
      description = "Adds a border in the colour of an empty cell.")
  private int margin;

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

  /** The style for some grids, with what a snapshot's model calls for. */
  public Style suiting(Snapshot snapshot, Supplier<Stream<Grid>> grids) {
    return Dynamics.of(snapshot).suit(fitted(grids), snapshot.grid());
  }

  /** What draws some grids on the console's screen, which it must have. */
  public TerminalPicture terminal(Console console, Supplier<Stream<Grid>> grids) {
    return new TerminalPicture(console.screen().orElseThrow(), fitted(grids));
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

  /** Fits the range to what is drawn, unless one was given. */
  public void preferAutoRange() {
    range = range == null ? AUTO : range;
  }

  /** Whether the palette draws a high chance darker than a low one. */
  public boolean darkens() {
    int[] ends = coloured().rgb(Grid.parse(".O"));
    return TerminalPicture.lightness(ends[1]) < TerminalPicture.lightness(ends[0]);
  }

  /** Refuses colours that don't suit a grid's states. */
  public void check(Grid grid) {
    style().rgb(grid.crop(0, 0, 1, 1));
  }

  /** The style, with the one range of all that it will draw if that was asked for. */
  private Style fitted(Supplier<Stream<Grid>> grids) {
    Style style = style();
    if (!AUTO.equals(range)) {
      return style;
    }
    Range found = Range.of(grids.get());
    return style.withRange(found.low(), found.high());
  }

  private Style coloured() {
    return palette != null && palette.matches("(?s).*[#,].*")
        ? Style.plain()
            .withColours(Stream.of(palette.split(",", -1)).mapToInt(StyleOptions::colour).toArray())
        : Style.plain().withPalette(palette());
  }

  private static int colour(String text) {
    String digits = text.strip().replaceFirst("^#", "");
    if (!digits.matches("(\\p{XDigit}{3}){1,2}")) {
      throw new IllegalArgumentException(
          "--palette: \""
              + text
              + "\" is not a colour. Write each as #RRGGBB or #RGB, as in '#102030,#f0e0d0'.");
    }
    return Integer.parseInt(digits.length() == 3 ? digits.replaceAll("\\w", "$0$0") : digits, 16);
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
        "There is no palette called \""
            + palette
            + "\". Name paper, colour-blind, grey or ember, or give colours, as in '#102030,#f0e0d0'.");
  }

  public Style style() {
    Range shown = givenRange().orElse(new Range(0, 1));
    Style style =
        coloured().withMargin(margin).withRange(shown.low(), shown.high()).withCaption(caption);
    style = style.withGridLines(gridLines).withNumbers(numbers);
    // Left alone, a style gives states their key.
    style = legend ? style.withLegend(true) : style;
    return scale == null ? style : style.withScale(scale);
  }

  /** Whether any option was given that only a file can show. */
  boolean needsPicture() {
    return scale != null || margin != 0 || gridLines || numbers || legend || !caption.isEmpty();
  }
}
