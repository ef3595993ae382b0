package org.problife.cli.editor;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import org.problife.Grid;

/**
 * A request or a reply: a JSON object, a line end, and then bytes. Cells are little-endian doubles,
 * which a page can use as they are. A field that is missing or out of range is a bad request.
 */
record Message(JsonObject fields, byte[] bytes) {
  private static final Gson GSON = new Gson();

  static Message of(Map<String, ?> fields) {
    return of(fields, new byte[0]);
  }

  static Message of(Map<String, ?> fields, byte[] bytes) {
    return new Message(GSON.toJsonTree(fields).getAsJsonObject(), bytes);
  }

  static Message of(Map<String, ?> fields, Grid grid) {
    ByteBuffer cells =
        ByteBuffer.allocate(8 * grid.width() * grid.height()).order(ByteOrder.LITTLE_ENDIAN);
    for (int y = 0; y < grid.height(); y++) {
      cells.asDoubleBuffer().put(y * grid.width(), grid.row(y));
    }
    return of(fields, cells.array());
  }

  static Message decode(byte[] body) {
    int end = 0;
    while (end < body.length && body[end] != '\n') {
      end++;
    }
    try {
      if (end < body.length
          && JsonParser.parseString(new String(body, 0, end, StandardCharsets.UTF_8))
              instanceof JsonObject fields) {
        return new Message(fields, Arrays.copyOfRange(body, end + 1, body.length));
      }
    } catch (JsonParseException e) {
      throw new IllegalArgumentException("The request's first line is not well-formed JSON.", e);
    }
    throw new IllegalArgumentException("A request begins with a line of JSON.");
  }

  byte[] encode() {
    byte[] line = (fields + "\n").getBytes(StandardCharsets.UTF_8);
    return ByteBuffer.allocate(line.length + bytes.length).put(line).put(bytes).array();
  }

  String text(String name) {
    if (fields.get(name) instanceof JsonPrimitive value) {
      return value.getAsString();
    }
    throw new IllegalArgumentException("The request has no " + name + ".");
  }

  /** The text of a field that may be left out, or else nothing. */
  String optional(String name) {
    return fields.has(name) ? text(name) : "";
  }

  double number(String name) {
    if (fields.get(name) instanceof JsonPrimitive value && value.isNumber()) {
      return value.getAsDouble();
    }
    throw new IllegalArgumentException("The " + name + " must be a number.");
  }

  int whole(String name, int least, int most) {
    double value = number(name);
    if (value % 1 != 0 || value < least || value > most) {
      throw new IllegalArgumentException(
          "The %s must be a whole number from %s to %s in the editor, not %s."
              .formatted(name, least, most, text(name)));
    }
    return (int) value;
  }

  /** A number that comes as text, as a page's own numbers have only 53 bits. */
  long large(String name) {
    try {
      return Long.parseLong(text(name).strip());
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException("The " + name + " must be a whole number.", e);
    }
  }

  double[] numbers(String name) {
    if (fields.get(name) instanceof JsonArray list
        && list.asList().stream()
            .allMatch(item -> item instanceof JsonPrimitive value && value.isNumber())) {
      return GSON.fromJson(list, double[].class);
    }
    throw new IllegalArgumentException("The " + name + " must be a list of numbers.");
  }

  Grid grid(int width, int height) {
    if (bytes.length != 8L * width * height) {
      throw new IllegalArgumentException(
          "The request has " + bytes.length / 8 + " cells, not " + width + " x " + height + ".");
    }
    var cells = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer();
    return Grid.of(width, height, (x, y) -> cells.get());
  }
}
