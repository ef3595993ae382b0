package org.problife.io.internal.table;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.problife.Boundary;
import org.problife.Grid;
import org.problife.Stepper;
import org.problife.inference.Evidence;
import org.problife.inference.Observation;
import org.problife.io.internal.table.TableRecords.Row;
import org.problife.io.internal.text.FormatException;
import org.problife.io.internal.text.Kernel;
import org.problife.io.internal.text.TableCell;
import org.problife.io.internal.text.Text;
import org.problife.io.internal.text.Warnings;
import org.problife.kernel.grid.States;

/**
 * Reads a table with a row for each observation, and holds each against the model and its start.
 */
public final class ObservationReader {
  /** How tables say that a cell wasn't looked at. A spreadsheet's errors are not among them. */
  private static final Pattern UNSEEN =
      Pattern.compile("(?i)|nan|#?n/?a|<na>|null|none|missing|-+|\\?");

  /** What is a number to a table of chances, but no count; and 1,000, which would be read as 1. */
  private static final Pattern NO_COUNT = Pattern.compile("(?i)true|false|.*%|-?[1-9]\\d{0,2},000");

  private final Text text;
  private final ObservationColumns columns;
  private final Boundary boundary;
  private final boolean opensLayers;
  private final Grid start;

  private final Warnings.Lines unseen = new Warnings.Lines();
  private final Warnings.Lines headers = new Warnings.Lines();
  private Evidence evidence = Evidence.of();
  private boolean numbered;

  private ObservationReader(Text text, ObservationColumns columns, Stepper stepper, Grid start) {
    this.text = text;
    this.columns = columns;
    this.start = start;
    boundary = stepper.boundary();
    opensLayers =
        boundary.isOpen()
            && stepper.ruleset().neighbourhood().neighbours(0, 0).stream()
                .anyMatch(one -> one.dz() != 0);
  }

  public static Evidence read(Text text, Stepper stepper, Grid start) throws IOException {
    var records = new TableRecords(text);
    var reader =
        new ObservationReader(
            text, ObservationColumns.read(records, text.warnings), stepper, start);
    if (reader.columns.z() < 0 && start.depth() > 1) {
      text.warnings.add("It has no column z, so took every cell to be in layer 0.");
    }
    for (Row row = records.next(); row != null; row = records.next()) {
      if (row.cells().equals(reader.columns.header())) {
        reader.headers.add(row.line());
      } else if (!row.isEmpty()) {
        reader.add(row);
      }
    }
    records.finish();
    return reader.finish();
  }

  private void add(Row row) {
    List<String> cells = row.cells();
    int fields = cells.size();
    while (fields > columns.fields() && cells.get(fields - 1).isEmpty()) {
      fields--;
    }
    if (fields != columns.fields()) {
      throw new FormatException(
          row.line(),
          "The row has %s, and the table has %s columns."
              .formatted(Warnings.count(fields, "field"), columns.fields()));
    }
    int x = place(row, columns.x(), "x", start.width(), boundary.isOpenInX());
    int y = place(row, columns.y(), "y", start.height(), boundary.isOpenInY());
    int z = columns.z() < 0 ? 0 : place(row, columns.z(), "z", start.depth(), opensLayers);
    int t = whole(row, columns.t(), "t");
    if (t < 0) {
      throw error(row, columns.t(), "t is " + t + ", but generations count from 0 at the start.");
    }
    States states = text.legend.states;
    int state = columns.state() < 0 ? -1 : text.legend.state(cells.get(columns.state()));
    int life = state >= 0 ? (states.isAlive(state) ? 1 : 0) : life(row, columns.state());
    int alive = life(row, columns.alive());
    if (life >= 0 && alive >= 0 && life != alive) {
      throw error(
          row,
          columns.alive(),
          "The state %s is %s, but this column says otherwise. Leave one of the two empty."
              .formatted(cells.get(columns.state()), life == 1 ? "alive" : "not alive"));
    } else if (state >= 0) {
      String name = states.names().get(state);
      if (!numbered
          && !name.equalsIgnoreCase(cells.get(columns.state()))
          && !Character.isDigit(name.charAt(0))) {
        numbered = true;
        text.legend.warnOfNumbers();
      }
      evidence = evidence.and(Evidence.state(x, y, z, t, name));
    } else if (life >= 0 || alive >= 0) {
      evidence = evidence.and(Evidence.of(new Observation(x, y, z, t, Math.max(life, alive) == 1)));
    } else {
      unseen.add(row.line());
    }
  }

  /** 1 if a field says alive, 0 if it says dead, and -1 if it says nothing. */
  private int life(Row row, int column) {
    if (column < 0) {
      return -1;
    }
    String cell = row.cells().get(column);
    double number = TableCell.number(cell);
    if (number == 0 || number == 1) {
      return (int) number;
    }
    String word = cell.toLowerCase(Locale.ROOT);
    // Among states, a lone letter is more likely a misspelt one than a yes or a no.
    return switch (word.length() == 1 && column == columns.state() ? "" : word) {
      case "alive", "live", "yes", "y", "t", "positive" -> 1;
      case "dead", "no", "n", "f", "negative" -> 0;
      default -> {
        if (!UNSEEN.matcher(cell).matches()) {
          throw error(row, column, FormatException.quote(cell) + problem(cell, column));
        }
        yield -1;
      }
    };
  }

  private String problem(String cell, int column) {
    States states = text.legend.states;
    if (column == columns.state()) {
      return states.isPlain()
          ? " is not alive or dead. If it is a state, give the rule or model that has it."
          : " is not one of the states " + states + ".";
    }
    double number = TableCell.number(cell);
    return " is not 1 for alive or 0 for dead."
        + (number > 0 && number < 1
            ? " Write what was seen, and give the rates of error apart."
            : text.legend.isState(cell) ? " For states, call the column state." : "");
  }

  private int place(Row row, int column, String axis, int size, boolean open) {
    int place = whole(row, column, axis);
    if (!open && (place < 0 || place >= size)) {
      throw error(
          row,
          column,
          "%s is %s, which is outside a grid of %s. It counts from 0 to %s."
              .formatted(axis, place, Kernel.board(start).shape(), size - 1));
    }
    return place;
  }

  private int whole(Row row, int column, String name) {
    String cell = row.cells().get(column);
    double number = TableCell.number(cell);
    if (number != Math.rint(number)
        || Math.abs(number) >= 1e9
        || (!isDigits(cell) && NO_COUNT.matcher(cell).matches())) {
      throw error(
          row,
          column,
          "%s is %s, but must be a whole number of up to 9 plain digits%s."
              .formatted(
                  name,
                  cell.isEmpty() ? "empty" : FormatException.quote(cell),
                  name.equals("t") ? ": the generations since the start" : ""));
    }
    return (int) number;
  }

  private static boolean isDigits(String cell) {
    int i = 0;
    while (i < cell.length() && Character.isDigit(cell.charAt(i))) {
      i++;
    }
    return i == cell.length();
  }

  private static FormatException error(Row row, int column, String problem) {
    return new FormatException(row.line(), column + 1L, problem);
  }

  private Evidence finish() {
    headers.report("Passed over the header again on", text.warnings);
    unseen.report("Passed over a row with no result on", text.warnings);
    if (evidence.size() == 0) {
      text.warnings.add("It has no observations.");
    }
    return evidence;
  }
}
