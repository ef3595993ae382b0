package org.problife.cli.catalogue;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.problife.cli.terminal.Numbers;

/** A {@code --model} argument: {@code NAME:key=value,...}. */
public record Settings(String name, Map<String, String> values) {
  public static Settings parse(String text) {
    String[] parts = text.strip().split(":", 2);
    var values = new LinkedHashMap<String, String>();
    // A comma parts settings only before a key, so that a path may have one.
    for (String setting :
        parts.length < 2 || parts[1].isBlank()
            ? new String[0]
            : parts[1].split(",(?=\\s*[\\w-]+\\s*(=|,|$))", -1)) {
      String[] sides = setting.split("=", 2);
      if (sides.length < 2
          || values.put(sides[0].strip().toLowerCase(Locale.ROOT), sides[1].strip()) != null) {
        throw new IllegalArgumentException(
            "--model %s: write each setting once, as key=value, unlike \"%s\"."
                .formatted(text, setting));
      }
    }
    return new Settings(parts[0].strip().toLowerCase(Locale.ROOT), values);
  }

  /** Fills in defaults, given in the same form, and refuses any key that they don't have. */
  public Settings over(String defaults) {
    var all = new LinkedHashMap<>(parse(name + ":" + defaults).values);
    for (String key : new TreeSet<>(values.keySet())) {
      if (!all.containsKey(key)) {
        throw new IllegalArgumentException(
            "The model %s has no setting \"%s\". It has %s."
                .formatted(name, key, String.join(", ", all.keySet())));
      }
    }
    all.putAll(values);
    return new Settings(name, all);
  }

  public Settings without(String key) {
    var rest = new LinkedHashMap<>(values);
    rest.remove(key);
    return new Settings(name, rest);
  }

  public List<Input> files() {
    return Stream.of("mask", "weights").flatMap(key -> find(key).stream()).map(Input::new).toList();
  }

  public Optional<String> find(String key) {
    return Optional.ofNullable(values.get(key)).filter(value -> !value.isEmpty());
  }

  public String text(String key) {
    String missing = "The model " + name + " needs a value, as in " + name + ":" + key + "=...";
    return find(key).orElseThrow(() -> new IllegalArgumentException(missing));
  }

  public double number(String key) {
    return Numbers.parse(text(key), name + ":" + key).doubleValue();
  }

  /** A value of whole numbers parted by {@code separator}, a regular expression. */
  public int[] wholes(String key, String separator, int count, String example) {
    String[] parts = text(key).split(separator, 0);
    int[] numbers = new int[count];
    for (int i = 0; i < count; i++) {
      if (parts.length != count || !parts[i].matches("\\d{1,9}")) {
        throw new IllegalArgumentException(
            name + ":" + key + " is \"" + text(key) + "\", but should read like " + example + ".");
      }
      numbers[i] = Integer.parseInt(parts[i]);
    }
    return numbers;
  }

  public int whole(String key) {
    return wholes(key, " ", 1, "5")[0];
  }

  /** The place of the value among some choices. */
  public int choice(String key, String... choices) {
    int index = List.of(choices).indexOf(text(key).toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw new IllegalArgumentException(
          "%s:%s is \"%s\", but must be %s."
              .formatted(name, key, text(key), String.join(" or ", choices)));
    }
    return index;
  }

  @Override
  public String toString() {
    var set =
        values.entrySet().stream()
            .filter(entry -> !entry.getValue().isEmpty())
            .map(entry -> entry.getKey() + "=" + entry.getValue())
            .toList();
    return name + (set.isEmpty() ? "" : ":" + String.join(",", set));
  }
}
