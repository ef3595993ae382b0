package org.problife.io.internal.table;

import java.io.IOException;
import java.util.Arrays;
import org.problife.Grid;
import org.problife.io.internal.text.TableCell;
import org.problife.io.internal.text.Text;
import org.problife.io.internal.text.Warnings;

/** Reads a matrix or an array as R prints it, a wide one being in several blocks of columns. */
public final class RMatrixReader {
  private static final String COLUMNS = "(\\[,\\d{1,7}]\\s*+)++";

  private RMatrixReader() {}

  public static boolean recognises(Text in) {
    return in.filled().limit(5).anyMatch(line -> line.matches("\\[,1].*"));
  }

  public static Grid read(Text in) throws IOException {
    var cells = new ListedCells(in);
    var titles = new Warnings.Lines();
    int[] columns = {};
    int row = 0;
    int layer = 1;
    while (in.peek() >= 0) {
      String line = in.restOfLine().strip();
      String[] words = Text.words(line);
      if (line.matches(COLUMNS)) {
        columns =
            Arrays.stream(words)
                .mapToInt(word -> Integer.parseInt(word.replaceAll("\\D", "")))
                .toArray();
        row = 0;
      } else if (line.matches(", , \\d{1,7}")) {
        layer = Integer.parseInt(words[2]);
      } else if (line.contains("max.print")) {
        throw in.lineError("R left cells out when it printed this. Save it whole, with write.csv.");
      } else if (!line.isEmpty() && (columns.length == 0 || line.startsWith(">"))) {
        titles.add(in.line());
      } else if (!line.isEmpty()) {
        if (words.length != columns.length + 1) {
          throw in.lineError(
              "The row has " + (words.length - 1) + " cells under " + columns.length + " columns.");
        }
        row++;
        for (int i = 0; i < columns.length; i++) {
          double chance = in.legend.value(TableCell.tidy(words[i + 1]), in.line(), i + 2L);
          cells.add(columns[i], row, layer, chance, in.line());
        }
      }
    }
    titles.report("Passed over", in.warnings);
    return cells.toGrid();
  }
}
