package org.problife.io.internal.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.problife.io.internal.text.FormatException;
import org.problife.io.internal.text.TableCell;
import org.problife.io.internal.text.Text;
import org.problife.io.internal.text.Warnings;
import org.problife.kernel.grid.States;

/**
 * Splits a table into rows of tidy fields, whatever parts them, without comments or blank lines.
 */
final class TableRecords {
  /** A row of the file, with at least one field. */
  record Row(long line, List<String> cells) {
    boolean isEmpty() {
      return cells.stream().allMatch(String::isEmpty);
    }
  }

  private static final int MAX_FIELDS = 1 << 20;
  private static final char[] SEPARATORS = {'\t', ';', '|', ',', ' '};
  private static final Pattern EXCEL_HINT = Pattern.compile("(?i)\"?sep=(.)\"?");
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"|\\[\\d*,\\d*]");
  private static final Pattern WORD = Pattern.compile("(?i)[\\p{L}&&[^e]]");
  private static final Pattern BREAK = Pattern.compile("[\\s;|,]++");
  private static final Pattern DIGITS = Pattern.compile("\\d++");

  private final Text text;
  private final char separator;

  /** What a row is like if each is bare digits or letters, as in 0110 or SSIR. */
  private final @Nullable Pattern bare;

  private final Iterator<CsvRecord> records;
  private final Deque<Row> ahead = new ArrayDeque<>();
  private final Warnings.Lines comments = new Warnings.Lines();
  private final Warnings.Lines gaps = new Warnings.Lines();
  private long line;

  /**
   * The first blank line since a row of numbers: 0 if there is none, and -1 before any such row.
   */
  private long blank = -1;

  TableRecords(Text text) {
    this.text = text;
    List<String> rows = typicalRows(text);
    separator = separator(text.sample, rows);
    bare = bare(rows, text.legend.states);
    records =
        CsvReader.builder()
            .fieldSeparator(separator)
            .skipEmptyLines(false)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .build(CsvRecordHandler.of(limits -> limits.maxFields(MAX_FIELDS)), text.reader)
            .iterator();
  }

  private static @Nullable Pattern bare(List<String> rows, States states) {
    // Past ten states, 10 and 101 are the numbers of some.
    String digits = states.isPlain() ? "[01]{2,}+" : states.size() > 10 ? "[01]{4,}+" : "\\d{2,}+";
    String letters = "[" + String.join("", states.names()) + "]{2,}+";
    if (states.names().stream().allMatch(name -> name.length() == 1)
        && 2 * rows.stream().filter(row -> row.matches(letters)).count() > rows.size()) {
      return Pattern.compile(letters + "|[\\p{Lu}\\d]++");
    }
    return 2 * rows.stream().filter(row -> row.matches(digits)).count() > rows.size()
        ? DIGITS
        : null;
  }

  /** The first rows that have no words but states, or if all have then those. */
  private static List<String> typicalRows(Text text) {
    var rows = new ArrayList<String>();
    var worded = new ArrayList<String>();
    text.sample.stream()
        .filter(line -> !line.isBlank() && !line.strip().startsWith("#"))
        .limit(50)
        .map(line -> QUOTED.matcher(line).replaceAll("0").replaceAll("^ ++| ++$| ++(?=%)", ""))
        .forEach(
            row ->
                (WORD.matcher(row).find()
                            && BREAK.splitAsStream(row).limit(3).noneMatch(text.legend::isName)
                        ? worded
                        : rows)
                    .add(row));
    return rows.isEmpty() ? worded : rows;
  }

  /** Picks the rarest separator that most rows have, as a comma may be decimal. */
  private static char separator(List<String> sample, List<String> rows) {
    for (String line : sample.subList(0, Math.min(50, sample.size()))) {
      var hint = EXCEL_HINT.matcher(line);
      if (hint.matches() && hint.group(1).charAt(0) != '"') {
        return hint.group(1).charAt(0);
      }
    }
    for (char candidate : SEPARATORS) {
      long having = rows.stream().filter(row -> row.indexOf(candidate) >= 0).count();
      if (having > 0 && 2 * having >= rows.size()) {
        return candidate;
      }
    }
    return ',';
  }

  boolean isSpaced() {
    return separator == ' ';
  }

  /** Up to so many of the next rows, which {@link #next} will still give. */
  List<Row> peek(int rows) throws IOException {
    while (ahead.size() < rows) {
      Row row = read();
      if (row == null) {
        break;
      }
      ahead.add(row);
    }
    return List.copyOf(ahead);
  }

  @Nullable Row next() throws IOException {
    return ahead.isEmpty() ? read() : ahead.remove();
  }

  /** Warns of what was passed over. */
  void finish() {
    comments.report("Passed over a comment on", text.warnings);
    gaps.report("Joined the rows on both sides of a gap at", text.warnings);
  }

  private @Nullable Row read() throws IOException {
    try {
      while (records.hasNext()) {
        CsvRecord record = records.next();
        line = record.getStartingLineNumber();
        List<String> cells = cells(record);
        if (cells.isEmpty()) {
          blank = blank == 0 ? line : blank;
        } else if (isComment(cells)) {
          comments.add(line);
        } else {
          if (blank > 0) {
            gaps.add(blank);
          }
          blank = Double.isNaN(TableCell.number(cells.get(cells.size() - 1))) && blank < 0 ? -1 : 0;
          return new Row(line, cells);
        }
      }
      return null;
    } catch (UncheckedIOException e) {
      throw e.getCause();
    } catch (CsvParseException e) {
      if (e.getCause() instanceof IOException cause) {
        throw cause;
      }
      throw new FormatException(
          line + 1, "The row has an unclosed quote, or over " + MAX_FIELDS + " cells.");
    }
  }

  private List<String> cells(CsvRecord record) {
    var cells = new ArrayList<String>(record.getFieldCount());
    for (int i = 0; i < record.getFieldCount(); i++) {
      String cell = TableCell.tidy(record.getField(i));
      if (!cell.isEmpty() || (separator != ' ' && record.getFieldCount() > 1)) {
        cells.add(cell);
      }
    }
    return bare != null && cells.size() == 1 && bare.matcher(cells.get(0)).matches()
        ? List.of(cells.get(0).split("", 0))
        : cells;
  }

  /** A spreadsheet's error begins with # too, but has values beside it. */
  private boolean isComment(List<String> cells) {
    String first = cells.get(0);
    return first.startsWith("#")
        && !TableCell.isMissing(first)
        && (separator == ' '
            || !first.matches("##+|#\\p{Lu}+")
            || cells.stream()
                .skip(1)
                .noneMatch(cell -> cell.equals(first) || !Double.isNaN(TableCell.number(cell))));
  }
}
