package org.problife.io.internal.pattern;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.Map;
import org.problife.Boundary;
import org.problife.Grid;
import org.problife.Ruleset;
import org.problife.Stepper;
import org.problife.Zone;
import org.problife.io.internal.table.TableWriter;
import org.problife.io.internal.text.Contents;
import org.problife.io.internal.text.FormatException;
import org.problife.io.internal.text.Limits;
import org.problife.io.internal.text.TableCell;
import org.problife.io.internal.text.Text;
import org.problife.kernel.Bridge;
import org.problife.kernel.runtime.Checks;

/** Our own format, which keeps a snapshot whole. The manual's page on files defines it. */
public final class PlifeFormat {
  private static final String MARK = "#ProbLife";
  private static final int VERSION = 1;

  private final Text in;
  private int width;
  private int height;
  private int depth;

  private PlifeFormat(Text in) {
    this.in = in;
  }

  public static boolean recognises(Text in) {
    return in.filled().limit(20).anyMatch(line -> line.matches(MARK + "\\s+\\d+"));
  }

  public static Contents read(Text in) throws IOException {
    return new PlifeFormat(in).readAll();
  }

  private Contents readAll() throws IOException {
    long version = numbers(MARK, 1)[0];
    if (version != VERSION) {
      throw in.lineError(
          "It is in version %s of the format, and this ProbLife reads version %s. Use a newer ProbLife."
              .formatted(version, VERSION));
    }
    long[] size = numbers("size", 3);
    if (Arrays.stream(size).anyMatch(side -> side < 1)) {
      throw in.lineError("Each side needs at least one cell.");
    }
    Limits.check(size[0], size[1], size[2]);
    width = (int) size[0];
    height = (int) size[1];
    depth = (int) size[2];
    long[] origin = numbers("origin", 3);
    long generation = numbers("generation", 1)[0];
    Stepper stepper = in.parse(value("rule"), Ruleset::parse).stepper();
    stepper = stepper.withBoundary(in.parse(value("boundary"), Boundary::parse));
    Contents contents = Contents.of(Grid.empty(1, 1)).withGeneration(generation);
    String key = key();
    if (key.equals("temperature")) {
      stepper = stepper.withTemperature(TableCell.number(in.restOfLine().strip()));
      key = key();
    }
    for (; key.equals("note"); key = key()) {
      in.skipSpace();
      contents = contents.withNote(in.word(), in.restOfLine().strip());
    }
    for (; key.equals("zone"); key = key()) {
      Ruleset rules = in.parse(in.restOfLine(), Ruleset::parse);
      stepper = stepper.withZone(readRuns(), rules);
    }
    String kind = in.restOfLine().strip();
    if (!key.equals("cells") || !(kind.equals("crisp") || kind.equals("chances"))) {
      throw in.lineError("Expected \"cells crisp\" or \"cells chances\".");
    }
    Grid grid = kind.equals("crisp") ? readRuns() : readChances();
    value("end");
    return contents
        .withStepper(stepper)
        .withGrid(grid.withOrigin(origin[0], origin[1], origin[2]), null);
  }

  /** The first word of the next line that is not blank or a comment. */
  private String key() throws IOException {
    while (in.skipSpace() >= 0) {
      String word = in.word();
      if (word.equals(MARK) || !(word.isEmpty() || word.startsWith("#"))) {
        return word;
      }
      in.restOfLine();
    }
    throw in.lineError("The file stops before its \"end\" line, so it has been cut short.");
  }

  private String value(String key) throws IOException {
    String found = key();
    if (!found.equals(key)) {
      throw in.lineError("Expected \"" + key + "\", not " + FormatException.quote(found) + ".");
    }
    return in.restOfLine().strip();
  }

  private long[] numbers(String key, int count) throws IOException {
    String[] words = Text.words(value(key));
    if (words.length != count) {
      throw in.lineError("\"" + key + "\" takes " + count + " numbers.");
    }
    long[] numbers = new long[count];
    for (int i = 0; i < count; i++) {
      numbers[i] = in.whole(words[i]);
    }
    return numbers;
  }

