package org.problife.io;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.problife.Grid;
import org.problife.Ruleset;
import org.problife.io.internal.text.Text;
import org.problife.sampling.Estimate;
import org.problife.sampling.Fit;
import org.problife.sampling.Mean;
import org.problife.sampling.Proportion;
import org.problife.sampling.Sweep;

/**
 * Results as a tidy table of numbers with a header. Columns that end in {@code _error} are standard
 * errors, and {@code _lower} and {@code _upper} bound a 95% interval. A value that can't be known
 * is an empty field.
 */
public final class Report {
  private final List<String> columns;
  private final int size;
  private final IntFunction<double[]> rows;

  private Report(List<String> columns, int size, IntFunction<double[]> rows) {
    this.columns = columns;
    this.size = size;
    this.rows = rows;
  }

  /**
   * Returns the population and the share of runs extinct, for each generation. Each state's total
   * follows, as {@code in_S}, {@code in_S_error}, {@code in_S_lower} and {@code in_S_upper}.
   */
  public static Report of(Estimate estimate) {
    List<String> states = estimate.mean().states();
    List<Estimate> each = states.stream().map(estimate::in).toList();
    return new Report(
        columns(
            "generation population population_error extinct extinct_lower extinct_upper",
            "in_",
            states,
            List.of("", "_error", "_lower", "_upper")),
        estimate.generations() + 1,
        t -> {
          Mean mean = estimate.population(t);
          return row(
              t,
              DoubleStream.of(mean.value(), mean.standardError()),
              bounded(estimate.extinction(t)),
              each.stream().flatMapToDouble(own -> total(own, t)));
        });
  }

  private static DoubleStream total(Estimate estimate, int generation) {
    Mean mean = estimate.population(generation);
    var interval = estimate.populationInterval(generation);
    return DoubleStream.of(
        mean.value(), mean.standardError(), Math.max(0, interval.lower()), interval.upper());
  }

  private static List<String> columns(
      String first, String prefix, List<String> states, List<String> endings) {
    var columns = new ArrayList<>(names(first));
    for (String state : states) {
      var stem = new StringBuilder(prefix + state);
      // A state called S_error must not take the column of the error of S.
      while (endings.stream().anyMatch(ending -> columns.contains(stem + ending))) {
        stem.append("_state");
      }
      endings.forEach(ending -> columns.add(stem + ending));
    }
    return columns;
  }

  /**
   * Returns the population of a grid for each generation from 0, and each state's total as {@code
   * in_S}. The stream must end. It is read at once, a grid at a time, and closed.
   *
   * @throws IllegalArgumentException if the grids' states differ
   */
  public static Report ofPopulation(Stream<Grid> generations) {
    Totals totals = Totals.of(generations);
    return new Report(
        columns(
            "generation population",
            "in_",
            totals.states().isPlain() ? List.of() : totals.states().names(),
            List.of("")),
        totals.rows().size(),
        t -> row(t, DoubleStream.of(totals.rows().get(t))));
  }

  /** Returns a population for each generation from 0, as one world or the formula gives. */
  public static Report ofPopulation(double... populations) {
    double[] values = populations.clone();
    return new Report(
        names("generation population"), values.length, t -> new double[] {t, values[t]});
  }

  /**
   * Returns the {@linkplain Sweep.Row#columns columns} of each point of a sweep.
   *
   * @throws IllegalArgumentException if there are no rows, or their parameters differ
   */
  public static Report of(List<Sweep.Row> sweep) {
    Objects.requireNonNull(sweep, "sweep");
    List<Sweep.Row> table = List.copyOf(sweep);
    var names =
        table.stream().map(row -> List.copyOf(row.point().values().keySet())).distinct().toList();
    if (names.size() != 1) {
      throw new IllegalArgumentException("A report needs rows of one sweep, not of " + names + ".");
    }
    return new Report(
        List.copyOf(table.get(0).columns().keySet()),
        table.size(),
        i -> table.get(i).columns().values().stream().mapToDouble(Number::doubleValue).toArray());
  }

  /**
   * Returns a row for each point of a sweep and each generation: the parameters, and then the
   * columns {@linkplain #of(Estimate) of its estimate}.
   *
   * @throws IllegalArgumentException if there are no rows, or their parameters, states or
   *     generations differ
   * @throws IllegalStateException unless the sweep was made {@link Sweep#withEstimates}
   */
  public static Report ofHistories(List<Sweep.Row> sweep) {
    Report points = of(sweep);
    List<Report> histories = sweep.stream().map(row -> of(row.estimate())).toList();
    Report first = histories.get(0);
    if (histories.stream()
        .anyMatch(own -> own.size != first.size || !own.columns.equals(first.columns))) {
      throw new IllegalArgumentException(
          "A table of histories needs the same states and generations at every point.");
    }
    int parameters = sweep.get(0).point().values().size();
    var columns = new ArrayList<>(first.columns);
    for (String name : sweep.get(0).point().values().keySet()) {
      var column = new StringBuilder(name);
      while (columns.contains(column.toString())) {
        column.append("_parameter");
      }
      columns.add(columns.size() - first.columns.size(), column.toString());
    }
    return new Report(
        columns,
        Math.multiplyExact(points.size, first.size),
        i ->
            DoubleStream.concat(
                    Arrays.stream(points.rows.apply(i / first.size), 0, parameters),
                    Arrays.stream(histories.get(i / first.size).rows.apply(i % first.size)))
                .toArray());
  }

