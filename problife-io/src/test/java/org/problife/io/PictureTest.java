package org.problife.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.problife.Boundary;
import org.problife.Grid;
import org.problife.ProbLife;
import org.problife.Ruleset;
import org.problife.sampling.Sampler;
import org.problife.sampling.Sweep;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class PictureTest {
  private static final Grid RAMP = Grid.of(1001, 1, (x, y) -> x / 1000.0);

  private static byte[] bytes(Picture picture, ImageType type) throws IOException {
    var out = new ByteArrayOutputStream();
    picture.write(type, out);
    return out.toByteArray();
  }

  private static BufferedImage image(Picture picture, ImageType type) throws IOException {
    return ImageIO.read(new ByteArrayInputStream(bytes(picture, type)));
  }

  private static Document xml(byte[] bytes) throws Exception {
    var factory = DocumentBuilderFactory.newInstance();
    factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
    return factory.newDocumentBuilder().parse(new ByteArrayInputStream(bytes));
  }

  @Test
  void thePapersPaletteIsItsHue() {
    assertThat(Palette.PAPER.rgb(0)).isEqualTo(0xFFFFFF);
    for (int i = 1; i <= 1000; i++) {
      var ours = new Color(Palette.PAPER.rgb(i / 1000.0));
      var hue = Color.getHSBColor(0.5f * (1 - i / 1000f), 1, 1);
      int off =
          Math.abs(ours.getRed() - hue.getRed())
              + Math.abs(ours.getGreen() - hue.getGreen())
              + Math.abs(ours.getBlue() - hue.getBlue());
      assertThat(off).isLessThanOrEqualTo(2);
    }
  }

  @Test
  void theColourBlindPaletteIsOrderedByLightnessAlone() {
    assertThat(
            IntStream.rangeClosed(0, 20)
                .mapToObj(i -> new Color(Palette.COLOUR_BLIND.rgb(1 - i / 20.0)))
                .map(c -> 2 * c.getRed() + 7 * c.getGreen() + c.getBlue())
                .toList())
        .isSorted()
        .doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @EnumSource
  void aChanceHasOneColourInEveryFormat(Palette palette) throws Exception {
    Picture picture = Picture.of(RAMP).withStyle(Style.plain().withPalette(palette).withScale(2));
    BufferedImage png = image(picture, ImageType.PNG);
    BufferedImage gif = image(picture, ImageType.GIF);
    NodeList rects = xml(bytes(picture, ImageType.SVG)).getElementsByTagName("rect");

    for (int x = 0; x < RAMP.width(); x++) {
      assertThat(png.getRGB(2 * x, 1))
          .isEqualTo(gif.getRGB(2 * x, 1))
          .isEqualTo(0xFF000000 | palette.rgb(RAMP.get(x, 0)));
    }
    assertThat(rects.getLength()).isGreaterThan(200);
    for (int i = 0; i < rects.getLength(); i++) {
      var rect = (Element) rects.item(i);
      assertThat(Color.decode(rect.getAttribute("fill")).getRGB())
          .isEqualTo(png.getRGB(Integer.parseInt(rect.getAttribute("x")), 0));
    }
  }

  @Test
  void theScaleSuitsTheGrid() throws IOException {
    assertThat(image(Picture.of(Grid.empty(5, 6)), ImageType.PNG).getHeight()).isEqualTo(384);
    BufferedImage large =
        image(Picture.of(Grid.empty(4096, 4096).place(Grid.parse("O"), 4095, 0)), ImageType.PNG);
    assertThat(large.getHeight()).isEqualTo(2048);
    assertThat(large.getRGB(2047, 0) & 0xFFFFFF).isEqualTo(Palette.PAPER.rgb(0.25));
    Picture numbered = Picture.of(Grid.empty(4096, 1)).withStyle(Style.plain().withNumbers(true));
    assertThatThrownBy(() -> bytes(numbered, ImageType.PNG)).hasMessageContaining("limit");
  }

  @Test
  void anAnimationFollowsAGliderAndLeavesMemoryAsItGoes() throws IOException {
    var life = Ruleset.parse("life").stepper().withBoundary(Boundary.open());
    var out = new ByteArrayOutputStream();
    var written = new ArrayList<Integer>();
    Picture.animation(
            () ->
                life.generations(Grid.parse(".O.\n..O\nOOO"))
                    .limit(9)
                    .peek(grid -> written.add(out.size())))
        .withStyle(Style.plain().withScale(1))
        .write(ImageType.GIF, out);

    assertThat(written.subList(10, 18)).isSorted().doesNotHaveDuplicates();
    ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
    reader.setInput(ImageIO.createImageInputStream(new ByteArrayInputStream(out.toByteArray())));
    assertThat(reader.getNumImages(true)).isEqualTo(9);
    BufferedImage last = reader.read(8);
    assertThat(Grid.of(5, 5, (x, y) -> last.getRGB(x, y) == 0xFFFF0000 ? 1 : 0))
        .isEqualTo(Grid.parse(".O.\n..O\nOOO").pad(2, 2, 0, 0));
  }

  @Test
  void usersTextStaysText() throws Exception {
    String text = "</text><script>&\u0007";
    Picture strip =
        Picture.strip(List.of(Grid.parse("0.8 0"), Grid.parse("0.001 1"))).withTitles(i -> "t" + i);
    Document svg =
        xml(
            bytes(
                strip.withStyle(Style.plain().withCaption(text).withNumbers(true).withLegend(true)),
                ImageType.SVG));

    assertThat(svg.getElementsByTagName("script").getLength()).isZero();
    assertThat(svg.getDocumentElement().getTextContent())
        .contains("</text><script>&", "t1", "0.80", "<.01", "0.75");
  }

  @Test
  void aPictureIsNeverReadBackAsCells() {
    assertThatThrownBy(() -> Samples.read(bytes(Picture.of(RAMP), ImageType.PNG)))
        .hasMessageContaining("colours aren't chances");
  }

  /** The heights of a curve's points above its first, as shares of the last one's. */
  private static double[] shape(Document svg, int rgb) {
    var colour = new Color(rgb);
    String stroke =
        "rgb(" + colour.getRed() + "," + colour.getGreen() + "," + colour.getBlue() + ")";
    NodeList paths = svg.getElementsByTagName("path");
    for (int i = 0; i < paths.getLength(); i++) {
      var path = (Element) paths.item(i);
      String ink =
          path.hasAttribute("stroke")
              ? path.getAttribute("stroke")
              : ((Element) path.getParentNode()).getAttribute("stroke");
      if (ink.equals(stroke) && path.getAttribute("fill").equals("none")) {
        String[] xy = path.getAttribute("d").replaceAll("[ML]", "").strip().split("\\s+", -1);
        double[] y =
            IntStream.range(0, xy.length / 2)
                .mapToDouble(k -> Double.parseDouble(xy[2 * k + 1]))
                .toArray();
        // The legend's sample of the line has two points.
        if (y.length > 2) {
          return shape(y);
        }
      }
    }
    throw new AssertionError("No curve is drawn in " + stroke);
  }

  private static double[] shape(double... y) {
    return DoubleStream.of(y).map(value -> (value - y[0]) / (y[y.length - 1] - y[0])).toArray();
  }

  @Test
  void plotsShowTheirCurvesAndAxes() throws Exception {
    JsonObject figure =
        JsonParser.parseString(
                Files.readString(
                    Path.of("../problife-core/src/test/resources/expected/paper.json")))
            .getAsJsonObject()
            .getAsJsonArray("cases")
            .get(0)
            .getAsJsonObject();
    double[] paper = new double[4];
    for (int t = 0; t < paper.length; t++) {
      var rows = t == 0 ? figure.get("start") : figure.getAsJsonObject("formula").get("" + t);
      paper[t] = Samples.read(rows.toString()).grid().population();
    }
    Grid start = ProbLife.start("figure-2");
    var estimate = Sampler.of(Ruleset.parse("problife").stepper(), 1).estimate(start, 9, 50);
    var out = new ByteArrayOutputStream();
    Plot.ofPopulation()
        .withCurve("a <b>", estimate)
        .withCurve("paper", paper)
        .write(ImageType.SVG, out);
    Document svg = xml(out.toByteArray());
    assertThat(svg.getDocumentElement().getTextContent()).contains("a <b>", "paper", "generation");
    double[] means =
        IntStream.rangeClosed(0, 9).mapToDouble(t -> estimate.population(t).value()).toArray();
    assertThat(shape(svg, 0x0072B2)).containsExactly(shape(means), within(1e-3));
    assertThat(shape(svg, 0xD55E00)).containsExactly(shape(paper), within(1e-3));

    Sweep sweep =
        Sweep.of(
                at ->
                    ProbLife.rules()
                        .surviveBetween(0, 8, at.get("s"))
                        .birth(3, at.get("b"))
                        .build()
                        .stepper(),
                start)
            .vary("s", 0.5, 1);
    out.reset();
    Plot.of(sweep.vary("b", 0, 1).run(3, 10, 1)).write(ImageType.PNG, out);
    BufferedImage map = ImageIO.read(new ByteArrayInputStream(out.toByteArray()));
    assertThat(map.getRGB(1000, 200) & 0xFFFFFF).isEqualTo(Palette.COLOUR_BLIND.rgb(1));
    // With no births and even odds of survival, the opposite corner is nearly extinct.
    assertThat(new Color(map.getRGB(300, 650)).getGreen()).isGreaterThan(200);
    assertThatThrownBy(() -> Plot.of(sweep.vary("b", 0, 1).vary("c", 0, 1).run(1, 1, 1)))
        .hasMessageContaining("not 3");
  }
}
