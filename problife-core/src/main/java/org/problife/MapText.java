package org.problife;

import java.util.Base64;
import java.util.List;
import java.util.Optional;

/** Golly's {@code MAP}: in base64, a bit for each arrangement of a cell and its neighbours. */
final class MapText {
  private static final List<Neighbourhood> SHAPES =
      List.of(Neighbourhood.moore(), Neighbourhood.hexagonal(), Neighbourhood.vonNeumann());

  private MapText() {}

  /** Reads what follows {@code MAP}. */
  static Ruleset parse(String text) {
    String digits = text.endsWith("==") ? text.substring(0, text.length() - 2) : text;
    for (Neighbourhood shape : SHAPES) {
      if (digits.length() == ((2 << shape.size()) + 5) / 6 && digits.matches("[A-Za-z0-9+/]*")) {
        byte[] bytes = Base64.getDecoder().decode(digits);
        return new Ruleset(
            RuleTable.byArrangement(
                shape,
                (place, state, bits) -> {
                  int entry = entry(shape.size(), state, bits);
                  return bytes[entry / 8] >> (7 - entry % 8) & 1;
                }));
      }
    }
    throw new IllegalArgumentException(
        "A MAP rule has 86 characters of base64, or 22 if hexagonal, or 6 if von Neumann's, and nothing else. This has "
            + digits.length()
            + " characters.");
  }

  /** The text, if the neighbourhood is one of Golly's three and every chance is 0 or 1. */
  static Optional<String> format(RuleTable table) {
    if (!SHAPES.contains(table.neighbourhood)) {
      return Optional.empty();
    }
    int size = table.neighbourhood.size();
    byte[] bytes = new byte[(2 << size) / 8];
    for (int state = 0; state < 2; state++) {
      for (int bits = 0; bits < 1 << size; bits++) {
        double chance = table.rows(0)[state][bits];
        if (chance % 1 != 0) {
          return Optional.empty();
        }
        int entry = entry(size, state, bits);
        bytes[entry / 8] |= (byte) ((int) chance << (7 - entry % 8));
      }
    }
    return Optional.of("MAP" + Base64.getEncoder().withoutPadding().encodeToString(bytes));
  }

  /** The cells in reading order, with the cell itself in the middle, and the first the highest. */
  private static int entry(int size, int state, int bits) {
    int half = size / 2;
    int cells = (bits & ((1 << half) - 1)) | state << half | (bits >> half) << (half + 1);
    return Integer.reverse(cells) >>> (31 - size);
  }
}
