package org.problife.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.problife.Grid;
import org.problife.Ruleset;
import org.problife.Schedule;

class StateFilesTest {
  private static final Ruleset SIR =
      Ruleset.parse("states S,I,R; alive I; S->I 0.3 each; I->R 0.1");
  private static final Ruleset FIRE =
      Ruleset.parse("states fire,tree,burnt; alive fire; tree->fire 0.5 each");

  private static Snapshot read(byte[] bytes, Ruleset rules) throws IOException {
    return GridFiles.read(new ByteArrayInputStream(bytes), "sample", rules);
  }

  private static Snapshot read(String text, Ruleset rules) throws IOException {
    return read(text.replace('|', '\n').getBytes(UTF_8), rules);
  }

  private static String cells(Snapshot snapshot) {
    return snapshot.grid().toString().replace('\n', '|').replaceAll(" +", " ");
  }

  private static Grid any(Random random, Ruleset rules, int width, int height, boolean crisp) {
    Grid grid = rules.start(Grid.soup(width, height, 0.4, random.nextLong()));
    for (int i = 0; i < 3; i++) {
      Grid mask =
          Grid.of(
              width, height, (x, y) -> random.nextInt(3) > 0 ? 0 : crisp ? 1 : random.nextDouble());
      grid = grid.withState(mask, rules.states().get(random.nextInt(rules.states().size())));
    }
    return grid;
  }

  /** Six generations by bgolly 3.3. */
  @ParameterizedTest
  @CsvFileSource(resources = "/golly-generations.txt", delimiter = ' ')
  void generationsRunAsInGolly(String rule, String before, String after) throws IOException {
    Snapshot start = Samples.read("x = 8, y = 8, rule = " + rule + "\n" + before);
    assertThat(start.stepper().evolve(start.grid(), 6).trim())
        .isEqualTo(
            Samples.read("x = 0, y = 0, rule = " + rule.replaceAll(":.*", "") + "\n" + after)
                .grid());
    assertThat(Samples.read(Samples.write(start, Format.RLE))).isEqualTo(start);
    assertThat(Format.RLE.warning(start)).isEmpty();
  }

  @Test
  void everyPatternFormatHasItsOwnLetters() throws IOException {
    Snapshot rle = Samples.read("x = 3, y = 2, rule = B2/S345/C256|A.X$pA2yO!");
    assertThat(cells(rle)).isEqualTo("1 0 24|25 255 255");
    assertThat(new String(Samples.write(rle, Format.RLE), UTF_8))
        .endsWith("rule = 345/2/256\nA.X$pA2yO!\n");
    assertThat(Samples.read("#MCell 4.20|#GAME Generations|#RULE 345/2/256|#L A.X$aA2jO").grid())
        .isEqualTo(rle.grid());
    assertThat(Samples.read("[M2]|#R 345/2/256|1 1 0 25 255|1 24 0 255 0|2 1 2 0 0").grid())
        .isEqualTo(rle.grid());
    assertThatThrownBy(() -> Samples.read("x = 1, y = 1, rule = /2/3|C!"))
        .hasMessageContaining("line 2, column 1: The cell is in state 3");
    assertThatThrownBy(() -> Samples.read("x = 3, y = 1, rule = /2/3:P2,2|3B!"))
        .hasMessageContaining("sticks out");
  }

