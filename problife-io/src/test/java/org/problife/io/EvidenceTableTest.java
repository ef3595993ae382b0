package org.problife.io;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.problife.Boundary;
import org.problife.Grid;
import org.problife.Ruleset;
import org.problife.Stepper;
import org.problife.inference.Evidence;
import org.problife.inference.Observation;

class EvidenceTableTest {
  private static final Stepper PLAIN = Ruleset.parse("problife").stepper();
  private static final Stepper SIR =
      Ruleset.parse("states S,I,R; alive I; S->I 0.3 each; I->R 0.1").stepper();
  private static final Grid START = Grid.empty(5, 4);
  private static final Evidence TWO =
      Evidence.of(Observation.alive(4, 2, 3), Observation.dead(0, 1, 7));

  private static EvidenceTable read(byte[] bytes, Stepper stepper, Grid start) throws IOException {
    return EvidenceTable.read(new ByteArrayInputStream(bytes), "seen.csv", stepper, start);
  }

  /** A tilde ends a line. */
  private static EvidenceTable read(String text, Stepper stepper) throws IOException {
    return read(text.replace('~', '\n').getBytes(UTF_8), stepper, START);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      x,y,t,alive~4,2,3,1~0,1,7,0 |
      Alive;T;Y;X~TRUE;3;2;4~false;7,0;1;0~;;; |
      x y  t state~4 2 3 alive~0 1 7 DEAD |
      x,y,t,alive,~4,2,3,"1",~0.0, 1, 7, no |
      Tests, May~x,y,t,alive~4,2,3,1~0,1,7,0 | title on line 1
      x,y,t,alive~# late~4,2,3,1~0,1,7,0 | comment on line 2
      ,x,y,t,alive,who~0,4,2,3,1,"Ng, A"~1,0,1,7,0, | columns 1, "who"
      "x","y","t","alive"~"1",4,2,3,1~"2",0,1,7,0 | column 1
      row,col,day,result~2,4,3,positive~1,0,7,negative | "day" as t
      x,y,day,t,alive~4,2,9,3,1~0,1,9,7,0 | column "day"
      x,y,t,alive~4,2,3,1~1,1,1,NA~1,1,1,~0,1,7,0 | no result on line 3, line 4
      x,y,t,alive~4,2,3,1~x,y,t,alive~0,1,7,0 | header again on line 3
      """)
  void aTableIsReadHoweverItIsWrittenAndSaysWhatWasPassedOver(String text, String warning)
      throws IOException {
    EvidenceTable table = read(text, PLAIN);
    assertThat(table.evidence()).isEqualTo(TWO);
    if (warning == null) {
      assertThat(table.warnings()).isEmpty();
    } else {
      assertThat(String.join(" ", table.warnings())).contains(warning);
    }
  }

  @Test
  void gzipAndWideTextAreRead() throws IOException {
    var packed = new ByteArrayOutputStream();
    try (var out = new GZIPOutputStream(packed)) {
      out.write("x\ty\tt\talive\r\n4\t2\t3\t1\r\n0\t1\t7\t0\r\n".getBytes(UTF_16));
    }
    assertThat(read(packed.toByteArray(), PLAIN, START).evidence()).isEqualTo(TWO);
  }

  @Test
  void statesGoByNameOrNumberBesideLife() throws IOException {
    EvidenceTable table = read("x,y,t,state,alive~1,2,3,r,0~2,2,3,0,~4,2,3,,1~0,1,7,dead,", SIR);
    assertThat(table.evidence())
        .isEqualTo(Evidence.state(1, 2, 3, "R").and(Evidence.state(2, 2, 3, "S")).and(TWO));
    assertThat(table.warnings())
        .containsExactly("Took its numbers as states: 0 is S, 1 is I, 2 is R.");
  }

  @Test
  void layersAndTheOpenPlaneHaveMoreCells() throws IOException {
    assertThat(
            read("x,y,z,t,alive\n1,2,1,3,1".getBytes(UTF_8), PLAIN, Grid.builder(5, 4, 2).build())
                .evidence())
        .isEqualTo(Evidence.of(Observation.alive(1, 2, 3).inLayer(1)));
    assertThat(read("x,y,t,alive~-1,9,3,1", PLAIN.withBoundary(Boundary.open())).evidence())
        .isEqualTo(Evidence.of(Observation.alive(-1, 9, 3)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      x,y,t,alive~1,1,1,1~5,1,1,1 | line 3, column 1: x is 5, which is outside
      x,y,t,alive~1,-1,1,1 | line 2, column 2: y is -1
      x,y,z,t,alive~1,1,1,1,1 | line 2, column 3: z is 1
      x,y,t,alive~1,1,-1,1 | line 2, column 3: t is -1
      x,y,t,alive~1,1,1.5,1 | line 2, column 3: t is "1.5"
      x,y,t,alive~1,1,"1,000",1 | line 2, column 3: t is "1,000"
      x,y,t,alive~1,true,1,1 | line 2, column 2: y is "true"
      x,y,t,alive~1,,1,1 | line 2, column 2: y is empty
      x,y,t,alive~1,1,1,0.8 | line 2, column 4: "0.8" is not 1 for alive
      x,y,t,alive~1,1,1,#REF! | line 2, column 4
      x,y,t,alive~1,1,1,R | call the column state
      x,y,t,state~1,1,1,T | line 2, column 4: "T" is not one of the states S, I, R
      x,y,t,state~1,1,1,3 | "3" is not one of the states
      x,y,t,state,alive~1,1,1,I,0 | line 2, column 5: The state I is alive
      x,y,t,alive~1,1,1 | line 2: The row has 3 fields
      x,y,t,alive~1,1,1,0,5~1,1,1,0,5 | line 2: The row has 5 fields
      x,y,alive~1,1,1 | line 1: There is no column called t
      x,y,t,T,alive~1,1,1,1,1 | Columns 3 and 4 could both be t
      1,1,1,1 | no header
      ~ | empty
      """)
  void whatIsWrongIsRefusedByItsLine(String text, String cause) {
    assertThatThrownBy(() -> read(text, SIR))
        .isInstanceOf(FileFormatException.class)
        .hasMessageStartingWith("seen.csv")
        .hasMessageContaining(cause);
  }
}
