package org.problife.io.internal.table;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.problife.io.internal.table.TableRecords.Row;
import org.problife.io.internal.text.TableCell;

/**
 * Where a table's cells begin, past any titles, header and index column.
 *
 * @param firstRow the index, among the rows given, of the first row of cells
 * @param firstColumn 1 if each row begins with a label or its number, or else 0
 * @param header the row before the cells, if that names their columns; or else nothing
 */
record TableLayout(int firstRow, int firstColumn, List<String> header) {
  private static final Set<String> INDEX_NAMES =
      Set.of("", "id", "index", "row", "y", "unnamed: 0");

  /** Looks at the first rows of a table. */
  static TableLayout of(List<Row> rows, boolean spaced) {
    int first = 0;
    List<String> header = List.of();
    for (int i = 0; i < rows.size(); i++) {
      List<String> cells = rows.get(i).cells();
      if (rows.get(i).isEmpty()) {
        continue;
      }
      List<Row> below = filled(rows.subList(i + 1, rows.size()));
      boolean words = cells.stream().allMatch(cell -> cell.isEmpty() || TableCell.isLabel(cell));
      boolean numbers = !words && (numbersColumns(cells, below) || placesColumns(cells, below));
      boolean title =
          words
              ? cells.stream().skip(1).allMatch(String::isEmpty)
              : !numbers && isTitle(cells, below, spaced);
      if (!words && !numbers && !title) {
        break;
      }
      first = i + 1;
      header = title ? List.of() : cells;
      if (numbers) {
        break;
      }
    }
    return new TableLayout(
        first, hasIndex(header, filled(rows.subList(first, rows.size()))) ? 1 : 0, header);
  }

  private static List<Row> filled(List<Row> rows) {
    return rows.stream().filter(row -> !row.isEmpty()).toList();
  }

  /** The number of columns of cells that the header names. */
  int named() {
    return (int) header.stream().skip(firstColumn).filter(cell -> !cell.isEmpty()).count();
  }

  /** A title that the separator has cut up, such as "Plot 7, 2024"; a year; or the table's size. */
  private static boolean isTitle(List<String> cells, List<Row> below, boolean spaced) {
    if (below.isEmpty()) {
      return false;
    }
    int width = below.get(below.size() - 1).cells().size();
    boolean labelled = TableCell.isLabel(below.get(below.size() - 1).cells().get(0));
    if (cells.size() != width && cells.stream().anyMatch(TableCell::isLabel)) {
      return !labelled || spaced;
    } else if (TableCell.isLabel(cells.get(0))) {
      return !labelled
          && (cells.stream().anyMatch(cell -> TableCell.number(cell) > 1)
              || (spaced && String.join(" ", cells).matches("\\p{L}{3,}+:? \\d++:?")));
    }
    String numbers = String.join(" ", cells).strip();
    return (width > 1 && numbers.matches("(19|20)\\d\\d"))
        || (width > 2
            && numbers.matches("\\d++ \\d++")
            && cells.size() == 2
            && cells.contains(Integer.toString(width)));
  }

  /** Whether a row is a header of column numbers, as pandas writes. */
  private static boolean numbersColumns(List<String> cells, List<Row> below) {
    boolean corner = hasCorner(cells);
    List<String> numbers = cells.subList(corner ? 1 : 0, cells.size());
    if (below.isEmpty() || !countsUp(numbers)) {
      return false;
    } else if (corner && cells.size() != below.get(0).cells().size()) {
      return false;
    } else if (last(numbers) > 1) {
      return true;
    }
    // A header of 0 and 1 could be cells. An index beneath the corner tells, or else 0.0 for 0.
    if (corner || cells.size() + 1 == below.get(0).cells().size()) {
      return numbers.get(0).equals("0")
          && firsts(below).get(0).equals("0")
          && countsUp(firsts(below));
    }
    return numbers.get(0).equals("0")
        && below.stream().flatMap(row -> row.cells().stream()).allMatch(c -> c.length() > 1)
        && below.stream().flatMap(row -> row.cells().stream()).anyMatch(c -> c.matches("[01]\\.0"));
  }

  /** Whether a row is a header of coordinates, which can't be chances or has a label before it. */
  private static boolean placesColumns(List<String> cells, List<Row> below) {
    boolean corner = hasCorner(cells);
    List<String> places = cells.subList(corner ? 1 : 0, cells.size());
    if (below.isEmpty() || cells.size() != below.get(0).cells().size() || !stepsEvenly(places)) {
      return false;
    } else if (!corner) {
      return places.size() > 2
          && !areChances(places)
          && below.stream().allMatch(row -> areChances(row.cells()));
    }
    return stepsEvenly(firsts(below))
        && !(cells.get(0).isEmpty() && areChances(places) && areChances(firsts(below)));
  }

  /** Whether the first row and column could be coordinates from 0 to 1, as well as cells. */
  static boolean mayHaveCoordinates(List<Row> rows) {
    List<String> top = rows.get(0).cells();
    List<Row> below = rows.subList(1, rows.size());
    return top.get(0).isEmpty()
        && top.size() + rows.size() > 6
        && stepsEvenly(top.subList(1, top.size()))
        && stepsEvenly(firsts(below))
        && below.stream().noneMatch(row -> row.cells().contains(""));
  }

  private static boolean hasCorner(List<String> cells) {
    // A number with a word before it is a spoilt cell, unless pandas made it up.
    String first = cells.get(0);
    return first.isEmpty()
        || (TableCell.isLabel(first) && !first.matches("(?i)(?!unnamed).*\\W[\\d.]+"));
  }

  private static boolean areChances(List<String> cells) {
    return cells.stream().mapToDouble(TableCell::number).noneMatch(value -> value < 0 || value > 1);
  }

  /**
   * Whether the cells are two or more numbers that rise or fall in equal steps, but for rounding.
   */
  private static boolean stepsEvenly(List<String> cells) {
    double[] values = cells.stream().mapToDouble(TableCell::number).toArray();
    double step =
        values.length < 2 ? 0 : (values[values.length - 1] - values[0]) / (values.length - 1);
    for (int i = 1; i < values.length; i++) {
      if (!(Math.abs(values[i] - values[i - 1] - step) < 0.1 * Math.abs(step))) {
        return false;
      }
    }
    return values.length > 1;
  }

  private static boolean hasIndex(List<String> header, List<Row> data) {
    if (data.isEmpty() || data.get(0).cells().size() < 2) {
      return false;
    }
    List<String> firsts = firsts(data);
    if (firsts.stream().allMatch(TableCell::isLabel)) {
      return !header.isEmpty() || data.size() > 1;
    } else if (header.isEmpty()) {
      return countsUp(firsts) && last(firsts) > 1 && firsts.size() > 2;
    }
    boolean numbered = firsts.stream().allMatch(cell -> cell.matches("\\d{1,9}"));
    boolean named = INDEX_NAMES.contains(header.get(0).toLowerCase(Locale.ROOT));
    return (named && (numbered || header.get(0).isEmpty()))
        || (numbered && header.size() + 1 == data.get(0).cells().size())
        || (stepsEvenly(firsts)
            && (!areChances(firsts)
                || (hasCorner(header) && stepsEvenly(header.subList(1, header.size())))));
  }

  private static List<String> firsts(List<Row> rows) {
    return rows.stream().map(row -> row.cells().get(0)).toList();
  }

  /** Whether the cells are 0, 1, 2 and so on, or the same from 1. Empty ones may follow. */
  static boolean countsUp(List<String> cells) {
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
