package org.problife.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.problife.Boundary;
import org.problife.Grid;
import org.problife.Neighbourhood;
import org.problife.Ruleset;
import org.problife.Schedule;
import org.problife.Stepper;
import org.problife.inference.Evidence;
import org.problife.inference.Inference;
import org.problife.inference.Observation;

class ProbLogTest {
  private static final Grid SOFT = Grid.parse("0.5 1 .\n. 0.8 1\n. . 0.3");

  @Test
  void aTorusIsWrittenAsProbLogRanIt() throws IOException {
    Stepper torus = Ruleset.parse("problife").stepper().withBoundary(Boundary.torus());
    assertWrittenAndAnswered("torus", torus, SOFT, List.of(Observation.dead(0, 0, 1)));
  }

  @Test
  void zonesTilesLayersAndMisreadingAreWrittenAsProbLogRanThem() throws IOException {
    Stepper stepper =
        Ruleset.parse("B1@0.7/S02@0.6/N=(1,0)@0.9/0.1(0,1);(-1,0)(0,0,1)")
            .stepper()
            .withBoundary(Boundary.constant(0.25))
            .withZone(Grid.parse("...\n.O.\nO.."), Ruleset.parse("B12@0.5/S1V"));
    assertWrittenAndAnswered("intricate", stepper, SOFT, List.of());
  }

  @Test
  void weightsAndArrangementsUnderSoftMasksAreWrittenAsProbLogRanThem() throws IOException {
    Stepper stepper =
        Ruleset.parse("R1,C2,S1-2@0.6,B-1@0.3,2@0.7,N=(1,0)*2(0,1)*-1(-1,0)")
            .stepper()
            .withZone(
                Grid.parse("0.2 1 .\n0.7 0.5 .\n. . 0.9"),
                Ruleset.of(
                    Neighbourhood.vonNeumann(),
                    (alive, around) ->
                        alive ? 0.9 : around.isAlive(-1, 0) && !around.isAlive(0, 1) ? 0.6 : 0.05))
            .withZone(Grid.parse(". . .\n0.4 0.1 .\n. . ."), Ruleset.parse("B1/SV"));
    assertWrittenAndAnswered("soft", stepper, SOFT, List.of(Observation.alive(1, 1, 1)));
  }

  @Test
  void aScheduleIsWrittenFromWhereItHasGotTo() throws IOException {
    Stepper summer = Ruleset.parse("B1@0.7/S12@0.9V").stepper().withBoundary(Boundary.torus());
    Stepper winter = Ruleset.parse("B2@0.4/S01V").stepper().withBoundary(Boundary.constant(0.25));
    assertWrittenAndAnswered(
        "seasons",
        Schedule.of(summer, 2).then(winter, 1).repeated().fromGeneration(5),
        SOFT,
        List.of());
  }

  @Test
  void statesAndTestsThatCanBeWrongAreWrittenAsProbLogRanThem() throws IOException {
    Ruleset sir =
        Ruleset.parse("states S,I,R; alive I; S->I 0.3 each; I->R 0.4; R->S 0.25; N=von-neumann");
    Grid start = sir.start(Grid.parse("0.5 .\n. 1")).withState(Grid.parse(". 0.25\n. ."), "R");
    Evidence tests =
        Evidence.state(0, 1, 2, "I")
            .withErrors(0.1, 0.2)
            .and(Evidence.of(Observation.dead(0, 0, 1)))
            .and(Evidence.state(1, 1, 1, "R"));
    assertWrittenAndAnswered("states", sir.stepper(), start, tests);
    assertThatThrownBy(
            () -> ProbLogProgram.of(sir.stepper(), start, 1).given(Evidence.state(0, 0, 1, "Q")))
        .hasMessageContaining("no state called \"Q\"");
    assertThatThrownBy(() -> Samples.read(Samples.resource("problog/states.pl")))
        .hasMessageContaining("Its start has states");
  }

  @Test
  void aProgramTooLargeOrWarmIsRefused() {
    Stepper vast = Ruleset.parse("R1,C2,S0-65535@0.5,B1,N=(1,0)*30000(0,1)*35535").stepper();
    Stepper life = Ruleset.parse("life").stepper();
    assertThatThrownBy(() -> ProbLogProgram.of(vast, SOFT, 1))
        .hasMessageContaining("the limit is 50000");
    assertThatThrownBy(
            () -> ProbLogProgram.of(Schedule.of(life, 1).then(life.withTemperature(1), 1), SOFT, 2))
        .hasMessageContaining("temperature");
  }

  /**
   * Each .csv holds what ProbLog 2.2 answered for the .pl beside it. Run it again if one changes.
   */
  private static void assertWrittenAndAnswered(
      String name, Stepper stepper, Grid start, List<Observation> given) throws IOException {
    assertWrittenAndAnswered(name, stepper, start, Evidence.of(given));
  }

  private static void assertWrittenAndAnswered(
      String name, Stepper stepper, Grid start, Evidence given) throws IOException {
    var out = new ByteArrayOutputStream();
    ProbLogProgram.of(stepper, start, 2).given(given).write(out);
    try (var program = ProbLogTest.class.getResourceAsStream("/problog/" + name + ".pl");
        var answers = ProbLogTest.class.getResourceAsStream("/problog/" + name + ".csv")) {
      // The first line only names the model.
      assertThat(out.toString(UTF_8).lines().skip(1))
          .containsExactlyElementsOf(
              new String(program.readAllBytes(), UTF_8).lines().skip(1).toList());
      assertThat(
              Inference.of(stepper, start)
                  .given(given)
                  .marginals(2)
                  .withoutStates()
                  .distance(Samples.grid(answers.readAllBytes())))
          .isLessThan(1e-10);
    }
  }

  @Test
  void factsAreReadInAnyOrderAndSpacingFromAnyOrigin() throws IOException {
    String facts =
        """
        % row(7). is a comment
        initAlive( 2, 1 ). 0.25 :: initAlive(1,2).
        row(1). row(2).col(1).
        /* col(9). */ col(2). col(3).
        0.9::alive(X,Y,T) :- row(Y), col(X), initAlive(X,Y).
        query(initAlive(1,1)).
        """;
    assertThat(Samples.grid(facts.getBytes(UTF_8))).isEqualTo(Grid.parse(". 1 .\n0.25 . ."));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          row(0). col(0). initAlive(0,1).                     | there is no row(1)
          row(0). row(2). col(0).                             | row(1) is missing
          initAlive(0,0).                                     | no facts such as col(0)
          row(0). col(0). 80::initAlive(0,0).                 | 80 is not a chance
          row(0). col(X) :- between(0,4,X).                   | would have to be run
          row(0). col(0). 0.5::initAlive(X,Y) :- row(Y).      | would have to be run
          """)
  void whatWouldBeMisreadIsRefused(String facts, String cause) {
    assertThatThrownBy(() -> Samples.grid(facts.getBytes(UTF_8)))
        .isInstanceOf(FileFormatException.class)
        .hasMessageContaining(cause);
  }
}
