package org.problife.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.problife.Boundary;
import org.problife.Grid;
import org.problife.Ruleset;
import org.problife.Stepper;

class PatternTest {
  private static final Grid GLIDER = Grid.parse(".O.\n..O\nOOO");
  private static final Stepper LIFE = Ruleset.parse("life").stepper().withBoundary(Boundary.open());

  static Stream<JsonObject> golly() throws IOException {
    return Samples.cases("golly.json");
  }

  @ParameterizedTest
  @MethodSource("golly")
  void boundedGridsRunAsInGolly(JsonObject expected) throws IOException {
    String[] rows = new Gson().fromJson(expected.get("start"), String[].class);
    String header =
        "x = "
            + rows[0].length()
            + ", y = "
            + rows.length
            + ", rule = "
            + expected.get("rule").getAsString();
    Snapshot start = Samples.read(header + "|" + String.join("$", rows).replace('O', 'o') + "!");
    Grid end =
        Grid.parse(String.join("\n", new Gson().fromJson(expected.get("end"), String[].class)));

    assertThat(start.stepper().evolve(start.grid(), expected.get("generations").getAsInt()))
        .isEqualTo(end);
    assertThat(Samples.read(Samples.write(start, Format.RLE))).isEqualTo(start);
    assertThat(Format.RLE.warning(start)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x = 3, y = 3, rule = B3/S23|bob$2bo$3o!",
        "||  X=3,Y=3,RULE=23/3,|  b o $ 2|b o $|#C between|3 A|!x = 9|ooo",
        "Glider, from the lexicon|x = 3, y = 3|bo$2bo$3o!",
        "x\u00a0=\u00a00, y = 0|2$3bx$4by$2b3o$$",
        "#r 23/3|.o$2.o$ooo",
        "!Name: glider|!||.O|..O|OOO||",
        "  .*.  |  ..*|  ***\u001a",
        "#Life 1.05|#D a glider|#R 23/3|#P|.*|#P 0 1|..*|***",
        "#P -9 -9|.*|..*|***",
        "#Life 1.06|#D pairs||1\t0| 2 1|0,2|1 2|+2 2|1 0",
        "[M2] (golly 2.0)|#R B3/S23|$$$$$$.......*$|$$$$$$$*$|......**$|*$|4 1 2 3 4",
        "#MCell 4.20|#GAME Life|#RULE 23/3|#D a glider|#L .A$..|#L A$3A"
      })
  void everySpellingOfAGliderIsLifeOnTheOpenPlane(String text) throws IOException {
    Snapshot read = Samples.read(text);
    assertThat(read.grid()).isEqualTo(GLIDER);
    assertThat(read.stepper()).isEqualTo(LIFE);
  }

  @Test
  void aHeaderIsFoundAfterAnyNumberOfComments() throws IOException {
    for (int comments : new int[] {30, 20_000}) {
      assertThat(Samples.read("#C notes|".repeat(comments) + "x = 3, y = 3|bo$2bo$3o!").grid())
          .isEqualTo(GLIDER);
    }
  }

  @Test
  void aPlaceAndALongGenerationAreKept() throws IOException {
    Snapshot read = Samples.read("#CXRLE Pos=-7,1377 Gen=3480106827776|x = 4, y = 4|$2bo$3bo$b3o!");
    assertThat(read)
        .isEqualTo(
            Snapshot.of(GLIDER.withOrigin(-6, 1378, 0), LIFE).withGeneration(3_480_106_827_776L));
  }

