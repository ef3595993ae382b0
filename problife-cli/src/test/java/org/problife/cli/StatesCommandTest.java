package org.problife.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.problife.Grid;
import org.problife.io.GridFiles;

class StatesCommandTest {
  /** A row of three, of which the first is sick. */
  private static final String ROW = " uniform:3x1,0 --set 0,0=I --model sir:beta=0.5,gamma=0.25 ";

  @TempDir Path folder;

  /** Runs a line in which a tilde is a space within an argument, and a $ is the folder. */
  private Run run(String line) {
    return Run.of(
        Arrays.stream(line.strip().split(" +"))
            .map(word -> word.replace('~', ' ').replace("$", folder + "/"))
            .toList(),
        "",
        null);
  }

  private double[] column(String file, String name) throws IOException {
    List<String> lines = Files.readAllLines(folder.resolve(file));
    int index = List.of(lines.get(0).split(",")).indexOf(name);
    return lines.stream()
        .skip(1)
        .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[index]))
        .toArray();
  }

  @ParameterizedTest
  @ValueSource(strings = {"evolve", "exact", "sample --seed 1 --runs 100000"})
  void eachAnswerGivesAStateAndItsHistory(String command) throws IOException {
    assertThat(run(command + ROW + "-n 1").grid().distance(Grid.parse("0.75 0.5 0")))
        .isLessThan(0.01);
    assertThat(
            run(command + ROW + "-n 2 --state R --history $r.csv")
                .grid()
                .distance(Grid.parse("0.4375 0.125 0")))
        .isLessThan(0.01);
    assertThat(column("r.csv", "population"))
        .containsExactly(new double[] {0, 0.25, 0.5625}, within(0.01));

    assertThat(run(command + ROW + "-n 1 --history $all.csv").err())
        .containsPattern("; S=1.\\d+, I=1.2\\d+, R=0.2\\d+");
    assertThat(column("all.csv", "in_S")).containsExactly(new double[] {2, 1.5}, within(0.01));
    run(command + ROW + "-n 1 --history $all.svg");
    assertThat(folder.resolve("all.svg")).isNotEmptyFile();
  }

  @Test
  void ruleTextIsTheModelOnAnyNeighbourhood() {
    String start = "evolve figure-2 -n 3 --neighbourhood von-neumann --format plife ";
    assertThat(run(start + "--rule states~S,I,R;alive~I;S->I~0.4~each;I->R~0.2;R->S~0.1").out())
        .contains("von-neumann")
        .isEqualTo(run(start + "--model sir:beta=0.4,gamma=0.2,waning=0.1").out());
  }

  @Test
  void evidenceNamesAState() {
    // The second cell can have recovered by 2 only if it was sick at 1.
    Run seen = run("exact" + ROW + "-n 1 --given 1,0,2=R --given 0,0,1=dead");
    assertThat(seen.grid()).isEqualTo(Grid.parse("0 1 0"));
    assertThat(seen.err()).contains("1,0,2=R");
  }

  @Test
  void aTableIsReadInTheStatesOfTheRuleOrModel() throws IOException {
    Files.writeString(folder.resolve("ward.csv"), "S,I,R\n");
    run("convert $ward.csv --model sir -o $copy.csv");
    assertThat(folder.resolve("copy.csv")).hasContent("S,I,R");
    assertThat(run("convert $ward.csv --rule states~R,I,S;alive~S;S->R~0.1 --state R").grid())
        .isEqualTo(Grid.parse("0 0 1"));
    assertThat(
            run("sweep $ward.csv --rule states~S,I,R;alive~I;I->R~{p} --vary p=0,1 -n 1 --runs 2 --seed 1")
                .err())
        .contains("2 points");
    Files.writeString(folder.resolve("aged.csv"), "2,0,1\n");
    assertThat(run("convert $aged.csv --rule 345/2/4:T3,1 --state 2").grid())
        .isEqualTo(Grid.parse("1 0 0"));
  }

  @Test
  void cellsAreSetInTurnByPlaceChanceOrMap() throws IOException {
    Files.writeString(folder.resolve("map.csv"), "0,0.5,0\n");
    String line =
        "convert uniform:3x1,0 --model sir --set 60%=R --set $map.csv=I --set 2,0=dead --state ";
    assertThat(run(line + "R").grid()).isEqualTo(Grid.parse("0.6 0.3 0"));
    assertThat(run(line + "I").grid()).isEqualTo(Grid.parse("0 0.5 0"));
    assertThat(run(line + "R --threshold 0.5").grid()).isEqualTo(Grid.parse("1 0 0"));
    assertThat(run("convert uniform:3x1,0.5 --set 0,0=alive --set 2,0=dead").grid())
        .isEqualTo(Grid.parse("1 0.5 0"));
    assertThat(run("convert cell --pad 1 --model sir --set 0.5=R").err())
        .contains("live cells too", "boundary dead");
    run(line + "R -o $map.csv").assertRefused("is the input");
  }

  @Test
  void zonesAndSchedulesAreSavedAndResumed() {
    String line =
        " soup:9x9,0.1 --pad 1 --model fire:wind=w,growth=0.2 --set 0.2=bare --zone uniform:9x9,0.5=fire:spread=0.9,growth=0.1 --from 3=fire:wind=n ";
    for (String command : List.of("evolve", "sample --seed 1")) {
      run(command + line + "-n 2 -o $saved.plife");
      assertThat(run(command + " $saved.plife -n 3 --format plife").out())
          .contains("generation 5")
          .isEqualTo(run(command + line + "-n 5 --format plife").out());
    }
    run("evolve $saved.plife -n 1 --rule life").assertRefused("the same states");
    run("evolve $saved.plife -n 1 --model adachi").assertRefused("the model has none");
    run("evolve $saved.plife -n 1 --invert").assertRefused("the start has states");
    run("evolve soup:11x11 -n 1 --zone $saved.plife=life").assertRefused("a map has one chance");
    run("fit $saved.plife $saved.plife").assertRefused("model with states");
    assertThat(run("convert $saved.plife --state burnt").grid().population()).isPositive();
  }

  @Test
  void theOpenPlaneKeepsWhatAFireLeftAndCountsNoTrees() throws IOException {
    String line = "exact cell -n 4 --model fire:spread=0 ";
    assertThat(run(line + "--set 0,0=fire --pad 1 --state burnt").grid())
        .isEqualTo(Grid.parse("1 0\n0 1"));
    assertThat(run(line + "--history $h.csv").err())
        .contains("; fire=0, burnt=1, bare=0", "live cells only");
    assertThat(Files.readString(folder.resolve("h.csv"))).doesNotContain("tree");
    run(line + "--state tree -o $a.gif").assertRefused("fills the open plane");
  }

  @Test
  void aSweepMeasuresAStateAndFollowsEachPoint() throws IOException {
    run(
        "sweep uniform:3x1,0 --set 0,0=I --model sir:beta={b},gamma=1 --vary b=0,1 -n 2 --runs 9 --state R -o $s.csv --history $h.csv");
    assertThat(column("s.csv", "density")).containsExactly(1 / 3.0, 2 / 3.0);
    assertThat(column("h.csv", "b")).containsExactly(0, 0, 0, 1, 1, 1);
    assertThat(column("h.csv", "population")).containsExactly(0, 1, 1, 0, 1, 2);
  }

  @Test
  void compareShowsAState() throws IOException {
    assertThat(run("compare" + ROW + "-n 2 --seed 1 --state R -o $c.csv").err())
        .contains("state R", "exact: population 0.5625; S=");
    assertThat(column("c.csv", "exact"))
        .containsExactly(new double[] {0.4375, 0.125, 0}, within(1e-12));
  }

  @Test
  void oneRunWritesSeveralFiles() throws IOException {
    run("evolve" + ROW + "-n 1 --scale 9 -o $a.gif -o $a.png -o $a.plife");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.gif", "a.png", "a.plife");
    assertThat(GridFiles.read(folder.resolve("a.plife")).grid().in("R"))
        .isEqualTo(Grid.parse("0.25 0 0"));
  }

  @Test
  void theManualsFireAndEpidemicRun() throws IOException {
    String manual = Files.readString(Path.of("../docs/spread.md")).replace("\\\n", "");
    for (String line : manual.lines().filter(text -> text.startsWith("problife ")).toList()) {
      Run done =
          run(
              line.substring(9)
                  .replace("'", "")
                  .replaceAll("--runs \\d+", "--runs 20")
                  .replace("curves.png", "curves.csv")
                  .replaceAll("\\w+\\.(asc|png|csv)", "\\$$0"));
      assertThat(done.status()).as(done.err()).isZero();
      Path fuel = folder.resolve("fuel.asc");
      Files.writeString(fuel, Files.readString(fuel).replace("xllcorner 0", "xllcorner 500100"));
    }
    assertThat(Files.readString(folder.resolve("reach.asc"))).contains("xllcorner 500100");
    Grid reach = GridFiles.read(folder.resolve("reach.asc")).grid();
    assertThat(reach.get(40, 50)).isOne();
    assertThat(reach.crop(41, 0, 40, 100).population())
        .isGreaterThan(2 * reach.crop(0, 0, 40, 100).population());
    assertThat(folder.resolve("reach.png")).isNotEmptyFile();

    double[] sick = column("curves.csv", "in_I");
    assertThat(Arrays.stream(sick, 0, sick.length / 2).max().orElseThrow())
        .isGreaterThan(3 * Arrays.stream(sick, sick.length / 2, sick.length).max().orElseThrow());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      evolve figure-2 -n 1 --state R | needs a model with states
      evolve figure-2 -n 1 --model sir --state r | The states are S, I, R
      sweep figure-2 -n 1 --model sir:beta={b} --vary b=1 --state X | The states are S, I, R
      sweep figure-2 -n 1 --model sir:beta={b} --vary b=0:1:0.01 --history $h.png | up to
      exact figure-2 -n 1 --model sir --given 1,1,1=X | The states are S, I, R
      exact figure-2 -n 1 --model sir --given 1,1=R | X,Y,T=STATE
      evolve figure-2 -n 1 --model sir --rule life | leave out --rule
      evolve figure-2 -n 1 --model sir:beta=2 | Beta is 2
      evolve figure-2 -n 1 --model sir --neighbourhood (1,0)*-1 | negative
      evolve figure-2 -n 1 --model fire:wind=up | n or ne
      evolve figure-2 -n 1 --model fire:strength=2 | wind=w
      evolve figure-2 -n 1 --model sir --zone figure-2=life | the same states
      convert figure-2 --model sir --from 2=fire | the same states
      evolve figure-2 -n 1 --model sir --state R -o $a.plife | keeps every state
      evolve soup:3x3x3 -n 1 --model sir --projection -o $a.png | --state
      evolve figure-2 -n 1 -o $a.csv -o $a.csv | two results
      evolve figure-2 -n 1 --model sir --set 9,9=I | outside a start of 5 x 6
      evolve figure-2 -n 1 --model sir --set 60=R | not a chance
      evolve figure-2 -n 1 --model sir --set R | a place and a state
      evolve figure-2 -n 1 --model sir --set all=X | The states are S, I, R
      evolve figure-2 -n 1 --set 1,1=I | alive or dead
      evolve figure-2 -n 1 --model adachi --set 1,1=alive | leave out --set
      evolve figure-2 -n 1 --rule B2/S/C3 --model async | has states
      evolve figure-2 -n 1 --rule B2/S/C3 --model temperature | has states
      evolve figure-2 -n 1 --rule B2/S/C3 --model hexagons:ps=0.5 | has states
      fit figure-2 figure-2 --model sir | model with states
      """)
  void refusesWithTheCause(String line, String cause) {
    run(line).assertRefused(cause);
  }
}
