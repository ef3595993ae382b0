package org.problife.io.internal.pattern;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import org.problife.Boundary;
import org.problife.Grid;
import org.problife.Ruleset;
import org.problife.Schedule;
import org.problife.Stepper;
import org.problife.Zone;
import org.problife.io.internal.table.TableWriter;
import org.problife.io.internal.text.Contents;
import org.problife.io.internal.text.Kernel;
import org.problife.kernel.grid.Board;

/** Writes our own format, in the earliest version that holds a snapshot. */
public final class PlifeWriter {
  private PlifeWriter() {}

  public static void write(Contents contents, Writer out) throws IOException {
    Grid grid = contents.grid();
    Stepper stepper = contents.stepper();
    List<Stepper> steppers =
        stepper instanceof Schedule schedule ? schedule.steppers() : List.of(stepper);
    steppers.forEach(each -> requireNamed(each.boundary()));
    // Zones that don't fit the grid are refused here, rather than when the file is read.
    Board board = Kernel.board(grid);
    Kernel.description(stepper).requireFits(board.shape());
    out.append(
        PlifeReader.MARK
            + (grid.states().isEmpty() && suitsFirstVersion(stepper) ? " 1\n" : " 2\n"));
    out.append("size " + grid.width() + " " + grid.height() + " " + grid.depth() + "\n");
    out.append("origin " + grid.originX() + " " + grid.originY() + " " + grid.originZ() + "\n");
    out.append("generation " + contents.generation() + "\n");
    if (stepper instanceof Schedule schedule) {
      writeNotes(contents, out);
      out.append(schedule.isRepeated() ? "schedule repeated\n" : "schedule once\n");
      for (int i = 0; i < steppers.size(); i++) {
        out.append("for " + schedule.lengths().get(i) + "\n");
        writeRules(steppers.get(i), out);
        writeZones(steppers.get(i), out);
      }
    } else {
      writeRules(stepper, out);
      writeNotes(contents, out);
      writeZones(stepper, out);
    }

    out.append(board.states().isPlain() ? "" : Kernel.formatStates(board.states()) + "\n");
    out.append(grid.isCrisp() ? "cells crisp\n" : "cells chances\n");
    writeCells(grid, out);
    for (int channel = 1; channel < board.states().channels() && !grid.isCrisp(); channel++) {
      String state = grid.states().get(board.states().ofChannel(channel));
      if (grid.in(state).max() > 0) {
        out.append("state " + state + "\n");
        writeChances(grid.in(state), out);
      }
    }
    out.append("end\n");
  }

  private static boolean suitsFirstVersion(Stepper stepper) {
    return !(stepper instanceof Schedule)
        && suitsFirstVersion(stepper.ruleset())
        && stepper.zones().stream()
            .allMatch(zone -> zone.mask().isCrisp() && suitsFirstVersion(zone.ruleset()));
  }

  private static boolean suitsFirstVersion(Ruleset rules) {
    // A neighbourhood's text has a * before each weight other than 1.
    return rules.isCounting()
        && rules.states().isEmpty()
        && !rules.neighbourhood().toString().contains("*");
  }

  private static void writeRules(Stepper stepper, Writer out) throws IOException {
    out.append("rule " + stepper.ruleset() + "\nboundary " + stepper.boundary() + "\n");
    out.append(stepper.temperature() == 0 ? "" : "temperature " + stepper.temperature() + "\n");
  }

  private static void writeNotes(Contents contents, Writer out) throws IOException {
    for (Map.Entry<String, String> note : contents.notes().entrySet()) {
      out.append("note " + note.getKey() + " " + note.getValue() + "\n");
    }
  }

  private static void writeZones(Stepper stepper, Writer out) throws IOException {
    for (Zone zone : stepper.zones()) {
      out.append((zone.mask().isCrisp() ? "zone " : "soft-zone ") + zone.ruleset() + "\n");
      writeCells(zone.mask(), out);
    }
  }

  private static void writeCells(Grid grid, Writer out) throws IOException {
    if (grid.isCrisp()) {
      for (int z = 0; z < grid.depth(); z++) {
        RunLengths.write(grid.layer(z), out);
      }
    } else {
      writeChances(grid, out);
    }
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
