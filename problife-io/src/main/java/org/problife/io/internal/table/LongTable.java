package org.problife.io.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.problife.Grid;
import org.problife.io.internal.table.TableRecords.Row;
import org.problife.io.internal.text.FormatException;
import org.problife.io.internal.text.TableCell;
import org.problife.io.internal.text.Text;

/**
 * A table with a row for each cell: its coordinates and its chance.
 *
 * @param axes the columns of x, y and z, the last being -1 if there is none
 * @param value the column of the chances, or -1 if each cell listed is alive
 * @param named whether a header says which column is which
 */
record LongTable(Text text, int[] axes, int value, int fields, boolean named) {
  static final List<String> AXES =
      List.of(
          "x|j|cx|ix|(col|column)([ _.]?(index|idx|id|no|number))?|var2",
          "y|i|cy|iy|row([ _.]?(index|idx|id|no|number))?|var1",
          "z|k|layer|var3");
  private static final String GEOGRAPHIC = "lat|latitude|northing";

  /** Returns the long table that has this header and these first rows, if they are one's. */
  static Optional<LongTable> find(Text text, List<String> header, List<Row> rows) {
    if (rows.isEmpty()) {
      return Optional.empty();
    } else if (header.isEmpty()) {
      return Optional.of(new LongTable(text, new int[] {0, 1, -1}, 2, 3, false))
          .filter(table -> looksLong(rows));
    }
    // R leaves the name of its index column out of the header.
    var names =
        new ArrayList<String>(
            header.size() + 1 == rows.get(0).cells().size() ? List.of("") : List.of());
    header.forEach(name -> names.add(name.toLowerCase(Locale.ROOT)));
    if (names.stream().anyMatch(name -> name.matches(GEOGRAPHIC))) {
      throw new IllegalArgumentException(
          "It lists points by their coordinates on a map. Turn them into a raster, and save that as .asc.");
    }
    int[] axes = AXES.stream().mapToInt(axis -> indexOf(names, axis)).toArray();
    if (axes[0] < 0 || axes[1] < 0 || isLettered(names)) {
      return Optional.empty();
    }
    List<Integer> others =
        IntStream.range(0, names.size())
            .filter(i -> IntStream.of(axes).noneMatch(axis -> axis == i))
            .filter(i -> !names.get(i).matches("|id|index|unnamed: 0"))
            .boxed()
            .toList();
    if (others.size() > 1) {
      throw new IllegalArgumentException(
          "Beside its coordinates it has the columns "
              + others.stream().map(names::get).limit(10).toList()
              + ". Keep just the one that holds the chances.");
    }
    int value = others.isEmpty() ? -1 : others.get(0);
    if (value < 0 && axes[2] >= 0 && names.get(axes[2]).equals("z")) {
      value = axes[2];
      axes[2] = -1;
    }
    return Optional.of(new LongTable(text, axes, value, names.size(), true));
  }

  private static int indexOf(List<String> names, String regex) {
    return names.stream().map(name -> name.matches(regex)).toList().indexOf(true);
  }

  /** Whether x and y, or i and j, are just two of the letters that head a sheet's columns. */
  private static boolean isLettered(List<String> names) {
    return names.size() > 5
        && names.stream().allMatch(name -> name.length() <= 3)
        && names.containsAll(List.of("a", "b", "c"));
  }

  /** Two columns of whole numbers that are not all chances, of which the first is no index. */
  private static boolean looksLong(List<Row> rows) {
    int large = 0;
    boolean indexed = true;
    for (int i = 0; i < rows.size(); i++) {
      List<String> cells = rows.get(i).cells();
      if (cells.size() != 3 || !(cells.get(0) + " " + cells.get(1)).matches("\\d{1,7} \\d{1,7}")) {
        return false;
      }
      int x = Integer.parseInt(cells.get(0));
      int y = Integer.parseInt(cells.get(1));
      large += (x > 1 ? 1 : 0) + (y > 1 ? 1 : 0);
      indexed &= i == 0 || (x == Integer.parseInt(rows.get(0).cells().get(0)) + i && y <= 1);
    }
    return large > 1 && !indexed;
  }

  Grid read(TableRecords records) throws IOException {
    var cells = new ListedCells(text);
    for (Row row = records.next(); row != null; row = records.next()) {
      if (row.isEmpty()) {
        continue;
      } else if (row.cells().size() != fields) {
        throw new FormatException(
            row.line(),
            "The row has %s fields, and the table has %s columns."
                .formatted(row.cells().size(), fields));
      }
      int x = coordinate(row, axes[0]);
      int y = coordinate(row, axes[1]);
      int z = coordinate(row, axes[2]);
      String cell = value < 0 ? "1" : row.cells().get(value);
      double chance = cell.isEmpty() ? Double.NaN : text.legend.value(cell, row.line(), value + 1L);
      cells.add(x, y, z, chance, row.line());
    }
    if (!named && !cells.isComplete()) {
      throw new IllegalArgumentException(
          "It has numbers above 1, which are not chances. If its rows are coordinates and a chance, add the header x,y,p or row,col,p. If it is a grid of percentages or other amounts, scale them to lie between 0 and 1.");
    } else if (!named) {
      text.warnings.add(
          "Took the columns as x, y and chance; for rows first, add the header row,col,p.");
    } else if (value < 0) {
      text.warnings.add("Took each row as a live cell.");
    }
    return cells.toGrid();
  }

  private int coordinate(Row row, int column) {
    double number = column < 0 ? 0 : TableCell.number(row.cells().get(column));
    if (number % 1 != 0 || Math.abs(number) > 1e9) {
      throw new FormatException(
          row.line(),
          column + 1L,
          FormatException.quote(row.cells().get(column))
              + " is not the number of a column or row. Give whole coordinates from 0 or 1, with row 0 or 1 at the top.");
    }
    return (int) number;
  }
}
