package org.problife.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.problife.Grid;
import org.problife.io.internal.render.Charts;
import org.problife.io.internal.render.Display;
import org.problife.io.internal.text.Kernel;
import org.problife.io.internal.text.Text;
import org.problife.kernel.Student;
import org.problife.kernel.grid.States;
import org.problife.sampling.Estimate;
import org.problife.sampling.Mean;
import org.problife.sampling.Sweep;

/**
 * A chart of curves with error bands, or a heat map, as PNG or SVG. It is immutable, and needs no
 * display. A band is the {@linkplain Mean#interval 95% interval} of a mean.
 */
public final class Plot {

  private final String xLabel;
  private final String yLabel;
  private final String title;
  private final List<Charts.Curve> curves;

  /** The points of a heat map, which has no curves. */
  private final List<Sweep.Row> map;

  private final Style style;

  private Plot(
      String xLabel,
      String yLabel,
      String title,
      List<Charts.Curve> curves,
      List<Sweep.Row> map,
      Style style) {
    this.style = style;
    this.xLabel = xLabel;
    this.yLabel = yLabel;
    this.title = title;
    this.curves = List.copyOf(curves);
    this.map = List.copyOf(map);
  }

  /** Returns an empty plot of population by generation. */
  public static Plot ofPopulation() {
    return new Plot("generation", "expected population", "", List.of(), List.of(), Style.plain());
  }

  /**
   * Returns a sweep's density: a curve if one parameter varies, and a heat map if two do.
   *
   * @throws IllegalArgumentException if none varies, or more than two
   */
  public static Plot of(List<Sweep.Row> sweep) {
    var varied =
        new ArrayList<String>(sweep.isEmpty() ? Set.of() : sweep.get(0).point().values().keySet());
    varied.removeIf(
        name -> sweep.stream().map(row -> row.point().get(name)).distinct().count() < 2);
    if (varied.size() == 2) {
      return new Plot(varied.get(0), varied.get(1), "", List.of(), sweep, Style.plain());
    } else if (varied.size() != 1) {
      throw new IllegalArgumentException(
          "A plot shows one or two parameters that vary, not " + varied.size() + ".");
    }
    String name = varied.get(0);
    List<Sweep.Row> rows =
        sweep.stream().sorted(Comparator.comparingDouble(row -> row.point().get(name))).toList();
    double[] x = rows.stream().mapToDouble(row -> row.point().get(name)).toArray();
    var heights =
        new Heights(
            i -> rows.get(i).density().value(),
            i ->
                Student.reach((double) rows.get(i).runs()) * rows.get(i).density().standardError());
    return new Plot(name, "density", "", List.of(), List.of(), Style.plain())
        .with("density", States.PLAIN, x, state -> heights);
  }

  /** Returns this plot with a curve through a value for each generation from 0. */
  public Plot withCurve(String name, double... values) {
    Objects.requireNonNull(name, "name");
    return with(
        name, States.PLAIN, generations(values.length), state -> new Heights(t -> values[t]));
  }

  /**
   * Returns this plot with an ensemble's population by generation, and its error band. With states
   * there is a line and a band for each one's total, in its colour: the epidemic curve. The legend
   * then shows {@code name} only if the plot has another.
   */
  public Plot withCurve(String name, Estimate estimate) {
    Objects.requireNonNull(name, "name");
    double errors = Student.reach(estimate.effectiveRuns());
    States states = Kernel.board(estimate.mean()).states();
    return with(
        name,
        states,
        generations(estimate.generations() + 1),
        state -> {
          Estimate own = states.isPlain() ? estimate : estimate.in(states.names().get(state));
          return new Heights(
              t -> own.population(t).value(), t -> errors * own.population(t).standardError());
        });
  }

  /**
   * Returns this plot with the population of a grid for each generation from 0, or with states a
   * line for each one's total. The stream must end. It is read at once, a grid at a time, and
   * closed.
   *
   * @throws IllegalArgumentException if the grids' states differ
   */
  public Plot withCurve(String name, Stream<Grid> generations) {
    Objects.requireNonNull(name, "name");
    Totals totals = Totals.of(generations);
    States states = totals.states();
    return with(
        name,
        states,
        generations(totals.rows().size()),
        state -> new Heights(t -> totals.rows().get(t)[states.isPlain() ? 0 : state + 1]));
  }

  private static double[] generations(int count) {
    return values(count, t -> t);
  }

  private static double[] values(int count, IntToDoubleFunction value) {
    return IntStream.range(0, count).mapToDouble(value).toArray();
  }

  /** A curve's height at each point, and how far its band reaches there. */
  private record Heights(IntToDoubleFunction y, IntToDoubleFunction reach) {
    Heights(IntToDoubleFunction y) {
      this(y, i -> Double.NaN);
    }
  }

  /** Adds a curve for each state, or just one if they are plain. */
  private Plot with(String name, States states, double[] x, IntFunction<Heights> ofState) {
    String label = Text.oneLine(name);
    if (!map.isEmpty() || curves.stream().anyMatch(curve -> curve.name().equals(label))) {
      throw new IllegalArgumentException(
          "A curve needs a name of its own, and can't go on a heat map: " + name);
    }
    var more = new ArrayList<>(curves);
    for (int state = 0; state < (states.isPlain() ? 1 : states.size()); state++) {
      Heights heights = ofState.apply(state);
      more.add(
          new Charts.Curve(
              label,
              states,
              state,
              x,
              values(x.length, heights.y()),
              values(x.length, heights.reach())));
    }
    return new Plot(xLabel, yLabel, title, more, map, style);
  }

  /**
   * Returns this plot with the colours that a style gives to states. Nothing else of it is used.
   */
  public Plot withStyle(Style style) {
    return new Plot(xLabel, yLabel, title, curves, map, Objects.requireNonNull(style, "style"));
  }

  /** Returns this plot with a title. */
  public Plot withTitle(String title) {
    Objects.requireNonNull(title, "title");
    return new Plot(xLabel, yLabel, Text.oneLine(title), curves, map, style);
  }

  /**
   * Writes a file, whole or not at all.
   *
   * @throws FileFormatException if its extension is not {@code .png} or {@code .svg}
   */
  public void write(Path file) throws IOException {
    ImageType type = ImageType.of(file);
    WholeFile.write(file, out -> write(type, out));
  }

  /**
   * Writes to a stream, and leaves it open.
   *
   * @throws FileFormatException if the type is GIF or MP4
   */
  public void write(ImageType type, OutputStream out) throws IOException {
    Objects.requireNonNull(out, "out");
    Objects.requireNonNull(type, "type");
    if (type == ImageType.GIF || type == ImageType.MP4) {
      throw new FileFormatException(type.name(), "A plot is written as .png or .svg.");
    }
    Display.requireFonts();
    Charts.write(
        map.isEmpty()
            ? Charts.curves(xLabel, yLabel, curves, style.settings)
            : Charts.heatMap(xLabel, yLabel, map),
        title,
        type == ImageType.PNG,
        out);
  }
}
