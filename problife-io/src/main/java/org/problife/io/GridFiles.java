package org.problife.io;

import java.io.BufferedInputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.problife.Grid;

/**
 * Reads and writes grids.
 *
 * <p>A table may be parted by commas, semicolons, tabs or spaces, and may have decimal commas,
 * percentages, quotes, a title, a header, an index column and empty fields for dead cells. A file's
 * grid has at most 2^20 cells a side and 2^30 in all.
 */
public final class GridFiles {
  private GridFiles() {}

  /**
   * Reads a file.
   *
   * @throws FileFormatException if it is not a grid, or is past the limits
   */
  public static Grid read(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return read(in, file.toString());
    }
  }

  /**
   * Reads a stream, and leaves it open.
   *
   * @param name what errors call it
   * @throws FileFormatException if it is not a grid, or is past the limits
   */
  public static Grid read(InputStream in, String name) throws IOException {
    var text = new Text(name, new BufferedInputStream(in));
    return FactReader.recognises(text) ? FactReader.read(text) : TableReader.read(text);
  }

  /**
   * Writes a file, whole or not at all, in the format that its extension names.
   *
   * @throws FileFormatException if the extension names none, or one that can't hold this grid
   */
  public static void write(Grid grid, Path file) throws IOException {
    Format format = Format.of(file);
    WholeFile.write(file, out -> write(grid, format, out));
  }

  /**
   * Writes to a stream, and leaves it open.
   *
   * @throws FileFormatException if the format can't hold this grid
   */
  public static void write(Grid grid, Format format, OutputStream out) throws IOException {
    if (grid.depth() > 1) {
      throw new FileFormatException(
          format.name(), "A table is flat, and this grid has " + grid.depth() + " layers.");
    }
    var text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    TableWriter.write(grid, format == Format.CSV ? ',' : '\t', text);
    text.flush();
  }
}