  /**
   * Returns the chances of survival and birth, for each count of neighbours. With states, each
   * change that was fitted stands in their place, as {@code S_to_I}. A fit to evidence has expected
   * trials, and no intervals.
   */
  public static Report of(Fit fit) {
    Ruleset rules = fit.ruleset();
    boolean plain = rules.states().isEmpty();
    List<List<String>> changes =
        plain
            ? List.of(List.of("alive", "alive"), List.of("dead", "alive"))
            : fit.chances().stream()
                .map(chance -> List.of(chance.from(), chance.to()))
                .distinct()
                .toList();
    List<String> stems =
        plain
            ? names("survival birth")
            : changes.stream().map(change -> String.join("_to_", change)).toList();
    int least = rules.neighbourhood().minCount();
    return new Report(
        columns("count", "", stems, List.of("", "_lower", "_upper", "_trials")),
        rules.neighbourhood().maxCount() - least + 1,
        i ->
            fit.chances().isEmpty()
                ? row(
                    least + i,
                    withTrials(fit.survival(least + i)),
                    withTrials(fit.birth(least + i)))
                : row(
                    least + i,
                    changes.stream()
                        .flatMapToDouble(
                            change -> expected(fit, change.get(0), change.get(1), least + i))));
  }

  private static DoubleStream expected(Fit fit, String from, String to, int count) {
    double trials = fit.trials(from, count);
    return DoubleStream.of(
        trials == 0 ? Double.NaN : fit.ruleset().changeChance(from, to, count),
        Double.NaN,
        Double.NaN,
        trials);
  }

  /**
   * Returns a row for each cell, with its place and its value in each of some grids.
   *
   * @throws IllegalArgumentException unless there is a name for each grid, of letters, digits and
   *     underscores, and the grids are all one size
   */
  public static Report ofCells(List<String> names, List<Grid> grids) {
    if (grids.isEmpty()
        || names.size() != grids.size()
        || !names.stream().allMatch(name -> name.matches("[A-Za-z]\\w*"))) {
      throw new IllegalArgumentException(
          names + " is not a plain name for each of " + grids.size() + " grids.");
    }
    List<Grid> all = List.copyOf(grids);
    Grid first = all.get(0);
    if (all.stream()
            .map(grid -> List.of(grid.width(), grid.height(), grid.depth()))
            .distinct()
            .count()
        > 1) {
      throw new IllegalArgumentException("The grids of a report must all be one size.");
    }
    var columns = new ArrayList<>(names(first.depth() == 1 ? "x y" : "x y z"));
    int axes = columns.size();
    columns.addAll(names);
    return new Report(
        columns,
        first.width() * first.height() * first.depth(),
        i -> {
          int x = i % first.width();
          int y = i / first.width() % first.height();
          int z = i / first.width() / first.height();
          return DoubleStream.concat(
                  DoubleStream.of(x, y, z).limit(axes),
                  all.stream().mapToDouble(grid -> grid.get(x, y, z)))
              .toArray();
        });
  }

  private static List<String> names(String names) {
    return List.of(names.split(" "));
  }

  private static double[] row(int first, DoubleStream... rest) {
    return DoubleStream.concat(
            DoubleStream.of(first), Stream.of(rest).flatMapToDouble(part -> part))
        .toArray();
  }

  private static DoubleStream bounded(Proportion share) {
    return DoubleStream.of(share.value(), share.interval().lower(), share.interval().upper());
  }

  private static DoubleStream withTrials(Proportion share) {
    return DoubleStream.concat(bounded(share), DoubleStream.of((double) share.trials()));
  }

  /**
   * Writes a file, whole or not at all.
   *
   * @throws FileFormatException if its extension is not {@code .csv} or {@code .tsv}
   */
  public void write(Path file) throws IOException {
    Format format = Format.of(file);
    WholeFile.write(file, out -> write(format, out));
  }

  /**
   * Writes at full precision, and leaves the stream open.
   *
   * @throws FileFormatException if the format is not CSV or TSV
   */
  public void write(Format format, OutputStream out) throws IOException {
    Objects.requireNonNull(out, "out");
    if (format != Format.CSV && format != Format.TSV) {
      throw new FileFormatException(format.name(), "A table is written as .csv or .tsv.");
    }
    String separator = format == Format.CSV ? "," : "\t";
    Writer text = Text.writer(out);
    // Names are letters, digits and underscores, so no field needs quotes or can be a formula.
    text.append(String.join(separator, columns)).append('\n');
    for (int i = 0; i < size; i++) {
      text.append(String.join(separator, fields(i, false))).append('\n');
    }
    text.flush();
  }

  private List<String> fields(int row, boolean brief) {
    return Arrays.stream(rows.apply(row)).mapToObj(value -> field(value, brief)).toList();
  }

  private static String field(double value, boolean brief) {
    if (Double.isNaN(value)) {
      return brief ? "-" : "";
    } else if (value == Math.rint(value) && Math.abs(value) < 1e15) {
      return Long.toString((long) value);
    }
    return brief
        ? BigDecimal.valueOf(value).round(new MathContext(5)).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }

  /** Returns the table to five figures, in aligned columns. */
  @Override
  public String toString() {
    var lines = new ArrayList<List<String>>(List.of(columns));
    for (int i = 0; i < size; i++) {
      lines.add(fields(i, true));
    }
    int[] widths = new int[columns.size()];
    Arrays.setAll(
        widths, c -> lines.stream().mapToInt(line -> line.get(c).length()).max().orElse(0));
    var text = new StringBuilder();
    for (List<String> line : lines) {
      for (int c = 0; c < widths.length; c++) {
        text.append(" ".repeat(widths[c] - line.get(c).length() + (c == 0 ? 0 : 2)));
        text.append(line.get(c));
      }
      text.append('\n');
    }
    return text.toString();
  }
}
