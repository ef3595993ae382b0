package org.problife.io;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Splits a table into rows of tidy fields, whatever parts them, and drops its comments. */
final class TableRecords {
  /** A row of the file. A blank line has no cells. */
  record Row(long line, List<String> cells) {
    boolean isEmpty() {
      return cells.stream().allMatch(String::isEmpty);
    }
  }

  private static final int MAX_FIELDS = 1 << 20;
  private static final char[] SEPARATORS = {'\t', ';', '|', ',', ' '};
  private static final Pattern EXCEL_HINT = Pattern.compile("(?i)\"?sep=(.)\"?");
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");
  private static final Pattern WORD = Pattern.compile("(?i)[\\p{L}&&[^e]]");

  private final String name;
  private final char separator;
  private final Iterator<CsvRecord> records;
  private long line;

  TableRecords(Text text) {
    name = text.name;
    separator = separator(text.sample);
    records =
        CsvReader.builder()
            .fieldSeparator(separator)
            .skipEmptyLines(false)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .build(CsvRecordHandler.of(limits -> limits.maxFields(MAX_FIELDS)), text.reader)
            .iterator();
  }

  /** Picks the rarest separator that most rows of numbers have, as a comma may be decimal. */
  private static char separator(List<String> sample) {
    var rows = new ArrayList<String>();
    var worded = new ArrayList<String>();
    for (String line : sample.subList(0, Math.min(50, sample.size()))) {
      var hint = EXCEL_HINT.matcher(line);
      if (hint.matches() && hint.group(1).charAt(0) != '"') {
        return hint.group(1).charAt(0);
      }
      if (!line.isBlank() && !line.strip().startsWith("#")) {
        String bare = QUOTED.matcher(line).replaceAll("0").replaceAll("^ +| +$| +(?=%)", "");
        (WORD.matcher(bare).find() ? worded : rows).add(bare);
      }
    }
    List<String> evidence = rows.isEmpty() ? worded : rows;
    for (char candidate : SEPARATORS) {
      long having = evidence.stream().filter(row -> row.indexOf(candidate) >= 0).count();
      if (having > 0 && 2 * having >= evidence.size()) {
        return candidate;
      }
    }
    return ',';
  }

  @Nullable Row next() throws IOException {
    try {
      while (records.hasNext()) {
        CsvRecord record = records.next();
        line = record.getStartingLineNumber();
        var cells = new ArrayList<String>(record.getFieldCount());
        for (int i = 0; i < record.getFieldCount(); i++) {
          String cell = TableCell.tidy(record.getField(i));
          if (!cell.isEmpty() || (separator != ' ' && record.getFieldCount() > 1)) {
            cells.add(cell);
          }
        }
        if (cells.isEmpty() || !TableCell.isComment(cells.get(0))) {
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
      throw FileFormatException.at(
          name, line + 1, "The row has an unclosed quote, or over " + MAX_FIELDS + " cells.");
    }
  }
}
