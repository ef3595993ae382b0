package org.problife.io.internal.render;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.Locale;
import java.util.function.Consumer;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Draws as SVG, straight to a stream. */
public final class SvgCanvas implements Canvas {
  /** More cells than this are an embedded image, as viewers are slow with so many shapes. */
  private static final int MOST_SHAPES = 1 << 15;

  private final XMLStreamWriter xml;

  private SvgCanvas(XMLStreamWriter xml) {
    this.xml = xml;
  }

  public static void write(int width, int height, Consumer<Canvas> drawing, OutputStream out)
      throws IOException {
    try {
      XMLStreamWriter xml =
          XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out, "UTF-8");
      xml.writeStartElement("svg");
      xml.writeDefaultNamespace("http://www.w3.org/2000/svg");
      xml.writeNamespace("xlink", "http://www.w3.org/1999/xlink");
      var canvas = new SvgCanvas(xml);
      canvas.attributes("width height viewBox", width, height, "0 0 " + width + " " + height);
      canvas.attributes("font-family shape-rendering", "sans-serif", "crispEdges");
      drawing.accept(canvas);
      xml.writeEndElement();
      xml.writeCharacters("\n");
      xml.flush();
    } catch (XMLStreamException e) {
      throw failure(e).getCause();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  @Override
  public void fill(int x, int y, int width, int height, int rgb) {
    element("rect", "", "x y width height fill", x, y, width, height, colour(rgb));
  }

  @Override
  public void blocks(BufferedImage image, int x, int y, int scale) {
    if ((long) image.getWidth() * image.getHeight() > MOST_SHAPES) {
      embed(image, x, y, scale);
      return;
    }
    for (int row = 0; row < image.getHeight(); row++) {
      for (int from = 0, to = 0; from < image.getWidth(); from = to) {
        int rgb = image.getRGB(from, row);
        while (to < image.getWidth() && image.getRGB(to, row) == rgb) {
          to++;
        }
        fill(x + from * scale, y + row * scale, (to - from) * scale, scale, rgb);
      }
    }
  }

  private void embed(BufferedImage image, int x, int y, int scale) {
    var png = new ByteArrayOutputStream();
    try {
      Png.write(image, true, png);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    String data = "data:image/png;base64," + Base64.getEncoder().encodeToString(png.toByteArray());
    int width = image.getWidth() * scale;
    int height = image.getHeight() * scale;
    String names = "x y width height style xlink:href";
    element("image", "", names, x, y, width, height, "image-rendering:pixelated", data);
  }

  @Override
  public void polygon(double[] corners, int rgb, int edge) {
    var points = new StringBuilder();
    for (double value : corners) {
      points.append(points.isEmpty() ? "" : " ").append(number(value));
    }
    String names = "points fill stroke stroke-width shape-rendering";
    String stroke = colour(edge < 0 ? rgb : edge);
    element("polygon", "", names, points, colour(rgb), stroke, edge < 0 ? 0.5 : 1, "auto");
  }

  @Override
  public void text(String text, double x, double y, int size, Anchor anchor, int rgb) {
    String names = "x y font-size text-anchor fill";
    String side = anchor.name().toLowerCase(Locale.ROOT);
    element("text", text, names, number(x), number(y + 0.36 * size), size, side, colour(rgb));
  }

  private void element(String name, String text, String names, Object... values) {
    try {
      xml.writeCharacters("\n");
      if (text.isEmpty()) {
        xml.writeEmptyElement(name);
        attributes(names, values);
      } else {
        xml.writeStartElement(name);
        attributes(names, values);
        xml.writeCharacters(text);
        xml.writeEndElement();
      }
    } catch (XMLStreamException e) {
      throw failure(e);
    }
  }

  /** Writes attributes, whose names are parted by spaces. */
  private void attributes(String names, Object... values) throws XMLStreamException {
    int i = 0;
    for (String name : names.split(" ", -1)) {
      xml.writeAttribute(name, values[i++].toString());
    }
  }

  private static UncheckedIOException failure(XMLStreamException e) {
    return new UncheckedIOException(
        e.getCause() instanceof IOException cause ? cause : new IOException(e));
  }

  private static String number(double value) {
    return Double.toString(Math.rint(value * 100) / 100);
  }

  private static String colour(int rgb) {
    return "#" + Integer.toHexString((rgb & 0xFFFFFF) | 0x1000000).substring(1);
  }
}
