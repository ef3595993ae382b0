package org.problife;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.problife.kernel.runtime.Checks;

/** Neighbourhoods as text; {@link Neighbourhood#parse} gives the forms. */
final class NeighbourhoodText {
  private static final Pattern NEIGHBOUR =
      Pattern.compile(
          "\\(([-+]?\\d{1,9}),([-+]?\\d{1,9})(?:,([-+]?\\d{1,9}))?\\)(?:@([^/]*)/([^(,]*))?,?");

  private NeighbourhoodText() {}

  static Neighbourhood parse(String text) {
    if (!text.strip().startsWith("(")) {
      return named(text.strip());
    }
    var tile = new ArrayList<List<Neighbourhood>>();
    for (String row : text.replaceAll("\\s", "").split("\\|", -1)) {
      var places = new ArrayList<Neighbourhood>();
      for (String place : row.split(";", -1)) {
        places.add(listed(place));
      }
      tile.add(places);
    }
    return Neighbourhood.tiled(tile);
  }

  private static Neighbourhood listed(String text) {
    var neighbours = new ArrayList<Neighbour>();
    Matcher next = NEIGHBOUR.matcher(text);
    for (int at = 0; at < text.length(); at = next.end()) {
      if (!next.region(at, text.length()).lookingAt()) {
        throw new IllegalArgumentException(
            "Expected a neighbour such as (1,-2) at \"" + text.substring(at) + "\".");
      }
      Neighbour neighbour =
          Neighbour.at(
              Integer.parseInt(next.group(1)),
              Integer.parseInt(next.group(2)),
              next.group(3) == null ? 0 : Integer.parseInt(next.group(3)));
      if (next.group(4) != null) {
        String what = "A chance of counting " + neighbour;
        neighbour =
            neighbour.misread(
                Checks.parseChance(next.group(4), what), Checks.parseChance(next.group(5), what));
      }
      neighbours.add(neighbour);
    }
    return Neighbourhood.of(neighbours);
  }

  private static Neighbourhood named(String text) {
    String[] parts = text.toLowerCase(Locale.ROOT).split(":", 2);
    var known = new ArrayList<String>();
    for (Family family : Family.values()) {
      if (family.label.equals(parts[0])) {
        if (parts.length == 2 && !parts[1].matches("\\d{1,9}")) {
          throw new IllegalArgumentException(
              "The radius \"" + parts[1] + "\" is not a whole number. Write " + parts[0] + ":2.");
        }
        return family.of(parts.length == 1 ? 1 : Integer.parseInt(parts[1]));
      }
      known.add(family.label);
    }
    for (NeighbourhoodProvider provider : ServiceLoader.load(NeighbourhoodProvider.class)) {
      if (provider.name().equalsIgnoreCase(text)) {
        return provider.neighbourhood();
      }
      known.add(provider.name());
    }
    throw new IllegalArgumentException(
        "There is no neighbourhood called \""
            + text
            + "\". Name one of "
            + String.join(", ", known)
            + ", or list neighbours as in (1,2)(-2,1).");
  }

  static String format(Neighbourhood neighbourhood) {
    Optional<Family> family = Family.containing(neighbourhood);
    if (family.isPresent()) {
      return family.get().label + (neighbourhood.radius() == 1 ? "" : ":" + neighbourhood.radius());
    }
    var text = new StringBuilder();
    List<List<Neighbour>> places = neighbourhood.places();
    for (int i = 0; i < places.size(); i++) {
      text.append(i == 0 ? "" : i % neighbourhood.tileWidth() == 0 ? "|" : ";");
      places.get(i).forEach(text::append);
    }
    return text.toString();
  }
}
