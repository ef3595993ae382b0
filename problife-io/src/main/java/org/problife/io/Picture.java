package org.problife.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.problife.Grid;
import org.problife.io.internal.render.Canvas;
import org.problife.io.internal.render.ColourMap;
import org.problife.io.internal.render.Display;
import org.problife.io.internal.render.GifWriter;
import org.problife.io.internal.render.Page;
import org.problife.io.internal.render.Png;
import org.problife.io.internal.render.RasterCanvas;
import org.problife.io.internal.render.StateColours;
import org.problife.io.internal.render.SvgCanvas;
import org.problife.io.internal.text.Text;
import org.problife.kernel.grid.States;

/**
 * Grids to look at: one, a strip of them side by side, or an animation. It needs no display.
 *
 * <pre>{@code
 * Picture.of(grid).withStyle(Style.plain().withLegend(true)).write(Path.of("grid.png"));
 * Picture.animation(() -> stepper.generations(start).limit(100)).write(Path.of("life.gif"));
 * }</pre>
 *
 * <p>A cell with states is the mixture of their {@linkplain Style#withColour colours}, by chance. A
 * plain first grid is drawn as a start in the states of those after it. Grids that differ in size
 * or origin are drawn in one box that covers them all. A picture is immutable, and has at most
 * 16,384 pixels to a panel's side and 2^28 in all.
 */
public final class Picture {
  private enum Kind {
    SINGLE,
    STRIP,
    MOVING
  }

  private static final int MOST_PANELS = 10_000;

  private final Supplier<Stream<Grid>> grids;
  private final Kind kind;
  private final IntFunction<String> titles;
  private final Style style;

  private Picture(
      Supplier<Stream<Grid>> grids, Kind kind, IntFunction<String> titles, Style style) {
    this.grids = Objects.requireNonNull(grids, "grids");
    this.kind = kind;
    this.titles = Objects.requireNonNull(titles, "titles");
    this.style = Objects.requireNonNull(style, "style");
  }

  /** Returns the picture of a grid. One with layers is a strip of them. */
  public static Picture of(Grid grid) {
    Objects.requireNonNull(grid, "grid");
    return new Picture(() -> Stream.of(grid), Kind.SINGLE, i -> "", Style.plain());
  }

  /** Returns grids side by side, in as many rows as they need. Layers are seen end on. */
  public static Picture strip(List<Grid> grids) {
    Objects.requireNonNull(grids, "grids");
    return strip(List.copyOf(grids)::stream);
  }

  /** Like {@link #strip(List)}, for grids that are made as {@link #animation} says. */
  public static Picture strip(Supplier<Stream<Grid>> grids) {
    return new Picture(grids, Kind.STRIP, i -> "", Style.plain());
  }

  /**
   * Returns grids one after another, to be written as a GIF. Only one is held at a time, so the
   * stream is asked for twice, first to find the box that covers them all. It must end, and is
   * closed each time.
   */
  public static Picture animation(Supplier<Stream<Grid>> frames) {
    return new Picture(
        Objects.requireNonNull(frames, "frames"), Kind.MOVING, i -> "", Style.plain());
  }

  /** Returns this picture with a title above each grid, by its place in the list from 0. */
  public Picture withTitles(IntFunction<String> titles) {
    return new Picture(grids, kind, titles, style);
  }

  /** Returns this picture in another style. */
  public Picture withStyle(Style style) {
    return new Picture(grids, kind, titles, style);
  }

  /**
   * Writes a file, whole or not at all, in the type that its extension names.
   *
   * @throws FileFormatException if it names none
   * @throws IllegalArgumentException as {@link #write(ImageType, OutputStream)} does
   */
  public void write(Path file) throws IOException {
    ImageType type = ImageType.of(file);
    WholeFile.write(file, out -> write(type, out));
  }

