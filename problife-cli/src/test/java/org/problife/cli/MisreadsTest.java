package org.problife.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.problife.Grid;

/** Files that are easy to read wrongly. In the texts, {@code ~} is a line end. */
class MisreadsTest {
  private static final Path RESOURCES = Path.of("src/test/resources");
  private static final Grid SURVEY = Grid.parse("0 0.8 0.25\n1 0 0.5");

  private static Run convert(String text) {
    return Run.of("convert -", text.replace('~', '\n'), null);
  }

  static Stream<JsonObject> cases() throws IOException {
    return JsonParser.parseString(Files.readString(RESOURCES.resolve("misread.json")))
        .getAsJsonObject()
        .getAsJsonArray("cases")
        .asList()
        .stream()
        .map(JsonElement::getAsJsonObject);
  }

  @ParameterizedTest
  @MethodSource("cases")
  void eachFileIsReadRightlyOrRefusedWithItsCause(JsonObject expected) {
    var gson = new Gson();
    String[] flags = gson.fromJson(expected.get("flags"), String[].class);
    Path file = RESOURCES.resolve("misread").resolve(expected.get("file").getAsString());
    Run run = Run.of("convert " + file + (flags == null ? "" : " " + String.join(" ", flags)));
    String key = expected.has("grid") ? "or refusal naming" : "refusal naming";
    String said = run.err().replace(file.toString(), "");
    if (!expected.has("grid") || (expected.has(key) && run.status() != 0)) {
      assertThat(run.status()).isEqualTo(2);
      assertThat(said).containsIgnoringCase(expected.get(key).getAsString());
      return;
    }
    assertThat(run.grid())
        .isEqualTo(Grid.of(gson.fromJson(expected.get("grid"), double[][].class)));
    if (expected.has("warning naming")) {
      assertThat(said).containsIgnoringCase(expected.get("warning naming").getAsString());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[[0.   0.8  0.25]~ [1.   0.   0.5 ]]",
        "array([[0.  , 0.8 , 0.25],~       [1.  , 0.  , 0.5 ]], dtype=float32)",
        "tensor([[0.0000, 0.8000, 0.2500],~        [1.0000, 0.0000, 0.5000]])",
        "[[np.float64(0.0), np.float64(0.8), 0.25], [1, 0, 0.5]]",
        "[~  [~    0,~    0.8,~    0.25~  ],~  [~    1,~    0,~    0.5~  ]~]",
        "{\"grid\": [[0, 0.8, 0.25], [1, 0, 0.5]]}",
        "double[][] soil = {~  {0, 0.8, 0.25}, // north~  {1d, 0, .5f},~};",
        "[[0.0, 0.8, 0.25], [1.0, 0.0, 0.5]]",
        "((0, 0.8, 0.25), (1, 0, 0.5))",
        "[0, 0.8, 0.25]~[1, 0, 0.5]",
        "A = [0 0.8 0.25; 1 0 0.5];",
        "     [,1] [,2] [,3]~[1,]    0  0.8 0.25~[2,]    1  0.0 0.50",
        "     [,1] [,2]~[1,]    0  0.8~[2,]    1  0.0~     [,3]~[1,] 0.25~[2,] 0.50",
        "  V1  V2   V3~1  0 0.8 0.25~2  1 0.0 0.50",
        "     0    1     2~0  0.0  0.8  0.25~1  1.0  0.0  0.50",
        "x,y,p~2,1,0.5~0,0,0~1,0,0.8~2,0,0.25~0,1,1~1,1,0",
        "value;col;row~0;1;1~0,8;2;1~0,25;3;1~1;1;2~0;2;2~0,5;3;2",
        "\"\",\"Var1\",\"Var2\",\"value\"~\"1\",1,1,0~\"2\",2,1,1~\"3\",1,2,0.8~\"4\",2,2,0~\"5\",1,3,0.25~\"6\",2,3,0.5",
        "y\tx\tchance~0\t1\t0.8~0\t2\t0.25~1\t0\t1~1\t2\t0.5",
        "0 0 0~1 0 0.8~2 0 0.25~0 1 1~1 1 0~2 1 0.5",
        "NCOLS 3~NROWS 2~XLLCENTER 5~YLLCENTER 5~CELLSIZE 10~NODATA_VALUE -1~-1 0.8~0.25 1 0 0.5",
        "\uFF10,\uFF10.\uFF18,0.25~\uFF11,0,0.5",
        "2024-05-01~0,0.8,0.25~1.0000000000000002,-1e-17,0.5",
        "y/x,0.0,0.5,1.0~0.0,0,0.8,0.25~1.0,1,0,0.5"
      })
  void aGridReadsTheSameFromAnyTool(String text) {
    assertThat(convert(text).grid()).isEqualTo(SURVEY);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      value = {
        "a,b~0,1~1,0 => read 2 x 2 cells. Passed over the header on line 1",
        "Survey~0,1~1,0 => a title on line 1",
        "0,1~# 1,1~1,0 => a comment on line 2",
        ",a,b~0,0,1~1,1,0 => the first column as an index",
        "0.0,,0.5~,1.0,0.0 => 2 cells whose field is empty",
        "x,y,p~0,0,1~2,2,1 => 7 cells with no value",
        "x = 1, y = 1, rule = B0/S8:T4,4~o! => B0",
        "x = 3, y = 1, rule = LifeSuper~ABC! => odd states"
      })
  void whatIsPassedOverIsSaid(String text, String words) {
    Run run = convert(text);
    assertThat(run.status()).isZero();
    assertThat(run.err()).contains(words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      value = {
        "[[0. 0. ... 1.]~ [1. 0. ... 1.]] => left out when this was printed",
        "[[0, 1], [1]] => equally long",
        "[[0, 1], [1, 0] => cut short",
        "[[0, null], [1, 0]] => null",
        "x,y,p~0,0,1~0,0,0.5 => listed twice",
        "x,y,p~3,2,1~5,7,1 => from 0 or from 1",
        "x,y,p,q~0,0,1,1 => Keep just the one",
        "lon,lat,p~4.1,51.2,1 => .asc",
        "0,#DIV/0!~1,0 => #DIV/0!",
        "about 0,0.8,0.25~1,0,0.5~0.125,1,0 => about 0",
        "P2~2 1~255~0 255 => PGM",
        "ncols 2~nrows 2~xllcorner 0~yllcorner 0~cellsize 1~0 1 0 => cut short",
        "x = 3, y = 1, rule = LifeHistory~AFA! => State 6"
      })
  void whatCouldBeReadTwoWaysOrNoneIsRefused(String text, String cause) {
    convert(text).assertRefused(cause);
  }

  @Test
  void adviceNeverTakesASumPastOneForAPercentage() {
    Run run = convert("0,1.01~0,1");
    run.assertRefused("1.01 is not a chance");
    assertThat(run.err()).doesNotContain("%");
  }

  @Test
  void aResultLiesOverTheRasterThatItCameFrom() {
    String raster = "ncols 2\nnrows 1\nxllcenter 105\nyllcenter -15\ncellsize 10\n0.5 1\n";
    assertThat(Run.of("evolve - -n 0 --pad 1 --format asc", raster, null).out())
        .isEqualTo(
            "ncols 4\nnrows 3\nxllcorner 90\nyllcorner -30\ncellsize 10\nNODATA_value -9999\n"
                + "0 0 0 0\n0 0.5 1 0\n0 0 0 0\n");
  }
}
