package org.problife;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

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

  /**
   * Begins a ruleset whose cells have named states. Neighbours see only whether a cell is alive.
   *
   * <pre>{@code
   * Ruleset sir = ProbLife.states("S", "I", "R").alive("I")
   *     .change("S", "I", n -> 1 - Math.pow(0.7, n))
   *     .change("I", "R", 0.1)
   *     .build();
   * }</pre>
   *
   * @throws IllegalArgumentException unless there are 2 to 256 different names, each of up to 40
   *     letters, digits, underscores and inner hyphens
   */
  public static StatesBuilder states(String... names) {
    return new StatesBuilder(Arrays.asList(Objects.requireNonNull(names, "names")));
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
