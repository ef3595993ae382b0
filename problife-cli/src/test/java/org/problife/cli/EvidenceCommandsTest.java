package org.problife.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.problife.Grid;
import org.problife.ProbLife;
import org.problife.cli.query.Answer;
import org.problife.cli.query.Method;
import org.problife.cli.query.Question;
import org.problife.cli.query.Seen;
import org.problife.inference.Beliefs;
import org.problife.inference.Evidence;
import org.problife.inference.Observation;
import org.problife.io.Snapshot;

class EvidenceCommandsTest {
  /** One cell that is alive with chance 0.5, and then survives with chance 0.8. */
  private static final String LONE = " uniform:1x1,0.5 --rule B/S0@0.8 ";

  @TempDir Path folder;
  private Path table;
  private String seen;

  @BeforeEach
  void writeATest() throws IOException {
    table = Files.writeString(folder.resolve("seen.csv"), "x,y,t,alive\n0,0,1,1\n");
    seen = " --seen " + table + " --false-positive 0.1 --false-negative 0.3";
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "evolve",
        "exact",
        "sample --seed 1 --runs 100000",
        "sample --seed 1 --precision 0.004"
      })
  void everyAnswerFollowsBayessRuleBeforeAndAfterWhatWasSeen(String command) {
    // The test is positive with chance 0.4 * 0.7 + 0.6 * 0.1 = 0.34.
    double[] truth = {0.5 * (0.8 * 0.7 + 0.2 * 0.1) / 0.34, 0.28 / 0.34, 0.8 * 0.28 / 0.34};
    for (int n = 0; n < truth.length; n++) {
      Run run = Run.of(command + LONE + "-n " + n + seen);
      assertThat(run.grid().get(0, 0))
          .isCloseTo(truth[n], within(command.startsWith("sample") ? 0.008 : 1e-6));
      assertThat(run.err()).contains("given 1 observation in", "false negatives 0.3");
    }
  }

  @Test
  void eachAnswerSaysHowFarToTrustIt() {
    assertThat(Run.of("evolve" + LONE + "-n 0" + seen).err())
        .startsWith("belief propagation, converged")
        .doesNotContain("impossible");
    assertThat(Run.of("sample" + LONE + "-n 0 --seed 1 --runs 1000000" + seen).err())
        .containsPattern("effective runs \\d{6}, chance of the evidence 0.3[34]");
    assertThat(Run.of("exact" + LONE + "-n 0 --likelihood" + seen).err())
        .contains("chance of the evidence 0.34");
    assertThat(Run.of("compare" + LONE + "-n 0" + seen).err())
        .contains("belief propagation", "weighted samples", "exact, given");
    assertThat(Run.of("evolve figure-2 -n 1 --given 0,0,1=alive").err())
        .contains("Warning: 1 observation is impossible");
  }

  @Test
  void aTinyChanceIsGivenByItsLogarithm() throws IOException {
    Files.writeString(table, "x,y,t,alive\n" + "0,0,0,1\n".repeat(1000));
    // 1000 ln 0.1 = -2302.585093
    assertThat(Run.of("exact uniform:1x1,0 -n 0 --likelihood" + seen).err())
        .contains("exp(-2302.58509");
  }

  @Test
  void theMostLikelyHistoryComesWithItsChance() {
    Run run = Run.of("exact" + LONE + "-n 0 --most-likely" + seen);
    assertThat(run.grid().get(0, 0)).isOne();
    assertThat(run.err()).contains("generations 0 to 1", "chance of the history 0.82352941");
  }

  @Test
  void oneDrawnHistoryIsOneWorldThatFits() {
    int alive = 0;
    for (int seed = 0; seed < 40; seed++) {
      String line = "sample" + LONE + "--given 0,0,2=dead --seed " + seed + " -n ";
      double first = Run.of(line + 0).grid().get(0, 0);
      if (first == 0 && seed < 10) {
        assertThat(Run.of(line + 1).grid().get(0, 0)).isZero();
      } else if (first == 1) {
        assertThat(Run.of(line + 2).grid().get(0, 0)).isZero();
      }
      alive += (int) first;
    }
    // 40 * 0.18 / 0.68 = 10.6, where the start alone would give 20.
    assertThat(alive).isBetween(5, 16);
  }

  @Test
  void framesAreReadFromOnePropagationAndThenGoOn() {
    Snapshot start = Snapshot.of(ProbLife.start("figure-2"));
    Evidence evidence = Evidence.of(Observation.alive(2, 2, 3));
    var sweeps = new AtomicInteger();
    Question question =
        Question.of(start, new Method.Formula())
            .given(new Seen(evidence, "it"), (done, total) -> sweeps.incrementAndGet());
    int once = sweeps.get();
    List<Grid> frames = question.frames(6, 2, Question.SILENT).map(Answer::grid).toList();

    Beliefs beliefs = Beliefs.of(start.stepper(), start.grid(), evidence);
    assertThat(frames)
        .containsExactly(
            beliefs.marginals(0), beliefs.marginals(2), beliefs.marginals(4), beliefs.marginals(6));
    assertThat(sweeps.get()).isPositive().isEqualTo(once);
  }

  @ParameterizedTest
  @ValueSource(strings = {"evolve", "exact", "sample --seed 1 --runs 100000"})
  void generationsCountFromASavedStartWhoseScheduleGoesOn(String command) {
    String saved =
        Run.of(
                "evolve uniform:1x1,0.5 --rule B/S0 --from 2=B/S0@0.8 --from 4=B/S0@0.5 -n 2 --format plife")
            .out();
    // Dead a generation on: alive now with chance 0.1 / 0.6. Alive then: it lasts with 0.8 * 0.5.
    assertThat(Run.of(command + " - -n 0 --given 0,0,1=dead", saved, null).grid().get(0, 0))
        .isCloseTo(1 / 6.0, within(0.008));
    assertThat(Run.of(command + " - -n 3 --given 0,0,1=alive", saved, null).grid().get(0, 0))
        .isCloseTo(0.4, within(0.008));
  }

  @Test
  void aSavedResultSaysWhatItWasGivenAndWhatItCannotCarryOn() {
    String early = Run.of("evolve" + LONE + "-n 0 --format plife" + seen).out();
    String late = Run.of("evolve" + LONE + "-n 1 --format plife" + seen).out();
    assertThat(Run.of("evolve - -n 1", early, null).err())
        .contains("formula; after belief propagation", "seen.csv", "up to generation 1");
    assertThat(Run.of("evolve - -n 1", late, null).err())
        .contains("seen.csv")
        .doesNotContain("up to generation");
  }

  @ParameterizedTest
  @ValueSource(strings = {"evolve -o", "sample --history", "exact -o", "compare -o"})
  void theTableIsNeverOverwritten(String command) {
    Run.of(command + " " + table + LONE + "-n 1" + seen).assertRefused("is the input");
    assertThat(table).content().startsWith("x,y,t");
  }

  @Test
  void aProgramHasTheTable() {
    Path program = folder.resolve("model.pl");
    assertThat(Run.of("convert" + LONE + "-o " + program + seen).status()).isZero();
    assertThat(program).content().contains("evidence(seen(");
  }

  @Test
  void refusalsAreInTheCommandsOwnWords() {
    Run.of("sample uniform:1x1,0.01 -n 0 --seed 1 --runs 2000 --given 0,0,0=alive")
        .assertRefused("times as many --runs, or problife evolve");
    Run.of("exact uniform:30x30 -n 2 --given 3,3,5=alive --max-seconds 0.05")
        .assertRefused("problife evolve takes the same evidence");
    Run.of("evolve figure-2 -n 1 --given 1,1,1=dead --false-positive 0.1")
        .assertRefused("for a table in --seen");
    Run.of("evolve figure-2 -n 1 --false-negative 5 --seen " + table)
        .assertRefused("--false-negative is 5.0");
    Run.of("evolve - -n 1 --seen -").assertRefused("only once");
    Run.of("evolve smooth-glider -n 1 --given 1,1,1=dead").assertRefused("takes no evidence");
    Run.of("exact figure-2 -n 1 --likelihood").assertRefused("needs evidence");
    Run.of("exact figure-2 -n 1 --most-likely --tolerance 0.1")
        .assertRefused("leave out --tolerance");
  }

  @ParameterizedTest
  @ValueSource(strings = {"evolve", "sample", "exact"})
  void anAnswersTableHoldsTheChanceOfLifeEvenIfEveryStateIsCertain(String command) {
    String start = " uniform:3x1,0 --model sir --set 1,0=I --set 2,0=R --format ";
    for (String format : List.of("csv", "tsv", "asc")) {
      Run run = Run.of(command + " -n 0" + start + format);
      assertThat(run.out()).containsPattern("0.1.0\n$");
      assertThat(run.err()).contains("chance of being alive");
    }
    assertThat(Run.of("convert" + start + "csv").out()).isEqualTo("S,I,R\n");
  }
}
