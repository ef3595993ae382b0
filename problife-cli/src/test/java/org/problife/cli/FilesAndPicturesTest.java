package org.problife.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.problife.Grid;
import org.problife.cli.terminal.Screen;

class FilesAndPicturesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "evolve, soup:20x9 --boundary klein --rule B3@0.9/S23@0.95",
    "evolve, glider --rule problife",
    "sample, uniform:70x9 --boundary constant:0.3 --seed 5",
    "sample, acorn --rule B23@0.7/S23 --seed 5"
  })
  void threeGenerationsASaveAndFourMoreAreSeven(String command, String start) {
    Path saved = folder.resolve("saved.plife.gz");
    Run.of(command + " " + start + " -n 3 -o " + saved);

    Run resumed = Run.of(command + " " + saved + " -n 4 --format plife");
    assertThat(resumed.out())
        .contains("generation 7")
        .isEqualTo(Run.of(command + " " + start + " -n 7 --format plife").out());
  }

  @Test
  void aPatternKeepsItsOwnMeaningUnlessOptionsChangeIt() {
    assertThat(Run.of("evolve - -n 1", "3o!", null).out()).isEqualTo("1\n1\n1\n");
    assertThat(Run.of("evolve - -n 1 --boundary dead", "3o!", null).out()).isEqualTo("0,1,0\n");
    assertThat(Run.of("convert - --rule B3/S23:T5,3", "3o!", null).grid())
        .isEqualTo(Grid.parse("OOO").pad(1));
    assertThat(
            Run.of("convert - --invert --pad 1 --threshold 0.5 --format rle", "0.2,0.9", null)
                .out())
        .endsWith("x = 4, y = 3, rule = B3/S23:P4,3\n$bo!\n");
  }

  @Test
  void aStripHasEveryKthGenerationAndTheLast() throws IOException {
    Path svg = folder.resolve("strip.svg");
    Run.of("exact figure-2 -n 5 --strip --every 2 -o " + svg);
    assertThat(Files.readString(svg))
        .containsSubsequence("generation 0", "generation 2", "generation 4", "generation 5")
        .doesNotContain("generation 1", "generation 3", "generation 6");
  }

  @Test
  void drawingChangesNoWorld() throws IOException {
    String line = "sample soup:30x20 -n 9 --seed 1";
    Run drawn =
        Run.of(
            line
                + " --every 4 --scale 2 -o "
                + folder.resolve("a.gif")
                + " --history "
                + folder.resolve("h.csv"));

    assertThat(drawn.err()).isEqualTo(Run.of(line).err());
    assertThat(ImageIO.read(folder.resolve("a.gif").toFile()).getWidth()).isEqualTo(60);
    assertThat(Files.readAllLines(folder.resolve("h.csv")))
        .hasSize(11)
        .last()
        .isEqualTo("9," + (int) Run.of(line).grid().population());
  }

  @Test
  void watchDrawsEachGenerationOverTheLast() {
    Run run =
        Run.of("evolve glider -n 2 --watch --fps 50", "", new Screen(80, 24, Screen.Colours.NONE));
    assertThat(run.out())
        .containsSubsequence(
            "generation 0", "\u001b[4A", "generation 1", "\u001b[5A", "generation 2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "evolve",
        "sample",
        "exact",
        "compare",
        "sweep",
        "fit",
        "convert",
        "edit",
        "models",
        "examples",
        "completion"
      })
  void everyCommandHasExamplesAndIsCompleted(String command) {
    assertThat(Run.of(command + " --help").out())
        .containsSubsequence("Examples:", "problife " + command);
    assertThat(Run.of("completion").out()).contains("_picocli_problife_" + command);
  }

  @Test
  void everyListedExampleRuns() {
    assertThat(
            Run.of("examples")
                .out()
                .lines()
                .map(line -> line.split(" ")[0])
                .filter(name -> !name.contains(":")))
        .contains("fata-morgana", "acorn")
        .allMatch(name -> Run.of("convert " + name + " --format plife").out().endsWith("end\n"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          evolve figure-2 -n 1 -o DIR/a.rle                | --threshold
          evolve figure-2 -n 1 --watch                     | needs a terminal
          evolve figure-2 -n 1 --strip                     | needs a picture
          evolve figure-2 -n 1 --numbers                   | needs a picture
          evolve figure-2 -n 1 --palette pink              | no palette
          evolve figure-2 -n 1 --format docx               | no format
          evolve figure-2 -n 1 --scale 9000 -o DIR/a.png   | scale is 9000
          evolve soup:900x9 -n 1 --numbers -o DIR/a.svg    | limit
          evolve glider -n 1 --rule B0/S -o DIR/a.gif      | B0
          sweep glider -n 1 --rule B3@{p}/S --vary p=0,1   | no density
          """)
  void aRefusalLeavesNoFile(String line, String cause) {
    Run.of(line.replace("DIR", folder.toString())).assertRefused(cause);
    assertThat(folder).isEmptyDirectory();
  }
}
