package org.problife.io.internal.table;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.problife.Grid;
import org.problife.io.internal.text.Contents;
import org.problife.io.internal.text.Legend;
import org.problife.io.internal.text.Limits;
import org.problife.io.internal.text.TableCell;
import org.problife.io.internal.text.Text;

/**
 * ESRI's ASCII rasters. Where one lies is kept in a note: the x and y of the top left corner of the
 * cell at the origin, and a cell's width and height.
 */
public final class AscFormat {
  public static final String NOTE = "raster";

  private static final String KEYS =
      "ncols|nrows|[xy]ll(corner|center)|cellsize|d[xy]|nodata_value";
  private static final BigDecimal HALF = new BigDecimal("0.5");

  private AscFormat() {}

  public static boolean recognises(Text in) {
    return in.filled().limit(10).filter(line -> line.matches("(?i)n(cols|rows)\\s+\\S+")).count()
        == 2;
  }

  public static Contents read(Text in) throws IOException {
    var header = new HashMap<String, String>();
    String word = nextWord(in);
    for (; word.toLowerCase(Locale.ROOT).matches(KEYS); word = nextWord(in)) {
      if (header.put(word.toLowerCase(Locale.ROOT), in.restOfLine().strip()) != null) {
        throw in.lineError("The header gives " + word + " twice.");
      }
    }
    long width = in.whole(header.getOrDefault("ncols", word));
    long height = in.whole(header.getOrDefault("nrows", word));
    Limits.check(width, height, 1);
    String position = position(header, height);
    String noData = header.getOrDefault("nodata_value", "-9999");
    double missing = TableCell.number(noData);
    in.legend.ignoreNames();
    Legend.Builder cells = in.legend.builder((int) width, (int) height, 1);
    Grid.Builder covered = Grid.builder((int) width, (int) height);
    long given = 0;
    for (long i = 0; i < width * height; i++, word = nextWord(in)) {
      if (word.isEmpty()) {
        throw in.lineError(
            "It stops after %s of its %s x %s cells, so it has been cut short."
                .formatted(i, width, height));
      }
      // Programs spell the least single-precision number to different lengths.
      double value = TableCell.number(word);
      if (!(value == missing
          || (missing < -1e30 && value < -1e30)
          || word.equalsIgnoreCase(noData))) {
        int x = (int) (i % width);
        int y = (int) (i / width);
        cells.set(x, y, 0, in.legend.value(word, in.line(), in.column() - word.length() + 1));
        covered.set(x, y, 1);
        given++;
      }
    }
    if (!word.isEmpty()) {
      throw in.lineError(
          "It goes on after the " + width + " x " + height + " cells that its header gives.");
    }
    in.warnings.missing(width * height - given, "with no data");
    Grid grid = cells.build();
    return Contents.of(grid).withGrid(grid, covered.build()).withNote(NOTE, position);
  }

  private static String nextWord(Text in) throws IOException {
    while (in.skipSpace() == '\n') {
      in.next();
    }
    return in.word();
  }

  private static String position(Map<String, String> header, long rows) {
    BigDecimal width = number(header, header.containsKey("dx") ? "dx" : "cellsize");
    BigDecimal height = number(header, header.containsKey("dy") ? "dy" : "cellsize");
    if (width.signum() <= 0 || height.signum() <= 0) {
      throw new IllegalArgumentException("Its cell size must be above 0.");
    }
    BigDecimal top = corner(header, "y", height).add(height.multiply(BigDecimal.valueOf(rows)));
    return String.join(
        " ", plain(corner(header, "x", width)), plain(top), plain(width), plain(height));
  }

  private static BigDecimal corner(Map<String, String> header, String axis, BigDecimal side) {
    return header.containsKey(axis + "llcenter")
        ? number(header, axis + "llcenter").subtract(side.multiply(HALF))
        : number(header, axis + "llcorner");
  }

  private static BigDecimal number(Map<String, String> header, String key) {
    return number(header.getOrDefault(key, ""), "Its header needs a number for " + key + ".");
  }

  private static BigDecimal number(String text, String problem) {
    if (!text.matches("[-+]?(\\d{1,99}([.,]\\d{0,99})?|\\.\\d{1,99})([eE][-+]?\\d{1,3})?")) {
      throw new IllegalArgumentException(problem);
    }
    return new BigDecimal(text.replace(',', '.'));
  }

  private static String plain(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }

  private static BigDecimal[] place(String note) {
    String[] words = Text.words(note);
    String problem =
        "The note \"" + NOTE + "\" must be four numbers: x, y, and a cell's width and height.";
    if (words.length != 4) {
      throw new IllegalArgumentException(problem);
    }
    return Arrays.stream(words).map(word -> number(word, problem)).toArray(BigDecimal[]::new);
  }

  /** The note for the same ground in other cells, whose origin is (0, 0). */
  public static String resized(String note, Grid grid, int width, int height) {
    BigDecimal[] place = place(note);
    return String.join(
        " ",
        plain(place[0].add(place[2].multiply(BigDecimal.valueOf(grid.originX())))),
        plain(place[1].subtract(place[3].multiply(BigDecimal.valueOf(grid.originY())))),
        side(place[2], grid.width(), width),
        side(place[3], grid.height(), height));
  }

  private static String side(BigDecimal side, int cells, int wanted) {
    return plain(
        side.multiply(BigDecimal.valueOf(cells))
            .divide(BigDecimal.valueOf(wanted), new MathContext(17)));
  }

  public static void write(Contents contents, Writer out) throws IOException {
    Grid grid = contents.grid();
    BigDecimal[] place = place(contents.notes().getOrDefault(NOTE, "0 " + grid.height() + " 1 1"));
    BigDecimal dx = place[2];
    BigDecimal dy = place[3];
    BigDecimal across = dx.multiply(BigDecimal.valueOf(grid.originX()));
    BigDecimal down = dy.multiply(BigDecimal.valueOf(grid.originY() + grid.height()));
    out.append("ncols " + grid.width() + "\nnrows " + grid.height());
    out.append("\nxllcorner " + plain(place[0].add(across)));
    out.append("\nyllcorner " + plain(place[1].subtract(down)));
    out.append(
        dx.compareTo(dy) == 0
            ? "\ncellsize " + plain(dx)
            : "\ndx " + plain(dx) + "\ndy " + plain(dy));
    out.append("\nNODATA_value -9999\n");
    TableWriter.write(grid, ' ', Integer::toString, out);
  }
}
