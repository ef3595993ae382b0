package org.problife.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.problife.Grid;

class ZonesAndSchedulesTest {
  @TempDir Path folder;

  @BeforeEach
  void writeMaps() throws IOException {
    Files.writeString(
        folder.resolve("fuel.asc"),
        "ncols 3\nnrows 1\nxllcorner 100\nyllcorner 200\ncellsize 10\n0.5 0 1\n");
    Files.writeString(folder.resolve("spark.csv"), "0,1,0\n");
    Files.writeString(folder.resolve("map1.csv"), "0,1,0\n");
  }

  /** Runs a line in which ~ is the folder. */
  private Run run(String line) {
    return Run.of(line.replace("~", folder + "/"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"evolve", "exact"})
  void aSoftMapMixesItsRuleIn(String command) {
    assertThat(run(command + " ~spark.csv -n 1 --rule B/S0 --zone ~fuel.asc=B1@0.5/S").grid())
        .isEqualTo(Grid.parse("0.25 1 0.5"));
  }

  @Test
  void aPaddedResultLiesWhereItsRasterDoes() {
    assertThat(
            run("evolve ~spark.csv -n 1 --rule B/S --zone ~fuel.asc=B1/S --pad 1 --format asc")
                .out())
        .contains("xllcorner 90\nyllcorner 190\ncellsize 10", "0 0.5 0 1 0");
  }

  @Test
  void infectionTakesASoftMask() {
    assertThat(
            run("evolve ~spark.csv -n 1 --model infection:p=1,vaccinated=0,mask=~fuel.asc").grid())
        .isEqualTo(Grid.parse("0.5 1 0"));
  }

  @ParameterizedTest
  @CsvSource({"2, 1", "3, 0.5", "4, 0.25", "6, 0.25", "7, 0.125"})
  void eachRuleTakesItsOwnGenerations(int generations, double chance) {
    assertThat(
            run("evolve uniform:1x1,1 --rule B/S0 --from 2=B/S0@0.5 --repeat 4 -n " + generations)
                .grid()
                .get(0, 0))
        .isEqualTo(chance);
  }

  @ParameterizedTest
  @ValueSource(strings = {"evolve ", "sample --seed 5 "})
  void threeGenerationsASaveAndFourMoreAreSeven(String command) {
    String model =
        " --rule B3@0.9/S23 --zone uniform:12x12,0.3=B2e3/S23 --from 2=async:s=0.5 --from 4=B36/S23 --repeat 5";
    run(command + "soup:12x12 -n 3 -o ~saved.plife" + model);
    String whole = run(command + "soup:12x12 -n 7 --format plife" + model).out();

    assertThat(whole).contains("generation 7");
    assertThat(run(command + "~saved.plife -n 4 --format plife").out()).isEqualTo(whole);
    assertThat(run(command + "~saved.plife -n 4 --format plife" + model).out()).isEqualTo(whole);

    // A history goes a generation at a time.
    run(command + "~saved.plife -n 4 --history ~late.csv");
    run(command + "soup:12x12 -n 7 --history ~all.csv" + model);
    assertThat(populations("all.csv")).endsWith(populations("late.csv"));
  }

  private String[] populations(String file) {
    try {
      return Files.readAllLines(folder.resolve(file)).stream()
          .skip(1)
          .map(line -> line.split(",", -1)[1])
          .toArray(String[]::new);
    } catch (IOException e) {
      throw new AssertionError(e);
    }
  }

  @Test
  void aSweepVariesMapsAndTimes() {
    Run sweep =
        run(
            "sweep uniform:2x2,1 -n 2 --runs 1 --rule B/S3 --from {t}=B/S --vary t=1,2 --zone uniform:2x2,{m}=B/S3 --vary m=0,1");
    assertThat(sweep.out().lines().skip(1).map(line -> Double.parseDouble(line.split(",", -1)[3])))
        .containsExactly(0.0, 1.0, 1.0, 1.0);
    run("sweep ~spark.csv -n 1 --zone ~map{m}.csv=life --vary m=1 -o ~map1.csv")
        .assertRefused("is the input");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --zone ~fuel.asc                       | write a map and a rule
      --zone glider=life                     | The map glider is 3 x 3 cells
      --zone ~fuel.asc=life -o ~fuel.asc     | is the input
      --zone ~fuel.asc=temperature           | temperature of its own
      --from B3/S23                          | write a generation and a rule
      --from 2=life --from 2=B/S             | two rules
      --from 5=life --repeat 5               | never reaches
      --repeat 5                             | needs rules that change
      --from 1=adachi                        | not chances
      --from 1=asinc:s=1                     | no model called
      --model adachi --from 1=life           | continuous
      """)
  void whatCannotBeMeantIsRefused(String options, String cause) {
    run("evolve ~spark.csv -n 1 " + options).assertRefused(cause);
  }
}
