package org.problife.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.problife.Grid;

class TableTest {
  private static final Grid SURVEY = Grid.parse("0 0.8 0.25\n1 0 0.5");

  private static Grid read(byte[] bytes) throws IOException {
    return GridFiles.read(new ByteArrayInputStream(bytes), "soil.csv").grid();
  }

  private static Grid read(String text) throws IOException {
    return read(text.replace('/', '\n').getBytes(UTF_8));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0,0.8,0.25/1,0,0.5",
        "0;0,8;0,25\r/1;0;0,5\r/",
        "0\t0.8\t0.25\r1\t0\t0.5\r",
        "# chances/  0.000e+00   8.000e-01 2.500e-01/1.000e+00 0.000e+00 5.000e-01 ",
        "0, .8 , 25 %/ 1,\u00a00,+0.5",
        "\"0\",\"0,8\",\"0,25\"/\"1\",\"0\",\"0,5\"",
        "sep=;/0;0,8;0,25/1;0;0,5",
        "Field survey//,80%,25%/100%,,50%//",
        "Plot 7, 2024/0,0.8,0.25/1,0,0.5",
        "Survey,,/,,/a,b,c/0,0.8,0.25/1,0,0.5/,,/,,",
        "0,0.8,0.25,/1,0,0.5,/",
        ",0,1,2/0,0.0,0.8,0.25/1,1.0,0.0,0.5",
        "0,1,2/0.0,0.8,0.25/1.0,0.0,0.5",
        "\"\",\"V1\",\"V2\",\"V3\"/\"1\",0,0.8,0.25/\"2\",1,0,0.5",
        "\"V1\" \"V2\" \"V3\"/\"1\" 0 0.8 0.25/\"2\" 1 0 0.5",
        "row,a,b,c/0,0,0.8,0.25/1,1,0,0.5",
        "site,a,b,c/north,0,0.8,0.25/south,1,0,0.5",
        "FALSE,0.8,0.25//TRUE,0,0.5"
      })
  void untidyTablesReadLikeTheCleanOne(String text) throws IOException {
    assertThat(read(text)).isEqualTo(SURVEY);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      value = {
        "0,1/0,1/1,0 => .O/.O/O.",
        "0,1/0.5,0.25 => 0 1/0.5 0.25",
        "0,1/0.0,0.25 => 0 0.25",
        ",0,1/0,0.0,0.5/1,1.0,0.0 => 0 0.5/1 0",
        ",,/,1,/,, => .../.O./...",
        "a,b,c/0,1,/1,0, => .O./O..",
        "0/1/0.5 => 0/1/0.5"
      })
  void cellsThatCouldBeAHeaderOrPaddingAreToldApart(String text, String picture)
      throws IOException {
    assertThat(read(text)).isEqualTo(Grid.parse(picture.replace('/', '\n')));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE", "ISO-8859-1"})
  void anyEncodingIsReadWithOrWithoutItsMark(String charset) throws IOException {
    String text = "Donn\u00e9es\n0,0.8,0.25\n1,0,0.5\n";
    assertThat(read(text.getBytes(charset))).isEqualTo(SURVEY);
    assertThat(read(("\uFEFF" + text).getBytes(charset))).isEqualTo(SURVEY);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      value = {
        "0,0.5/0.2,80 => line 2, column 2: 80 is not a chance between 0 and 1. Write 0.8 or 80%.",
        "0,0.5/NaN,1 => line 2, column 1: NaN is not a chance",
        "NA,NA/0,1 => line 1, column 1: NA is not a chance",
        "0,0.5x/0,1 => line 1, column 2: \"0.5x\" is not a chance",
        "x,0.5/0,1 => line 1, column 1: \"x\" is not a chance",
        "0,1f/0,1 => line 1, column 2",
        "0,0/0,-0.1 => line 2, column 2: -0.1 is not",
        "0,0,0/0,0/0,0,0 => line 2: The row has 2 cells, but the one on line 1 has 3",
        "0,0/0,0,1 => line 2: The row has 3 cells",
        "a,b// => no cells"
      })
  void aBadTableIsRefusedWithItsPlaceAndCause(String text, String message) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(FileFormatException.class)
        .hasMessageStartingWith("soil.csv")
        .hasMessageContaining(message);
  }

  @Property(seed = "1", tries = 2000)
  void whatIsWrittenReadsBackBitForBit(@ForAll Random random) throws IOException {
    int kinds = 2 + random.nextInt(3);
    Grid grid =
        Grid.of(
            1 + random.nextInt(4),
            1 + random.nextInt(4),
            (x, y) -> {
              int kind = random.nextInt(kinds);
              return kind < 2 ? kind : Math.pow(random.nextDouble(), kind == 2 ? 1 : 99);
            });
    var out = new ByteArrayOutputStream();
    GridFiles.write(Snapshot.of(grid), random.nextBoolean() ? Format.CSV : Format.TSV, out);
    assertThat(read(out.toByteArray())).isEqualTo(grid);
  }
}
