package org.problife.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.problife.Grid;
import org.problife.ProbLife;
import org.problife.Ruleset;
import org.problife.sampling.Sampler;

class StatePictureTest {
  private static final Ruleset SIR =
      Ruleset.parse("states S,I,R; alive I; S->I 0.3 each; I->R 0.25");
  private static final Style CHOSEN =
      Style.plain().withColour("S", 0x0000C8).withColour("I", 0xC80000).withColour("R", 0x00C800);

  /** S, I, R, and then 0.3 of S, 0.2 of I and 0.5 of R. */
  private static final Grid ROW =
      SIR.start(Grid.parse("0 1 0 0.4")).withState(Grid.parse("0 0 1 0.5"), "R");

  private static byte[] bytes(Picture picture, ImageType type) throws IOException {
    var out = new ByteArrayOutputStream();
    picture.write(type, out);
    return out.toByteArray();
  }

  private static BufferedImage png(Grid grid, Style style) throws IOException {
    return ImageIO.read(
        new ByteArrayInputStream(bytes(Picture.of(grid).withStyle(style), ImageType.PNG)));
  }

  private static int[] pixels(BufferedImage image) {
    return IntStream.of(
            image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
        .map(rgb -> rgb & 0xFFFFFF)
        .toArray();
  }

  private static List<String> texts(String svg) {
    return Pattern.compile(">([^<>]+)</text")
        .matcher(svg)
        .results()
        .map(found -> found.group(1))
        .toList();
  }

  private static List<String> texts(Picture picture) throws IOException {
    return texts(new String(bytes(picture, ImageType.SVG), StandardCharsets.UTF_8));
  }

  private static String svg(Plot plot) throws IOException {
    var out = new ByteArrayOutputStream();
    plot.write(ImageType.SVG, out);
    return out.toString(StandardCharsets.UTF_8);
  }

  @Test
  void coloursMixByChance() throws IOException {
    assertThat(pixels(png(ROW, CHOSEN.withScale(1))))
        .containsExactly(0x0000C8, 0xC80000, 0x00C800, 0x28643C);
    Ruleset two = ProbLife.states("a", "b", "c").alive("a", "c").change("b", "a", 0.5).build();
    Grid grid = two.start(Grid.parse("0.5")).withState(Grid.parse("0.5"), "c");
    Style style =
        Style.plain().withColour("a", 0xC80000).withColour("b", 0x00C800).withColour("c", 0x0000C8);
    assertThat(style.rgb(grid)).containsExactly(0x323264);
  }

  @Test
  void aLargeGridHasTheMeanColourOfEachSquare() throws IOException {
    Grid grid = SIR.start(Grid.of(2049, 3, (x, y) -> x % 2 == 0 && y == 0 ? 1 : 0));
    BufferedImage image = png(grid, CHOSEN.withLegend(false));
    assertThat(IntStream.of(0, 1024, 1025).map(i -> pixels(image)[i]))
        .containsExactly(0x320096, 0x640064, 0x0000C8);
  }

  @Test
  void theDefaultsAreBackgroundWarmAndCool() {
    int[] rgb = Style.plain().rgb(ROW);
    assertThat(rgb[0]).isEqualTo(0xFFFFFF);
    assertThat(rgb[1] >> 16).isGreaterThan(2 * (rgb[1] & 255));
    assertThat(rgb[2] & 255).isGreaterThan(2 * (rgb[2] >> 16));
    assertThat(Style.plain().withPalette(Palette.EMBER).rgb(ROW)[0]).isZero();
  }

  @Test
  void theKeyIsThereUnlessCellsAreBare() throws IOException {
    assertThat(texts(Picture.of(ROW))).containsExactly("S", "I", "R");
    assertThat(texts(Picture.of(ROW).withStyle(CHOSEN.withLegend(false).withNumbers(true))))
        .containsExactly("I", "R", "R", "0.50");
    assertThat(texts(Picture.strip(List.of(ROW, ROW.in("R"))).withStyle(CHOSEN.withLegend(true))))
        .contains("R", "0.75");
    assertThat(pixels(png(SIR.start(Grid.empty(1, 1)), CHOSEN))).contains(0xC80000, 0x00C800);
    Picture grey = Picture.of(ROW).withStyle(Style.plain().withPalette(Palette.GREY).withScale(1));
    assertThatThrownBy(() -> Samples.read(bytes(grey, ImageType.PNG)))
        .hasMessageContaining("colours aren't chances");
  }

  @Test
  void aPlainStartTakesTheStatesThatFollow() throws IOException {
    Picture strip = Picture.strip(SIR.stepper().generations(Grid.parse("O")).limit(2).toList());
    assertThat(
            new String(
                bytes(strip.withStyle(CHOSEN.withLegend(false)), ImageType.SVG),
                StandardCharsets.UTF_8))
        .contains("#c80000", "#963200")
        .doesNotContain("#ff0000");
  }

  @Test
  void agesFadeAndShareOneEntry() throws IOException {
    Ruleset rule = Ruleset.parse("B/S/C256");
    List<Grid> ages = rule.stepper().generations(rule.start(Grid.parse("O"))).limit(255).toList();
    assertThat(ages.stream().skip(1).map(age -> Style.plain().rgb(age)[0] >> 16).toList())
        .isSorted()
        .doesNotContain(255)
        .hasSize(254);
    assertThat(texts(Picture.of(ages.get(9)))).containsExactly("0", "1", "2 to 255");
  }

  @Test
  void layersAreSeenEndOnByTheirLiveliestCell() {
    Grid stack = Grid.stack(List.of(SIR.start(Grid.parse("1 0 0 0.1")), ROW));
    assertThat(CHOSEN.rgb(stack)).containsExactly(0xC80000, 0xC80000, 0x00C800, 0x28643C);
  }

  @Test
  void eachFrameOfAGifIsCloseToItsMixtures() throws IOException {
    Grid ramp = SIR.start(Grid.of(60, 60, (x, y) -> x / 59.0));
    List<Grid> frames = List.of(ramp, ramp.withState(Grid.of(60, 60, (x, y) -> y / 59.0), "R"));
    byte[] gif =
        bytes(
            Picture.animation(frames::stream).withStyle(Style.plain().withScale(1)), ImageType.GIF);
    var reader = ImageIO.getImageReadersByFormatName("gif").next();
    reader.setInput(ImageIO.createImageInputStream(new ByteArrayInputStream(gif)));
    for (int frame = 0; frame < 2; frame++) {
      int[] found = pixels(reader.read(frame));
      int[] wanted = Style.plain().rgb(frames.get(frame));
      assertThat(found[59]).isEqualTo(wanted[59]);
      assertThat(
              IntStream.range(0, 3 * found.length)
                  .map(
                      i ->
                          Math.abs(
                              (found[i / 3] >> i % 3 * 8 & 255)
                                  - (wanted[i / 3] >> i % 3 * 8 & 255)))
                  .max()
                  .orElseThrow())
          .isLessThan(10);
    }
  }

  @Test
  void mistakesAreNamed() {
    assertThatThrownBy(() -> png(ROW, CHOSEN.withColour("E", 0))).hasMessageContaining("\"E\"");
    assertThatThrownBy(() -> CHOSEN.withColour("S", -1)).hasMessageContaining("0xFFFFFF");
    Grid other = Ruleset.parse("B2/S/C3").start(Grid.empty(4, 1));
    assertThatThrownBy(() -> texts(Picture.strip(List.of(ROW, other))))
        .hasMessageContaining("one key");
    assertThatThrownBy(() -> Report.ofPopulation(Stream.of(ROW, other)))
        .hasMessageContaining("Generation 1");
  }

  @Test
  void aPlotHasALineForEachStateAndBandsOnlyForSamples() throws IOException {
    Grid start = Grid.parse("O..");
    Plot empty = Plot.ofPopulation().withStyle(CHOSEN);
    Plot sampled = empty.withCurve("runs", Sampler.of(SIR.stepper(), 1).estimate(start, 5, 20));
    assertThat(texts(svg(sampled))).contains("S", "I", "R");
    assertThat(texts(svg(sampled.withCurve("formula", SIR.stepper().generations(start).limit(6)))))
        .contains("runs: S", "formula: R");
    Plot formula = empty.withCurve("formula", SIR.stepper().generations(start).limit(6));
    for (Plot plot : List.of(sampled, formula)) {
      var out = new ByteArrayOutputStream();
      plot.write(ImageType.PNG, out);
      int[] pixels = pixels(ImageIO.read(new ByteArrayInputStream(out.toByteArray())));
      assertThat(IntStream.of(pixels).distinct()).contains(0x0000C8, 0xC80000, 0x00C800);
      long band =
          IntStream.of(pixels)
              .mapToObj(Color::new)
              .filter(c -> c.getGreen() > 235 && Math.abs(c.getRed() - 191) < 2)
              .count();
      assertThat(band > 10_000).isEqualTo(plot == sampled);
    }
  }

  @Test
  void reportsGiveEachStatesTotal() {
    // One infected cell recovers with chance 1/4 a generation.
    Grid start = Grid.parse("O");
    assertThat(
            Report.ofPopulation(SIR.stepper().generations(start).limit(3))
                .toString()
                .strip()
                .split("\\s+"))
        .containsExactly(
            "generation population in_S in_I in_R 0 1 0 1 0 1 0.75 0 0.75 0.25 2 0.5625 0 0.5625 0.4375"
                .split(" "));
    assertThat(Report.ofPopulation(Stream.of(start)))
        .hasToString(Report.ofPopulation(1).toString());
    List<String> lines =
        Report.of(Sampler.of(SIR.stepper(), 1).estimate(start, 1, 10_000))
            .toString()
            .lines()
            .toList();
    assertThat(lines.get(0)).endsWith("in_R  in_R_error  in_R_lower  in_R_upper");
    double[] last =
        Arrays.stream(lines.get(2).strip().split("\\s+"))
            .skip(14)
            .mapToDouble(Double::parseDouble)
            .toArray();
    double error = Math.sqrt(0.25 * 0.75 / 10_000);
    assertThat(last[0]).isCloseTo(0.25, within(4 * error));
    assertThat(last)
        .containsExactly(
            new double[] {last[0], error, last[0] - 1.96 * error, last[0] + 1.96 * error},
            within(3e-4));
  }
}