  @Test
  void aPatternOfOnlyLifeIsPlainUnderAnotherRule() throws IOException {
    assertThat(
            GridFiles.read(
                    new ByteArrayInputStream("x = 1, y = 1, rule = /2/3\nA!".getBytes(UTF_8)),
                    "sample",
                    Ruleset.parse("life"))
                .grid())
        .isEqualTo(Grid.parse("O"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "states S,I,R; alive I; I->R 0.1",
        "states ill,né,worse,NA,end; alive ill,worse; ill->end 0.3",
        "states on,off; alive on",
        "states 2,0,1; alive 0",
        "345/2/4",
        "/2/256"
      })
  void whatIsWrittenReadsBackOrIsWarnedOf(String text) throws IOException {
    Ruleset rules = Ruleset.parse(text);
    var random = new Random(1);
    for (int i = 0; i < 6; i++) {
      int width = 1 + random.nextInt(i < 2 ? 70 : 4);
      int height = 1 + random.nextInt(4);
      Grid grid = any(random, rules, width, height, i % 2 == 0);
      Snapshot own = Snapshot.of(grid, rules.stepper());
      for (Format format : Format.values()) {
        if (format.isCrisp() && !grid.isCrisp()) {
          assertThatThrownBy(() -> Samples.write(own, format)).hasMessageContaining("uncertain");
        } else if (format.warning(own).isEmpty() || format == Format.RLE) {
          Grid back = read(Samples.write(own, format), rules).grid();
          assertThat(rules.start(back).distance(grid))
              .as("%s of%n%s", format, grid)
              .isLessThan(1e-15);
        } else {
          assertThat(format)
              .isNotIn(
                  grid.isCrisp()
                      ? List.of(Format.PLIFE, Format.NPY, Format.CSV)
                      : List.of(Format.PLIFE, Format.NPY));
        }
      }
      Grid layered = Grid.stack(List.of(grid, any(random, rules, width, height, true)));
      Snapshot whole =
          Snapshot.of(
              layered,
              Schedule.of(rules.stepper(), 2)
                  .then(rules.stepper().withZone(layered.withoutStates(), rules), 1));
      assertThat(Samples.read(Samples.write(whole, Format.PLIFE))).isEqualTo(whole);
      assertThat(Samples.grid(Samples.write(whole, Format.NPY)).distance(layered))
          .isLessThan(1e-15);
    }
  }

  @Test
  void plifeSpellsStatesInVersionTwo() throws IOException {
    Grid grid = SIR.start(Grid.parse("0.5 .")).withState(Grid.parse("0.5 1"), "R");
    String text = new String(Samples.write(Snapshot.of(grid), Format.PLIFE), UTF_8);
    assertThat(text)
        .startsWith("#ProbLife 2")
        .endsWith("states S,I,R; alive I\ncells chances\n0.25 0\nstate R\n0.5 1\nend\n");
    assertThat(Samples.write(Snapshot.of(Grid.parse("O"), SIR.stepper()), Format.PLIFE))
        .startsWith("#ProbLife 2".getBytes(UTF_8));
    assertThatThrownBy(() -> Samples.read(text.replace("0.5 1", "0.8 1")))
        .hasMessageContaining("cell (0, 0)");
    assertThatThrownBy(() -> Samples.read(text.replace("state R", "state S")))
        .hasMessageContaining("line 10");
    assertThatThrownBy(() -> Snapshot.of(grid).inverted())
        .hasMessageContaining("can't be inverted");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "S,I,R|R,S,I",
        "s;i;r|r;;i",
        "SIR|RSI",
        "012|201",
        "0,1,2|2,0,1",
        "0.0 1.0 2.0|2.0 0.0 1.0",
        ",0,1,2|0,S,I,R|1,R,S,I",
        ",0,1,2|0,0,1,2|1,2,0,1",
        "0,1,2|S,I,R|R,S,I",
        "Ward 7|V1,V2,V3|S,I,R|R,S,I",
        "\"\",\"V1\",\"V2\",\"V3\"|\"1\",0,1,2|\"2\",2,0,1",
        "x,y,state|0,0,S|1,0,I|2,0,R|0,1,R|2,1,I",
        "[[0 1 2]| [2 0 1]]",
        "ncols 3|nrows 2|xllcorner 0|yllcorner 0|cellsize 1|0 1 2|2 -9999 1",
        "x = 3, y = 2, rule = WireWorld|.AB$B.A!"
      })
  void namesAndNumbersAreTheStatesOfTheRuleAtHand(String text) throws IOException {
    assertThat(cells(read(text, SIR))).isEqualTo("SIR|RSI");
    assertThat(read(text, SIR).stepper().ruleset()).isEqualTo(SIR);
  }

  @Test
  void chancesStayPlainAndAnEmptyFieldIsTheFirstDeadState() throws IOException {
    assertThat(read("0,1,2|0.5,0,1|0,1,0", SIR).grid()).isEqualTo(Grid.parse("0.5 0 1\n0 1 0"));
    assertThat(read("0,1|1,1", FIRE).grid()).isEqualTo(Grid.parse(".O\nOO"));
    assertThat(read("0,1|1,1", FIRE).warnings())
        .anyMatch(warning -> warning.endsWith("tree and fire."));
    assertThat(cells(read("0,,2|2,1,0", FIRE))).isEqualTo("fire tree burnt|burnt tree fire");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
    S,I,Q|S,S,S ~ line 1, column 3: "Q" is neither a chance nor one of the states S, I, R
    0,1,2|0,3,1 ~ line 2, column 2: "3" is neither
    0.5,0.2|0.1,2 ~ line 2, column 2: "2" would be a state, but line 1, column 1 has "0.5"
    0.5,I,0|0.1,0.2,0 ~ line 1, column 2: "I" would be a state
    0,1|I,0 ~ line 2, column 1: "I" would be a state
    0.5,0.2|0.1,O.3 ~ line 2, column 2: "O.3" is not a chance
    """)
  void aSlipIsRefusedAtItsPlace(String text, String message) {
    assertThatThrownBy(() -> read(text, SIR))
        .isInstanceOf(FileFormatException.class)
        .hasMessageContaining(message);
  }

  private static byte[] npy(String shape, String fortran, double... values) {
    String header =
        "{'descr': '<f8', 'fortran_order': " + fortran + ", 'shape': (" + shape + "), }\n";
    ByteBuffer bytes =
        ByteBuffer.allocate(10 + header.length() + 8 * values.length)
            .order(ByteOrder.LITTLE_ENDIAN);
    bytes.put(("\u0093NUMPY\1\0" + (char) header.length() + "\0" + header).getBytes(ISO_8859_1));
    IntStream.range(0, values.length).forEach(i -> bytes.putDouble(values[i]));
    return bytes.array();
  }

  @Test
  void anArrayIsOfStatesIfEachCellSumsToOne() throws IOException {
    Grid states = read(npy("3, 1, 2", "False", 0.5, 0, 0.25, 0, 0.25, 1), SIR).grid();
    assertThat(states.in("R")).isEqualTo(Grid.parse("0.25 1"));
    assertThat(read(npy("3, 1, 2", "True", 0.5, 0.25, 0.25, 0, 0, 1), SIR).grid())
        .isEqualTo(states);
    Snapshot layers = read(npy("3, 1, 2", "False", 0.5, 0, 0.25, 0, 0.25, 0), SIR);
    assertThat(layers.grid().depth()).isEqualTo(3);
    assertThat(layers.warnings()).anyMatch(warning -> warning.contains("cell (1, 0) sums to 0"));
    assertThat(cells(read(npy("1, 3", "False", 2, 0, 1), SIR))).isEqualTo("RSI");
  }
}
