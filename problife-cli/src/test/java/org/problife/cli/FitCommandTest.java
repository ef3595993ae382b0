package org.problife.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FitCommandTest {
  @TempDir Path folder;

  private Run fit(String start, String seen, String options) throws IOException {
    return Run.of(
        "fit "
            + Files.writeString(folder.resolve("start.csv"), start)
            + " --seen "
            + Files.writeString(folder.resolve("seen.csv"), seen)
            + " "
            + options);
  }

  @Test
  void evidenceGivesTheUsualColumnsWithoutIntervals() throws IOException {
    Run run =
        fit(
            "1,0,1,0,1,0,1\n",
            "x,y,t,alive\n0,0,1,1\n2,0,1,0\n4,0,1,1\n6,0,1,1\n1,0,1,1\n",
            "--rule B/S0@0.5");
    assertThat(run.out().lines().limit(3))
        .containsExactly(
            "count,survival,survival_lower,survival_upper,survival_trials,birth,birth_lower,birth_upper,birth_trials",
            "0,0.75,,,4,,,,0",
            "1,,,,0,,,,0");
    assertThat(run.err())
        .contains("5 observations", "S0@0.75", "can't settle ps(0)", "can't explain 1 ");
  }

  @Test
  void aModelWithStatesHasColumnsForEachChange() throws IOException {
    Run run =
        fit(
            "0,1,0\n",
            "x,y,t,state\n0,0,1,I\n1,0,1,R\n2,0,1,S\n",
            "--model sir:beta=0.3,gamma=0.3");
    assertThat(run.out())
        .startsWith("count,S_to_I,S_to_I_lower,S_to_I_upper,S_to_I_trials,I_to_R,");
    assertThat(run.err()).contains("S->I 0.5 each; I->R 1");
  }

  @Test
  void evidenceTakesOneStartAndIsNotOverwritten() throws IOException {
    fit("1\n", "x,y,t,alive\n0,0,1,1\n", "glider").assertRefused("one start");
    fit("1\n", "x,y,t,alive\n0,0,1,1\n", "-o " + folder.resolve("seen.csv"))
        .assertRefused("seen.csv");
  }
}
