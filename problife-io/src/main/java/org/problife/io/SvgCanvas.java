package org.problife.io;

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
final class SvgCanvas implements Canvas {
  /** More cells than this are an embedded image, as viewers are slow with so many shapes. */
  private static final int MOST_SHAPES = 1 << 15;

  private final XMLStreamWriter xml;

  private SvgCanvas(XMLStreamWriter xml) {
    this.xml = xml;
  }

  static void write(int width, int height, Consumer<Canvas> drawing, OutputStream out)
      throws IOException {
    try {
      XMLStreamWriter xml =
          XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out, "UTF-8");
      xml.writeStartElement("svg");
      xml.writeDefaultNamespace("http://www.w3.org/2000/svg");
      xml.writeNamespace("xlink", "http://www.w3.org/1999/xlink");
      var canvas = new SvgCanvas(xml);
      canvas.attributes("width", width, "height", height, "viewBox", "0 0 " + width + " " + height);
      canvas.attributes("font-family", "sans-serif", "shape-rendering", "crispEdges");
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
    element("rect", "", "x", x, "y", y, "width", width, "height", height, "fill", colour(rgb));
  }

  @Override
  public void blocks(BufferedImage image, int x, int y, int scale) {
    if ((long) image.getWidth() * image.getHeight() > MOST_SHAPES) {
      embed(image, x, y, scale);
      return;
    }
    for (int row = 0; row < image.getHeight(); row++) {
      for (int from = 0, to = 0; from < image.getWidth(); from = to) {
        while (to < image.getWidth() && image.getRGB(to, row) == image.getRGB(from, row)) {
          to++;
        }
        fill(
            x + from * scale, y + row * scale, (to - from) * scale, scale, image.getRGB(from, row));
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
    element(
        "image",
        "",
        "x",
        x,
        "y",
        y,
        "width",
        image.getWidth() * scale,
        "height",
        image.getHeight() * scale,
        "style",
        "image-rendering:pixelated",
        "xlink:href",
        data);
  }

  @Override
  public void polygon(double[] corners, int rgb, int edge) {
    var points = new StringBuilder();
    for (double value : corners) {
      points.append(points.isEmpty() ? "" : " ").append(number(value));
    }
    element(
        "polygon",
        "",
        "points",
        points,
        "fill",
        colour(rgb),
        "stroke",
        colour(edge < 0 ? rgb : edge),
        "stroke-width",
        edge < 0 ? 0.5 : 1,
        "shape-rendering",
        "auto");
  }

  @Override
  public void text(String text, double x, double y, int size, Anchor anchor, int rgb) {
    element(
        "text",
        text,
        "x",
        number(x),
        "y",
        number(y + 0.36 * size),
        "font-size",
        size,
        "text-anchor",
        anchor.name().toLowerCase(Locale.ROOT),
        "fill",
        colour(rgb));
  }

  private void element(String name, String text, Object... attributes) {
    try {
      xml.writeCharacters("\n");
      if (text.isEmpty()) {
        xml.writeEmptyElement(name);
        attributes(attributes);
      } else {
        xml.writeStartElement(name);
        attributes(attributes);
        xml.writeCharacters(text);
        xml.writeEndElement();
      }
    } catch (XMLStreamException e) {
      throw failure(e);
    }
  }

  private void attributes(Object... namesAndValues) throws XMLStreamException {
    for (int i = 0; i < namesAndValues.length; i += 2) {
      xml.writeAttribute(namesAndValues[i].toString(), namesAndValues[i + 1].toString());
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
