package org.problife.io.internal.table;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.problife.Grid;
import org.problife.io.internal.table.TableRecords.Row;
import org.problife.io.internal.text.FormatException;
import org.problife.io.internal.text.Legend;
import org.problife.io.internal.text.Text;
import org.problife.io.internal.text.Warnings;

/** Reads a table of chances or states as a spreadsheet, pandas, R or NumPy writes it. */
public final class TableReader {
  private static final int ROWS_FOR_LAYOUT = 12;

  private final Text text;
  private final TableLayout layout;
  private final RowBuffer buffer = new RowBuffer();
  private int width = -1;
  private long firstLine;

  // The box around the fields that aren't empty, and what is in it.
  private int left = Integer.MAX_VALUE;
  private int top = -1;
  private int right;
  private int bottom;
  private long filled;
  private boolean spellsZero;
  private boolean soft;

  /** Whether it has 0.0 or 1.0, as pandas writes and spreadsheets don't. */
  private boolean floats;

  private TableReader(Text text, TableLayout layout) {
    this.text = text;
    this.layout = layout;
  }

  public static Grid read(Text text) throws IOException {
    var records = new TableRecords(text);
    List<Row> written = records.peek(ROWS_FOR_LAYOUT);
    List<Row> head = StateRows.masked(written, text.legend);
    TableLayout layout = TableLayout.of(head, records.isSpaced());
    List<Row> data = head.subList(layout.firstRow(), head.size());
    var titles = new Warnings.Lines();
    for (int i = 0; i < layout.firstRow(); i++) {
      records.next();
      if (i < layout.firstRow() - 1 || layout.header().isEmpty()) {
        titles.add(head.get(i).line());
      }
    }
    titles.report("Passed over a title on", text.warnings);
    Optional<LongTable> listing = LongTable.find(text, layout.header(), data);
    Grid grid;
    if (listing.isPresent()) {
      grid = listing.get().read(records);
    } else if (layout.header().isEmpty()
        && !data.isEmpty()
        && TableLayout.mayHaveCoordinates(data)) {
      throw new FormatException(
          data.get(0).line(),
          "The first row and column could be coordinates or cells. In the empty corner, write y/x for coordinates, or 0 for a cell.");
    } else {
      if (!layout.header().isEmpty()) {
        text.warnings.add(
            "Passed over the header on line " + head.get(layout.firstRow() - 1).line() + ".");
      } else if (data.size() > 1) {
        warnIfCounting(written.get(layout.firstRow()), text);
      }
      grid = new TableReader(text, layout).readCells(records);
    }
    records.finish();
    return grid;
  }

  private static void warnIfCounting(Row first, Text text) {
    if (first.cells().size() > 2
        && !first.cells().contains("")
        && TableLayout.countsUp(first.cells())) {
      text.warnings.add(
          "Took line " + first.line() + " as states; if it numbers the columns, remove it.");
    }
  }

  private Grid readCells(TableRecords records) throws IOException {
    if (layout.firstColumn() > 0) {
      text.warnings.add("Passed over the first column as an index.");
    }
    for (Row row = records.next(); row != null; row = records.next()) {
      add(row);
    }
    return finish();
  }

  private void add(Row row) {
    List<String> cells = row.cells();
    int skipped = layout.firstColumn();
    double[] values = new double[cells.size() - skipped];
    int used = 0;
    for (int x = 0; x < values.length; x++) {
      String cell = cells.get(skipped + x);
      if (!cell.isEmpty()) {
        values[x] = text.legend.value(cell, row.line(), skipped + x + 1L);
        spellsZero |= Legend.isSpeltOut(values[x]);
        soft |= values[x] > 0 && values[x] < 1;
        floats |= cell.equals("0.0") || cell.equals("1.0");
        left = Math.min(left, x);
        used = x + 1;
        filled++;
      }
    }
    if (!row.isEmpty()) {
      checkWidth(row, values.length, used);
      top = top < 0 ? buffer.size() : top;
      bottom = buffer.size() + 1;
      right = Math.max(right, used);
    }
    buffer.add(values);
  }

  /** Rows may differ only in how many empty fields they end with. */
  private void checkWidth(Row row, int fields, int used) {
    if (width < 0) {
      width = fields;
      firstLine = row.line();
    } else if (used > width || fields < right) {
      throw new FormatException(
          row.line(),
          "The row has %s cells, but the one on line %s has %s. Rows must be equally long."
              .formatted(fields, firstLine, width));
    }
    width = Math.min(width, fields);
  }

  /**
   * Empty fields around the values are dead cells in a table that writes its dead cells so. In any
   * other they may be just what a spreadsheet saved around it.
   */
  private Grid finish() {
    if (filled == 0) {
      throw new IllegalArgumentException(
          "It has no cells. A table holds chances such as 0.8, or "
              + (text.legend.states.isPlain()
                  ? "the states of a rule or model that is given with it."
                  : "the states " + text.legend.states + "."));
    }
    int rows = buffer.size();
    boolean solid = filled == (long) (right - left) * (bottom - top);
    if (!solid || !(spellsZero || (soft && left == 0))) {
      text.warnings.missing(spellsZero ? (long) width * rows - filled : 0, "whose field is empty");
      return buffer.toGrid(text.legend, 0, 0, width, rows);
    }
    if (layout.named() > right - left) {
      left = 0;
      right = width;
    }
    // A sheet's margin is on two sides, or else parts a title from the table.
    boolean titled = layout.firstRow() > 0 && layout.header().isEmpty();
    top = left > 0 || titled ? top : 0;
    bottom = floats ? rows : bottom;
    text.warnings.missing((long) (right - left) * (bottom - top) - filled, "whose field is empty");
    if (right - left < width || bottom - top < rows) {
      text.warnings.add(
          "Passed over %s and %s around the values; write 0 in any that are cells."
              .formatted(
                  Warnings.count((long) rows - bottom + top, "empty row"),
                  Warnings.count((long) width - right + left, "empty column")));
    }
    return buffer.toGrid(text.legend, left, top, right - left, bottom - top);
  }
}
