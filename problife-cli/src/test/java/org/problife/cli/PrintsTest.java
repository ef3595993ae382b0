package org.problife.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.problife.Grid;
import org.problife.io.GridFiles;

/** Colours, films, sizes, hexagons and differences. */
class PrintsTest {
  @TempDir Path folder;

  /** Runs a line in which ~ is the test's folder. */
  private Run run(String line) {
    return Run.of(
        Stream.of(line.split(" ")).map(word -> word.replace("~", folder.toString())).toList(),
        "",
        null);
  }

  private void succeeds(String line) {
    Run run = run(line);
    assertThat(run.status()).as(run.err()).isZero();
  }

  private void file(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }

  private BufferedImage image(String name) throws IOException {
    return ImageIO.read(folder.resolve(name).toFile());
  }

  private int[] pixels(String name) throws IOException {
    BufferedImage image = image(name);
    return Arrays.stream(
            image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
        .map(rgb -> rgb & 0xFFFFFF)
        .toArray();
  }

  private List<String> names() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).toList();
    }
  }

  @Test
  void coloursAreSpreadOverTheRange() throws IOException {
    file("a.csv", "0,0.25,0.5,1\n");
    succeeds("convert ~/a.csv --palette #102030,#f0e0d0 --scale 1 -o ~/a.png -o ~/a.gif");
    succeeds("convert ~/a.csv --palette #f00,#0f0,#00f --range 0:0.5 --scale 1 -o ~/b.png");

    assertThat(pixels("a.png"))
        .containsExactly(0x102030, 0x485058, 0x808080, 0xF0E0D0)
        .isEqualTo(pixels("a.gif"));
    assertThat(pixels("b.png")).containsExactly(0xFF0000, 0xFF00, 0xFF, 0xFF);
    run("convert cell --palette #123,red").assertRefused("\"red\" is not a colour");
    run("convert cell --palette #123").assertRefused("2 to 256 colours");
  }

  @Test
  void statesTakeTheColoursInOrder() throws IOException {
    String start =
        "convert uniform:3x1,0 --model sir --set 1,0=I --set 2,0=R --scale 1 -o ~/a.png --palette #123,#456,#789";
    succeeds(start);

    assertThat(pixels("a.png")).containsExactly(0x112233, 0x445566, 0x778899);
    run(start + ",#abc").assertRefused("4 colours, but only the 3 states");
  }

  @Test
  void aForestLooksThePartAndHasAKey() throws IOException {
    String forest = "convert uniform:3x1,0 --model fire --set 1,0=burnt --set 2,0=bare -o ~/a.";
    succeeds(forest + "png --scale 1");
    succeeds(forest + "svg");

    assertThat(pixels("a.png")).containsExactly(0x4C9A5B, 0x3B3735, 0xE8DCC0);
    assertThat(folder.resolve("a.svg")).content().contains(">tree<", ">fire<", ">burnt<", ">bare<");
  }

  @Test
  void aNumberedNameGivesAFileForEachGeneration() throws IOException {
    succeeds("evolve figure-2 -n 2 -o ~/f%03d.png -o ~/%d.csv -o ~/50%done.png");

    assertThat(names())
        .containsExactlyInAnyOrder(
            "f000.png", "f001.png", "f002.png", "0.csv", "1.csv", "2.csv", "50%done.png");
    assertThat(pixels("f002.png"))
        .isEqualTo(pixels("50%done.png"))
        .isNotEqualTo(pixels("f001.png"));
    assertThat(folder.resolve("1.csv")).hasContent(run("evolve figure-2 -n 1").out());
    run("evolve ~/2.csv -n 2 -o ~/%d.csv").assertRefused("2.csv is the input");
    run("evolve cell -n 2 -o ~/%d.png -o ~/1.png").assertRefused("two results");
  }

  private static String output(String... command) throws IOException {
    return new String(
            new ProcessBuilder(command).start().getInputStream().readAllBytes(),
            StandardCharsets.UTF_8)
        .strip();
  }

  private static boolean hasFfmpeg() {
    try {
      return !output("ffprobe", "-version").isEmpty() && !output("ffmpeg", "-version").isEmpty();
    } catch (IOException e) {
      return false;
    }
  }

  @Test
  void aFilmHasEveryFrameAtTheExactPace() throws IOException {
    assumeTrue(hasFfmpeg());
    succeeds("evolve soup:7x5 -n 4 --scale 3 --fps 29.97 -o ~/-a:b%d.mp4");

    assertThat(names()).containsExactly("-a:b%d.mp4");
    assertThat(
            output(
                "ffprobe",
                "-show_entries",
                "stream=width,height,r_frame_rate,nb_frames",
                "-v",
                "error",
                "-of",
                "csv",
                "file:" + folder.resolve("-a:b%d.mp4")))
        .isEqualTo("stream,22,16,2997/100,5");
  }

  @Test
  void aResizedRasterCoversTheSameGround() throws IOException {
    file(
        "a.asc", "ncols 4\nnrows 2\nxllcorner 100\nyllcorner 200\ncellsize 10\n1 1 0 0\n1 0 0 1\n");
    succeeds("convert ~/a.asc --pad 2 -o ~/padded.plife");

    assertThat(run("convert ~/a.asc --resize 2x --format asc").out())
        .contains("xllcorner 100\nyllcorner 200\ncellsize 20\n", "0.75 0.25");
    assertThat(run("convert ~/padded.plife --resize 2x3 --format asc").out())
        .contains("xllcorner 80\nyllcorner 180\ndx 40\ndy 20\n");
    run("convert cell --resize 0x4").assertRefused("--resize is \"0x4\"");
  }

  @Test
  void mapsAndSavedZonesAreResizedWithTheStart() throws IOException {
    file("map.csv", "1,0,0,0\n1,1,0,0\n");
    String zoned = "uniform:4x2,1 --rule B/S --zone ~/map.csv=B/S012345678";
    succeeds("convert " + zoned + " --from 3=life -o ~/a.plife");

    for (String start : List.of(zoned, "~/a.plife")) {
      Grid grid = run("evolve " + start + " -n 1 --resize 2x1").grid();
      assertThat(grid.row(0)).containsExactly(new double[] {0.75, 0}, within(1e-12));
    }
    succeeds("convert uniform:8x8 --resize 4x2 --set ~/map.csv=alive -o ~/b.csv");
    assertThat(GridFiles.read(folder.resolve("b.csv")).grid().get(1, 1)).isEqualTo(1);
    run("convert uniform:8x8 --resize 3x3 --zone ~/map.csv=life")
        .assertRefused("is 4 x 2 cells, but the start is 3 x 3 cells");
  }

  @Test
  void hexagonsAreUprightAndNoneIsLost() throws IOException {
    for (String boundary : List.of("torus", "dead")) {
      succeeds(
          "convert uniform:6x8,1 --model hexagons --palette grey --scale 20 --margin 5 -o ~/a.png --boundary "
              + boundary);

      // Rows are half a cell apart, and the areas of 48 hexagons add up.
      assertThat(image("a.png").getWidth()).isEqualTo(10 + (boundary.equals("torus") ? 130 : 190));
      assertThat(pixels("a.png")).containsOnly(0, 0xFFFFFF);
      assertThat(
              Arrays.stream(pixels("a.png")).filter(rgb -> rgb > 0).count() / (200 * Math.sqrt(3)))
          .isCloseTo(48, within(0.5));
    }
    succeeds("convert cell --pad 3 --boundary dead --model hexagons --scale 20 -o ~/a.png");
    assertThat(image("a.png").getWidth()).isEqualTo(150);
  }

  @Test
  void aComparisonShowsTheDifferenceWithAKey() throws IOException {
    String line = "compare figure-2 -n 5 --runs 100 --seed 1 -o ~/a.svg";
    succeeds(line);
    assertThat(folder.resolve("a.svg"))
        .content()
        .contains("formula is off by up to 0.17", ">0.01<", ">0.1<");
    succeeds(line + " --no-difference");
    assertThat(folder.resolve("a.svg")).content().contains(">exact<").doesNotContain("off by");
  }
}
