package org.problife.io.internal.problog;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.problife.Grid;
import org.problife.io.internal.text.FormatException;
import org.problife.io.internal.text.Limits;
import org.problife.io.internal.text.TableCell;
import org.problife.io.internal.text.Text;
import org.problife.kernel.runtime.Checks;

/**
 * Reads a start from the {@code col(X)}, {@code row(Y)} and {@code initAlive(X,Y)} facts of a
 * ProbLog program. Its other clauses are passed over.
 */
public final class FactReader {
  private static final Pattern SIGN =
      Pattern.compile(
          "^[^%#!]*\\b(initAlive|row|col)\\s*\\(\\s*-?\\d+\\s*(,\\s*-?\\d+\\s*)?\\)\\s*\\.");
  private static final Pattern OURS =
      Pattern.compile("(?:(?!:-).)*?(?<![\\w(,])(initAlive|row|col|layer)\\(.*");
  private static final Pattern AXIS = Pattern.compile("(row|col)\\((-?\\d{1,9})\\)");
  private static final Pattern CELL =
      Pattern.compile("(?:([-+.\\deE]+)::)?initAlive\\((-?\\d{1,9}),(-?\\d{1,9})\\)");
  private static final int LONGEST_KEPT = 200;
  private static final int MOST_FACTS = 1 << 21;

  private record Fact(int x, int y, double chance, long line) {}

  private final TreeSet<Integer> columns = new TreeSet<>();
  private final TreeSet<Integer> rows = new TreeSet<>();
  private final List<Fact> facts = new ArrayList<>();

  private FactReader() {}

  public static boolean recognises(Text in) {
    return in.filled().anyMatch(line -> line.contains("(") && SIGN.matcher(line).find());
  }

  public static Grid read(Text in) throws IOException {
    var reader = new FactReader();
    var clause = new StringBuilder();
    long line = 1;
    for (int c = in.next(); c >= 0; c = in.next()) {
      if (c == '%') {
        in.restOfLine();
      } else if (c == '/' && in.peek() == '*') {
        in.next();
        do {
          c = in.next();
        } while (c >= 0 && !(c == '*' && in.peek() == '/'));
        in.next();
      } else if (c == '.' && !(Character.isDigit(in.peek()) && endsInNumber(clause))) {
        reader.add(clause.toString(), line);
        clause.setLength(0);
      } else if (!Character.isWhitespace(c) && clause.length() < LONGEST_KEPT) {
        line = clause.isEmpty() ? in.line() : line;
        clause.append((char) c);
      }
    }
    reader.add(clause.toString(), line);
    return reader.finish();
  }

  private static boolean endsInNumber(StringBuilder clause) {
    return clause.isEmpty() || Character.isDigit(clause.charAt(clause.length() - 1));
  }

  private void add(String clause, long line) {
    Matcher axis = AXIS.matcher(clause);
    Matcher cell = CELL.matcher(clause);
    if (axis.matches()) {
      (axis.group(1).equals("row") ? rows : columns).add(Integer.parseInt(axis.group(2)));
    } else if (cell.matches()) {
      double chance = cell.group(1) == null ? 1 : TableCell.number(cell.group(1));
      if (!Checks.isChance(chance)) {
        throw new FormatException(line, cell.group(1) + " is not a chance between 0 and 1.");
      }
      facts.add(
          new Fact(Integer.parseInt(cell.group(2)), Integer.parseInt(cell.group(3)), chance, line));
    } else if (clause.contains("initState(")) {
      throw new FormatException(
          line, "Its start has states, and only initAlive is read. Save the start as .plife.");
    } else if (OURS.matcher(clause).matches() && !clause.endsWith(":-fail")) {
      throw new FormatException(
          line,
          FormatException.quote(clause)
              + " would have to be run. A start is plain facts: col(0). row(0). 0.8::initAlive(0,0).");
    }
    if (facts.size() + rows.size() + columns.size() > MOST_FACTS) {
      throw new FormatException(line, "It has over " + MOST_FACTS + " facts, which is the limit.");
    }
  }

  private Grid finish() {
    requireUnbroken(columns, "col");
    requireUnbroken(rows, "row");
    Limits.check(columns.size(), rows.size(), 1);
    var chances = new HashMap<List<Integer>, Double>();
    Grid.Builder grid = Grid.builder(columns.size(), rows.size());
    for (Fact fact : facts) {
      if (!columns.contains(fact.x) || !rows.contains(fact.y)) {
        String missing = columns.contains(fact.x) ? "row(" + fact.y + ")" : "col(" + fact.x + ")";
        throw new FormatException(
            fact.line,
            "initAlive(%s,%s) is outside the grid, as there is no %s."
                .formatted(fact.x, fact.y, missing));
      }
      // As in ProbLog, a cell that is stated twice is alive if either fact holds.
      double chance =
          chances.merge(List.of(fact.x, fact.y), fact.chance, (a, b) -> 1 - (1 - a) * (1 - b));
      grid.set(fact.x - columns.first(), fact.y - rows.first(), chance);
    }
    return grid.build();
  }

  private void requireUnbroken(SortedSet<Integer> axis, String fact) {
    if (axis.isEmpty()) {
      throw new IllegalArgumentException(
          "It has no facts such as " + fact + "(0), to give its size.");
    }
    for (int index : axis.headSet(axis.last())) {
      if (!axis.contains(index + 1)) {
        throw new IllegalArgumentException(
            fact + "(" + (index + 1) + ") is missing, which leaves a gap.");
      }
    }
  }
}
