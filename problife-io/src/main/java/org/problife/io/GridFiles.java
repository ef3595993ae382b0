package org.problife.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.problife.Grid;
import org.problife.Ruleset;
import org.problife.io.internal.Detection;
import org.problife.io.internal.array.ImageFormat;
import org.problife.io.internal.array.NpyFormat;
import org.problife.io.internal.pattern.LifeFormat;
import org.problife.io.internal.pattern.PlaintextFormat;
import org.problife.io.internal.pattern.PlifeWriter;
import org.problife.io.internal.pattern.RleFormat;
import org.problife.io.internal.table.AscFormat;
import org.problife.io.internal.table.TableWriter;
import org.problife.io.internal.text.Text;

/**
 * Reads and writes grids.
 *
 * <p>It reads every {@link Format}, and also Life 1.05, macrocell, MCell, printed and nested
 * arrays, long tables, any image that ImageIO reads, the facts of a ProbLog program, and gzip of
 * any of them. The format is told from the content. Pattern files mean what they mean in Golly:
 * their own rule or else Conway's, on their own bounded grid or else the open plane. Tables and
 * images get the paper's rule and dead edges. Whatever a reader passes over is in {@link
 * Snapshot#warnings}.
 *
 * <p>A file's grid has at most 2^20 cells a side and 2^30 in all, an image 2^28 pixels, and gzip
 * unpacks to at most 4 GB.
 */
public final class GridFiles {
  private GridFiles() {}

  /**
   * Reads a file.
   *
   * @throws FileFormatException if it is not a grid, is past the limits, or has a rule that
   *     ProbLife doesn't run
   */
  public static Snapshot read(Path file) throws IOException {
    Objects.requireNonNull(file, "file");
    try (InputStream in = Files.newInputStream(file)) {
      return read(in, file.toString());
    }
  }

  /**
   * Reads a stream, and leaves it open.
   *
   * @param name what errors call it
   * @throws FileFormatException as {@link #read(Path)} does
   */
  public static Snapshot read(InputStream in, String name) throws IOException {
    return detect(in, name, null);
  }

  /**
   * Reads a file as a start for a ruleset, whose states it may use. A table has their names, or
   * else their places in {@link Ruleset#states} from 0, as a raster, an array or a pattern does.
   * One with only chances, or only 0 and 1, is a plain grid.
   *
   * <p>The ruleset replaces the file's own, which may be one that ProbLife doesn't run. Only a
   * {@code .plife} file keeps its model.
   *
   * @throws FileFormatException if it is not a grid, is past the limits, has a state that the
   *     ruleset lacks, or mixes states with chances
   */
  public static Snapshot read(Path file, Ruleset rules) throws IOException {
    Objects.requireNonNull(rules, "rules");
    Objects.requireNonNull(file, "file");
    try (InputStream in = Files.newInputStream(file)) {
      return read(in, file.toString(), rules);
    }
  }

  /**
   * Reads a stream as {@link #read(Path, Ruleset)} does a file, and leaves it open.
   *
   * @param name what errors call it
   */
  public static Snapshot read(InputStream in, String name, Ruleset rules) throws IOException {
    return detect(in, name, Objects.requireNonNull(rules, "rules"));
  }

  private static Snapshot detect(InputStream in, String name, @Nullable Ruleset rules)
      throws IOException {
    Objects.requireNonNull(name, "name");
    Objects.requireNonNull(in, "in");
    try {
      return new Snapshot(new Detection(name, rules).read(in));
    } catch (IllegalArgumentException e) {
      throw new FileFormatException(name, e);
    }
  }

  /**
   * Writes a file, whole or not at all, in the format that its extension names. {@link
   * Format#warning} says what it would lose, such as a grid's states.
   *
   * @throws FileFormatException if the extension names none, or one that can't hold this grid
   */
  public static void write(Snapshot snapshot, Path file) throws IOException {
    Format format = Format.of(file);
    WholeFile.write(file, out -> write(snapshot, format, out, file.toString()));
  }

  /**
   * Writes to a stream, and leaves it open.
   *
   * @throws FileFormatException if the format can't hold this grid
   */
  public static void write(Snapshot snapshot, Format format, OutputStream out) throws IOException {
    Objects.requireNonNull(out, "out");
    write(snapshot, format, out, format.name());
  }

  private static void write(Snapshot snapshot, Format format, OutputStream out, String name)
      throws IOException {
    Grid grid = snapshot.grid();
    if (grid.depth() > 1 && format != Format.PLIFE && format != Format.NPY) {
      throw new FileFormatException(
          name,
          "The format is flat, and this grid has "
              + grid.depth()
              + " layers. Write .npy or .plife.");
    } else if (format.isCrisp() && !grid.isCrisp()) {
      throw new FileFormatException(
          name,
          !grid.states().isEmpty()
              ? "The format holds no chances, and this grid's states are uncertain. Write one sampled world, or .plife or .npy."
              : "The format holds only 0 and 1, and this grid has chances between. Give a threshold, or write .plife.");
    }
    Writer text = Text.writer(out);
    try {
      switch (format) {
        case PLIFE -> PlifeWriter.write(snapshot.contents, text);
        case CSV -> TableWriter.write(grid, ',', text);
        case TSV -> TableWriter.write(grid, '\t', text);
        case ASC -> AscFormat.write(snapshot.contents, text);
        case NPY -> NpyFormat.write(grid, out);
        case GREY_PNG -> ImageFormat.write(grid, out);
        case RLE -> RleFormat.write(snapshot.contents, text);
        case CELLS -> PlaintextFormat.write(grid, text);
        case LIFE_106 -> LifeFormat.write(grid, text);
      }
    } catch (IllegalArgumentException e) {
      throw new FileFormatException(name, e);
    }
    text.flush();
  }
}