  /** The places are those that bgolly 3.3 gives. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      value = {
        "x = 3, y = 3, rule = B3/S23:T8,6|bo$2bo$3o! => 3 => 2",
        "x = 30, y = 3, rule = B3/S23:T8,6|bo$2bo$3o! => 0 => 0",
        "#CXRLE Pos=1,-3|x = 3, y = 3, rule = B3/S23:t8,6|bo$2bo$3o! => 5 => 0",
        "#MCell 4|#BOARD 8x6|#WRAP 1|#L .A$..A$3A => 3 => 2"
      })
  void aPatternIsPlacedInItsBoundedGrid(String text, int x, int y) throws IOException {
    Snapshot read = Samples.read(text);
    assertThat(read.grid()).isEqualTo(Grid.empty(8, 6).place(GLIDER, x, y));
    assertThat(List.of(read.grid().originX(), read.grid().originY())).containsExactly(-4L, -3L);
    assertThat(read.stepper().boundary()).isEqualTo(Boundary.torus());
  }

  @ParameterizedTest
  @CsvSource({
    "T0 0,open",
    "T0 9,tube:x",
    "P9 0,open:y",
    "T9,torus",
    "K10 8,klein:y",
    "K9*+1 8,klein",
    "K10*+3 8,klein:x-1",
    "T10-13 8,torus:x-3"
  })
  void suffixesMeanWhatTheyMeanToGolly(String suffix, String boundary) {
    assertThat(
            Snapshot.of(GLIDER).withRule("B3/S23:" + suffix.replace(' ', ',')).stepper().boundary())
        .hasToString(boundary);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      value = {
        "x = 3, y = 1|o|b?! => line 3, column 2: \"?\" is not a cell",
        "x = 3, y = 1, rule = LifeHistory|AFA! => State 6",
        "x = 3, y = 1|AB! => line 2, column 2: The cell is in a third state",
        "x = 3, y = 1|pA! => third state",
        "x = 3, y = 1|3o$12 => cut short",
        "x = 3, y = 1|99999999999999999999o! => count is past the limit",
        "x = three|3o! => line 1: The header",
        "#C|x = 1, y = 1, rule = B2-z/S12|o! => line 2: Can't use the rule",
        "x = 3, y = 1, rule = B3/S23:T2,2|3o! => sticks out",
        "x = 1, y = 1, rule = B3/S23:S5,6|o! => sphere is square",
        "x = 1, y = 1, rule = B3/S23:T5+1,6+1|o! => Only one side",
        "x = 1, y = 1, rule = B3/S23:T2000000000,5|o! => 2000000000 x 5",
        "x = 1, y = 1|o40000$40000bo! => 40001 x 40001",
        "!Name|.O|. O => line 3, column 3: A space",
        "!Name|.O| O => line 3, column 2: The row is indented",
        "!Name => only comments",
        "#Life 1.06|0 0|1 => line 3",
        "#Life 1.06|0 0|-9223372036854775808 0 => past the limit",
        "[M2]|*$|5 1 0 0 0 => line 3: Node 1 is not an earlier node of level 4",
        "[M2]|1 0 2 0 0 => many states",
        "[M2]|*$|.*$ => cut short",
        "#MCell 4|#GAME Margolus|#L A => Margolus"
      })
  void aBadPatternIsRefusedWithItsPlaceAndCause(String text, String message) {
    assertThatThrownBy(() -> Samples.read(text))
        .isInstanceOf(FileFormatException.class)
        .hasMessageStartingWith("sample")
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x = 3, y = 3, rule = LifeHistory|BAB$2DC$ECA!",
        "x = 3, y = 3, rule = B3/S23Super|.GH$2.pA$M2A!",
        "[M2]|#R LifeHistory|1 2 1 0 4|1 0 0 3 0|1 1 5 0 0|1 1 0 0 0|2 1 2 3 4",
        "#R -1 -1|1 0|2 1|0 2|1 2|2 2",
        "#Life 1.05|#R -1 -1|.*|..*|***",
        "#R -1 -1|x = 3, y = 3|bz$2bc$3o!",
        ".#.|..#|###",
        ".X.|..X|XXX"
      })
  void marksPlacesAndOtherLettersLeaveAGliderAGlider(String text) throws IOException {
    everySpellingOfAGliderIsLifeOnTheOpenPlane(text);
  }

  @Test
  void anXlifePlaceMovesItsCells() throws IOException {
    Grid read = Samples.read("#R -7 5|1 0|2 1").grid();
    assertThat(List.of(read.originX(), read.originY())).containsExactly(-6L, 5L);
  }

  @Test
  void aRuleThatIsToBeReplacedNeedNotBeKnown() throws IOException {
    byte[] file = "x = 3, y = 1, rule = someone-s-table:T5,4\n3o!".getBytes(UTF_8);
    assertThatThrownBy(() -> Samples.read(file)).hasMessageContaining("someone-s-table");
    Snapshot read = GridFiles.read(new ByteArrayInputStream(file), "sample", Ruleset.parse("life"));
    assertThat(read.grid()).isEqualTo(Grid.parse(".....\n.....\n.OOO.\n....."));
    assertThat(read.warnings()).singleElement().asString().contains("someone-s-table");
  }

  /** The ends are bgolly 3.3's, after 12 generations. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      value = {
        "K8*+1,8 => [M2]|#R B3/S23:K8*+1,8|$$$..*$.*$.***$|4 0 1 0 0",
        "K8,8*+1 => [M2]|#R B3/S23:K8,8*+1|$$$$$$$....**$|$$$$$...*$|.....*$....*$|4 1 2 3 0"
      })
  void aShiftedKleinBottleRunsAsInGolly(String bounds, String end) throws IOException {
    Snapshot start =
        Samples.read("#CXRLE Pos=0,1|x = 3, y = 3, rule = B3/S23:" + bounds + "|bo$2bo$3o!");
    assertThat(start.stepper().evolve(start.grid(), 12)).isEqualTo(Samples.read(end).grid());
    assertThat(Format.RLE.warning(start)).isEmpty();
    assertThat(
            Format.RLE.warning(
                start.withStepper(start.stepper().withBoundary(Boundary.parse("klein:x+1")))))
        .isPresent();
  }

  @ParameterizedTest
  @ValueSource(strings = {"B08/S8:T9,9", "B0/S1:P9,9"})
  void birthFromNothingIsWarnedOf(String rule) throws IOException {
    Snapshot read = Samples.read("x = 1, y = 1, rule = " + rule + "|o!");
    assertThat(read.warnings()).singleElement().asString().contains("B0");
    assertThat(Format.RLE.warning(read)).get().asString().contains("B0");
  }

  @ParameterizedTest
  @CsvSource({"klein,:T12", "sphere,:T12", "torus:x+3,:T12", "tube:x,NM", "open:y,NM"})
  void largerThanLifeGetsASurfaceThatGollyLoads(String boundary, String ending) throws IOException {
    Snapshot saved =
        Snapshot.of(
            Grid.soup(12, 12, 0.5, 1),
            Ruleset.parse("R2,C0,M0,S5..9,B6..8,NM")
                .stepper()
                .withBoundary(Boundary.parse(boundary)));
    byte[] file = Samples.write(saved, Format.RLE);
    assertThat(new String(file, UTF_8)).containsPattern(ending + "(,12)?\n");
    assertThat(Samples.grid(file)).isEqualTo(saved.grid());
    assertThat(Format.RLE.warning(saved)).isPresent();
  }

  @Test
  void aVastMacrocellIsRefusedFromItsBoundsAlone() {
    var tree = new StringBuilder("[M2]|*$");
    for (int node = 1; node <= 22; node++) {
      tree.append("|").append(node + 3).append((" " + node).repeat(4));
    }
    assertThatThrownBy(() -> Samples.read(tree.toString()))
        .hasMessageContainingAll("33554425 x 33554425", "limit");
  }
}