  /**
   * Writes to a stream, and leaves it open.
   *
   * @throws IllegalArgumentException if there are no grids, their states differ or lack one that
   *     the style colours, the picture is past the limits, or it is an animation and the type is
   *     not GIF
   */
  public void write(ImageType type, OutputStream out) throws IOException {
    Objects.requireNonNull(out, "out");
    Objects.requireNonNull(type, "type");
    Display.prepare();
    boolean moving = kind == Kind.MOVING;
    Grid only = kind == Kind.SINGLE ? grids.get().findFirst().orElseThrow() : null;
    if (only != null && only.depth() > 1 && !isColoured(only)) {
      strip(() -> IntStream.range(0, only.depth()).mapToObj(only::layer))
          .withTitles(z -> "z = " + (only.originZ() + z))
          .withStyle(style)
          .write(type, out);
      return;
    } else if (moving && type != ImageType.GIF) {
      throw new IllegalArgumentException("An animation is written as a GIF, not as " + type + ".");
    }
    Grid box = null;
    int count = 0;
    States states = States.PLAIN;
    boolean plain = false;
    try (Stream<Grid> stream = grids.get()) {
      for (Iterator<Grid> all = stream.iterator(); all.hasNext(); ) {
        Grid grid = all.next();
        States own = StateColours.board(grid).states();
        if (!own.isPlain() && !states.isPlain() && !own.equals(states)) {
          throw new IllegalArgumentException(
              "A picture has one key, but grid %s has the states %s, and one before it has %s."
                  .formatted(count, own, states));
        }
        states = own.isPlain() ? states : own;
        plain |= own.isPlain() && count > 0;
        Grid place =
            Grid.empty(grid.width(), grid.height()).withOrigin(grid.originX(), grid.originY(), 0);
        box = box == null ? place : box.covering(place);
        if (++count > MOST_PANELS && !moving) {
          throw new IllegalArgumentException("A strip has at most " + MOST_PANELS + " grids.");
        }
      }
    }
    if (box == null) {
      throw new IllegalArgumentException("A picture needs at least one grid.");
    }
    StateColours colours = states.isPlain() ? null : new StateColours(states, style.settings);
    var page =
        new Page(
            box,
            moving ? 1 : count,
            !titles.apply(0).isEmpty(),
            moving,
            style.settings,
            colours,
            plain || colours == null);
    try (Stream<Grid> stream = grids.get()) {
      write(stream, page, box, colours, type, out);
    }
  }

  private void write(
      Stream<Grid> stream,
      Page page,
      Grid box,
      @Nullable StateColours colours,
      ImageType type,
      OutputStream out)
      throws IOException {
    int[] seen = {0};
    Iterator<Grid> all =
        stream
            // A run of generations begins with its start as it was given, which may be plain.
            .map(grid -> seen[0]++ == 0 && colours != null ? colours.start(grid) : grid)
            .map(grid -> isColoured(grid) ? grid : grid.project())
            .map(grid -> grid.view(box.originX(), box.originY(), box.width(), box.height()))
            .iterator();
    if (type == ImageType.SVG) {
      SvgCanvas.write(page.width, page.height, canvas -> draw(page, all, 0, canvas), out);
      return;
    }
    var canvas = new RasterCanvas(page.width, page.height);
    if (type == ImageType.PNG) {
      draw(page, all, 0, canvas);
      // Bare greys, a pixel to a cell, are the cells themselves.
      boolean data =
          style.settings.colours == ColourMap.GREY
              && !style.settings.isRanged()
              && colours == null
              && page.width == box.width()
              && page.height == box.height();
      Png.write(canvas.image, !data, out);
      return;
    }
    try (var gif = new GifWriter(style.settings, colours, out)) {
      for (int frame = 0; all.hasNext(); frame++) {
        draw(page, kind == Kind.MOVING ? List.of(all.next()).iterator() : all, frame, canvas);
        gif.add(canvas, !all.hasNext());
      }
    }
  }

  private boolean isColoured(Grid grid) {
    return style.settings.colourLayers && grid.depth() == 3 && grid.states().isEmpty();
  }

  private void draw(Page page, Iterator<Grid> panels, int first, Canvas canvas) {
    page.drawSurround(canvas);
    for (int i = 0; panels.hasNext(); i++) {
      page.drawPanel(i, panels.next(), Text.oneLine(titles.apply(first + i)), canvas);
    }
  }
}
