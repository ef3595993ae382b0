package org.problife.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.problife.Grid;
import org.problife.Neighbourhood;
import org.problife.Ruleset;

class ArrangementFilesTest {
  private static Snapshot read(String text) throws IOException {
    return GridFiles.read(new ByteArrayInputStream(text.getBytes(UTF_8)), "test");
  }

  private static Snapshot reread(Snapshot snapshot, Format format) throws IOException {
    var out = new ByteArrayOutputStream();
    GridFiles.write(snapshot, format, out);
    return read(out.toString(UTF_8));
  }

  /**
   * Six generations by bgolly 3.3: by its Generations algorithm if hexagonal, or else QuickLife.
   */
  @ParameterizedTest
  @CsvFileSource(resources = "/golly-arrangements.txt", delimiter = ' ')
  void henselAndMapRulesRunAsInGolly(String rule, String before, String after) throws IOException {
    Snapshot start = read("x = 8, y = 8, rule = " + rule + "\n" + before);
    assertThat(start.stepper().evolve(start.grid(), 6).trim().withOrigin(0, 0, 0))
        .isEqualTo(read("x = 0, y = 0\n" + after).grid().trim().withOrigin(0, 0, 0));
    assertThat(reread(start, Format.RLE).stepper()).isEqualTo(start.stepper());
    assertThat(Format.RLE.warning(start).isPresent())
        .isEqualTo(start.stepper().ruleset().neighbourhood().equals(Neighbourhood.hexagonal()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "B2-a/S12k",
        "MAPf/8+Aw",
        "R1,C2,S4-6,B5,NW121202121",
        "R1,C2,S2,B1,NW018101020302018101"
      })
  void everyPatternFormatKeepsTheRule(String text) throws IOException {
    Ruleset rules = Ruleset.parse(text);
    Snapshot rle = read("x = 1, y = 1, rule = " + text + "\no!");
    assertThat(reread(rle, Format.RLE).stepper().ruleset()).isEqualTo(rules);
    assertThat(read("[M2]\n#R " + text + "\n*$\n4 1 0 0 0\n").stepper().ruleset()).isEqualTo(rules);
    assertThat(read("#MCell 4.20\n#RULE " + text + "\n#BOARD 9x9\n#L A\n").stepper().ruleset())
        .isEqualTo(rules);
  }

  @Test
  void plifeHoldsTheLargestTableAndRleWarns() throws IOException {
    var random = new Random(1);
    Neighbourhood ring = Neighbourhood.within(2, (dx, dy) -> Math.max(dx * dx, dy * dy) == 4);
    Snapshot own =
        Snapshot.of(
            Grid.parse("O"), Ruleset.of(ring, (alive, around) -> random.nextInt(2)).stepper());
    assertThat(reread(own, Format.PLIFE).stepper().equals(own.stepper())).isTrue();
    assertThat(Format.RLE.warning(own)).isPresent();
  }
}
