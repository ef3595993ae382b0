package org.problife.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.problife.Grid;
import org.problife.Neighbour;
import org.problife.Neighbourhood;
import org.problife.NeighbourhoodProvider;
import org.problife.ProbLife;
import org.problife.Ruleset;
import org.problife.cli.terminal.Screen;
import org.problife.cli.terminal.Screen.Colours;
import org.problife.cli.terminal.TerminalPicture;
import org.problife.io.Style;

class EvolveCommandTest {
  @TempDir Path folder;

  /** A neighbourhood that only a plugin's folder lists. */
  public static final class East implements NeighbourhoodProvider {
    @Override
    public String name() {
      return "east";
    }

    @Override
    public Neighbourhood neighbourhood() {
      return Neighbourhood.of(Neighbour.at(1, 0));
    }
  }

  @Test
  void pipedOutputIsTheGridAtFullPrecisionAndTheMethodGoesToStandardError() {
    Run run = Run.of("evolve fata-morgana -n 5");
    assertThat(run.grid())
        .isEqualTo(Ruleset.parse("problife").evolve(ProbLife.start("fata-morgana"), 5));
    assertThat(run.err()).contains("formula, rule B3@0.8/S23@0.9, boundary dead");
  }

  @Test
  void theOptionsDescribeTheModel() {
    Run run =
        Run.of(
            "evolve - -n 1 --rule B1@0.5/S --neighbourhood (1,0) --boundary torus --threads 2",
            "1,0,0",
            null);
    assertThat(run.out()).isEqualTo("0,0,0.5\n");
  }

  @Test
  void aPluginsNeighbourhoodCanBeNamed() throws IOException {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.writeString(
        services.resolve(NeighbourhoodProvider.class.getName()), East.class.getName());
    String line = "evolve - -n 1 --rule B1/S --neighbourhood east";
    assertThat(Run.of(line + " --plugin " + folder, "0,1,0", null).grid())
        .isEqualTo(Grid.parse("O.."));
    Run.of(line, "0,1,0", null).assertRefused("no neighbourhood called \"east\"");
  }

  @Test
  void aFileIsWrittenButNeverOverTheInput() throws IOException {
    Path start = Files.writeString(folder.resolve("start.csv"), "1,1,1\n");
    Path out = folder.resolve("out.tsv");
    assertThat(Run.of("evolve " + start + " -n 1 -o " + out).out()).isEmpty();
    assertThat(out).hasContent("0\t0.9\t0");
    Run.of("evolve " + start + " -n 1 -o " + folder + "/./start.csv").assertRefused("is the input");
    assertThat(start).hasContent("1,1,1");
  }

  @Test
  void aTerminalGetsThePapersColours() {
    String drawn = Run.of("evolve - -n 0", "0,0.5,0.8,1", new Screen(80, 24, Colours.TRUE)).out();
    assertThat(drawn)
        .containsSubsequence(
            "48;2;255;255;255m",
            "48;2;128;255;0m",
            "0.50",
            "48;2;255;153;0m",
            "0.80",
            "48;2;255;0;0m");
  }

  @Test
  void aPictureFitsTheWindowWithOrWithoutColour() {
    for (Colours colours : Colours.values()) {
      var picture = new TerminalPicture(new Screen(40, 20, colours), Style.plain());
      for (int size : new int[] {6, 7, 16, 17, 33, 500}) {
        String drawn = picture.draw(Grid.soup(size, size, 0.5, 1));
        assertThat(drawn.contains("\u001b")).isEqualTo(colours != Colours.NONE);
        assertThat(drawn.replaceAll("\u001b\\[[\\d;]*m|Each square.*", "").lines())
            .hasSizeLessThan(20)
            .allMatch(line -> line.length() <= 40);
      }
    }
    assertThat(Screen.colours(Map.of("NO_COLOR", "1", "COLORTERM", "24bit")))
        .isEqualTo(Colours.NONE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      value = {
        "evolve nowhere.csv -n 1 => nowhere.csv: there is no such file",
        "evolve . -n 1 => is a folder",
        "evolve - -n 1 => standard input: It has no cells",
        "evolve figure-2 => --generations",
        "evolve figure-2 -n -1 => generations is -1",
        "evolve figure-2 -n many => 'many'",
        "evolve figure-2 -n 1 --rule B2/S/C300 => 256",
        "evolve figure-2 -n 1 --boundary donut => no boundary called \"donut\"",
        "evolve figure-2 -n 1 --threads 0 => threads is 0",
        "evolve figure-2 -n 1 -o out.docx => extension",
        "evolve figure-2 -n 1 -o no/such/out.csv => folder doesn't exist",
        "evolve figure-2 -n 1 --plugin none.jar => none.jar: there is no such file",
        "evolv => Did you mean"
      })
  void badInputExitsWithTwoAndNamesTheCause(String line, String cause) {
    Run.of(line).assertRefused(cause);
  }

  @Test
  void controlCodesInAFileNeverReachTheTerminal() {
    Run run = Run.of("evolve - -n 1", "0,0\n0,1\u001b[2Jx", null);
    run.assertRefused("1?[2Jx");
  }
}
