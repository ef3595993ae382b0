package org.problife.io;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.problife.Grid;
import org.problife.io.TableRecords.Row;

/** Reads a table of chances as a spreadsheet, pandas, R or NumPy writes it. */
final class TableReader {
  private static final int ROWS_FOR_LAYOUT = 12;

  private final String name;
  private final TableLayout layout;
  private final RowPile pile;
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

  private TableReader(String name, TableLayout layout) {
    this.name = name;
    this.layout = layout;
    pile = new RowPile();
  }

  static Grid read(Text text) throws IOException {
    var records = new TableRecords(text);
    var head = new ArrayList<Row>();
    Row row = records.next();
    for (; row != null && head.size() < ROWS_FOR_LAYOUT; row = records.next()) {
      if (!row.cells().isEmpty()) {
        head.add(row);
      }
    }
    var table = new TableReader(text.name, TableLayout.of(head));
    for (Row early : head.subList(table.layout.firstRow(), head.size())) {
      table.add(early);
    }
    for (; row != null; row = records.next()) {
      if (!row.cells().isEmpty()) {
        table.add(row);
      }
    }
    return table.finish();
  }

  private void add(Row row) throws FileFormatException {
    List<String> cells = row.cells();
    int skipped = layout.firstColumn();
    double[] values = new double[cells.size() - skipped];
    int used = 0;
    for (int x = 0; x < values.length; x++) {
      String cell = cells.get(skipped + x);
      if (!cell.isEmpty()) {
        values[x] = TableCell.number(cell);
        if (!(values[x] >= 0 && values[x] <= 1)) {
          throw FileFormatException.at(name, row.line(), skipped + x + 1, TableCell.problem(cell));
        }
        spellsZero |= values[x] == 0;
        soft |= values[x] != 0 && values[x] != 1;
        left = Math.min(left, x);
        used = x + 1;
        filled++;
      }
    }
    if (!row.isEmpty()) {
      checkWidth(row, values.length, used);
      top = top < 0 ? pile.size() : top;
      bottom = pile.size() + 1;
      right = Math.max(right, used);
    }
    pile.add(values);
  }

  /** Rows may differ only in how many empty fields they end with. */
  private void checkWidth(Row row, int fields, int used) throws FileFormatException {
    if (width < 0) {
      width = fields;
      firstLine = row.line();
    } else if (used > width || fields < right) {
      throw FileFormatException.at(
          name,
          row.line(),
          "The row has "
              + fields
              + " cells, but the one on line "
              + firstLine
              + " has "
              + width
              + ". Rows must be equally long.");
    }
    width = Math.min(width, fields);
  }

  private Grid finish() throws FileFormatException {
    if (filled == 0) {
      throw new FileFormatException(name, "It has no cells. A table holds chances such as 0.8.");
    }
    // Empty fields around the values are dead cells in a table that writes its dead cells so, and
    // in any other just what a spreadsheet saved around it.
    boolean solid = filled == (long) (right - left) * (bottom - top);
    if (solid && (spellsZero || (soft && left == 0))) {
      boolean namedEmptyColumn = layout.named() > right - left;
      return pile.toGrid(
          namedEmptyColumn ? 0 : left, top, namedEmptyColumn ? width : right - left, bottom - top);
    }
    return pile.toGrid(0, 0, width, pile.size());
  }
}
