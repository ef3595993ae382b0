package org.problife;

import java.util.List;
import java.util.Locale;

/**
 * Where to begin.
 *
 * <pre>{@code
 * Ruleset rules = ProbLife.rules().survive(2, 0.9).survive(3, 0.9).birth(3, 0.8).build();
 * Grid later = rules.evolve(ProbLife.start("fata-morgana"), 2);
 * }</pre>
 *
 * <p>The model is that of Vandevelde and Vennekens, "ProbLife: a Probabilistic Game of Life" (arXiv
 * 2201.09521).
 */
public final class ProbLife {
  private static final List<String> START_NAMES =
      List.of("figure-2", "unamused-tree", "reverse-butterfly", "fata-morgana");

  private ProbLife() {}

  /** Begins a ruleset with Moore's neighbourhood and every chance 0. */
  public static Ruleset.Builder rules() {
    return new Ruleset.Builder();
  }

  /** Returns the names that {@link #start} knows. */
  public static List<String> startNames() {
    return START_NAMES;
  }

  /**
   * Returns one of the starts that the paper pictures.
   *
   * @throws IllegalArgumentException if {@code name} is not one of {@link #startNames()}
   */
  public static Grid start(String name) {
    return Grid.parse(
        switch (name.toLowerCase(Locale.ROOT)) {
          case "figure-2" ->
              """
              .....
              .OO..
              .....
              ...O.
              ..OO.
              .....
              """;
          case "unamused-tree" ->
              """
              ......
              .O..O.
              ......
              .OOOO.
              ......
              ......
              """;
          case "reverse-butterfly" ->
              """
              .......
              .O.O.O.
              ...O...
              ...O...
              .......
              """;
          case "fata-morgana" ->
              """
              ......
              .O..O.
              ...O..
              .O..O.
              ..O...
              .O..O.
              ......
              """;
          default ->
              throw new IllegalArgumentException(
                  "There is no start called \""
                      + name
                      + "\". The starts are "
                      + String.join(", ", START_NAMES)
                      + ".");
        });
  }
}
