package org.problife.kernel.formula;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.problife.kernel.grid.Shape;
import org.problife.kernel.model.Frame;

class GenerationBufferTest {
  private final GenerationBuffer buffer =
      new GenerationBuffer(new Frame(new Shape(200, 1, 1), 1, 1, 0), new double[210]);

  @Test
  void theSideMarginsCountWithTheFirstAndLastChunk() {
    assertThat(buffer.allChunks).isEqualTo(0b1111);
    assertThat(buffer.chunksOf(0, 65)).isEqualTo(0b0001);
    assertThat(buffer.chunksOf(65, 65)).isEqualTo(0b0110);
    assertThat(buffer.chunksOf(201, 1)).isEqualTo(0b1000);
    assertThat(buffer.spread(0b1000)).isEqualTo(0b1100);
  }

  @Test
  void aSurveyFindsJustTheChunksThatHoldLife() {
    double[] line = new double[210];
    line[64] = 0.5;
    line[129] = 1;
    assertThat(buffer.survey(line, buffer.allChunks)).isEqualTo(0b0101);
    buffer.clear(line, 0b0001);
    assertThat(buffer.survey(line, buffer.allChunks)).isEqualTo(0b0100);
  }
}
