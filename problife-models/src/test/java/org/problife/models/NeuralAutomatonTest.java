package org.problife.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.problife.Grid;

class NeuralAutomatonTest {
  private static final int HIDDEN = 6;

  @TempDir Path folder;
  private final Random random = new Random(3);
  private final byte[] first = new byte[49 * HIDDEN];
  private final byte[] second = new byte[(HIDDEN + 1) * 16];

  private String json() {
    random.nextBytes(first);
    random.nextBytes(second);
    String layer =
        "{\"data_b64\": \"%s\", \"in_ch\": %s, \"out_ch\": %s, \"weight_scale\": 0.5, \"bias_scale\": 0.25}";
    var base64 = Base64.getEncoder();
    return "["
        + layer.formatted(base64.encodeToString(first), 48, HIDDEN)
        + ",\n"
        + layer.formatted(base64.encodeToString(second), HIDDEN, 16)
        + "]";
  }

  private NeuralAutomaton read(String json, long seed) throws IOException {
    return NeuralAutomaton.read(Files.writeString(folder.resolve("w.json"), json), seed);
  }

  private static double channel(Grid state, int x, int y, int z) {
    return x < 0 || y < 0 || x >= state.width() || y >= state.height()
        ? 0
        : 64 * state.get(x, y, z) - 32;
  }

  private static double[] dense(byte[] bytes, double[] in) {
    double[] out = new double[bytes.length / (in.length + 1)];
    for (int i = 0; i < bytes.length; i++) {
      int row = i / out.length;
      out[i % out.length] +=
          ((bytes[i] & 255) / 255.0 - 0.5) * (row == in.length ? 0.25 : 0.5 * in[row]);
    }
    return out;
  }

  private double[] increment(Grid state, int x, int y) {
    int[][] sobel = {{-1, 0, 1}, {-2, 0, 2}, {-1, 0, 1}};
    double[] seen = new double[48];
    for (int z = 0; z < 16; z++) {
      seen[z] = channel(state, x, y, z);
      for (int i = 0; i < 9; i++) {
        double value = channel(state, x + i % 3 - 1, y + i / 3 - 1, z);
        seen[16 + z] += value * sobel[i / 3][i % 3] / 8;
        seen[32 + z] += value * sobel[i % 3][i / 3] / 8;
      }
    }
    return dense(second, Arrays.stream(dense(first, seen)).map(v -> Math.max(0, v)).toArray());
  }

  @Test
  void halfTheCellsTakeTheNetworksIncrement() throws IOException {
    NeuralAutomaton automaton = read(json(), 1);
    Grid state =
        automaton.evolve(
            NeuralAutomaton.seed(Grid.of(20, 20, (x, y) -> 0.6 + 0.4 * random.nextDouble())), 1);
    Grid next = automaton.step(state, 1);

    int fired = 0;
    for (int i = 0; i < 400; i++) {
      int x = i % 20;
      int y = i / 20;
      double[] increment = increment(state, x, y);
      int fires = next.get(x, y, 0) == state.get(x, y, 0) ? 0 : 1;
      fired += fires;
      for (int z = 0; z < 16; z++) {
        assertThat(channel(next, x, y, z))
            .isCloseTo(channel(state, x, y, z) + fires * increment[z], within(1e-5));
      }
    }
    assertThat(fired).isBetween(160, 240);
  }

  @Test
  void onlyCellsBesideLifeMayChangeAndDamageWipesThem() throws IOException {
    String json = json();
    Grid seed = NeuralAutomaton.seed(Grid.parse("O").pad(4));
    Grid next = read(json, 1).evolve(seed, 1);

    Grid changed = next.map(stored -> stored == 0.5 ? 0 : 1).project();
    assertThat(changed.population())
        .isEqualTo(changed.crop(3, 3, 3, 3).population())
        .isGreaterThan(1);
    assertThat(read(json, 1).evolve(seed, 1))
        .isEqualTo(next)
        .isNotEqualTo(read(json, 2).evolve(seed, 1));
    assertThat(NeuralAutomaton.colours(NeuralAutomaton.damage(next, 3, 3, 3, 3)).density()).isOne();
    assertThat(NeuralAutomaton.colours(seed).get(4, 4, 1)).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "'\"in_ch\": 48', '\"in_ch\": 47', in_ch 48",
    "'\"out_ch\": 6', '\"out_ch\": 9', bytes",
    "bias_scale, bias, no bias_scale",
    "0.5, null, weight_scale",
    "'}]', '', at line 2",
    "'\"data_b64\": \"', '\"data_b64\": \"*', base 64"
  })
  void badWeightsAreRefusedWithTheCause(String part, String replacement, String cause) {
    assertThatThrownBy(() -> read(json().replace(part, replacement), 1))
        .isInstanceOf(IOException.class)
        .hasMessageContainingAll("w.json", cause);
  }
}
