package org.problife.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.problife.io.internal.render.Charts;
import org.problife.io.internal.render.Display;
import org.problife.io.internal.text.Text;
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

  private Plot(
      String xLabel, String yLabel, String title, List<Charts.Curve> curves, List<Sweep.Row> map) {
    this.xLabel = xLabel;
    this.yLabel = yLabel;
    this.title = title;
    this.curves = List.copyOf(curves);
    this.map = List.copyOf(map);
  }

  /** Returns an empty plot of population by generation. */
  public static Plot ofPopulation() {
    return new Plot("generation", "expected population", "", List.of(), List.of());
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
      return new Plot(varied.get(0), varied.get(1), "", List.of(), sweep);
    } else if (varied.size() != 1) {
      throw new IllegalArgumentException(
          "A plot shows one or two parameters that vary, not " + varied.size() + ".");
    }
    String name = varied.get(0);
    List<Sweep.Row> rows =
        sweep.stream().sorted(Comparator.comparingDouble(row -> row.point().get(name))).toList();
    double[] x = rows.stream().mapToDouble(row -> row.point().get(name)).toArray();
    IntToDoubleFunction reach = i -> reach(rows.get(i).density(), rows.get(i).runs());
    return new Plot(name, "density", "", List.of(), List.of())
        .with("density", x, i -> rows.get(i).density().value(), reach);
  }

  /** Returns this plot with a curve through a value for each generation from 0. */
  public Plot withCurve(String name, double... values) {
    Objects.requireNonNull(name, "name");
    return with(name, generations(values.length), t -> values[t], t -> Double.NaN);
  }

  /** Returns this plot with an ensemble's population by generation, and its error band. */
  public Plot withCurve(String name, Estimate estimate) {
    Objects.requireNonNull(name, "name");
    double errors = reach(new Mean(0, 1), estimate.runs());
    return with(
        name,
        generations(estimate.generations() + 1),
        t -> estimate.population(t).value(),
        t -> errors * estimate.population(t).standardError());
  }

  private static double reach(Mean mean, long runs) {
    return mean.interval(runs).upper() - mean.value();
  }

  private static double[] generations(int count) {
    return IntStream.range(0, count).asDoubleStream().toArray();
  }

  private Plot with(String name, double[] x, IntToDoubleFunction y, IntToDoubleFunction reach) {
    if (!map.isEmpty()
        || curves.stream().anyMatch(curve -> curve.name().equals(Text.oneLine(name)))) {
      throw new IllegalArgumentException(
          "A curve needs a name of its own, and can't go on a heat map: " + name);
    }

    var more = new ArrayList<>(curves);
    double[] ys = IntStream.range(0, x.length).mapToDouble(y).toArray();
    double[] reaches = IntStream.range(0, x.length).mapToDouble(reach).toArray();
    more.add(new Charts.Curve(Text.oneLine(name), x, ys, reaches));
    return new Plot(xLabel, yLabel, title, more, map);
  }

  /** Returns this plot with a title. */
  public Plot withTitle(String title) {
    Objects.requireNonNull(title, "title");
    return new Plot(xLabel, yLabel, Text.oneLine(title), curves, map);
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
   * @throws FileFormatException if the type is GIF
   */
  public void write(ImageType type, OutputStream out) throws IOException {
    Objects.requireNonNull(out, "out");
    Objects.requireNonNull(type, "type");
    if (type == ImageType.GIF) {
      throw new FileFormatException("GIF", "A plot is written as .png or .svg.");
    }
    Display.requireFonts();
    Charts.write(
        map.isEmpty() ? Charts.curves(xLabel, yLabel, curves) : Charts.heatMap(xLabel, yLabel, map),
        title,
        type == ImageType.PNG,
        out);
  }
}
