package org.problife;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.problife.kernel.runtime.Checks;

/** Neighbourhoods as text; {@link Neighbourhood#parse} gives the forms. */
final class NeighbourhoodText {
  private static final Pattern NEIGHBOUR =
      Pattern.compile(
          "\\(([-+]?\\d{1,9}),([-+]?\\d{1,9})(?:,([-+]?\\d{1,9}))?\\)"
              + "(?:\\*([-+]?\\d{1,9}))?(?:@([^/]*)/([^(,]*))?,?");

  private NeighbourhoodText() {}

  /** Undoes the typesetting of hyphens and minus signs, in text pasted from a page. */
  static String withPlainDashes(String text) {
    return text.replaceAll("[\\p{Pd}−]", "-");
  }

  static Neighbourhood parse(String pasted) {
    String text = withPlainDashes(Objects.requireNonNull(pasted, "text"));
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
    var weights = new ArrayList<Integer>();
    int centre = 0;
    Matcher next = NEIGHBOUR.matcher(text);
    for (int at = 0; at < text.length(); at = next.end()) {
      if (!next.region(at, text.length()).lookingAt()) {
        throw new IllegalArgumentException(
            "Expected a neighbour such as (1,-2) at \"" + text.substring(at) + "\".");
      }
      int weight = next.group(4) == null ? 1 : Integer.parseInt(next.group(4));
      if (centre == 0 && next.group().startsWith("(0,0)*") && next.group(5) == null) {
        centre = weight;
        continue;
      }
      Neighbour neighbour =
          Neighbour.at(
              Integer.parseInt(next.group(1)),
              Integer.parseInt(next.group(2)),
              next.group(3) == null ? 0 : Integer.parseInt(next.group(3)));
      if (next.group(5) != null) {
        String what = "A chance of counting " + neighbour;
        neighbour =
            neighbour.misread(
                Checks.parseChance(next.group(5), what), Checks.parseChance(next.group(6), what));
      }
      if (weight != 0) {
        neighbours.add(neighbour);
        weights.add(weight);
      }
    }
    return Neighbourhood.of(neighbours, weights, centre);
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
      String prefix = provider.name() + ":";
      if (text.regionMatches(true, 0, prefix, 0, prefix.length())) {
        try {
          return Objects.requireNonNull(
              provider.neighbourhood(text.substring(prefix.length())),
              () -> "The provider gave null for " + text + ".");
        } catch (NumberFormatException e) {
          throw new IllegalArgumentException(
              "The neighbourhood \"" + text + "\" has a bad number. " + e.getMessage(), e);
        }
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
    List<Neighbourhood.Place> places = neighbourhood.places();
    for (int i = 0; i < places.size(); i++) {
      text.append(i == 0 ? "" : i % neighbourhood.tileWidth() == 0 ? "|" : ";");
      text.append(neighbourhood.centreWeight() == 0 ? "" : "(0,0)*" + neighbourhood.centreWeight());
      Neighbourhood.Place place = places.get(i);
      for (int n = 0; n < place.neighbours().size(); n++) {
        int weight = place.weights().get(n);
        text.append(
            place.neighbours().get(n).toString().replace(")", weight == 1 ? ")" : ")*" + weight));
      }
    }
    return text.toString();
  }

  /** Reads what follows HROT's {@code NW}: one hexadecimal digit a cell, or two with a sign bit. */
  static Neighbourhood parseWeights(String digits, int radius) {
    long cells = (2L * radius + 1) * (2L * radius + 1);
    if (digits.length() != cells && digits.length() != 2 * cells) {
      throw new IllegalArgumentException(
          "At radius "
              + radius
              + ", NW takes "
              + cells
              + " or "
              + 2 * cells
              + " hexadecimal digits, not "
              + digits.length()
              + ".");
    }
    int side = 2 * radius + 1;
    int each = digits.length() == cells ? 1 : 2;
    int[][] weights = new int[side][side];
    for (int i = 0; i < cells; i++) {
      int value = Integer.parseInt(digits, each * i, each * (i + 1), 16);
      weights[i / side][i % side] = value < 128 ? value : 128 - value;
    }
    return Neighbourhood.weighted(weights);
  }

  /** What follows {@code NW}, if that can say it and isn't nearly all zeros. */
  static Optional<String> formatWeights(Neighbourhood neighbourhood) {
    int radius = neighbourhood.radius();
    int side = 2 * radius + 1;
    if (!neighbourhood.isWeighted() || side * side > 121 + 16 * neighbourhood.size()) {
      return Optional.empty();
    }
    int[] weights = new int[side * side];
    weights[weights.length / 2] = neighbourhood.centreWeight();
    for (int i = 0; i < neighbourhood.neighbours(0, 0).size(); i++) {
      Neighbour n = neighbourhood.neighbours(0, 0).get(i);
      weights[(n.dy() + radius) * side + n.dx() + radius] = neighbourhood.weights(0, 0).get(i);
    }
    if (Arrays.stream(weights).anyMatch(w -> Math.abs(w) > 127)
        || neighbourhood.neighbours(0, 0).stream().anyMatch(n -> n.dz() != 0)) {
      return Optional.empty();
    }
    int skipped = Arrays.stream(weights).allMatch(w -> w >= 0 && w < 16) ? 2 : 1;
    var digits = new StringBuilder();
    for (int w : weights) {
      digits.append(Integer.toHexString(256 + (w < 0 ? 128 - w : w)).substring(skipped));
    }
    return Optional.of(digits.toString().toUpperCase(Locale.ROOT))
        .filter(text -> parseWeights(text, radius).equals(neighbourhood));
  }
}
