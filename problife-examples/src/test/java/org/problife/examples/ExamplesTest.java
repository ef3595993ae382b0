package org.problife.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.ThrowingConsumer;
import org.junit.jupiter.api.io.TempDir;
import org.problife.Grid;

class ExamplesTest {
  private static String printedBy(ThrowingConsumer<String[]> main, String... args)
      throws Throwable {
    PrintStream own = System.out;
    var printed = new ByteArrayOutputStream();
    System.setOut(new PrintStream(printed, true, UTF_8));
    try {
      main.accept(args);
    } finally {
      System.setOut(own);
    }
    return printed.toString(UTF_8).replaceAll(" +", " ");
  }

  @Test
  void theThreeAnswersPartAtGeneration5(@TempDir Path folder) throws Throwable {
    Path plot = folder.resolve("plot.svg");
    assertThat(printedBy(ThreeAnswers::main, plot.toString()))
        .contains("formula 0.61", "exact 1.17");
    assertThat(plot).content().contains("500 samples");
  }

  @Test
  void vaccinationThinsTheOutbreak() throws Throwable {
    var densities =
        printedBy(Vaccination::main)
            .lines()
            .skip(1)
            .map(row -> -Double.parseDouble(row.strip().split(" ", -1)[2]))
            .toList();
    assertThat(densities).hasSize(6).isSorted().doesNotHaveDuplicates();
  }

  @Test
  void domanyAndKinzelsThresholdsAreThePublishedOnes() throws Throwable {
    String[] words = printedBy(DomanyKinzel::main).split("[\\s,]+", -1);
    assertThat(Double.parseDouble(words[1])).as("site").isCloseTo(0.705485, within(0.005));
    assertThat(Double.parseDouble(words[5])).as("bond").isCloseTo(0.644700, within(0.005));
  }

  @Test
  void theThresholdsOfPercolationAreThePublishedOnes() throws Throwable {
    String[] words = printedBy(Percolation::main).split("\\s+", -1);
    assertThat(IntStream.of(2, 4, 7, 9).mapToDouble(i -> Double.parseDouble(words[i])).toArray())
        .containsExactly(new double[] {0.5, 0.592746, 0.25037, 0.407254}, within(0.01));
  }

  @Test
  void anUnsureCellGivesTwoWorlds() throws Throwable {
    assertThat(printedBy(OneUnsureCell::main).split("Formula", -1)[0].replaceAll("0\\.[28]\\b", ""))
        .contains("O")
        .doesNotContain("0.");
  }

  @Test
  void aSightingChangesTheStartByBayessRule() throws Throwable {
    // (0.5 * 0.2) / (0.5 * 0.2 + 0.5)
    assertThat(printedBy(ReasoningBackwards::main)).contains("0.500 before", "0.167 after");
  }

  @Test
  void testsFindAnOutbreakAndWhereItBegan(@TempDir Path folder) throws Throwable {
    Path picture = folder.resolve("outbreak.png");
    Matcher said =
        Pattern.compile("(?s)now: (\\d+) believed, (\\d+) in.*, ([\\d.]+) of them")
            .matcher(printedBy(Outbreak::main, picture.toString()));
    assertThat(said.find()).isTrue();
    assertThat(Double.parseDouble(said.group(1)) / Double.parseDouble(said.group(2)))
        .isBetween(0.8, 1.25);
    // With no tests it would be 0.04.
    assertThat(Double.parseDouble(said.group(3))).isGreaterThan(0.8);
    assertThat(picture).isNotEmptyFile();
  }

  @Test
  void beliefsAboutThePapersRuleScoreAsTheyClaim() throws Throwable {
    String[] words = printedBy(Calibration::main, "2", "A").lines().toList().get(1).split(" ", -1);
    double brier = Double.parseDouble(words[2]);
    assertThat(Double.parseDouble(words[1])).isGreaterThan(0.15);
    assertThat(brier).isLessThan(0.07).isCloseTo(Double.parseDouble(words[3]), within(brier / 5));
  }

  @Test
  void theMoonRises(@TempDir Path folder) throws Throwable {
    printedBy(Moonrise::main, folder.resolve("moon.png").toString());
    assertThat(ImageIO.read(folder.resolve("moon.png").toFile()).getRGB(138, 32)).isEqualTo(-1);
  }

  @Test
  void artIsDrawn(@TempDir Path folder) throws Throwable {
    assertThat(printedBy(Art::main, folder.resolve("web.png").toString())).contains("157 x 157");
    BufferedImage web = ImageIO.read(folder.resolve("web.png").toFile());
    int[] pixels = web.getRGB(0, 0, web.getWidth(), web.getHeight(), null, 0, web.getWidth());
    assertThat(IntStream.of(pixels).distinct().count()).isGreaterThan(20);
  }

  @Test
  void thePapersFiguresAreAllShown() throws Throwable {
    String paper =
        Files.readString(Path.of("../problife-core/src/test/resources/expected/paper.json"));
    // Each case's name, and the formula's rows at generation 2.
    Matcher figure =
        Pattern.compile("(?s)\"name\": \"(.*?)\".*?\"formula\".*?\"2\": \\[(.*?])\\s*]")
            .matcher(paper);
    String[] shown = printedBy(PaperFigures::main).strip().split("\\R\\R", -1);
    assertThat(shown).hasSize(4);
    for (String block : shown) {
      assertThat(figure.find()).isTrue();
      String[] nameAndCells = block.split("\\R", 2);
      Grid expected = Grid.parse(figure.group(2).replaceAll("[\\[\\],]", "").strip());
      assertThat(nameAndCells[0]).isEqualTo(figure.group(1));
      assertThat(Grid.parse(nameAndCells[1]))
          .isEqualTo(expected.map(p -> Math.round(100 * p) / 100.0));
    }
  }

  @Test
  void bothEscapesFromExtinctionWork() throws Throwable {
    assertThat(printedBy(EscapingExtinction::main))
        .containsSubsequence(": extinct at", ": steady at generation 1", ": period 2 at");
  }

  @Test
  void aKnightReachesItsEightSquares() throws Throwable {
    assertThat(printedBy(KnightsMoves::main))
        .containsSubsequence(". . 0.5 . 0.5 . .", ". 0.5 . . . 0.5 .", "0.25 . .");
  }
}