  /** Reads each layer's runs. */
  private Grid readRuns() throws IOException {
    Grid[] layers = new Grid[depth];
    for (int z = 0; z < depth; z++) {
      var runs = new RunLengths();
      while (!runs.ended) {
        if (in.peek() < 0) {
          throw in.lineError("The cells have no closing !, so the file has been cut short.");
        }
        runs.readLine(in);
      }
      Grid life = runs.cells.toGrid();
      if (life.originX() + life.width() > width || life.originY() + life.height() > height) {
        throw in.lineError("The cells stick out of a grid of " + width + " x " + height + ".");
      }
      layers[z] = life.view(0, 0, width, height);
    }
    return depth == 1 ? layers[0] : Grid.stack(Arrays.asList(layers));
  }

  private Grid readChances() throws IOException {
    Grid.Builder grid = Grid.builder(width, height, depth);
    double[] row = new double[width];
    for (int i = 0; i < height * depth; i++) {
      int x = 0;
      for (String word = key(); !word.isEmpty(); word = in.word()) {
        int star = word.indexOf('*');
        long count = star < 0 ? 1 : in.whole(word.substring(0, star));
        double chance = TableCell.number(word.substring(star + 1));
        if (!Checks.isChance(chance)) {
          throw in.error(TableCell.problem(word.substring(star + 1)));
        } else if (count < 1 || count > width - x) {
          throw in.error("The row has more than " + width + " cells, or a count below 1.");
        }
        Arrays.fill(row, x, x + (int) count, chance);
        x += (int) count;
        in.skipSpace();
      }
      if (x < width) {
        throw in.lineError("The row has " + x + " cells, but the grid is " + width + " wide.");
      }
      grid.setRow(i % height, i / height, row);
    }
    return grid.build();
  }

  public static void write(Contents contents, Writer out) throws IOException {
    Grid grid = contents.grid();
    Stepper stepper = contents.stepper();
    requireNamed(stepper.boundary());
    // Zones that don't fit the grid are refused here, rather than when the file is read.
    var core = Bridge.to(Grid.class, Stepper.class);
    core.description(stepper).requireFits(core.board(grid).shape());
    out.append(MARK + " " + VERSION + "\n");
    out.append("size " + grid.width() + " " + grid.height() + " " + grid.depth() + "\n");
    out.append("origin " + grid.originX() + " " + grid.originY() + " " + grid.originZ() + "\n");
    out.append("generation " + contents.generation() + "\n");
    out.append("rule " + stepper.ruleset() + "\nboundary " + stepper.boundary() + "\n");
    out.append(stepper.temperature() == 0 ? "" : "temperature " + stepper.temperature() + "\n");
    for (Map.Entry<String, String> note : contents.notes().entrySet()) {
      out.append("note " + note.getKey() + " " + note.getValue() + "\n");
    }
    for (Zone zone : stepper.zones()) {
      out.append("zone " + zone.ruleset() + "\n");
      writeRuns(zone.mask(), out);
    }
    out.append(grid.isCrisp() ? "cells crisp\n" : "cells chances\n");
    if (grid.isCrisp()) {
      writeRuns(grid, out);
    } else {
      writeChances(grid, out);
    }
    out.append("end\n");
  }

  private static void requireNamed(Boundary boundary) {
    try {
      if (Boundary.parse(boundary.toString()).equals(boundary)) {
        return;
      }
    } catch (IllegalArgumentException unnamed) {
      // It is refused below, in words that suit.
    }
    throw new IllegalArgumentException(
        "A boundary of your own is code, which a file can't hold. Save with a built-in one.");
  }

  private static void writeRuns(Grid grid, Writer out) throws IOException {
    for (int z = 0; z < grid.depth(); z++) {
      RunLengths.write(grid.layer(z), out);
    }
  }

  private static void writeChances(Grid grid, Writer out) throws IOException {
    var line = new StringBuilder();
    for (int z = 0; z < grid.depth(); z++) {
      Grid layer = grid.layer(z);
      for (int y = 0; y < grid.height(); y++) {
        double[] row = layer.row(y);
        line.setLength(0);
        for (int x = 0, end; x < row.length; x = end) {
          end = RunLengths.endOfRun(row, x);
          line.append(x == 0 ? "" : " ").append(end - x == 1 ? "" : (end - x) + "*");
          TableWriter.append(line, row[x]);
        }
        out.append(line).append('\n');
      }
    }
  }
}
