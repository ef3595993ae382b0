package org.problife.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.problife.Grid;
import org.problife.Ruleset;

class DesignCommandTest {
  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  /** Dark on the left, and light on the right. */
  private Path ramp(int width, int height) throws IOException {
    var image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    for (int i = 0; i < width * height; i++) {
      image.setRGB(i % width, i / width, (40 + 160 * (i % width) / width) * 0x010101);
    }
    Path photo = folder.resolve("photo.jpg");
    ImageIO.write(image, "jpg", photo.toFile());
    return photo;
  }

  @Test
  void aPhotographIsShrunk() throws IOException {
    Run run = Run.of("design " + ramp(400, 300) + " -n 1 --steps 1 --range 0:0.3");
    assertThat(run.grid().width()).isEqualTo(200);
    assertThat(run.err()).contains("200 x 150", "boundary dead", "may exist");
  }

  @Test
  void aPhotographEndsAsAPositiveThatIsHeld() throws IOException {
    Path gif = folder.resolve("out.gif");
    for (String palette : List.of("", " --palette colour-blind")) {
      assertThat(
              Run.of(
                      "design "
                          + ramp(24, 12)
                          + " -n 2 --steps 200 --range 0:0.3 --scale 1 -o "
                          + gif
                          + palette)
                  .status())
          .isZero();
      ImageReader reader = ImageIO.getImageReadersBySuffix("gif").next();
      try (var in = ImageIO.createImageInputStream(gif.toFile())) {
        reader.setInput(in);
        assertThat(reader.read(2).getRGB(2, 6) >> 8 & 255).isLessThan(80);
        assertThat(reader.read(2).getRGB(21, 6) >> 8 & 255).isGreaterThan(190);
        var root =
            (IIOMetadataNode) reader.getImageMetadata(2).getAsTree("javax_imageio_gif_image_1.0");
        assertThat(
                ((IIOMetadataNode) root.getElementsByTagName("GraphicControlExtension").item(0))
                    .getAttribute("delayTime"))
            .isEqualTo("333");
      }
    }
  }

  @Test
  void theRangeIsTheRules() throws IOException {
    // No cell can pass 0.2 under this rule.
    assertThat(Run.of("design " + ramp(12, 12) + " -n 1 --steps 1 --rule B/S012345678@0.2").err())
        .contains("--range 0:0.2.");
  }

  @Test
  void aCrispStartReachesItsTargetAndRepeats() {
    String line = "design glider -n 2 --crisp --pad 3 --boundary dead";
    Run run = Run.of(line);
    assertThat(Ruleset.parse("life").stepper().evolve(run.grid(), 2))
        .isEqualTo(Grid.parse(".O.\n..O\nOOO").pad(3));
    assertThat(run.err()).contains("matches").doesNotContain("scaled");
    assertThat(Run.of(line)).isEqualTo(run);
  }

  @Test
  void cellsAreHeldAndLeftOut() throws IOException {
    String line =
        "design "
            + file("t.csv", "0.9,0.5\n0.2,0.7\n")
            + " -n 0 --pad 1 --fixed "
            + file("m.csv", "1,0\n0,0\n")
            + " --fixed-to "
            + file("v.csv", "0.1,0\n0,0\n");
    Run run = Run.of(line);
    assertThat(run.grid().distance(Grid.parse("0.1 0.5\n0.2 0.7").pad(1))).isLessThan(0.002);
    assertThat(run.err()).contains("error of 0.2,");
    assertThat(Run.of(line + " --ignore " + folder.resolve("m.csv")).err())
        .doesNotContain("error of 0.2");
  }

  @Test
  void oneRangeServesAllFrames() throws IOException {
    Path gif = folder.resolve("out.gif");
    Run.of(
        "evolve "
            + file("t.csv", "0.4,0.4\n0.4,0.4\n")
            + " -n 2 --rule B/S012345678@0.5 --palette grey --range auto -o "
            + gif);
    ImageReader reader = ImageIO.getImageReadersBySuffix("gif").next();
    try (var in = ImageIO.createImageInputStream(gif.toFile())) {
      reader.setInput(in);
      for (int frame = 0; frame < 3; frame++) {
        assertThat(reader.read(frame).getRGB(0, 0) & 255).isEqualTo(List.of(255, 85, 0).get(frame));
      }
    }
  }

  @Test
  void whatMakesNoSenseIsRefused() {
    Run.of("design glider -n 1 --steps 0").assertRefused("--steps is 0");
    Run.of("design glider -n 1 --max-seconds 0").assertRefused("--max-seconds");
    Run.of("design glider -n 1 --fixed-to glider").assertRefused("needs --fixed");
    Run.of("design glider -n 1 --ignore acorn").assertRefused("but the target is 3 x 3");
    Run.of("design glider -n 1 --format rle").assertRefused("--crisp");
    Run.of("design glider -n 1 --threshold 0.5").assertRefused("--crisp");
    Run.of("design smooth-glider -n 1").assertRefused("chances");
    Run.of("evolve glider -n 1 --range 0.5:0.2").assertRefused("must rise");
    Run.of("evolve glider -n 1 --range 0.5").assertRefused("LOW:HIGH");
    Run.of("evolve glider -n 1 --model sir --range auto").assertRefused("--state");
  }
}
