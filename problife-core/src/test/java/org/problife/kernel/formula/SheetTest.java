package org.problife.kernel.formula;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.problife.kernel.Frame;
import org.problife.kernel.Shape;

class SheetTest {
  private final Sheet sheet = new Sheet(new Frame(new Shape(200, 1, 1), 1, 1, 0), new double[210]);

  @Test
  void theSideMarginsCountWithTheFirstAndLastChunk() {
    assertThat(sheet.allChunks).isEqualTo(0b1111);
    assertThat(sheet.chunksOf(0, 65)).isEqualTo(0b0001);
    assertThat(sheet.chunksOf(65, 65)).isEqualTo(0b0110);
    assertThat(sheet.chunksOf(201, 1)).isEqualTo(0b1000);
    assertThat(sheet.spread(0b1000)).isEqualTo(0b1100);
  }

  @Test
  void aSurveyFindsJustTheChunksThatHoldLife() {
    double[] line = new double[210];
    line[64] = 0.5;
    line[129] = 1;
    assertThat(sheet.survey(line, sheet.allChunks)).isEqualTo(0b0101);
    sheet.clear(line, 0b0001);
    assertThat(sheet.survey(line, sheet.allChunks)).isEqualTo(0b0100);
  }
}
