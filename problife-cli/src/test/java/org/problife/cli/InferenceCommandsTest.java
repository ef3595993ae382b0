package org.problife.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.problife.Grid;
import org.problife.ProbLife;
import org.problife.Ruleset;
import org.problife.cli.query.Provenance;
import org.problife.cli.terminal.Screen;
import org.problife.inference.Inference;

class InferenceCommandsTest {
  @Test
  void exactDiffersFromTheFormulaAndSaysWhatItIs() {
    Run run = Run.of("exact figure-2 -n 5 --extinction");
    assertThat(run.grid().population()).isCloseTo(1.17, within(0.005));
    assertThat(run.err()).startsWith("exact, rule");
    double extinct =
        Inference.of(Ruleset.parse("problife").stepper(), ProbLife.start("figure-2"))
            .extinctionBounds(5, 0)
            .midpoint();
    assertThat(Double.parseDouble(run.err().replaceAll("(?s).*extinct ", "")))
        .isCloseTo(extinct, within(1e-9));
  }

  @Test
  void reasonsBackToAnUncertainStart() {
    // A blinker's middle is alive later only if it was at the start.
    Run run = Run.of("exact - -n 0 --rule life --given 1,0,1=alive", "0,0,0\n1,0.5,1\n0,0,0", null);
    assertThat(run.grid().get(1, 1)).isOne();
    assertThat(run.err()).contains("given 1,0,1=alive");
  }

  @Test
  void aToleranceGivesTheMidpointAndSaysTheGap() {
    Run run = Run.of("exact figure-2 -n 7 --tolerance 0.01");
    Grid exact = Run.of("exact figure-2 -n 7").grid();
    assertThat(run.grid().distance(exact)).isBetween(1e-9, 0.005);
    assertThat(run.err()).startsWith("midpoint of bounds, gap 0.00").doesNotContain("exact");
  }

  @Test
  void compareIsATableWhenPipedAndThreePicturesOnATerminal() {
    Run piped = Run.of("compare figure-2 -n 5 --seed 1");
    assertThat(piped.out().lines()).hasSize(31).first().isEqualTo("x,y,formula,sampled,exact");
    assertThat(piped.err()).contains("formula: population 0.6198", "largest difference 0.00");

    List<String> drawn =
        Run.of("compare figure-2 -n 1", "", new Screen(100, 30, Screen.Colours.NONE))
            .out()
            .lines()
            .toList();
    assertThat(drawn).hasSize(7);
    assertThat(drawn.get(0)).matches("formula +sampled +exact *");
    assertThat(drawn.get(5)).matches(".*0.90.*0.90.*0.90.*");
  }

  @Test
  void convertWritesAProgramWhoseStartReadsBack(@TempDir Path folder) throws IOException {
    Path program = folder.resolve("model.pl");
    Run.of("convert figure-2 -n 3 --given 2,2,1=dead -o " + program);

    assertThat(Files.readString(program))
        .contains("evidence(alive(2,2,1), false).", "query(alive(X,Y,3))");
    assertThat(Run.of("convert " + program).grid()).isEqualTo(ProbLife.start("figure-2"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          exact figure-2 -n 2 --given 0,0,1=alive     | evidence is impossible
          exact figure-2 -n 2 --given 9,0,1=alive     | outside a grid
          exact figure-2 -n 2 --given 1,1=alive       | X,Y,T=alive
          exact figure-2 -n 2 --tolerance 5           | tolerance is 5
          exact figure-2 -n 2 --max-memory 100        | give a unit
          exact figure-2 -n 2 --max-seconds 0         | above 0
          exact soup:64x64 -n 50 --max-memory 16M     | --tolerance
          compare soup:64x64 -n 50 --max-memory 16M   | sample
          convert figure-2 -n 2                       | for a ProbLog program
          """)
  void refusesWithTheCause(String line, String cause) {
    Run.of(line).assertRefused(cause);
  }

  @Test
  void anAnswerFromSavedChancesSaysWhereTheyCameFrom() {
    String formula = Run.of("evolve figure-2 -n 5 --format plife").out();
    Run exact = Run.of("exact - -n 1 --format plife", formula, null);
    assertThat(exact.err()).startsWith("exact; after formula, rule").contains(Provenance.AFRESH);
    assertThat(Run.of("exact - -n 1 --format plife", exact.out(), null).out())
        .contains("note method exact; after exact; after formula\n");
    assertThat(Run.of("compare - -n 1 --runs 9", formula, null).err()).contains(Provenance.AFRESH);
    assertThat(Run.of("evolve - -n 1", formula, null).err())
        .startsWith("formula, rule")
        .doesNotContain(Provenance.AFRESH);
  }

  @Test
  void onTheOpenPlaneTheResultAndTheStartAreBothPlaced() {
    assertThat(Run.of("compare glider --pad 2 -n 8 --runs 9").err())
        .contains("3 x 3 cells from (2, 2), and the start from (-2, -2)");
  }
}
