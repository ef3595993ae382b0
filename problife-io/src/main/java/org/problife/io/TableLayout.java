package org.problife.io;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.problife.io.TableRecords.Row;

/**
 * Where a table's cells begin, past any title, header and index column.
 *
 * @param firstRow the index, among the rows given, of the first row of cells
 * @param firstColumn 1 if each row begins with a label or its number, or else 0
 * @param named the number of columns of cells that a header names, or 0
 */
record TableLayout(int firstRow, int firstColumn, int named) {
  private static final Set<String> INDEX_NAMES =
      Set.of("", "id", "index", "row", "y", "unnamed: 0");

  /** Looks at the first rows of a table, of which none is a blank line. */
  static TableLayout of(List<Row> rows) {
    int first = 0;
    List<String> header = List.of();
    for (int i = 0; i < rows.size(); i++) {
      List<String> cells = rows.get(i).cells();
      if (rows.get(i).isEmpty()) {
        continue;
      }
      List<Row> below = rows.subList(i + 1, rows.size());
      boolean words = cells.stream().allMatch(cell -> cell.isEmpty() || TableCell.isLabel(cell));
      if (!words && !numbersColumns(cells, below) && !isTitle(cells, below)) {
        break;
      }
      first = i + 1;
      boolean title = words && cells.stream().skip(1).allMatch(String::isEmpty);
      header = title || isTitle(cells, below) ? List.of() : cells;
      if (!words && !header.isEmpty()) {
        break;
      }
    }
    List<Row> data = rows.subList(first, rows.size()).stream().filter(r -> !r.isEmpty()).toList();
    int index = hasIndex(header, data) ? 1 : 0;
    long named = header.stream().skip(index).filter(cell -> !cell.isEmpty()).count();
    return new TableLayout(first, index, (int) named);
  }

  /** A title that the separator has cut up, such as "Plot 7, 2024": words, and no table's width. */
  private static boolean isTitle(List<String> cells, List<Row> below) {
    return TableCell.isLabel(cells.get(0))
        && !below.isEmpty()
        && below.stream().noneMatch(row -> TableCell.isLabel(row.cells().get(0)))
        && cells.stream().anyMatch(cell -> TableCell.number(cell) > 1)
        && !countsUp(cells.subList(1, cells.size()));
  }

  /** Whether a row is a header of column numbers, as pandas writes. */
  private static boolean numbersColumns(List<String> cells, List<Row> below) {
    boolean corner = cells.get(0).isEmpty() || TableCell.isLabel(cells.get(0));
    List<String> numbers = cells.subList(corner ? 1 : 0, cells.size());
    if (below.isEmpty() || !countsUp(numbers)) {
      return false;
    }
    if (last(numbers) > 1) {
      return true;
    }
    // A header of 0 and 1 could be cells. An index beneath the corner tells, or else 0.0 for 0.
    if (corner) {
      return numbers.get(0).equals("0")
          && firsts(below).get(0).equals("0")
          && countsUp(firsts(below));
    }
    return numbers.get(0).equals("0")
        && below.stream().flatMap(row -> row.cells().stream()).allMatch(c -> c.length() > 1)
        && below.stream().flatMap(row -> row.cells().stream()).anyMatch(c -> c.matches("[01]\\.0"));
  }

  private static boolean hasIndex(List<String> header, List<Row> data) {
    if (data.isEmpty() || data.get(0).cells().size() < 2) {
      return false;
    }
    List<String> firsts = firsts(data);
    if (firsts.stream().allMatch(TableCell::isLabel)) {
      return !header.isEmpty() || data.size() > 1;
    }
    boolean numbered = firsts.stream().allMatch(cell -> cell.matches("\\d{1,9}"));
    if (header.isEmpty()) {
      return countsUp(firsts) && last(firsts) > 1 && firsts.size() > 2;
    }
    boolean named = INDEX_NAMES.contains(header.get(0).toLowerCase(Locale.ROOT));
    return (named && (numbered || header.get(0).isEmpty()))
        || (numbered && header.size() + 1 == data.get(0).cells().size())
        || (countsUp(firsts) && last(firsts) > 1);
  }

  private static List<String> firsts(List<Row> rows) {
    return rows.stream().map(row -> row.cells().get(0)).toList();
  }

  /** Whether the cells are 0, 1, 2 and so on, or the same from 1. Empty ones may follow. */
  private static boolean countsUp(List<String> cells) {
    int start = !cells.isEmpty() && cells.get(0).equals("1") ? 1 : 0;
    int counted = 0;
    while (counted < cells.size() && cells.get(counted).equals(Integer.toString(start + counted))) {
      counted++;
    }
    return counted > 0 && cells.stream().skip(counted).allMatch(String::isEmpty);
  }

  private static double last(List<String> counting) {
    return counting.stream().filter(c -> !c.isEmpty()).mapToInt(Integer::parseInt).max().orElse(0);
  }
}
