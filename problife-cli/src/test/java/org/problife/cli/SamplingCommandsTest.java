package org.problife.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.problife.ProbLife;
import org.problife.Ruleset;
import org.problife.sampling.Sampler;

class SamplingCommandsTest {
  @TempDir Path folder;

  @Test
  void thePrintedSeedRepeatsAWorld() {
    Run first = Run.of("sample soup:40x30 -n 3");
    String seed = first.err().replaceAll("(?s).*seed (\\d+).*", "$1");

    assertThat(Run.of("sample soup:40x30 -n 3 --seed " + seed).grid()).isEqualTo(first.grid());
    assertThat(Run.of("sample soup:40x30 -n 3").grid()).isNotEqualTo(first.grid());
  }

  @Test
  void runsGiveTheLibrarysMeanAndAHistory() throws IOException {
    Path history = folder.resolve("history.csv");
    Run run = Run.of("sample figure-2 -n 3 --runs 500 --seed 9 --history " + history);

    Sampler sampler = Sampler.of(Ruleset.parse("problife").stepper(), 9);
    assertThat(run.grid()).isEqualTo(sampler.estimate(ProbLife.start("figure-2"), 3, 500).mean());
    assertThat(run.err()).contains("mean of 500 samples, seed 9");
    List<String> lines = Files.readAllLines(history);
    assertThat(lines).hasSize(5);
    assertThat(lines.get(1)).startsWith("0,5,0,0,0,0.007");
  }

  @Test
  void aSweepIsATidyTable() {
    Run run =
        Run.of(
            "sweep uniform:9x9,{density} -n 1 --rule B/S012345678@{s} --runs 4000 --seed 1 --vary s=0.1:0.3:0.1 --vary density=0,0.5");

    List<String> lines = run.out().lines().toList();
    assertThat(lines).hasSize(7);
    assertThat(lines.get(0))
        .isEqualTo(
            "s,density_parameter,runs,density,density_error,extinct,extinct_lower,extinct_upper");
    assertThat(lines.get(1)).startsWith("0.1,0,4000,0,0,1,");
    assertThat(lines.get(6)).startsWith("0.3,0.5,4000,");
    assertThat(Double.parseDouble(lines.get(6).split(",")[3])).isCloseTo(0.15, within(0.003));
  }

  @Test
  void fitRecoversWhatSampleUsed() {
    var files = new StringBuilder();
    for (int t = 0; t < 3; t++) {
      Path file = folder.resolve(t + ".csv");
      Run.of("sample soup:300x300,0.2 --seed 1 -n " + t + " -o " + file);
      files.append(' ').append(file);
    }
    Run run = Run.of("fit" + files);

    String[] three = run.out().lines().toList().get(4).split(",");
    assertThat(Double.parseDouble(three[1])).isCloseTo(0.9, within(0.02));
    assertThat(Double.parseDouble(three[5])).isCloseTo(0.8, within(0.02));
    assertThat(run.err()).contains("rule B3@0.");
    assertThat(Run.of("fit figure-2 figure-2").err())
        .contains("No live cell had the counts [0, 3, 4, 5, 6, 7, 8]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sample figure-2 -n 1 --runs 0                           | runs is 0
          sample figure-2 -n 1 --runs 5 --precision 0.1           | not both
          sample figure-2 -n 1 --history h.rle                    | .csv or .tsv
          sample figure-2 -n 1 --runs 5 --history h.csv -o h.csv  | two results
          sample soup:9x9,2 -n 1                                  | between 0 and 1
          sample soup:big -n 1                                    | write soup:WxH
          sweep figure-2 -n 1 --vary p=0,1                        | Nothing depends on p
          sweep figure-2 -n 1 --rule B3@{p}/S2@{q} --vary p=0,1   | no --vary gives
          sweep figure-2 -n 1 --rule B3@{p}/S --vary p=0:2:1      | At p=2
          sweep figure-2 -n 1 --rule B3@{p}/S --vary p=0:1:0      | step other than 0
          sweep figure-2 -n 1 --rule B3@{p}/S --vary p=0:1:1e-99  | a range must give
          sweep figure-2 -n 1 --rule B3@{p}/S --vary p=a          | not a number
          fit figure-2 fata-morgana                               | to fata-morgana
          fit figure-2                                            | two generations
          """)
  void refusesWithTheCause(String line, String cause) {
    Run.of(line).assertRefused(cause);
  }

  @Test
  void fitWarnsOfFilesThatMayNotLineUp(@TempDir Path files) {
    for (int t = 0; t < 3; t++) {
      Run.of("evolve r-pentomino -n " + t + " -o " + files.resolve(t + ".rle"));
      Run.of("evolve r-pentomino -n " + t + " -o " + files.resolve(t + ".cells"));
    }
    BinaryOperator<String> fit =
        (a, b) -> Run.of("fit " + files.resolve(a) + " " + files.resolve(b)).err();
    assertThat(fit.apply("0.rle", "1.rle")).startsWith("fit to 2");
    assertThat(fit.apply("0.rle", "2.rle")).contains("2.rle is 2", "the fit is wrong");
    assertThat(fit.apply("1.rle", "0.rle")).contains("0.rle is 0", "the fit is wrong");
    assertThat(fit.apply("1.cells", "2.cells")).contains("their cells' place");
  }
}
