package org.problife.io.internal.render;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGraphics2D;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYBoxAnnotation;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.LookupPaintScale;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;
import org.problife.io.internal.text.Text;
import org.problife.kernel.grid.States;
import org.problife.sampling.Sweep;

/** Draws a plot with JFreeChart. */
public final class Charts {
  private static final int WIDTH = 760;
  private static final int HEIGHT = 460;
  private static final int PIXELS_PER_POINT = 2;
  private static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 14);

  /** From Okabe and Ito's colours, which stay apart with any colour blindness. */
  private static final int[] COLOURS = {0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9};

  /**
   * A line through points that rise in x. Its band reaches so far each way, or is absent at NaN. It
   * is of one of some states, unless they are plain. Curves of one name share their dashes.
   */
  public record Curve(
      String name, States states, int state, double[] x, double[] y, double[] reach) {}

  private Charts() {}

  public static JFreeChart curves(
      String xLabel, String yLabel, List<Curve> curves, StyleSettings style) {
    List<String> names = curves.stream().map(Curve::name).distinct().toList();
    StateColours states = null;
    var data = new YIntervalSeriesCollection();
    var renderer = new DeviationRenderer(true, false);
    renderer.setAlpha(0.25f);
    var labels = new ArrayList<String>();
    renderer.setLegendItemLabelGenerator((all, series) -> labels.get(series));
    boolean whole = true;
    for (int i = 0; i < curves.size(); i++) {
      Curve curve = curves.get(i);
      int group = names.indexOf(curve.name());
      String label = curve.name();
      int rgb = COLOURS[group % COLOURS.length];
      if (!curve.states().isPlain()) {
        states =
            states != null && states.states.equals(curve.states())
                ? states
                : new StateColours(curve.states(), style);
        label = (names.size() > 1 ? label + ": " : "") + curve.states().names().get(curve.state());
        rgb = states.line(curve.state());
        renderer.setSeriesVisibleInLegend(i, states.isListed(curve.state()));
      }
      labels.add(label);
      var series = new YIntervalSeries(i, false, true);
      for (int k = 0; k < curve.x().length; k++) {
        double reach = Double.isNaN(curve.reach()[k]) ? 0 : curve.reach()[k];
        series.add(
            curve.x()[k], curve.y()[k], Math.max(0, curve.y()[k] - reach), curve.y()[k] + reach);
        whole &= curve.x()[k] % 1 == 0;
      }
      data.addSeries(series);
      var colour = new Color(rgb);
      renderer.setSeriesPaint(i, colour);
      renderer.setSeriesFillPaint(i, colour);
      // Dashes tell curves apart in grey, and show one that lies on another.
      float[] dashes = group == 0 ? null : new float[] {12f / group, 5};
      renderer.setSeriesStroke(
          i, new BasicStroke(2.2f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
      renderer.setSeriesShapesVisible(i, curves.size() == 1 && curve.x().length <= 40);
      renderer.setSeriesShape(i, new Ellipse2D.Double(-3, -3, 6, 6));
    }
    renderer.setLegendLine(new Line2D.Double(-16, 0, 16, 0));
    NumberAxis across = axis(xLabel);
    across.setAutoRangeIncludesZero(false);
    across.setLowerMargin(0.01);
    across.setUpperMargin(0.02);
    if (whole) {
      across.setStandardTickUnits(NumberAxis.createIntegerTickUnits(Locale.ROOT));
    }
    var plot = new XYPlot(data, across, axis(yLabel), renderer);
    plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
    var chart = new JFreeChart(null, FONT, plot, curves.size() > 1);
    if (curves.size() > 1) {
      chart.getLegend().setItemFont(FONT);
      chart.getLegend().setItemLabelPadding(new RectangleInsets(2, 6, 2, 18));
    }
    return chart;
  }

  public static JFreeChart heatMap(String xName, String yName, List<Sweep.Row> rows) {
    double most = rows.stream().mapToDouble(row -> row.density().value()).max().orElse(0);
    double top = most > 0 ? most : 1;
    double[] xs = values(rows, xName);
    double[] ys = values(rows, yName);
    var plot = new XYPlot(null, axis(xName), axis(yName), new XYLineAndShapeRenderer());
    var pen = new BasicStroke(1);
    for (Sweep.Row row : rows) {
      int x = Arrays.binarySearch(xs, row.point().get(xName));
      int y = Arrays.binarySearch(ys, row.point().get(yName));
      var colour = new Color(ColourMap.COLOUR_BLIND.rgb(row.density().value() / top));
      plot.addAnnotation(
          new XYBoxAnnotation(
              edge(xs, x), edge(ys, y), edge(xs, x + 1), edge(ys, y + 1), pen, colour, colour),
          false);
    }
    plot.getDomainAxis().setRange(edge(xs, 0), edge(xs, xs.length));
    plot.getRangeAxis().setRange(edge(ys, 0), edge(ys, ys.length));
    var scale = new LookupPaintScale(0, top, Color.WHITE);
    for (int i = 0; i < 100; i++) {
      scale.add(top * i / 100, new Color(ColourMap.COLOUR_BLIND.rgb((i + 0.5) / 100)));
    }
    NumberAxis key = axis("density (white is extinct)");
    key.setRange(0, top);
    var legend = new PaintScaleLegend(scale, key);
    legend.setPosition(RectangleEdge.RIGHT);
    legend.setAxisLocation(AxisLocation.BOTTOM_OR_RIGHT);
    legend.setMargin(8, 10, 52, 4);
    var chart = new JFreeChart(null, FONT, plot, false);
    chart.addSubtitle(legend);
    return chart;
  }

  private static double[] values(List<Sweep.Row> rows, String name) {
    return rows.stream().mapToDouble(row -> row.point().get(name)).distinct().sorted().toArray();
  }

  /** Where the block of a value begins: halfway from the one before, so steps may be uneven. */
  private static double edge(double[] values, int i) {
    int last = values.length - 1;
    if (i == 0 || i > last) {
      return i == 0 ? 1.5 * values[0] - values[1] / 2 : 1.5 * values[last] - values[last - 1] / 2;
    }
    return (values[i - 1] + values[i]) / 2;
  }

  private static NumberAxis axis(String label) {
    var axis = new NumberAxis(label);
    axis.setLabelFont(FONT);
    axis.setTickLabelFont(FONT.deriveFont(13f));
    axis.setStandardTickUnits(NumberAxis.createStandardTickUnits(Locale.ROOT));
    axis.setTickLabelInsets(new RectangleInsets(10, 14, 10, 14));
    return axis;
  }

  public static void write(JFreeChart chart, String title, boolean png, OutputStream out)
      throws IOException {
    chart.setBackgroundPaint(Color.WHITE);
    chart.setPadding(new RectangleInsets(8, 4, 4, 12));
    if (!title.isEmpty()) {
      chart.setTitle(new TextTitle(title, FONT.deriveFont(16f)));
    }
    XYPlot plot = chart.getXYPlot();
    plot.setOutlineVisible(false);
    plot.setDomainGridlinesVisible(false);
    plot.setRangeGridlinePaint(new Color(0xE4E4E4));
    plot.setRangeGridlineStroke(new BasicStroke(1));
    var area = new Rectangle(WIDTH, HEIGHT);
    if (png) {
      var canvas = new RasterCanvas(PIXELS_PER_POINT * WIDTH, PIXELS_PER_POINT * HEIGHT);
      Graphics2D pen = canvas.image.createGraphics();
      pen.scale(PIXELS_PER_POINT, PIXELS_PER_POINT);
      chart.draw(pen, area);
      pen.dispose();
      Png.write(canvas.image, true, out);
      return;
    }
    try {
      var svg =
          new SVGGraphics2D(
              DocumentBuilderFactory.newDefaultNSInstance().newDocumentBuilder().newDocument());
      svg.setSVGCanvasSize(new Dimension(WIDTH, HEIGHT));
      chart.draw(svg, area);
      Writer text = Text.writer(out);
      svg.stream(text, false, true);
      text.flush();
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException("The JDK's own XML builder is missing.", e);
    }
  }
}
