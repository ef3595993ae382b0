package org.problife.io.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.problife.io.internal.table.TableRecords.Row;
import org.problife.io.internal.text.FormatException;
import org.problife.io.internal.text.TableCell;
import org.problife.io.internal.text.Warnings;

/**
 * Which field of a table of observations says what. A column that it lacks is -1.
 *
 * @param header the header as it was written, or nothing
 * @param fields how many fields a row has, up to the last that has a name
 */
record ObservationColumns(
    List<String> header, int fields, int x, int y, int z, int t, int alive, int state) {
  private static final int ROWS_FOR_HEADER = 30;
  private static final String ADVICE =
      " A table of observations has the header x,y,t,alive or x,y,t,state.";

  /** Each column's own name, and then the others that it goes by. */
  private static final List<String> NAMES =
      List.of(
          LongTable.AXES.get(0),
          LongTable.AXES.get(1),
          "z|layer",
          "t|time|generation|gen|(time[ _.]?)?step|tick|frame|day",
          "alive|live|is[ _.]?alive|positive|result|value|seen|observed",
          "state|status");

  /** Takes any titles and the header from a table, and says what it made of them. */
  static ObservationColumns read(TableRecords records, Warnings warnings) throws IOException {
    List<Row> rows = records.peek(ROWS_FOR_HEADER).stream().filter(row -> !row.isEmpty()).toList();
    if (rows.isEmpty()) {
      throw new IllegalArgumentException("It is empty." + ADVICE);
    }
    Row header =
        rows.stream().reduce((best, row) -> known(row) > known(best) ? row : best).orElseThrow();
    if (known(header) < 2) {
      throw new FormatException(
          rows.get(0).line(), "There is no header to say which column is which." + ADVICE);
    }
    var titles = new Warnings.Lines();
    for (Row row = records.next();
        row != null && row.line() < header.line();
        row = records.next()) {
      if (!row.isEmpty()) {
        titles.add(row.line());
      }
    }
    titles.report("Passed over a title on", warnings);
    return of(header, rows.subList(rows.indexOf(header) + 1, rows.size()), warnings);
  }

  private static long known(Row row) {
    return NAMES.stream().filter(names -> !matching(row.cells(), names).isEmpty()).count();
  }

  private static List<Integer> matching(List<String> cells, String regex) {
    return IntStream.range(0, cells.size())
        .filter(i -> cells.get(i).toLowerCase(Locale.ROOT).matches(regex))
        .boxed()
        .toList();
  }

  private static ObservationColumns of(Row header, List<Row> below, Warnings warnings) {
    var names = new ArrayList<>(header.cells());
    if (hasRowNames(names.size(), below)) {
      names.add(0, "");
    }
    boolean stated = !matching(names, "alive|state").isEmpty();
    int[] at = new int[NAMES.size()];
    for (int i = 0; i < at.length; i++) {
      String own = NAMES.get(i).substring(0, NAMES.get(i).indexOf('|'));
      List<Integer> found = matching(names, own);
      if (found.isEmpty() && !(stated && i >= 4)) {
        found = matching(names, NAMES.get(i));
        found.forEach(
            column ->
                warnings.add(
                    "Took the column "
                        + FormatException.quote(names.get(column))
                        + " as "
                        + own
                        + "."));
      }
      if (found.size() > 1) {
        throw new FormatException(
            header.line(),
            "Columns %s and %s could both be %s. Give that name to just one."
                .formatted(found.get(0) + 1, found.get(1) + 1, own));
      }
      at[i] = found.isEmpty() ? -1 : found.get(0);
    }
    String missing =
        at[0] < 0
            ? "x"
            : at[1] < 0 ? "y" : at[3] < 0 ? "t" : at[4] < 0 && at[5] < 0 ? "alive or state" : "";
    if (!missing.isEmpty()) {
      throw new FormatException(
          header.line(), "There is no column called " + missing + "." + ADVICE);
    }
    int fields =
        IntStream.range(0, names.size()).filter(i -> !names.get(i).isEmpty()).max().orElseThrow()
            + 1;
    List<String> others =
        IntStream.range(0, fields)
            .filter(i -> IntStream.of(at).noneMatch(column -> column == i))
            .mapToObj(
                i ->
                    names.get(i).isEmpty()
                        ? Integer.toString(i + 1)
                        : FormatException.quote(names.get(i)))
            .toList();
    if (!others.isEmpty()) {
      warnings.add(
          "Passed over "
              + (others.size() == 1 ? "column " : "columns ")
              + String.join(", ", others.subList(0, Math.min(10, others.size())))
              + (others.size() > 10 ? " and " + (others.size() - 10) + " more." : "."));
    }
    return new ObservationColumns(header.cells(), fields, at[0], at[1], at[2], at[3], at[4], at[5]);
  }

  /** R numbers or names its rows in a first column that the header leaves out. */
  private static boolean hasRowNames(int named, List<Row> rows) {
    List<String> firsts = rows.stream().map(row -> row.cells().get(0)).toList();
    return rows.size() > 1
        && rows.stream()
            .allMatch(row -> row.cells().size() == named + 1 && !row.cells().get(named).isEmpty())
        && (TableLayout.countsUp(firsts) || firsts.stream().allMatch(TableCell::isLabel));
  }
}
