package org.problife.testing;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.problife.Boundary;
import org.problife.Grid;
import org.problife.Ruleset;
import org.problife.Stepper;

/** One case of a file of values that other programs computed. Each file says which program. */
public record Expected(JsonObject json) {
  public static List<Expected> cases(String file) {
    var in = Expected.class.getResourceAsStream("/expected/" + file);
    return JsonParser.parseReader(new InputStreamReader(in, StandardCharsets.UTF_8))
        .getAsJsonObject()
        .getAsJsonArray("cases")
        .asList()
        .stream()
        .map(element -> new Expected(element.getAsJsonObject()))
        .toList();
  }

  public static Grid grid(JsonElement rows) {
    return Grid.of(new Gson().fromJson(rows, double[][].class));
  }

  public String text(String key) {
    return json.get(key).getAsString();
  }

  public Grid start() {
    return grid(json.get("start"));
  }

  public Stepper stepper() {
    return Ruleset.parse(text("rule")).stepper().withBoundary(Boundary.parse(text("boundary")));
  }

  /** The generations that a part, such as "formula" or "exact", has values for. */
  public List<Integer> generations(String part) {
    return json.has(part)
        ? json.getAsJsonObject(part).keySet().stream().map(Integer::valueOf).toList()
        : List.of();
  }

  public JsonElement at(String part, int generation) {
    return json.getAsJsonObject(part).get(Integer.toString(generation));
  }

  /** A cell's observed state. */
  public record Seen(int x, int y, int generation, boolean alive) {
    public boolean holds(List<Grid> history) {
      return history.get(generation).get(x, y) == (alive ? 1 : 0);
    }
  }

  public List<Seen> given() {
    return json.has("given")
        ? List.of(new Gson().fromJson(json.get("given"), Seen[].class))
        : List.of();
  }

  @Override
  public String toString() {
    return text(json.has("name") ? "name" : "rule");
  }
}
