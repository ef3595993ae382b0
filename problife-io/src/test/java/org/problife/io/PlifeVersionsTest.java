package org.problife.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.problife.Boundary;
import org.problife.Grid;
import org.problife.Ruleset;
import org.problife.Schedule;
import org.problife.Stepper;

class PlifeVersionsTest {
  private static final Grid START = Grid.parse(".O.");
  private static final String SEASONS =
      """
      #ProbLife 2
      size 3 1 1
      origin 0 0 0
      generation 35
      note method formula
      schedule repeated
      for 30
      rule B1/S12
      boundary dead
      for 10
      rule B/S12
      boundary constant:0.5
      soft-zone B1@0.5/S
      0 0.25 1
      cells crisp
      bo!
      end
      """;

  @Test
  void aSnapshotTakesTheGenerationThatItsScheduleGoesOnFrom() {
    Schedule seasons =
        Schedule.of(Ruleset.parse("life").stepper(), 3)
            .then(Ruleset.parse("problife").stepper(), 2)
            .repeated();
    Grid soup = Grid.soup(8, 8, 0.4, 1);
    Snapshot saved = Snapshot.of(seasons.evolve(soup, 4), seasons.fromGeneration(4));
    assertThat(saved.generation()).isEqualTo(4);
    assertThat(saved.stepper().evolve(saved.grid(), 5)).isEqualTo(seasons.evolve(soup, 9));
  }

  @Test
  void aScheduleIsKeptWholeAndGoesOnWhereItWas() throws IOException {
    Stepper winter =
        Ruleset.parse("B/S12")
            .stepper()
            .withBoundary(Boundary.constant(0.5))
            .withZone(Grid.parse("0 0.25 1"), Ruleset.parse("B1@0.5/S"));
    Stepper summer = Ruleset.parse("B1/S12").stepper();
    Snapshot read = Samples.read(SEASONS);

    assertThat(read.stepper()).isEqualTo(Schedule.of(summer, 30).then(winter, 10).repeated());
    assertThat(read.stepper().step(START)).isEqualTo(winter.step(START));
    assertThat(read.withGeneration(40).stepper().step(START)).isEqualTo(summer.step(START));
    assertThat(new String(Samples.write(read, Format.PLIFE), UTF_8)).isEqualTo(SEASONS);
    assertThat(Format.RLE.warning(read).orElseThrow()).contains("can't hold");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      B3@0.8/S23                     | 1 0 1   | 1
      B1/S/N=(1,0)@0.9/0.1(0,1)      | 1 0 1   | 1
      R2,C2,S6-9@0.9,B7-8,NN         | 1 0 1   | 1
      B3/S23                         | 1 0.5 1 | 2
      B2e@0.5/S12                    | 1 0 1   | 2
      R1,C2,S2,B3,NW121202121        | 1 0 1   | 2
      R1,C2,S2,B3,NW111111111        | 1 0 1   | 2
      """)
  void theEarliestVersionThatIsEnoughIsWritten(String rule, String mask, int version)
      throws IOException {
    Stepper zoned = Ruleset.parse("life").stepper().withZone(Grid.parse(mask), Ruleset.parse(rule));
    byte[] file = Samples.write(Snapshot.of(START, zoned), Format.PLIFE);

    assertThat(new String(file, UTF_8)).startsWith("#ProbLife " + version);
    assertThat(Samples.read(file).stepper()).isEqualTo(zoned);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ProbLife 2 | ProbLife 3 | Use a newer
      repeated   | twice      | schedule once
      for 10     | for 0      | line 10
      for 30     | # for 30   | Expected "for"
      0 0.25 1   | 0 0.25     | line 14
      """)
  void damageIsRefusedByPlace(String good, String bad, String cause) {
    assertThatThrownBy(() -> Samples.read(SEASONS.replace(good, bad)))
        .isInstanceOf(FileFormatException.class)
        .hasMessageContaining(cause);
  }
}
