package org.problife.models;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;

/** Reads the neural automaton's weights, in their published JSON. */
final class WeightsFile {
  private static final int MOST_BYTES = 1 << 24;

  private WeightsFile() {}

  /** Reads the two layers of a weights file, from {@code inputs} values to {@code outputs}. */
  static List<DenseLayer> read(Path file, int inputs, int outputs) throws IOException {
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(MOST_BYTES + 1);
    }
    try {
      if (bytes.length > MOST_BYTES) {
        throw new IllegalArgumentException(
            "It is past the limit of " + (MOST_BYTES >> 20) + " MB.");
      }
      if (!(JsonParser.parseString(text(bytes)) instanceof JsonArray list) || list.size() != 2) {
        throw new IllegalArgumentException("It is not a JSON list of two layers.");
      }
      DenseLayer first = parse(list.get(0), 1, inputs);
      DenseLayer second = parse(list.get(1), 2, first.outputs());
      if (second.outputs() != outputs) {
        throw new IllegalArgumentException(
            "Layer 2 has " + second.outputs() + " outputs, not " + outputs + ".");
      }
      return List.of(first, second);
    } catch (JsonParseException e) {
      String where =
          String.valueOf(e.getMessage())
              .replaceAll("(?s).*?( at line \\d+ column \\d+).*|(?s).*", "$1");
      throw new IOException(file + ": It is not well-formed JSON" + where + ".", e);
    } catch (IllegalArgumentException e) {
      throw new IOException(file + ": " + e.getMessage(), e);
    }
  }

  /** JSON begins with ASCII, so a mark or a zero byte tells UTF-16. */
  private static String text(byte[] bytes) {
    if (bytes.length > 1 && (bytes[0] == -1 || bytes[0] == -2 || bytes[0] == 0 || bytes[1] == 0)) {
      return new String(bytes, bytes[1] == 0 ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16);
    }
    return new String(bytes, StandardCharsets.UTF_8);
  }

  private static DenseLayer parse(JsonElement json, int number, int inputs) {
    String name = "Layer " + number;
    double outputs = number(json, "out_ch", name);
    if (number(json, "in_ch", name) != inputs || outputs < 1 || outputs % 1 != 0) {
      throw new IllegalArgumentException(
          name + " must have in_ch " + inputs + ", and a whole out_ch.");
    }
    byte[] data;
    try {
      data =
          Base64.getDecoder()
              .decode(field(json, "data_b64", name).getAsString().replaceAll("\\s", ""));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(name + " has no data_b64 in base 64.", e);
    }
    if (data.length != (inputs + 1) * outputs) {
      throw new IllegalArgumentException(
          name + " has " + data.length + " bytes, not (in_ch + 1) x out_ch.");
    }
    float[][] rows = new float[inputs + 1][(int) outputs];
    for (int row = 0; row <= inputs; row++) {
      double scale = number(json, row < inputs ? "weight_scale" : "bias_scale", name);
      for (int i = 0; i < rows[row].length; i++) {
        rows[row][i] =
            (float) ((Byte.toUnsignedInt(data[row * rows[row].length + i]) / 255.0 - 0.5) * scale);
      }
    }
    return new DenseLayer(rows);
  }

  private static JsonPrimitive field(JsonElement json, String key, String name) {
    if (json instanceof JsonObject object && object.get(key) instanceof JsonPrimitive value) {
      return value;
    }
    throw new IllegalArgumentException(name + " has no " + key + ".");
  }

  private static double number(JsonElement json, String key, String name) {
    String text = field(json, key, name).getAsString().strip();
    if (!text.matches("[-+]?\\d*\\.?\\d+([eE][-+]?\\d+)?")
        || Math.abs(Double.parseDouble(text)) > 1e9) {
      throw new IllegalArgumentException(
          name + "'s " + key + " is not a number of a sensible size.");
    }
    return Double.parseDouble(text);
  }
}
