package org.problife.io.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.problife.io.internal.table.TableRecords.Row;
import org.problife.io.internal.text.Legend;
import org.problife.io.internal.text.TableCell;

/**
 * Shows {@link TableLayout} a table's first rows with 0 in place of each state, as it would take
 * names for a header and numbers for an index.
 */
final class StateRows {
  private StateRows() {}

  static List<Row> masked(List<Row> rows, Legend legend) {
    if (rows.stream().anyMatch(row -> isOfNames(row.cells(), legend))) {
      return rows.stream()
          .map(
              row ->
                  !isOfNames(row.cells(), legend)
                      ? row
                      : new Row(
                          row.line(),
                          row.cells().stream()
                              .map(
                                  cell ->
                                      legend.isName(cell) || legend.states.names().contains(cell)
                                          ? "0"
                                          : cell)
                              .toList()))
          .toList();
    }
    List<Row> numbered = rows.stream().filter(row -> isOfNumbers(row.cells(), legend)).toList();
    if (numbered.isEmpty() || hasFractions(rows)) {
      return rows;
    }
    // Under pandas' header, whose corner is empty or a label, the first column is an index.
    List<String> top = numbered.get(0).cells();
    boolean headed =
        !legend.isState(top.get(0))
            && numbered.size() > 1
            && TableLayout.countsUp(top.subList(1, top.size()));
    boolean indexed =
        headed
            || numbered.stream()
                .map(row -> row.cells().get(0))
                .anyMatch(cell -> !cell.isEmpty() && !legend.isState(cell));
    var masked = new ArrayList<>(rows);
    for (Row row : numbered.subList(headed ? 1 : 0, numbered.size())) {
      List<String> cells = row.cells();
      masked.set(
          rows.indexOf(row),
          new Row(
              row.line(),
              IntStream.range(0, cells.size())
                  .mapToObj(i -> cells.get(i).isEmpty() || (i == 0 && indexed) ? cells.get(i) : "0")
                  .toList()));
    }
    return masked;
  }

  /** A header may have a state's name by chance, as a sheet's letters do, but repeats nothing. */
  private static boolean isOfNames(List<String> cells, Legend legend) {
    List<String> filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
    long names = filled.stream().filter(legend::isName).count();
    return names > 0
        && (2 * names >= filled.size()
            || filled.stream().distinct().count() < filled.size()
            || !filled.stream().allMatch(TableCell::isLabel));
  }

  /** Whether a row is of states' numbers, but for a first field that may be an index. */
  private static boolean isOfNumbers(List<String> cells, Legend legend) {
    return cells.stream().anyMatch(legend::isState)
        && cells.stream().skip(1).allMatch(cell -> cell.isEmpty() || legend.isState(cell));
  }

  private static boolean hasFractions(List<Row> rows) {
    return rows.stream()
        .flatMap(row -> row.cells().stream())
        .mapToDouble(TableCell::number)
        .anyMatch(number -> number > 0 && number < 1);
  }
}
