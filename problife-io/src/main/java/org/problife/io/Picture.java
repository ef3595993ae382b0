package org.problife.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.problife.Grid;
import org.problife.io.internal.render.Canvas;
import org.problife.io.internal.render.Display;
import org.problife.io.internal.render.FilmWriter;
import org.problife.io.internal.render.GifWriter;
import org.problife.io.internal.render.LoweredCanvas;
import org.problife.io.internal.render.Mp4Writer;
import org.problife.io.internal.render.Png;
import org.problife.io.internal.render.RasterCanvas;
import org.problife.io.internal.render.Sheet;
import org.problife.io.internal.render.SvgCanvas;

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

  private final Supplier<Stream<Grid>> grids;
  private final Kind kind;
  private final IntFunction<String> titles;
  private final Style style;

  /** The pictures beneath this one, from the top down. */
  private final List<Picture> beneath;

  private Picture(Supplier<Stream<Grid>> grids, Kind kind) {
    this(grids, kind, i -> "", Style.plain(), List.of());
  }

  private Picture(
      Supplier<Stream<Grid>> grids,
      Kind kind,
      IntFunction<String> titles,
      Style style,
      List<Picture> beneath) {
    this.beneath = beneath;
    this.grids = Objects.requireNonNull(grids, "grids");
    this.kind = kind;
    this.titles = Objects.requireNonNull(titles, "titles");
    this.style = Objects.requireNonNull(style, "style");
  }

  /** Returns the picture of a grid. One with layers is a strip of them. */
  public static Picture of(Grid grid) {
    Objects.requireNonNull(grid, "grid");
    return new Picture(() -> Stream.of(grid), Kind.SINGLE);
  }

  /** Returns grids side by side, in as many rows as they need. Layers are seen end on. */
  public static Picture strip(List<Grid> grids) {
    Objects.requireNonNull(grids, "grids");
    return strip(List.copyOf(grids)::stream);
  }

  /** Like {@link #strip(List)}, for grids that are made as {@link #animation} says. */
  public static Picture strip(Supplier<Stream<Grid>> grids) {
    return new Picture(grids, Kind.STRIP);
  }

  /**
   * Returns grids one after another, to be written as a GIF, an MP4 or {@linkplain #writeFrames
   * frames}. Only one is held at a time, so the stream is asked for twice, first to find the box
   * that covers them all. It must end, and is closed each time.
   */
  public static Picture animation(Supplier<Stream<Grid>> frames) {
    return new Picture(Objects.requireNonNull(frames, "frames"), Kind.MOVING);
  }

  /** Returns this picture with a title above each grid, by its place in the list from 0. */
  public Picture withTitles(IntFunction<String> titles) {
    return new Picture(grids, kind, titles, style, beneath);
  }

  /** Returns this picture in another style. */
  public Picture withStyle(Style style) {
    return new Picture(grids, kind, titles, style, beneath);
  }

  /**
   * Returns this picture with another beneath it, which keeps its own titles, style and key.
   *
   * @throws IllegalArgumentException if either is an animation
   */
  public Picture above(Picture lower) {
    if (Objects.requireNonNull(lower, "lower").kind == Kind.MOVING || kind == Kind.MOVING) {
      throw new IllegalArgumentException("An animation can't be above or beneath another picture.");
    }
    return new Picture(
        grids,
        kind,
        titles,
        style,
        Stream.of(beneath, List.of(lower), lower.beneath).flatMap(List::stream).toList());
  }

  /**
   * Writes a file for each frame of an animation, by its number from 0. All have one size, and each
   * is whole or not at all. Any other picture is one frame.
   *
   * @throws FileFormatException if a file's extension names no type
   * @throws IllegalArgumentException as {@link #write(ImageType, OutputStream)} does
   */
  public void writeFrames(IntFunction<Path> files) throws IOException {
    Objects.requireNonNull(files, "files");
    if (kind != Kind.MOVING) {
      write(files.apply(0));
      return;
    }
    Sheet sheet = sheet();
    play(
        sheet,
        (number, drawing, last) -> {
          Path file = files.apply(number);
          ImageType type = ImageType.of(file);
          WholeFile.write(file, out -> writeStill(List.of(sheet), drawing, type, out));
        });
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
   *     not GIF or MP4
   * @throws IOException if an MP4's {@code ffmpeg} is missing or fails
   */
  public void write(ImageType type, OutputStream out) throws IOException {
    Objects.requireNonNull(out, "out");
    if (Objects.requireNonNull(type, "type") == ImageType.MP4) {
      Mp4Writer.requireFfmpeg();
    }
    if (kind == Kind.MOVING) {
      if (type != ImageType.GIF && type != ImageType.MP4) {
        throw new IllegalArgumentException(
            "An animation is written as a GIF or an MP4, or by writeFrames, not as " + type + ".");
      }
      Sheet sheet = sheet();
      writeFilm(
          sheet,
          new RasterCanvas(sheet.page.width, sheet.page.height),
          frames -> play(sheet, frames),
          type,
          out);
      return;
    }
    List<Sheet> sheets =
        Stream.concat(Stream.of(this), beneath.stream()).map(Picture::sheet).toList();
    writeStill(
        sheets,
        canvas -> {
          int top = 0;
          for (Sheet sheet : sheets) {
            int spare = width(sheets) - sheet.page.width;
            if (spare > 0) {
              canvas.fill(sheet.page.width, top, spare, sheet.page.height, 0xFFFFFF);
            }
            sheet.draw(new LoweredCanvas(canvas, top));
            top += sheet.page.height;
          }
        },
        type,
        out);
  }

  private Sheet sheet() {
    Display.prepare();
    Grid only = kind == Kind.SINGLE ? grids.get().findFirst().orElseThrow() : null;
    return only != null && only.depth() > 1 && !style.settings.isColoured(only)
        ? new Sheet(
            () -> IntStream.range(0, only.depth()).mapToObj(only::layer),
            false,
            z -> "z = " + (only.originZ() + z),
            style.settings)
        : new Sheet(grids, kind == Kind.MOVING, titles, style.settings);
  }

  /** What takes frames, in order. */
  private interface Frames {
    void add(int number, Consumer<Canvas> drawing, boolean last) throws IOException;
  }

  /** What gives them. */
  private interface Film {
    void playTo(Frames frames) throws IOException;
  }

  private static void play(Sheet sheet, Frames frames) throws IOException {
    try (Stream<Grid> panels = sheet.panels()) {
      Iterator<Grid> all = panels.iterator();
      for (int i = 0; all.hasNext(); i++) {
        int number = i;
        Grid panel = all.next();
        frames.add(number, canvas -> sheet.draw(number, panel, canvas), !all.hasNext());
      }
    }
  }

  private static int width(List<Sheet> sheets) {
    return sheets.stream().mapToInt(sheet -> sheet.page.width).max().orElseThrow();
  }

  private void writeStill(
      List<Sheet> sheets, Consumer<Canvas> drawing, ImageType type, OutputStream out)
      throws IOException {
    int height = sheets.stream().mapToInt(sheet -> sheet.page.height).sum();
    if (type == ImageType.SVG) {
      SvgCanvas.write(width(sheets), height, drawing, out);
      return;
    }
    var canvas = new RasterCanvas(width(sheets), height);
    if (type == ImageType.PNG) {
      drawing.accept(canvas);
      Png.write(canvas.image, sheets.size() > 1 || !sheets.get(0).isData(), out);
    } else {
      writeFilm(sheets.get(0), canvas, frames -> frames.add(0, drawing, true), type, out);
    }
  }

  private void writeFilm(
      Sheet sheet, RasterCanvas canvas, Film film, ImageType type, OutputStream out)
      throws IOException {
    try (FilmWriter writer =
        type == ImageType.GIF
            ? new GifWriter(style.settings, sheet.colours, out)
            : new Mp4Writer(style.settings, out)) {
      film.playTo(
          (number, drawing, last) -> {
            drawing.accept(canvas);
            writer.add(canvas, last);
          });
    }
  }
}
