package org.problife;

import java.util.Optional;

/** The neighbourhoods that come in any radius, with their names in text. */
enum Family {
  MOORE("moore", 'M', ""),
  VON_NEUMANN("von-neumann", 'N', "V"),
  HEXAGONAL("hexagonal", 'H', "H"),
  DISC("disc", 'C', "");

  final String label;

  /** What follows {@code N} in a rule with a radius. */
  final char letter;

  /** What ends a Life-like rule. */
  final String suffix;

  Family(String label, char letter, String suffix) {
    this.label = label;
    this.letter = letter;
    this.suffix = suffix;
  }

  Neighbourhood of(int radius) {
    return switch (this) {
      case MOORE -> radius == 1 ? Neighbourhood.moore() : Neighbourhood.moore(radius);
      case VON_NEUMANN -> Neighbourhood.vonNeumann(radius);
      case HEXAGONAL -> Neighbourhood.hexagonal(radius);
      case DISC -> Neighbourhood.disc(radius);
    };
  }

  static Optional<Family> containing(Neighbourhood neighbourhood) {
    int radius = neighbourhood.radius();
    // The diamond is the smallest, so anything smaller is spared the building of all four.
    if (neighbourhood.size() >= 2 * radius * (radius + 1)) {
      for (Family family : values()) {
        if (family.of(radius).equals(neighbourhood)) {
          return Optional.of(family);
        }
      }
    }
    return Optional.empty();
  }
}
