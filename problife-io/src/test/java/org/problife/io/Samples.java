package org.problife.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.problife.Grid;

/** Files in memory. */
final class Samples {
  private Samples() {}

  static Snapshot read(byte[] bytes) throws IOException {
    return GridFiles.read(new ByteArrayInputStream(bytes), "sample");
  }

  /** Reads text in which each {@code |} is a line end. */
  static Snapshot read(String text) throws IOException {
    return read(text.replace('|', '\n').getBytes(UTF_8));
  }

  static Grid grid(byte[] bytes) throws IOException {
    return read(bytes).grid();
  }

  static byte[] write(Snapshot snapshot, Format format) throws IOException {
    var out = new ByteArrayOutputStream();
    GridFiles.write(snapshot, format, out);
    return out.toByteArray();
  }

  static byte[] gzip(byte[] bytes) throws IOException {
    var out = new ByteArrayOutputStream();
    try (var packed = new GZIPOutputStream(out)) {
      packed.write(bytes);
    }
    return out.toByteArray();
  }

  static byte[] resource(String name) throws IOException {
    try (var in = Samples.class.getResourceAsStream("/" + name)) {
      return in.readAllBytes();
    }
  }

  static Stream<JsonObject> cases(String name) throws IOException {
    return JsonParser.parseString(new String(resource(name), UTF_8))
        .getAsJsonObject()
        .getAsJsonArray("cases")
        .asList()
        .stream()
        .map(JsonElement::getAsJsonObject);
  }
}
